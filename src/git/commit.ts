import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TidingsError } from '../errors.js';
import { commitOf, git, tryGit } from './run.js';

type Environment = Record<string, string>;

const BOT = { NAME: 'github-actions[bot]', EMAIL: '41898282+github-actions[bot]@users.noreply.github.com' };

/** A runner's checkout has no git identity. One that is set is kept. */
export async function botIdentity(root: string): Promise<Environment> {
  const own = await tryGit(root, ['-c', 'user.useConfigOnly=true', 'var', 'GIT_COMMITTER_IDENT']);
  const pairs = ['AUTHOR', 'COMMITTER'].flatMap((role) =>
    Object.entries(BOT).map(([key, value]) => [`GIT_${role}_${key}`, value]),
  );
  return own ? {} : Object.fromEntries(pairs);
}

async function stage(root: string, paths: string[], env?: Environment): Promise<void> {
  if (paths.length === 0) return;
  await git(root, ['update-index', '--add', '--remove', '-z', '--stdin'], { input: `${paths.join('\0')}\0`, env });
}

/** Gives `work` an index that holds HEAD and these paths alone, whatever else is staged or changed. */
async function withOwnIndex(
  root: string,
  paths: string[],
  work: (env: Environment) => Promise<string>,
): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'tidings-'));
  try {
    const env = { GIT_INDEX_FILE: join(folder, 'index') };
    await git(root, ['read-tree', (await commitOf(root, 'HEAD')) ?? '--empty'], { env });
    await stage(root, paths, env);
    return await work(env);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Makes a commit on top of HEAD, and moves no branch. */
export function looseCommit(root: string, paths: string[], message: string, identity: Environment): Promise<string> {
  return withOwnIndex(root, paths, async (env) => {
    const tree = await git(root, ['write-tree'], { env });
    return git(root, ['commit-tree', '-p', 'HEAD', tree], { input: `${message}\n`, env: identity });
  });
}

/** Commits as a person would, with the repository's hooks and signing. Call `settleOn` or `rewindTo` afterwards. */
export function ordinaryCommit(root: string, paths: string[], message: string): Promise<string> {
  return withOwnIndex(root, paths, async (env) => {
    await git(root, ['commit', '--quiet', '--file=-'], { input: `${message}\n`, env });
    return git(root, ['rev-parse', 'HEAD']);
  });
}

export async function rewindTo(root: string, commit: string | undefined): Promise<void> {
  await git(root, ['update-ref', ...(commit ? ['HEAD', commit] : ['-d', 'HEAD'])]);
}

/** Makes the checkout stand on a commit whose files it already has. */
export async function settleOn(root: string, commit: string, paths: string[]): Promise<void> {
  await rewindTo(root, commit);
  await stage(root, paths);
}

export async function changedTrackedFiles(root: string): Promise<string[]> {
  const status = await git(root, ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=no']);
  return status
    .split('\0')
    .filter(Boolean)
    .map((line) => line.slice(3));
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
