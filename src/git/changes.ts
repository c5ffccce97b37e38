import { TidingsError } from '../errors.js';
import type { ChangedFile, ChangeSet } from '../files/change-set.js';
import { contentOf } from '../files/plan.js';
import { eventsIn } from './events.js';
import { commitOf, GitError, git, gitBytes, isShallow, tryGit } from './run.js';

const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
const STATUSES: Record<string, ChangedFile['status']> = { A: 'added', D: 'removed', R: 'renamed' };

async function firstCommit(root: string, names: string[]): Promise<[name: string, commit: string] | undefined> {
  for (const name of names) {
    const commit = await commitOf(root, name);
    if (commit) return [name, commit];
  }
  return undefined;
}

/** The commit where the checked-out branch left its base. */
export async function mergeBase(root: string, base: string | undefined, preferred: string[] = []): Promise<string> {
  const [name, commit] =
    (await firstCommit(root, base ? [base, `origin/${base}`] : [...preferred, ...DEFAULT_BRANCHES])) ?? [];
  const deepen = (await isShallow(root))
    ? ' This clone is shallow: run "git fetch --unshallow", or check out with "fetch-depth: 0".'
    : '';
  if (!commit)
    throw new TidingsError(
      `${base ? `"${base}" is not a branch or commit here. Fetch it, or correct --base.` : 'No default branch was found. Name it with --base.'}${deepen}`,
    );
  const common = await tryGit(root, ['merge-base', commit, 'HEAD']);
  if (common) return common;
  throw new TidingsError(`HEAD and "${name}" have no merge base.${deepen || ' Name the right branch with --base.'}`);
}

export function contentAt(root: string, commit: string, path: string): Promise<Uint8Array | undefined> {
  return gitBytes(root, ['cat-file', 'blob', `${commit}:${path}`]).catch((error: unknown) => {
    if (error instanceof GitError) return undefined;
    throw error;
  });
}

/** The changes since a commit. Work that is not yet committed counts, so that it can be checked beforehand. */
export async function changesSince(root: string, commit: string): Promise<ChangeSet> {
  const [diff, untracked] = await Promise.all([
    git(root, ['diff', '--name-status', '-z', '-M', '--no-color', commit, '--']),
    git(root, ['ls-files', '-z', '--others', '--exclude-standard']),
  ]);
  const files = [
    ...eventsIn(diff).map(
      ({ status, path, from }): ChangedFile => ({ path, from, status: STATUSES[status] ?? 'modified' }),
    ),
    ...untracked
      .split('\0')
      .filter(Boolean)
      .map((path): ChangedFile => ({ path, status: 'added' })),
  ];
  return {
    files,
    complete: true,
    after: async (path) => contentOf(root, path),
    before: (path) => contentAt(root, commit, path),
  };
}
