import { listAssets } from '../github/assets.js';
import { localVersionTags } from '../repository/tags/own.js';
import { composeBody } from './body.js';
import type { KnownReleases } from './known-releases.js';
import { isNewest, isNewestAmong } from './latest.js';
import type { Published } from './publish.js';
import type { ReleaseResult } from './release-types.js';
import type { Skipped } from './tag-notes.js';
import { counterpart } from './uploads.js';
import type { Wanted } from './wanted.js';

export function skippedResult({ tag, reason, version = tag }: Skipped): ReleaseResult {
  const nothing = { date: null, title: tag, prerelease: false, draft: false, notes: '', assets: [] };
  return { result: 'skipped', reason, tag, version, ...nothing };
}

function describe(
  wanted: Wanted,
  notesNotice: string | undefined,
): Pick<ReleaseResult, 'tag' | 'version' | 'date' | 'path' | 'package' | 'notesNotice'> {
  const { pkg, tag, shownVersion: version, date } = wanted;
  if (notesNotice) pkg.report.info(notesNotice);
  return { tag, version, date, package: pkg.name ?? null, path: pkg.base || '.', notesNotice };
}

/** `nightly` is no version that a registry could call the latest. */
function mayBeNewest({ version, prereleaseVersion, yanked }: Wanted, prerelease: boolean): boolean {
  return /^\d/.test(version) && !(prerelease || prereleaseVersion || yanked);
}

/** A dry run asks GitHub nothing, so the tags in the clone stand for the releases. */
export async function dryRunResult(wanted: Wanted): Promise<ReleaseResult> {
  const { pkg, tag, title = tag, draft, frame, prerelease = wanted.prereleaseVersion } = wanted;
  const standIn = await wanted.standIn?.read();
  const tags = (await localVersionTags(pkg)).map(({ name }) => name).reverse();
  return {
    ...describe(wanted, standIn?.notice && `${standIn.notice} A release that has a text already would keep it.`),
    result: 'skipped',
    title,
    prerelease,
    draft,
    latest: mayBeNewest(wanted, prerelease) && (await isNewestAmong(undefined, wanted, tags)),
    notes: composeBody('', { render: wanted.render ?? standIn?.render, frame }),
    assets: wanted.assets.map(({ name, size }) => ({ name, size })),
  };
}

export async function publishedResult(
  known: KnownReleases,
  wanted: Wanted,
  { release, result, notesNotice }: Published,
): Promise<ReleaseResult> {
  // Addresses change on publishing, so they are read last.
  const stored = wanted.assets.length > 0 ? await listAssets(known.github, release) : [];
  const assets = wanted.assets.flatMap((local) => counterpart(local, stored) ?? []);
  return {
    ...describe(wanted, notesNotice),
    result,
    title: release.name || wanted.tag,
    prerelease: release.prerelease,
    draft: release.draft,
    latest: mayBeNewest(wanted, release.prerelease) && (await isNewest(known, wanted)),
    notes: release.body ?? '',
    id: release.id,
    url: release.html_url,
    uploadUrl: release.upload_url,
    assets: assets.map(({ name, size, browser_download_url: url }) => ({ name, size, url })),
  };
}
