import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { TidingsError } from '../errors.js';
import { JOURNAL } from '../files/journal.js';
import type { Environment } from './environment.js';
import type { LocalEdits } from './local-edits.js';
import { git, isSwitchedOn, tryGit } from './run.js';
import { withSigningAdvice } from './signing.js';
import { nulSeparated, withScratchIndex } from './staging.js';
import { changedEntries } from './trees.js';
import { NO_HOOKS } from './worktree.js';

const BOT = { NAME: 'github-actions[bot]', EMAIL: '41898282+github-actions[bot]@users.noreply.github.com' };

/** A runner's checkout has no git identity. One that is set is kept. */
export async function botIdentity(root: string): Promise<Environment> {
  const configured = await tryGit(root, ['-c', 'user.useConfigOnly=true', 'var', 'GIT_COMMITTER_IDENT']);
  const pairs = ['AUTHOR', 'COMMITTER'].flatMap((role) =>
    Object.entries(BOT).map(([key, value]) => [`GIT_${role}_${key}`, value]),
  );
  return configured ? {} : Object.fromEntries(pairs);
}

/** The tree of HEAD with the changes to these paths. */
export function treeWith(root: string, paths: string[], edits?: LocalEdits): Promise<string> {
  // A partial clone would download every file only to see that it exists.
  return withScratchIndex(root, paths, edits, (env) => git(root, ['write-tree', '--missing-ok'], { env }));
}

/** Who makes a commit. Unless it is `unsigned`, it is signed if `commit.gpgSign` says so. */
export interface Signature {
  identity: Environment;
  unsigned?: boolean;
}

/** Makes a commit, by default on top of HEAD, and moves no branch. */
export async function commitTree(
  root: string,
  { tree, message, parent = 'HEAD' }: { tree: string; message: string; parent?: string },
  { identity, unsigned }: Signature,
): Promise<string> {
  const signing = !unsigned && (await isSwitchedOn(root, 'commit.gpgSign')) ? ['-S'] : [];
  const options = { input: `${message}\n`, env: identity };
  return git(root, ['commit-tree', ...signing, '-p', parent, tree], options).catch(withSigningAdvice);
}

/** Commits as a person would, with the repository's hooks and signing. Call `settleOn` or `rewindTo` afterwards. */
export function ordinaryCommit(root: string, paths: string[], message: string, edits?: LocalEdits): Promise<string> {
  return withScratchIndex(root, paths, edits, async (env) => {
    await git(root, ['commit', '--quiet', '--file=-'], { input: `${message}\n`, env }).catch(withSigningAdvice);
    const committed = (await changedEntries(root, 'HEAD')).map(({ path }) => path);
    if (committed.every((path) => path === JOURNAL)) {
      await rewindTo(root, await tryGit(root, ['rev-parse', '--verify', '--quiet', 'HEAD^']));
      throw new TidingsError("A git hook took the release's changes out of the commit. Check the pre-commit hook.");
    }
    // A hook that runs "git add --all" takes this along.
    if (committed.includes(JOURNAL)) {
      await git(root, ['update-index', '--force-remove', JOURNAL], { env });
      await git(root, [...NO_HOOKS, 'commit', '--quiet', '--amend', '--no-edit'], { env });
    }
    return git(root, ['rev-parse', 'HEAD']);
  });
}

export async function rewindTo(root: string, commit: string | undefined): Promise<void> {
  await git(root, ['update-ref', ...(commit ? ['HEAD', commit] : ['-d', 'HEAD'])]);
}

/** Makes the checkout stand on a commit whose files it already has. The index follows in all that the commit changed. */
export async function settleOn(root: string, commit: string, paths: string[]): Promise<void> {
  // A fragment may have been staged, and released without ever being committed.
  const gone = paths.filter((path) => !existsSync(resolve(root, path)));
  const input = nulSeparated([...new Set([...(await changedEntries(root, commit)).map(({ path }) => path), ...gone])]);
  // HEAD goes first: it needs no lock on the index, and it tells a later run that the commit was made.
  await rewindTo(root, commit);
  if (input) await git(root, ['reset', '--quiet', commit, '--pathspec-from-file=-', '--pathspec-file-nul'], { input });
}

/** Where history gives a fragment its release, a tag on a commit without it would leave it out. */
export async function requireCommitted(root: string, folder: string, files: string[]): Promise<void> {
  const committed = new Set(
    (await tryGit(root, ['ls-tree', '-r', '-z', '--name-only', 'HEAD', '--', folder]))?.split('\0'),
  );
  const file = files.find((path) => !committed.has(path));
  if (file)
    throw new TidingsError('This fragment is not committed, so the tag would not hold it. Commit it first.', { file });
}
