import { resolve } from 'node:path';
import { hasCommands } from '../cut/run-command.js';
import { TidingsError } from '../errors.js';
import { isOutside, repositoryPath } from '../files/paths.js';
import { realFolder } from '../files/read.js';
import { BranchMoved } from '../git/refusals.js';
import { commitOf } from '../git/run.js';
import { visit, withWorktree } from '../git/worktree.js';
import type { Package } from '../repository/model.js';
import { openPackage } from '../repository/open.js';
import { membersOf } from '../repository/packages/members.js';

/** A path that means the same in another checkout. An absolute one would lead back to this one. */
export function portablePath({ root, options }: Package, path: string): string {
  const cwd = realFolder(options.cwd);
  return isOutside(repositoryPath(root, cwd, path)) ? resolve(cwd, path) : repositoryPath(cwd, path);
}

/** Gives `work` the project as it is at a branch's tip, so that a run from an older commit takes nothing back. */
export async function inSecondCheckout<Result>(
  pkg: Package,
  tip: string,
  work: (current: Package) => Promise<Result>,
): Promise<Result> {
  const { root, options } = pkg;
  if (tip === (await commitOf(root, 'HEAD'))) return work(pkg);
  const inside = repositoryPath(root, realFolder(options.cwd));
  const [changelog, config, fragments] = [options.changelog, options.config, options.fragments].map(
    (path) => path && portablePath(pkg, path),
  );
  return withWorktree(root, tip, async (folder) =>
    work(await openPackage({ ...options, changelog, config, fragments, cwd: resolve(folder, inside) })),
  );
}

async function runsCommands(start: Package): Promise<boolean> {
  for (const pkg of [start, ...(await membersOf(start))]) if (await hasCommands(pkg)) return true;
  return false;
}

/** As `inSecondCheckout`, for a cut. Its commands need what the job has installed and built, which a second checkout lacks. */
export async function atTip<Result>(
  pkg: Package,
  tip: string,
  work: (current: Package) => Promise<Result>,
): Promise<Result> {
  const goBack = (await runsCommands(pkg)) ? await visit(pkg.root, tip) : undefined;
  if (!goBack) return inSecondCheckout(pkg, tip, work);
  try {
    return await work(await openPackage(pkg.options));
  } finally {
    await goBack();
  }
}

/** Runs a step that another run may get in the way of, and asks for a new start if the remote shows that one did. */
export async function unlessOvertaken<Result>(
  step: Promise<Result>,
  wasOvertaken: () => Promise<boolean>,
): Promise<Result> {
  try {
    return await step;
  } catch (error) {
    throw error instanceof TidingsError && (await wasOvertaken().catch(() => false)) ? new BranchMoved() : error;
  }
}

const ATTEMPTS = 4;

/** Repeats work that starts from a branch's tip, when someone else moves the branch first. */
export async function untilItHolds<Result>({ report }: Package, work: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof BranchMoved) || attempt === ATTEMPTS) throw error;
      report.info('The branch has moved. Starting again from its tip.');
    }
  }
}
