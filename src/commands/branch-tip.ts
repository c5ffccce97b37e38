import { resolve } from 'node:path';
import { isOutside, repositoryPath } from '../files/paths.js';
import { commitOf } from '../git/run.js';
import { withWorktree } from '../git/worktree.js';
import { openProject } from '../project/open.js';
import { type Project, realFolder } from '../project/project.js';

/** A path that means the same in another checkout. An absolute one would lead back to this one. */
export function portablePath({ root, options }: Project, path: string): string {
  const cwd = realFolder(options.cwd);
  return isOutside(repositoryPath(root, cwd, path)) ? resolve(cwd, path) : repositoryPath(cwd, path);
}

/** Gives `work` the project as it is at a branch's tip, so that a run from an older commit takes nothing back. */
export async function atTip<Result>(
  project: Project,
  tip: string,
  work: (current: Project) => Promise<Result>,
): Promise<Result> {
  const { root, options } = project;
  if (tip === (await commitOf(root, 'HEAD'))) return work(project);
  const inside = repositoryPath(root, realFolder(options.cwd));
  const [changelog, config, fragments] = [options.changelog, options.config, options.fragments].map(
    (path) => path && portablePath(project, path),
  );
  return withWorktree(root, tip, async (folder) =>
    work(await openProject({ ...options, changelog, config, fragments, cwd: resolve(folder, inside) })),
  );
}
