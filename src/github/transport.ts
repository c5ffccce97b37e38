import { getProxyUrl } from '@actions/http-client/lib/proxy';
import { fetch, ProxyAgent, type RequestInit, type Response } from 'undici';
import { debug } from '../debug.js';
import { messageOf } from '../errors.js';
import { type PlainAnswer, plainRequest } from './plain-request.js';

type Request = RequestInit & { headers: Record<string, string> };

/** The part of a `Response` that Octokit reads. */
interface Answer extends Pick<Response, 'url' | 'status' | 'statusText' | 'text' | 'arrayBuffer'> {
  headers: Map<string, string> | Response['headers'];
}

const ANSWER_TIMEOUT_MS = 60_000;
const REDIRECTS = [301, 302, 303, 307, 308];

const proxies = new Map<string, ProxyAgent>();

/** By the runner's rules for `https_proxy`, `http_proxy` and `no_proxy`. Uploads may go to another host than the API's. */
function proxyFor(url: string): ProxyAgent | undefined {
  const proxy = getProxyUrl(new URL(url))?.href;
  if (proxy && !proxies.has(proxy)) proxies.set(proxy, new ProxyAgent(proxy));
  return proxy ? proxies.get(proxy) : undefined;
}

/** Octokit takes a body that breaks off for an empty one. Read beforehand, it fails the request, which is retried. */
function withBody(url: string, { bytes, ...head }: PlainAnswer): Answer {
  return { url, ...head, text: async () => bytes.toString(), arrayBuffer: async () => new Uint8Array(bytes).buffer };
}

/** Transfers of assets take as long as they take, and a download is left to be streamed. */
async function answerTo(url: string, request: Request): Promise<Answer> {
  const { method, headers, body } = request;
  const isDownload = headers.accept === 'application/octet-stream';
  const isUpload = method === 'POST' && /\/assets\?/.test(url);
  const signal = isDownload || isUpload ? undefined : AbortSignal.timeout(ANSWER_TIMEOUT_MS);
  const dispatcher = proxyFor(url);
  // `fetch` spends about 100 ms on compiling its parser, so it is kept for proxies, transfers and redirects.
  if (signal && !dispatcher && (body === undefined || typeof body === 'string')) {
    const answer = await plainRequest(url, { method, headers, body, signal });
    if (!REDIRECTS.includes(answer.status)) return withBody(url, answer);
  }
  const response = await fetch(url, { ...request, signal, dispatcher });
  if (isDownload) return response;
  const { status, statusText } = response;
  const bytes = Buffer.from(await response.arrayBuffer());
  return withBody(response.url, { status, statusText, headers: new Map(response.headers), bytes });
}

/** Sends one request for Octokit, in place of `fetch`. */
export async function send(url: string, request: Request): Promise<Answer> {
  const start = Date.now();
  const record = (outcome: string | number): void =>
    debug('request', `${request.method} ${url} (${outcome}, ${Date.now() - start} ms)`);
  try {
    const answer = await answerTo(url, request);
    record(answer.status);
    return answer;
  } catch (error) {
    record(messageOf((error instanceof Error && error.cause) || error));
    throw error;
  }
}
