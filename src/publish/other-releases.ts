// How a release stands to the others. The list of releases is asked first. Where only a part of it was read, the
// tags name the few older releases that matter.

import type { GitHub } from '../github/client.js';
import type { Listing } from '../github/pages.js';
import { tagsStartingWith } from '../github/refs.js';
import { latestRelease, publishedRelease } from '../github/releases.js';
import type { RemoteRelease } from '../github/remote-release.js';
import { remembered } from '../remember.js';
import type { Package } from '../repository/model.js';
import { openPackage } from '../repository/open.js';
import { requireUnclaimed, type TagOwner } from '../repository/tag-to-package.js';
import { isBackport, ownTags, rivalVersions } from '../repository/tags/own.js';
import { compareVersions, isPrerelease } from '../versions/compare.js';
import { parseTag, type VersionTag } from '../versions/tags.js';

/** What is being released. */
export interface Subject {
  pkg: Package;
  tag: string;
  version: string;
  /** The package that the section's heading names, in a changelog that several share. */
  sectionName?: string;
}

export function stableTags(releases: RemoteRelease[]): string[] {
  return releases.flatMap(({ tag_name, draft, prerelease }) => (draft || prerelease ? [] : tag_name));
}

const MOST_LOOKUPS = 3;

async function lookUp(github: GitHub, tags: string[]): Promise<RemoteRelease[]> {
  for (const tag of tags.slice(0, MOST_LOOKUPS)) {
    const release = await publishedRelease(github, tag);
    if (release && !release.prerelease) return [release];
  }
  return [];
}

function tagsSpeltLike(github: GitHub, tag: string): Promise<string[]> {
  return tagsStartingWith(github, parseTag(tag)?.prefix ?? '');
}

/** The tags of the same package, oldest version first. */
function seriesOf({ pkg, tag }: Subject, tags: string[]): VersionTag[] {
  const names = [...new Set([tag, ...tags])];
  const own = ownTags(pkg, names);
  if (own.some(({ name }) => name === tag)) return own;
  const owner = parseTag(tag)?.name;
  const namesakes = names.flatMap((name) => {
    const parts = parseTag(name);
    return parts && parts.name === owner ? { ...parts, name } : [];
  });
  // Of `v1.2` and `v1.2.0`, the shorter one moves.
  return namesakes.sort((a, b) => compareVersions(a.version, b.version) || a.name.length - b.name.length);
}

const rootOf = remembered((pkg: Package): Package | Promise<Package> =>
  pkg.base === '' && !pkg.name
    ? pkg
    : openPackage({ cwd: pkg.root, sourceRepository: pkg.options.sourceRepository, report: pkg.report }),
);

function mayBeMember({ pkg, tag, sectionName }: Subject): boolean {
  // A tag with no name is spelt like the root's, so the two are ranked by their versions.
  const isNamed = parseTag(tag)?.name !== undefined || pkg.settings.tag !== undefined;
  return isNamed && Boolean(pkg.base || pkg.name || sectionName);
}

/** Those of the tags that are the root package's, when the subject is a member's. Newest version first. */
export async function rootTagsBeside(subject: Subject, tags: string[]): Promise<string[]> {
  if (!mayBeMember(subject)) return [];
  const series = new Set(seriesOf(subject, tags).map(({ name }) => name));
  const roots = ownTags(await rootOf(subject.pkg), [...tags, subject.tag]);
  return roots.flatMap(({ name }) => (series.has(name) ? [] : name)).reverse();
}

async function olderStableReleases(github: GitHub, subject: Subject): Promise<RemoteRelease[]> {
  const series = seriesOf(subject, await tagsSpeltLike(github, subject.tag));
  const higher = series.filter(
    ({ version }) => !isPrerelease(version) && compareVersions(version, subject.version) > 0,
  );
  const found = await lookUp(github, higher.map(({ name }) => name).reverse());
  if (found.length > 0 || !mayBeMember(subject)) return found;
  const [rootPrefix = ''] = ((await rootOf(subject.pkg)).settings.tag ?? 'v').split('{');
  return lookUp(github, await rootTagsBeside(subject, await tagsStartingWith(github, rootPrefix)));
}

/** "Latest" stays with a higher version of the same package, and with the root where that has releases of its own. */
export async function mayTakeLatest(
  github: GitHub,
  subject: Subject,
  listed: Listing<RemoteRelease>,
): Promise<boolean> {
  const { pkg, tag, version } = subject;
  const isOutranked = async (releases: RemoteRelease[]): Promise<boolean> =>
    isBackport(pkg, tag, version, stableTags(releases)) ||
    (await rootTagsBeside(subject, stableTags(releases))).length > 0;
  // A higher version that was published a moment ago can be missing from the list.
  const current = await latestRelease(github);
  if (await isOutranked([...listed.items, ...(current ? [current] : [])])) return false;
  const leadsAlready = current && rivalVersions(pkg, tag, [current.tag_name]).length > 0;
  if (listed.complete || leadsAlready) return true;
  return !(await isOutranked(await olderStableReleases(github, subject)));
}

/** Where generated notes start. Those of a stable version cover its prereleases too. */
export async function previousTag(
  github: GitHub,
  subject: Subject,
  listed: RemoteRelease[],
): Promise<string | undefined> {
  const { tag, version } = subject;
  if (!parseTag(tag) && version === tag) return undefined;
  // Earlier releases may be spelt another way.
  const released = listed.flatMap(({ tag_name, draft }) => (draft ? [] : tag_name));
  const earlier = seriesOf(subject, [...released, ...(await tagsSpeltLike(github, tag))]).filter(
    (other) => compareVersions(other.version, version) < 0,
  );
  const stable = isPrerelease(version) ? undefined : earlier.findLast((other) => !isPrerelease(other.version));
  return (stable ?? earlier.at(-1))?.name;
}

/** Refuses a tag with an unknown name whose notes are released already under the package's own tag. */
export async function requireUnreleasedNotes(
  github: GitHub,
  owner: TagOwner,
  listed: Listing<RemoteRelease>,
): Promise<void> {
  const { pkg, version = '' } = owner;
  const older = listed.complete ? [] : await lookUp(github, [`v${version}`, version]);
  requireUnclaimed(
    owner,
    ownTags(
      pkg,
      [...listed.items, ...older].map(({ tag_name }) => tag_name),
    ),
  );
}
