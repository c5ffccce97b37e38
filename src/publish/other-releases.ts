// A release among the others of its repository. The list of releases is asked first. Where only a part of it was
// read, the tags name the few older releases that matter.

import type { RemoteRelease } from '../github/remote-release.js';
import { requireUnclaimed, type TagOwner } from '../repository/tag-to-package.js';
import { ownTags } from '../repository/tags/own.js';
import { compareVersions, isPrerelease } from '../versions/compare.js';
import { parseTag, type VersionTag } from '../versions/tags.js';
import type { KnownReleases } from './known-releases.js';
import type { Subject } from './subject.js';

const MOST_LOOKUPS = 3;

export function stableTags(releases: RemoteRelease[]): string[] {
  return releases.flatMap(({ tag_name, draft, prerelease }) => (draft || prerelease ? [] : tag_name));
}

/** The first of these tags that has a stable release, as a list of one or none. */
export async function firstReleased(known: KnownReleases, tags: string[]): Promise<string[]> {
  for (const tag of tags.slice(0, MOST_LOOKUPS)) if ((await known.published(tag))?.prerelease === false) return [tag];
  return [];
}

export function tagsSpeltLike(known: KnownReleases, tag: string): Promise<string[]> {
  return known.tagsStartingWith(parseTag(tag)?.prefix ?? '');
}

/** Those of the tags that carry the same package name as `tag`, or like it none. */
export function namesakesOf(tag: string, tags: string[]): VersionTag[] {
  const owner = parseTag(tag)?.name;
  return tags.flatMap((name) => {
    const parts = parseTag(name);
    return parts && parts.name === owner ? { ...parts, name } : [];
  });
}

/** The tags of the same package, the subject's included, lowest version first. */
export function seriesOf({ pkg, tag }: Subject, tags: string[]): VersionTag[] {
  const names = [...new Set([tag, ...tags])];
  const series = ownTags(pkg, names);
  if (series.some(({ name }) => name === tag)) return series;
  // Of `v1.2` and `v1.2.0`, the shorter one moves.
  return namesakesOf(tag, names).sort((a, b) => compareVersions(a.version, b.version) || a.name.length - b.name.length);
}

/** The tag with the next lower version. That of a stable version is a stable one, so as to cover the prereleases between. */
export function previousByVersion(subject: Subject, tags: string[]): string | undefined {
  const { tag, version } = subject;
  if (!parseTag(tag) && version === tag) return undefined;
  const earlier = seriesOf(subject, tags).filter((other) => compareVersions(other.version, version) < 0);
  const stable = isPrerelease(version) ? undefined : earlier.findLast((other) => !isPrerelease(other.version));
  return (stable ?? earlier.at(-1))?.name;
}

/** Where GitHub's generated notes start. */
export async function startOfGeneratedNotes(known: KnownReleases, subject: Subject): Promise<string | undefined> {
  // Earlier releases may be spelt another way.
  const released = known.listed.items.flatMap(({ tag_name, draft }) => (draft ? [] : tag_name));
  return previousByVersion(subject, [...released, ...(await tagsSpeltLike(known, subject.tag))]);
}

/** Refuses a tag with an unknown name whose notes are released already under the package's own tag. */
export async function requireUnreleasedNotes(known: KnownReleases, owner: TagOwner): Promise<void> {
  const { pkg, version = '' } = owner;
  const { items, complete } = known.listed;
  const older = complete ? [] : await firstReleased(known, [`v${version}`, version]);
  requireUnclaimed(owner, ownTags(pkg, [...items.map(({ tag_name }) => tag_name), ...older]));
}
