import { TidingsError } from '../../errors.js';
import { readCommits } from '../../git/log.js';
import { deepen, fetchTags } from '../../git/remote.js';
import { isShallow, requireGit } from '../../git/run.js';
import { readTagMessages } from '../../git/tag-object.js';
import { localTags } from '../../git/tags.js';
import { renderCommitNotes } from '../../history/commits/body.js';
import { rangesIn } from '../../history/commits/ranges.js';
import { notesInTagMessage } from '../../history/commits/tag-message.js';
import { groupBy } from '../../text/words.js';
import { versionKey } from '../../versions/compare.js';
import { addressOf } from '../address.js';
import type { Package } from '../model.js';
import { askOrigin, isShallowClone, type ReleaseTag, tagsOf } from '../tags/all.js';
import { countsFrom, FIRST_RELEASE, notesOfCommits, tooShallow } from './commit-notes.js';
import { subjectOf } from './tagged-commit.js';

/** A tag, with the notes that git alone can give it. */
export interface EarlierRelease extends ReleaseTag {
  /** `YYYY-MM-DD`. */
  date: string;
  notes: string;
  source: 'message' | 'commits';
}

const MOST_COMMITS = 200_000;

async function fetchWhatIsMissing({ root, repository }: Package, tags: ReleaseTag[]): Promise<void> {
  const local = new Set((await localTags(root)).map(({ name }) => name));
  const missing = tags.flatMap(({ name }) => (local.has(name) ? [] : name));
  if (missing.length > 0) await askOrigin(repository, (remote) => fetchTags(remote, missing));
  if (!(await isShallowClone(repository))) return;
  await askOrigin(repository, (remote) => deepen(remote, MOST_COMMITS));
  if (await isShallow(root)) throw tooShallow('its earlier releases');
}

/** Each of a package's releases on any branch, lowest version first. The number of git processes is fixed. */
export async function earlierReleases(pkg: Package): Promise<EarlierRelease[]> {
  requireGit(pkg);
  const { root } = pkg;
  const spellings = groupBy(await tagsOf(pkg), ({ version }) => versionKey(version));
  const tags = [...spellings.values()].flatMap(([tag]) => tag ?? []);
  await fetchWhatIsMissing(pkg, tags);
  if (tags.length === 0) return [];
  const [commits, messages, local, address] = await Promise.all([
    readCommits(root, { tips: tags.map(({ commit }) => commit), most: MOST_COMMITS }),
    readTagMessages(root),
    localTags(root),
    addressOf(pkg),
  ]);
  if (commits.length === MOST_COMMITS)
    throw new TidingsError(`The history has more than ${MOST_COMMITS} commits, which is too many to import.`);
  const rangeOf = rangesIn(commits);
  const tagsOn = groupBy(tags, ({ commit }) => commit);
  const dates = new Map(local.map(({ name, date }) => [name, date]));
  return tags.map((release) => {
    const tagged = { pkg, tag: release.name, commit: release.commit, subject: subjectOf(pkg, release.version) };
    const earlierOn = (commit = ''): ReleaseTag | undefined =>
      tagsOn.get(commit)?.findLast((other) => countsFrom(tagged, other));
    const range = rangeOf(release.commit, (commit) => earlierOn(commit) !== undefined);
    const date = dates.get(release.name) ?? '';
    const written = notesInTagMessage(messages.get(release.name) ?? '', tagged.subject, range.commits[0]?.message);
    if (written) return { ...release, date, notes: written, source: 'message' };
    const previous = earlierOn(range.end)?.name;
    const read = previous ? range.commits : range.commits.slice(0, FIRST_RELEASE.commits);
    const notes = notesOfCommits(tagged, read, previous, address?.url);
    return {
      ...release,
      date,
      notes: renderCommitNotes(notes, { spellsLinks: true, unfolded: true }),
      source: 'commits',
    };
  });
}
