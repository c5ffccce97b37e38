import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { lookup } from 'mrmime';
import pRetry from 'p-retry';
import { TidingsError } from '../errors.js';
import { type GitHub, NO_BLIND_RETRY, RETRIES } from './client.js';
import { orMissing } from './failures.js';
import { readList } from './pages.js';
import type { RemoteRelease } from './remote-release.js';

export interface RemoteAsset {
  id: number;
  name: string;
  label?: string | null;
  size: number;
  state?: string;
  digest?: string | null;
  browser_download_url: string;
}

/** The name that GitHub is known to store a file under. */
export function storedName(name: string): string {
  const unaccented = name.normalize('NFD').replace(/\p{M}/gu, '');
  const dotted = unaccented.replace(/[^\w+@-]+/g, '.').replace(/^\.|\.$/g, '');
  return name.startsWith('.') ? `default.${dotted}` : dotted;
}

/** Opens the file anew for each attempt. It is a class because Octokit would send a plain object as JSON. */
class FileBody {
  constructor(private readonly path: string) {}

  [Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    return createReadStream(this.path)[Symbol.asyncIterator]();
  }
}

export async function digestOf(chunks: AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of chunks) hash.update(chunk);
  return `sha256:${hash.digest('hex')}`;
}

export async function listAssets(github: GitHub, release: RemoteRelease): Promise<RemoteAsset[]> {
  return (await readList<RemoteAsset>(github, `releases/${release.id}/assets`)).items;
}

/** Gitea serves an asset only at its public address. The token goes along, so that must be on the same server. */
function contentUrl({ apiUrl, isGitea, repo }: GitHub, asset: RemoteAsset): string {
  const isOnServer = isGitea && asset.browser_download_url.startsWith(`${new URL(apiUrl).origin}/`);
  return isOnServer ? asset.browser_download_url : `/repos/${repo.owner}/${repo.repo}/releases/assets/${asset.id}`;
}

export async function remoteDigest(github: GitHub, asset: RemoteAsset): Promise<string | undefined> {
  if (asset.digest && /^(?:sha256:)?[\da-f]{64}$/i.test(asset.digest))
    return `sha256:${asset.digest.slice(-64).toLowerCase()}`;
  // Older assets and other servers have no digest, so the content has to be read.
  const options = { headers: { accept: 'application/octet-stream' }, request: { parseSuccessResponseBody: false } };
  const download = async (): Promise<string | undefined> => {
    const request = github.octokit.request({ method: 'GET', url: contentUrl(github, asset), ...options });
    const content = await orMissing<AsyncIterable<Uint8Array>>(request);
    return (
      content &&
      digestOf(content).catch(() => {
        throw new TidingsError(`The download of ${asset.name} broke off each time. Running again is safe.`);
      })
    );
  };
  return pRetry(download, { retries: RETRIES, shouldRetry: ({ error }) => error instanceof TidingsError });
}

export async function deleteAsset(
  { octokit, repo, isGitea }: GitHub,
  release: RemoteRelease,
  asset: RemoteAsset,
): Promise<void> {
  // Gitea and Forgejo have their own path for this.
  const owner = isGitea ? `${release.id}/` : '';
  await orMissing(
    octokit.request(`DELETE /repos/{owner}/{repo}/releases/${owner}assets/{id}`, { ...repo, id: asset.id }),
  );
}

export async function uploadAsset(
  { octokit }: GitHub,
  release: RemoteRelease,
  { name, label, path, size }: { name: string; label?: string; path: string; size: number },
): Promise<RemoteAsset> {
  const response = await octokit.request(`POST ${release.upload_url.replace(/\{.*\}$/, '')}{?name,label}`, {
    name,
    label,
    data: new FileBody(path),
    headers: { 'content-type': lookup(name) ?? 'application/octet-stream', 'content-length': size },
    // To follow a redirect, fetch would keep a copy of the whole body in memory.
    request: { ...NO_BLIND_RETRY, redirect: 'error' },
  });
  return response.data;
}
