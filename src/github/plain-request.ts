import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { errorCode, messageOf } from '../errors.js';

export interface PlainRequest {
  method?: string;
  headers: Record<string, string>;
  body?: string;
  signal?: AbortSignal;
}

export interface PlainAnswer {
  status: number;
  statusText: string;
  headers: Map<string, string>;
  bytes: Buffer;
}

/** One request with Node's own client, and its whole answer. It follows no redirect and knows no proxy. */
export async function plainRequest(url: string, { method, headers, body, signal }: PlainRequest): Promise<PlainAnswer> {
  const length = body === undefined ? {} : { 'content-length': Buffer.byteLength(body) };
  const options = { method, signal, headers: { ...headers, ...length, 'accept-encoding': 'gzip' } };
  const request = (/^https:/i.test(url) ? https : http).request(url, options);
  // Once the answer has begun, a fault also ends its stream, and is reported from there.
  request.on('error', () => {}).end(body);
  try {
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    const bytes = await buffer(response);
    return {
      status: response.statusCode ?? 0,
      statusText: response.statusMessage ?? '',
      headers: new Map(Object.entries(response.headers).map(([name, value]) => [name, String(value)])),
      bytes: response.headers['content-encoding'] === 'gzip' && bytes.length > 0 ? gunzipSync(bytes) : bytes,
    };
  } catch (cause) {
    // Where each of a host's addresses fails, Node's error has only a code.
    throw signal?.aborted ? signal.reason : new Error(messageOf(cause) || errorCode(cause), { cause });
  }
}
