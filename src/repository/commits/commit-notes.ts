import { debug } from '../../debug.js';
import { TidingsError } from '../../errors.js';
import { readAncestors } from '../../git/ancestors.js';
import { type Commit, readCommits } from '../../git/log.js';
import { type CommitNotes, weightiest } from '../../history/commits/body.js';
import { entriesOf } from '../../history/commits/entries.js';
import { compareVersions, isPrerelease } from '../../versions/compare.js';
import { addressOf } from '../address.js';
import type { TagOwner } from '../tag-to-package.js';
import { isShallowClone, type ReleaseTag } from '../tags/all.js';
import { fetchAncestors, releasesOnLine } from '../tags/line.js';
import { type TaggedCommit, taggedCommit } from './tagged-commit.js';

/** A first release may follow years of work. */
export const FIRST_RELEASE = { commits: 1000, entries: 50 };

export function tooShallow(wanted: string): TidingsError {
  return new TidingsError(
    `This clone is shallow, and ${wanted} could not be fetched. Check out with "fetch-depth: 0", or run "git fetch --unshallow --tags".`,
  );
}

/** Whether a release may count from this tag among its ancestors. 1.1.0 counts from 1.0.0, not from 1.1.0-rc.2. */
export function countsFrom({ tag, commit, subject: { version = tag } }: TaggedCommit, earlier: ReleaseTag): boolean {
  const order = compareVersions(earlier.version, version);
  const isEarlier = earlier.commit === commit ? order < 0 : order !== 0;
  return isEarlier && (isPrerelease(version) || !isPrerelease(earlier.version));
}

async function commitsOfFirstRelease({ pkg: { repository, root }, tag, commit }: TaggedCommit): Promise<Commit[]> {
  const most = FIRST_RELEASE.commits;
  if (await isShallowClone(repository)) {
    await fetchAncestors(repository, commit, most);
    const { parents, ends } = await readAncestors(root, commit, most);
    if (ends.length > 0 && parents.size < most) throw tooShallow(`the commits before ${tag}`);
  }
  return readCommits(root, { tips: [commit], most });
}

/** Makes the notes of the commits since `previous`, or of those of a first release. */
export function notesOfCommits(
  { tag, subject }: TaggedCommit,
  commits: Commit[],
  previous: string | undefined,
  url: string | undefined,
): CommitNotes {
  const all = entriesOf(commits, subject);
  const entries = previous ? all : weightiest(all, FIRST_RELEASE.entries);
  const isCutShort = !previous && (entries.length < all.length || commits.length >= FIRST_RELEASE.commits);
  return { tag, previous, entries, isCutShort, url };
}

/**
 * A tag's notes from the commits since its package's last release. `request` is a tag, or a version that has one.
 * With `target`, a tag that does not exist yet is taken to be on that commit.
 */
export async function commitNotes(owner: TagOwner, request: string, target?: string): Promise<CommitNotes> {
  const tagged = await taggedCommit(owner, request, target);
  const { pkg, tag, commit } = tagged;
  const lastOf = (tags: ReleaseTag[]): ReleaseTag | undefined => tags.find((other) => countsFrom(tagged, other));
  const [line, address] = await Promise.all([releasesOnLine(pkg, commit, lastOf), addressOf(owner.pkg)]);
  const previous = lastOf(line.tags);
  if (previous && !line.isComplete) throw tooShallow(`the commits since ${previous.name}`);
  const commits = previous
    ? await readCommits(pkg.root, { tips: [commit], excluded: [previous.commit] })
    : await commitsOfFirstRelease(tagged);
  debug('history', `${tag} has ${commits.length} commits since ${previous?.name ?? 'the start'}.`);
  return notesOfCommits(tagged, commits, previous?.name, address?.url);
}
