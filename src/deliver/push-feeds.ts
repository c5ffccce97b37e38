import { type FeedChoices, planFeeds } from '../feed/plan.js';
import { applyPlan } from '../files/apply.js';
import type { FileChange } from '../files/plan.js';
import { commitTree, settleOn, treeWith } from '../git/commit.js';
import { fetchBranch, requireBranch } from '../git/remote.js';
import { requireGit } from '../git/run.js';
import { requireNothingUnderWay } from '../git/state.js';
import { haveSameFiles } from '../git/trees.js';
import { openOrigin } from '../repository/address.js';
import type { Package } from '../repository/model.js';
import { inSecondCheckout, portablePath, untilItHolds } from './branch-tip.js';
import type { CommitChoices, Committer } from './committer.js';
import { openCommitter } from './committer.js';

export interface PushedFeeds {
  paths: string[];
  changes: FileChange[];
}

export const FEED_COMMIT = 'Refresh the release feeds';

/** The files may be right on disk and still not be committed, so git's trees decide whether anything changed. */
async function commitAndPush(
  pkg: Package,
  committer: Committer,
  branch: string,
  choices: FeedChoices,
): Promise<PushedFeeds> {
  const { root } = pkg;
  const plan = await planFeeds(pkg, choices);
  const { paths } = plan;
  let pushed: string | undefined;
  const afterwards = async (): Promise<void> => {
    const tree = await treeWith(root, paths);
    if (await haveSameFiles(root, 'HEAD', tree)) return;
    pushed = await committer.advance(
      branch,
      await commitTree(root, { tree, message: FEED_COMMIT }, committer.signature),
    );
  };
  const written = await applyPlan(root, plan, { afterwards });
  if (!pushed) return { paths, changes: [] };
  await settleOn(root, pushed, paths);
  return { paths, changes: written.length > 0 ? written : paths.map((path) => ({ path, action: 'update' })) };
}

export async function pushFeeds(
  pkg: Package,
  choices: FeedChoices & CommitChoices & { branch?: string },
): Promise<PushedFeeds> {
  const { root } = pkg;
  requireGit(pkg);
  await requireNothingUnderWay(root);
  const branch = await requireBranch(root, choices.branch);
  const committer = await openCommitter(pkg, await openOrigin(pkg), choices);
  const portable = { ...choices, paths: choices.paths?.map((path) => portablePath(pkg, path)) };
  return untilItHolds(pkg, async () => {
    // Tags give entries their links and dates, and a runner's checkout has none.
    const tip = await fetchBranch(committer.remote, branch, true);
    return inSecondCheckout(pkg, tip, (current) => commitAndPush(current, committer, branch, portable));
  });
}
