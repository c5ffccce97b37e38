import { resolve } from 'node:path';
import { applyPlan } from '../files/apply.js';
import { isOutside, repositoryPath } from '../files/paths.js';
import type { FileChange } from '../files/plan.js';
import { botIdentity, looseCommit, settleOn } from '../git/commit.js';
import { BranchMoved, branchRef, fetchBranch, openRemote, push, type Remote, requireBranch } from '../git/remote.js';
import { commitOf, git, requireGit } from '../git/run.js';
import { withWorktree } from '../git/worktree.js';
import { openProject } from '../project/open.js';
import { type Project, realFolder } from '../project/project.js';
import { GITHUB } from '../project/repository.js';
import { type FeedChoices, planFeeds } from './feed-plan.js';

export interface PushedFeeds {
  paths: string[];
  changes: FileChange[];
}

const ATTEMPTS = 4;

/** The files may be right on disk and still not be committed, so git's trees decide whether anything changed. */
async function commitAndPush(
  project: Project,
  remote: Remote,
  branch: string,
  choices: FeedChoices,
): Promise<PushedFeeds> {
  const { root } = project;
  const plan = await planFeeds(project, choices);
  const { paths } = plan;
  let pushed: string | undefined;
  const afterwards = async (): Promise<void> => {
    const commit = await looseCommit(root, paths, 'Refresh the release feeds', await botIdentity(root));
    const [old, made] = (await git(root, ['rev-parse', 'HEAD^{tree}', `${commit}^{tree}`])).split('\n');
    if (old === made) return;
    await push(remote, [`${commit}:${branchRef(branch)}`]);
    pushed = commit;
  };
  const written = await applyPlan(root, plan, { afterwards });
  if (!pushed) return { paths, changes: [] };
  await settleOn(root, pushed, paths);
  return { paths, changes: written.length > 0 ? written : paths.map((path) => ({ path, action: 'update' })) };
}

/** Feeds are built from the branch's tip, so that a run from an older commit or a tag never takes them back. */
export async function pushFeeds(
  project: Project,
  choices: FeedChoices & { token?: string; branch?: string },
): Promise<PushedFeeds> {
  const { root, options } = project;
  requireGit(project);
  const branch = await requireBranch(root, choices.branch);
  const remote = await openRemote(root, options.serverUrl ?? GITHUB, choices.token);
  const cwd = realFolder(options.cwd);
  const inside = repositoryPath(root, cwd);
  // An absolute path would lead back to the old checkout.
  const near = (path: string): string =>
    isOutside(repositoryPath(root, cwd, path)) ? resolve(cwd, path) : repositoryPath(cwd, path);
  const [changelog, config, fragments] = [options.changelog, options.config, options.fragments].map(
    (path) => path && near(path),
  );
  const own = { ...choices, paths: choices.paths?.map(near) };
  for (let attempt = 1; ; attempt++) {
    // Tags give entries their links and dates, and a runner's checkout has none.
    const tip = await fetchBranch(remote, branch, true);
    const atTip = async (folder: string): Promise<PushedFeeds> =>
      commitAndPush(
        await openProject({ ...options, changelog, config, fragments, cwd: resolve(folder, inside) }),
        remote,
        branch,
        own,
      );
    try {
      return await (tip === (await commitOf(root, 'HEAD')) ? atTip(root) : withWorktree(root, tip, atTip));
    } catch (error) {
      if (!(error instanceof BranchMoved) || attempt === ATTEMPTS) throw error;
      project.report.info('The branch has moved. Building the feeds again from its tip.');
    }
  }
}
