// Whether a release is its package's newest, and whether it gets GitHub's one "Latest" mark.

import type { GitHub } from '../github/client.js';
import { ownTags } from '../repository/tags/own.js';
import { compareVersions, isPrerelease } from '../versions/compare.js';
import type { VersionTag } from '../versions/tags.js';
import type { KnownReleases } from './known-releases.js';
import { mainTagsBeside, mayBeMember, rootTagPrefix } from './main-package.js';
import { firstReleased, namesakesOf, stableTags, tagsSpeltLike } from './other-releases.js';
import type { Subject } from './subject.js';

/** Those of the tags that mark releases of the same package, however each is spelt, in the order given. */
export function ofSamePackage({ pkg, tag }: Subject, tags: string[]): VersionTag[] {
  const byName = new Map([...namesakesOf(tag, tags), ...ownTags(pkg, tags)].map((found) => [found.name, found]));
  return [...new Set(tags)].flatMap((name) => byName.get(name) ?? []);
}

function higherThan(subject: Subject, tags: string[]): VersionTag[] {
  return ofSamePackage(subject, tags).filter(
    ({ version }) => !isPrerelease(version) && compareVersions(version, subject.version) > 0,
  );
}

/** Whether none of these stable tags, the most recent first, is a later version on the package's present line. */
export async function isNewestAmong(
  github: GitHub | undefined,
  subject: Subject,
  stable: string[],
  latest?: string,
): Promise<boolean> {
  const higher = higherThan(subject, stable);
  if (higher.length === 0) return true;
  const isPassedOver = ofSamePackage(subject, stable).some(
    ({ name, version }) => name === latest && compareVersions(version, subject.version) <= 0,
  );
  return !(await (await import('./backports.js')).isBackport(github, subject, higher, isPassedOver));
}

/** A release that was published a moment ago can be "Latest" already, and still be missing from the list. */
async function publishedStableTags(known: KnownReleases): Promise<string[]> {
  const latest = await known.latest();
  return stableTags([...(latest ? [latest] : []), ...known.listed.items]);
}

/** Whether releases that are too old for the list could change the answer. */
async function mayMissOlder(known: KnownReleases, subject: Subject): Promise<boolean> {
  const latest = await known.latest();
  return !known.listed.complete && ofSamePackage(subject, latest ? [latest.tag_name] : []).length === 0;
}

/** Whether this stable version is its package's newest. */
export async function isNewest(known: KnownReleases, subject: Subject): Promise<boolean> {
  const { github } = known;
  const stable = await publishedStableTags(known);
  if (await mayMissOlder(known, subject)) {
    const higher = higherThan(subject, await tagsSpeltLike(known, subject.tag));
    const highestFirst = higher.toSorted((a, b) => compareVersions(b.version, a.version)).map(({ name }) => name);
    stable.push(...(await firstReleased(known, highestFirst)));
  }
  // Gitea picks its latest release by date, which says nothing about the versions.
  return isNewestAmong(github, subject, stable, github.isGitea ? undefined : (await known.latest())?.tag_name);
}

/** In a monorepo "Latest" stays with the main package, once that has a release. */
export async function belongsToMainPackage(known: KnownReleases, subject: Subject): Promise<boolean> {
  if (!mayBeMember(subject)) return false;
  const { repo } = known.github.repo;
  if ((await mainTagsBeside(subject, await publishedStableTags(known), repo)).length > 0) return true;
  if (!(await mayMissOlder(known, subject))) return false;
  const tags = await known.tagsStartingWith(await rootTagPrefix(subject));
  return (await firstReleased(known, await mainTagsBeside(subject, tags, repo))).length > 0;
}
