import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { git, tryGit } from './run.js';

/** Gives `work` a second checkout, so that the first stays as it is. */
export async function withWorktree<Result>(
  root: string,
  commit: string,
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const parent = mkdtempSync(join(tmpdir(), 'tidings-'));
  try {
    await git(root, ['worktree', 'add', '--quiet', '--detach', join(parent, 'tip'), commit], {
      env: { GIT_LFS_SKIP_SMUDGE: '1' },
    });
    return await work(join(parent, 'tip'));
  } finally {
    rmSync(parent, { recursive: true, force: true });
    await tryGit(root, ['worktree', 'prune']);
  }
}
