import { debug } from '../../debug.js';
import { type Ancestors, newestMarkedFirst, reachesBackTo, readAncestors } from '../../git/ancestors.js';
import { remembered } from '../../remember.js';
import { groupBy } from '../../text/words.js';
import type { Package, Repository } from '../model.js';
import { deepenClone, isShallowClone, type ReleaseTag, tagsOf } from './all.js';

/** A package's releases among a commit's ancestors. */
export interface Line {
  /** The newest first. Those beyond the one that was asked for may be missing. */
  tags: ReleaseTag[];
  /** False where a shallow clone could not be deepened far enough. */
  isComplete: boolean;
}

/** How many commits are read in each round. Most releases lie within the first. */
const COMMITS_READ = [256, 4096, 65_536, 2 ** 30];
/** How many more a shallow clone fetches in each round. Their sum is the bound. */
const COMMITS_FETCHED = [64, 1000, 5000, 20_000];

/** All packages share one reading of each round. */
const ancestorsInRound = remembered(async (repository: Repository, from: string, round: string): Promise<Ancestors> => {
  const read = (): Promise<Ancestors> => readAncestors(repository.root, from, COMMITS_READ[Number(round)] ?? 0);
  const ancestors = await read();
  const [tip] = ancestors.parents.keys();
  const endsWithClone = ancestors.ends.some((end) => ancestors.parents.get(end)?.length === 0);
  if (!tip || !endsWithClone || !(await isShallowClone(repository))) return ancestors;
  await deepenClone(repository, COMMITS_FETCHED[Number(round)] ?? 0, tip);
  return read();
});

function tagsAmong(ancestors: Ancestors, tags: ReleaseTag[]): ReleaseTag[] {
  const byCommit = groupBy(tags.toReversed(), ({ commit }) => commit);
  const ranks = new Map(tags.map(({ commit }, index) => [commit, index]));
  return newestMarkedFirst(ancestors, ranks).flatMap((commit) => byCommit.get(commit) ?? []);
}

/**
 * The package's tags on `from` and its ancestors. `oldestNeeded` picks from those found so far, and history is read,
 * or fetched, until every commit since that tag is there. With `(tags) => tags[2]` it reaches back three releases.
 */
export async function releasesOnLine(
  pkg: Package,
  from = 'HEAD',
  oldestNeeded: (tags: ReleaseTag[]) => ReleaseTag | undefined = ([newest]) => newest,
): Promise<Line> {
  const all = await tagsOf(pkg);
  if (all.length === 0) return { tags: [], isComplete: true };
  let tags: ReleaseTag[] = [];
  for (const round of COMMITS_READ.keys()) {
    const ancestors = await ancestorsInRound(pkg.repository, from, String(round));
    tags = tagsAmong(ancestors, all);
    const oldest = oldestNeeded(tags) ?? (tags.length === all.length ? tags.at(-1) : undefined);
    if (ancestors.ends.length === 0 || (oldest && reachesBackTo(ancestors, oldest.commit)))
      return { tags, isComplete: true };
  }
  debug('model', `The history of ${from} ends before the release that was looked for.`);
  return { tags, isComplete: false };
}

/** Makes sure that a shallow clone holds this many of a commit's ancestors, as far as there are any. */
export async function fetchAncestors(repository: Repository, from: string, count: number): Promise<void> {
  for (const round of (await isShallowClone(repository)) ? COMMITS_READ.keys() : []) {
    const { parents, ends } = await ancestorsInRound(repository, from, String(round));
    if (ends.length === 0 || parents.size >= count) return;
  }
}
