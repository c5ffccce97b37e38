// Whether a higher version makes a release a backport. Not every higher number does: 20190114 may be from before the
// project took up semver, and v88.0.0 may be a trial on a side branch.

import { debug } from '../debug.js';
import type { GitHub } from '../github/client.js';
import { isRequestFailure } from '../github/failures.js';
import { isInHistoryOf } from '../github/refs.js';
import { remembered } from '../remember.js';
import { listedVersions } from '../repository/listed-versions.js';
import { isShallowClone, tagCommits, tagsOf } from '../repository/tags/all.js';
import { releasesOnLine } from '../repository/tags/line.js';
import { compareVersions, numbersOf } from '../versions/compare.js';
import type { VersionTag } from '../versions/tags.js';
import type { Subject } from './subject.js';

/** GitHub reads this as the default branch. */
const DEFAULT_BRANCH = 'HEAD';

/** Undefined where the server cannot say. That is no reason to fail a release. */
const askServer = remembered(async (github: GitHub, tip: string, commit: string): Promise<boolean | undefined> => {
  try {
    return await isInHistoryOf(github, tip, commit);
  } catch (error) {
    if (isRequestFailure(error)) return undefined;
    throw error;
  }
});

/** A dry run has no server to ask. */
async function contains(github: GitHub | undefined, tip: string, commit: string): Promise<boolean | undefined> {
  return github && askServer(github, tip, commit);
}

/** The package's tags on the commits before this one. A shallow clone would have to fetch all its history to say. */
async function earlierTagsInClone({ pkg, tag }: Subject): Promise<Set<string> | undefined> {
  const commit = (await isShallowClone(pkg.repository)) ? undefined : (await tagCommits(pkg.repository)).get(tag);
  if (!commit) return undefined;
  const { tags } = await releasesOnLine(pkg, commit, () => undefined);
  return new Set(tags.flatMap((earlier) => (earlier.commit === commit ? [] : earlier.name)));
}

/** Whether the other tag marks an earlier commit of the subject's own history. */
export async function comesAfter(github: GitHub | undefined, subject: Subject, other: string): Promise<boolean> {
  const earlier = await earlierTagsInClone(subject);
  // The package's tags leave out those of a name that it once had.
  if (earlier && (await tagsOf(subject.pkg)).some(({ name }) => name === other)) return earlier.has(other);
  const tip = subject.commit ?? subject.tag;
  return (await contains(github, tip, other)) === true && (await contains(github, other, tip)) === false;
}

function majorOf(version: string): number {
  return numbersOf(version)[0] ?? 0;
}

function isOutOfReach(higher: VersionTag, { version }: Subject): boolean {
  return majorOf(higher.version) > majorOf(version) + 1;
}

/** The changelog `1.1.0, 1.0.0, 2019.2` shows a restart. Rejects `1.9.1, 15.0.0, 1.9.0`, where 1.x began earlier. */
async function isListedAsEarlier(subject: Subject, higher: VersionTag): Promise<boolean> {
  const listed = await listedVersions(subject.pkg);
  const at = listed.findIndex((version) => compareVersions(version, higher.version) === 0);
  const oldestOfLine = listed.findLastIndex((version) => majorOf(version) === majorOf(subject.version));
  return isOutOfReach(higher, subject) && oldestOfLine >= 0 && at > oldestOfLine;
}

/**
 * A trial, or a version of an older scheme, shows at least two of three signs: its major number is out of reach,
 * "Latest" has gone to a lower version, and the default branch has the new release but not this one.
 * One alone proves nothing: majors get skipped, and GitHub gives "Latest" to any backport that is published by hand.
 */
async function isOffTheLine(
  github: GitHub | undefined,
  subject: Subject,
  higher: VersionTag,
  isPassedOver: boolean,
): Promise<boolean> {
  if (isOutOfReach(higher, subject) === isPassedOver) return isPassedOver;
  const isOnSideBranch = (await contains(github, DEFAULT_BRANCH, higher.name)) === false;
  return isOnSideBranch && (await contains(github, DEFAULT_BRANCH, subject.commit ?? subject.tag)) === true;
}

/**
 * `higher` has the package's higher stable releases, the most recent first. `isPassedOver` says that a lower one of
 * the package is "Latest".
 */
export async function isBackport(
  github: GitHub | undefined,
  subject: Subject,
  higher: VersionTag[],
  isPassedOver: boolean,
): Promise<boolean> {
  const earlier = await earlierTagsInClone(subject);
  const left = higher.filter(({ name }) => !earlier?.has(name));
  // Each may take requests. A later line's first version is the lowest of them, or its newest is the most recent.
  const lowest = left.toSorted((a, b) => compareVersions(a.version, b.version))[0];
  for (const other of new Set([lowest, left[0]])) {
    if (!other || (await isOffTheLine(github, subject, other, isPassedOver))) continue;
    if ((await isListedAsEarlier(subject, other)) || (await comesAfter(github, subject, other.name))) continue;
    debug('model', `${subject.tag} is a backport, because ${other.name} is published.`);
    return true;
  }
  return false;
}
