import { listAssets } from '../github/assets.js';
import type { GitHub } from '../github/client.js';
import { BODY_LIMIT } from '../notes/cut.js';
import type { Published } from './publish.js';
import type { ReleaseResult } from './release-types.js';
import { counterpart } from './uploads.js';
import type { Wanted } from './wanted.js';

export function noRelease(tag: string, { reason, version = tag }: { reason: string; version?: string }): ReleaseResult {
  const nothing = { date: null, title: tag, prerelease: false, draft: false, notes: '', assets: [] };
  return { result: 'skipped', reason, tag, version, ...nothing };
}

export function dryRunResult(wanted: Wanted): ReleaseResult {
  const { tag, shownVersion: version, date, title = tag, draft, prerelease = wanted.prereleaseVersion } = wanted;
  const assets = wanted.assets.map(({ name, size }) => ({ name, size }));
  const notes = wanted.render?.(BODY_LIMIT) ?? '';
  return { tag, version, date, result: 'skipped', title, prerelease, draft, notes, assets };
}

export async function publishedResult(
  github: GitHub,
  wanted: Wanted,
  { release, result }: Published,
): Promise<ReleaseResult> {
  const { tag, shownVersion: version, date } = wanted;
  // Addresses change on publishing, so they are read last.
  const stored = wanted.assets.length > 0 ? await listAssets(github, release) : [];
  const assets = wanted.assets.flatMap((local) => counterpart(local, stored) ?? []);
  return {
    tag,
    version,
    date,
    result,
    title: release.name || tag,
    prerelease: release.prerelease,
    draft: release.draft,
    notes: release.body ?? '',
    id: release.id,
    url: release.html_url,
    uploadUrl: release.upload_url,
    assets: assets.map(({ name, size, browser_download_url: url }) => ({ name, size, url })),
  };
}
