import { fetchBranch, type Remote, remoteTagCommits, remoteTip } from '../git/remote.js';
import { git, gitList } from '../git/run.js';
import { nulSeparated } from '../git/staging.js';
import { isAncestor } from '../git/state.js';
import { type CommitFacts, changedEntries, readCommit } from '../git/trees.js';
import { NO_HOOKS } from '../git/worktree.js';
import { fingerprintOf, marksOf } from './commit-marks.js';
import { FEED_COMMIT } from './push-feeds.js';

export interface Position {
  /** The commit that the run acts for. */
  head: string;
  /** The branch's tip on the remote. */
  tip: string;
  /** Whether that holds commits of other people's that the checkout lacks. */
  isBehind: boolean;
}

/** For a dry run, which moves nothing, and may be on a branch that was never pushed. */
export async function positionOf(remote: Remote, branch: string): Promise<Position> {
  const head = await git(remote.root, ['rev-parse', 'HEAD']);
  const tip = (await remoteTip(remote, branch)) ? await fetchBranch(remote, branch) : head;
  return { head, tip, isBehind: tip !== head && (await isAncestor(remote.root, head, tip)) };
}

/**
 * Whether the run of a commit's parent pushed it. A squashed release pull request has marks too, but it does not
 * name its parent, and it starts a run of its own.
 */
async function wasPushedByRun(
  remote: Remote,
  { id, parents: [parent = ''], message }: CommitFacts,
  deliver?: string,
): Promise<boolean> {
  if (message.trim() === FEED_COMMIT) return true;
  const marks = marksOf(message);
  if (!marks || marks.builtOn || marks.fingerprint !== (await fingerprintOf(remote.root, parent, id))) return false;
  if (marks.pushedOn) return marks.pushedOn === parent;
  // Earlier versions of Tidings named no parent, and pushed the tag with the commit.
  return deliver === 'push' && [...(await remoteTagCommits(remote)).values()].includes(id);
}

/**
 * Moves the checkout over the commits that its own run pushed on top of it. They start no run, so a repeated one,
 * which checks out the same commit as before, has to finish their work.
 */
export async function catchUp(remote: Remote, branch: string, deliver?: string): Promise<Position> {
  const { root, env } = remote;
  const tip = await fetchBranch(remote, branch);
  const head = await git(root, ['rev-parse', 'HEAD']);
  let reached = head;
  const ahead = await gitList(root, ['rev-list', '--reverse', '--first-parent', tip, '^HEAD', '--']);
  for (const id of ahead) {
    const commit = await readCommit(root, id);
    if (commit.parents[0] !== reached || !(await wasPushedByRun(remote, commit, deliver))) break;
    reached = id;
  }
  if (reached !== head) {
    // A run that failed just after its push left the new files on disk, where they would count as edits in the way.
    const input = nulSeparated((await changedEntries(root, head, reached)).map(({ path }) => path));
    await git(root, ['update-index', '--add', '--remove', '--ignore-skip-worktree-entries', '-z', '--stdin'], {
      input,
    });
    await git(root, [...NO_HOOKS, 'merge', '--quiet', '--ff-only', '--no-verify-signatures', reached], { env });
  }
  return { head: reached, tip, isBehind: ahead.length > 0 && reached !== tip };
}
