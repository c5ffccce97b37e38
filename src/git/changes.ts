import { TidingsError } from '../errors.js';
import type { ChangedFile, ChangeSet } from '../files/change-set.js';
import { contentOf } from '../files/plan.js';
import { eventsIn } from './events.js';
import { commitOf, GitError, git, gitBytes, gitList, isShallow, tryGit } from './run.js';
import { trialMerge } from './trial-merge.js';

const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
const STATUSES: Record<string, ChangedFile['status']> = { A: 'added', D: 'removed', R: 'renamed' };

async function firstCommit(root: string, names: string[]): Promise<[name: string, commit: string] | undefined> {
  for (const name of names) {
    const commit = await commitOf(root, name);
    if (commit) return [name, commit];
  }
  return undefined;
}

/** The tip of the base branch, and the commit where the checked-out branch left it. */
export async function findBase(
  root: string,
  base: string | undefined,
  preferred: string[] = [],
): Promise<{ tip: string; fork: string }> {
  const [name, commit] =
    (await firstCommit(root, base ? [base, `origin/${base}`] : [...preferred, ...DEFAULT_BRANCHES])) ?? [];
  const deepen = (await isShallow(root))
    ? ' This clone is shallow: run "git fetch --unshallow", or check out with "fetch-depth: 0".'
    : '';
  if (!commit)
    throw new TidingsError(
      `${base ? `"${base}" is not a branch or commit here. Fetch it, or correct --base.` : 'No default branch was found. Name it with --base.'}${deepen}`,
    );
  const fork = await tryGit(root, ['merge-base', commit, 'HEAD']);
  if (fork) return { tip: commit, fork };
  throw new TidingsError(`HEAD and "${name}" have no merge base.${deepen || ' Name the right branch with --base.'}`);
}

/** The commit where the checked-out branch left its base. */
export async function mergeBase(root: string, base: string | undefined, preferred: string[] = []): Promise<string> {
  return (await findBase(root, base, preferred)).fork;
}

export function contentAt(root: string, commit: string, path: string): Promise<Uint8Array | undefined> {
  return gitBytes(root, ['cat-file', 'blob', `${commit}:${path}`]).catch((error: unknown) => {
    if (error instanceof GitError) return undefined;
    throw error;
  });
}

/** The changes since the commit `fork`, to be merged into `tip`. Work that is not yet committed counts too. */
export async function changesSince(root: string, fork: string, tip = fork): Promise<ChangeSet> {
  const [diff, untracked] = await Promise.all([
    git(root, ['diff', '--name-status', '-z', '-M', '--no-color', fork, '--']),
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
    before: (path) => contentAt(root, fork, path),
    merged: async ({ path, from = path }) => {
      const [atFork, atBase] = await Promise.all([contentAt(root, fork, from), contentAt(root, tip, from)]);
      return trialMerge(path, { atFork, atBase, atHead: contentOf(root, path) });
    },
    messages: () => gitList(root, ['log', '-z', '--no-merges', '--no-show-signature', '--format=%B', `${fork}..HEAD`]),
  };
}
