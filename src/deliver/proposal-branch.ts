// Tells the commit that Tidings made on a release pull request's branch from the work that people added.

import { hasLanded } from '../git/landed.js';
import { deepen, fetchCommit, type Remote } from '../git/remote.js';
import { gitList, isShallow } from '../git/run.js';
import { type CommitFacts, readCommit } from '../git/trees.js';
import { isPrerelease } from '../versions/compare.js';
import { parseTag } from '../versions/tags.js';
import { fingerprintOf, type Marks, marksOf } from './commit-marks.js';

/** What is on a release pull request's branch, and has not reached its base. */
export interface ProposalBranch {
  tip: string;
  /** The commit that Tidings made there, and what it says of itself. */
  releaseCommit?: CommitFacts;
  marks?: Marks;
  /** The commits that people added, oldest first. */
  additions: string[];
  /** Why their work cannot be told from the rest, if it cannot. */
  obstacle?: string;
}

const MOST_COMMITS = 100;

/** Commits from before there were marks have only their subject. A prerelease never came unasked. */
function marksOfSubject(message: string, base: string): Marks | undefined {
  const version = parseTag(/^Release (\S+)\s*$/.exec(message)?.[1] ?? '')?.version;
  return version ? { versions: [{ base, version, isChosen: isPrerelease(version) }] } : undefined;
}

async function amendment(root: string, { id, parents }: CommitFacts, marks?: Marks): Promise<string | undefined> {
  if (!marks?.fingerprint || marks.fingerprint === (await fingerprintOf(root, parents[0] ?? id, id))) return undefined;
  return `the release commit ${id.slice(0, 12)} was amended`;
}

/** A merge, as by "Update branch", need not be made again, unless someone wrote something in it. */
async function editedMerge(root: string, commits: CommitFacts[]): Promise<string | undefined> {
  for (const { id } of commits.filter(({ parents }) => parents.length > 1)) {
    const edits = await gitList(root, ['diff-tree', '--cc', '--no-commit-id', id, '--']);
    if (edits.length > 0) return `the merge ${id.slice(0, 12)} has edits of its own`;
  }
  return undefined;
}

/** The branch's commits that its base lacks, newest first. A squash or a rebase leaves the merged ones on the branch. */
async function unmergedCommits(root: string, tip: string, baseTip: string): Promise<CommitFacts[] | undefined> {
  const ids = await gitList(root, [
    'rev-list',
    '--topo-order',
    `--max-count=${MOST_COMMITS}`,
    tip,
    `^${baseTip}`,
    '--',
  ]);
  const commits: CommitFacts[] = [];
  for (const id of ids) {
    if (await hasLanded(root, id, baseTip)) return without(root, commits, id);
    const commit = await readCommit(root, id);
    commits.push(commit);
  }
  return commits.length < MOST_COMMITS || commits.some(({ message }) => marksOf(message)) ? commits : undefined;
}

/** Leaves out a commit and its ancestors. */
async function without(root: string, commits: CommitFacts[], boundary: string): Promise<CommitFacts[]> {
  const [newest] = commits;
  const above = new Set(newest ? await gitList(root, ['rev-list', newest.id, `^${boundary}`, '--']) : []);
  return commits.filter(({ id }) => above.has(id));
}

async function readAdditions(remote: Remote, tip: string, baseTip: string, base: string): Promise<ProposalBranch> {
  const { root } = remote;
  if (await isShallow(root)) await deepen(remote, 2 * MOST_COMMITS, [tip, baseTip]);
  const commits = await unmergedCommits(root, tip, baseTip);
  if (!commits) return { tip, additions: [], obstacle: `it has ${MOST_COMMITS} or more commits of its own` };
  const releaseCommit =
    commits.find(({ message }) => marksOf(message)) ?? commits.findLast(({ message }) => marksOfSubject(message, base));
  const marks = releaseCommit && (marksOf(releaseCommit.message) ?? marksOfSubject(releaseCommit.message, base));
  // What it was built on is an earlier step's work, or a base that was rewritten. A commit in between is a person's.
  const below = releaseCommit ? commits.slice(commits.indexOf(releaseCommit) + 1) : [];
  const boundary = marks?.builtOn ? below.find(({ tree }) => tree === marks.builtOn) : releaseCommit;
  const added = (boundary ? await without(root, commits, boundary.id) : commits).filter(
    (commit) => commit !== releaseCommit,
  );
  const additions: string[] = [];
  // One may have reached the base alone: by a cherry-pick, or with a merge just before the branch was rebuilt.
  for (const { id, parents } of added.toReversed())
    if (parents.length === 1 && !(await hasLanded(root, id, baseTip, parents[0]))) additions.push(id);
  return {
    tip,
    releaseCommit,
    marks,
    additions,
    obstacle: (releaseCommit && (await amendment(root, releaseCommit, marks))) ?? (await editedMerge(root, added)),
  };
}

/** `baseTip` is the tip of the branch that it is to be merged into, and `base` the folder of the run's package. */
export async function readProposalBranch(
  remote: Remote,
  tip: string,
  baseTip: string,
  base: string,
): Promise<ProposalBranch> {
  const { root } = remote;
  await fetchCommit(remote, tip, baseTip);
  const releaseCommit = await readCommit(root, tip);
  const [marks, [parent]] = [marksOf(releaseCommit.message), releaseCommit.parents];
  if (marks && parent) {
    // Usually nobody has touched the branch, and a shallow clone needs no more of it.
    await fetchCommit(remote, parent, baseTip);
    const isInPlace = !marks.builtOn || marks.builtOn === (await readCommit(root, parent)).tree;
    if (isInPlace && !(await amendment(root, releaseCommit, marks)))
      return { tip, releaseCommit, marks, additions: [] };
  }
  return readAdditions(remote, tip, baseTip, base);
}
