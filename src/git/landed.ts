import { carryOver } from './merge-text.js';
import { GitError, git, gitList } from './run.js';
import { changedEntries, entriesOf } from './trees.js';

/** A merge is among the first commits to touch a branch's files after it forked. */
const MOST_CANDIDATES = 100;

/** Whether making the change from `fork` to `commit` in `candidate` would change nothing. */
async function holdsChange(
  root: string,
  candidate: string,
  fork: string,
  commit: string,
  paths: Set<string>,
): Promise<boolean> {
  for (const { path, blob } of await changedEntries(root, commit, candidate)) {
    if (!paths.has(path)) continue;
    const [[before], [after]] = await Promise.all([entriesOf(root, fork, [path]), entriesOf(root, commit, [path])]);
    if (!blob || !before || !after || blob === before.blob) return false;
    if ((await carryOver(root, blob, before.blob, after.blob)) !== blob) return false;
  }
  return true;
}

/**
 * Whether all that a branch changed up to `commit` has been in `baseTip`'s history, as after a squash or a rebase.
 * It goes by the files, since messages can be edited. That the change was undone later makes no difference.
 * With `since`, only the change from that commit on is looked for.
 */
export async function hasLanded(root: string, commit: string, baseTip: string, since?: string): Promise<boolean> {
  const fork = await git(root, ['merge-base', commit, baseTip]).catch((error: unknown) => {
    // It fails without a word when the two have nothing in common.
    if (error instanceof GitError && error.output === '') return undefined;
    throw error;
  });
  const paths = new Set(fork ? (await changedEntries(root, since ?? fork, commit)).map(({ path }) => path) : []);
  if (!fork || paths.size === 0) return false;
  const input = `${[baseTip, `^${fork}`, '--', ...[...paths].filter((path) => !path.includes('\n'))].join('\n')}\n`;
  const candidates = await gitList(root, ['rev-list', '--first-parent', '--reverse', '--stdin'], { input });
  for (const candidate of candidates.slice(0, MOST_CANDIDATES))
    if (await holdsChange(root, candidate, since ?? fork, commit, paths)) return true;
  return false;
}
