import { createReadStream } from 'node:fs';
import {
  deleteAsset,
  digestOf,
  listAssets,
  type RemoteAsset,
  remoteDigest,
  storedName,
  uploadAsset,
} from '../github/assets.js';
import { createOnce, type GitHub } from '../github/client.js';
import { isAlreadyThere } from '../github/failures.js';
import type { RemoteRelease } from '../github/remote-release.js';
import type { LocalAsset } from './local-assets.js';

/** The asset that stands for a local file. GitHub may have renamed it, as `My App.zip` to `My.App.zip`. */
export function counterpart(local: LocalAsset, remote: RemoteAsset[]): RemoteAsset | undefined {
  const stored = storedName(local.name).toLowerCase();
  return (
    remote.find(({ name }) => name === local.name) ??
    remote.find(({ name, label }) => name.toLowerCase() === stored || label === local.name)
  );
}

async function isIdentical(github: GitHub, local: LocalAsset, remote: RemoteAsset | undefined): Promise<boolean> {
  if (!remote || remote.size !== local.size || (remote.state ?? 'uploaded') !== 'uploaded') return false;
  return (await remoteDigest(github, remote)) === (await digestOf(createReadStream(local.path)));
}

export interface Upload {
  local: LocalAsset;
  replaces?: RemoteAsset;
}

/** The files that the release lacks, or holds with other content. */
export async function planUploads(github: GitHub, release: RemoteRelease, assets: LocalAsset[]): Promise<Upload[]> {
  const remote = assets.length > 0 && release.assets.length > 0 ? await listAssets(github, release) : [];
  const uploads: Upload[] = [];
  for (const local of assets) {
    const replaces = counterpart(local, remote);
    if (!(await isIdentical(github, local, replaces))) uploads.push({ local, replaces });
  }
  return uploads;
}

function send(github: GitHub, release: RemoteRelease, local: LocalAsset): Promise<RemoteAsset> {
  const { name } = local;
  // A label keeps the original name on display, but GitHub refuses one with emoji.
  const label = storedName(name) === name || /[\ud800-\udfff]/.test(name) ? undefined : name;
  return uploadAsset(github, release, { ...local, label });
}

export async function upload(github: GitHub, release: RemoteRelease, { local, replaces }: Upload): Promise<void> {
  const keepOrClear = async (): Promise<RemoteAsset | undefined> => {
    const found = counterpart(local, await listAssets(github, release));
    if (await isIdentical(github, local, found)) return found;
    if (found) await deleteAsset(github, release, found);
    return undefined;
  };
  const sendOverAny = async (): Promise<RemoteAsset> => {
    try {
      return await send(github, release, local);
    } catch (error) {
      if (!isAlreadyThere(error)) throw error;
      return (await keepOrClear()) ?? send(github, release, local);
    }
  };
  github.report.info(`${replaces ? 'Replacing' : 'Uploading'} ${local.name}`);
  if (replaces) await deleteAsset(github, release, replaces);
  await createOnce(sendOverAny, keepOrClear);
}
