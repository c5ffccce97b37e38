import { getProxyUrl } from '@actions/http-client/lib/proxy';
import { fetch, ProxyAgent, type RequestInit, type Response } from 'undici';
import { debug } from '../debug.js';
import { messageOf } from '../errors.js';

const ANSWER_TIMEOUT_MS = 60_000;

const proxies = new Map<string, ProxyAgent>();

/** By the runner's rules for `https_proxy`, `http_proxy` and `no_proxy`. Uploads may go to another host than the API's. */
function proxyFor(url: string): ProxyAgent | undefined {
  const proxy = getProxyUrl(new URL(url))?.href;
  if (proxy && !proxies.has(proxy)) proxies.set(proxy, new ProxyAgent(proxy));
  return proxy ? proxies.get(proxy) : undefined;
}

/** Octokit takes a body that breaks off for an empty one. Read here, it fails the request, which is then retried. */
async function readWhole(response: Response): Promise<Response> {
  const bytes = await response.arrayBuffer();
  return Object.assign(response, { text: async () => Buffer.from(bytes).toString(), arrayBuffer: async () => bytes });
}

/** Sends one request. Transfers of assets take as long as they take, and a download is left to be streamed. */
export async function send(url: string, init: RequestInit & { headers: Record<string, string> }): Promise<Response> {
  const isDownload = init.headers.accept === 'application/octet-stream';
  const isUpload = init.method === 'POST' && /\/assets\?/.test(url);
  const signal = isDownload || isUpload ? undefined : AbortSignal.timeout(ANSWER_TIMEOUT_MS);
  const start = Date.now();
  const record = (outcome: string | number): void =>
    debug('request', `${init.method} ${url} (${outcome}, ${Date.now() - start} ms)`);
  try {
    const response = await fetch(url, { ...init, signal, dispatcher: proxyFor(url) });
    const answer = isDownload ? response : await readWhole(response);
    record(response.status);
    return answer;
  } catch (error) {
    record(messageOf((error instanceof Error && error.cause) || error));
    throw error;
  }
}
