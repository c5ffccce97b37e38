import { TidingsError } from '../errors.js';
import { type Environment, settingsAfter, useCredentials } from './environment.js';
import { withPrePushHook } from './pre-push.js';
import { refusalOf } from './refusals.js';
import { currentBranch, GitError, git, gitList, isShallow, originUrl, requireRefName } from './run.js';
import { requireWorkingGit } from './state.js';

/** `origin`, with the credentials to use for it. */
export interface Remote {
  root: string;
  env?: Environment;
}

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];

export async function hasOrigin(root: string): Promise<boolean> {
  return (await originUrl(root)) !== undefined;
}

/** The token travels in the environment, not in an argument, and replaces the one that checkout left behind. */
function tokenSettings(serverUrl: string, token: string): Environment {
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
  const key = `http.${serverUrl.replace(/\/+$/, '')}/.extraheader`;
  return settingsAfter(process.env, [
    [key, ''],
    [key, header],
  ]);
}

export async function openRemote(root: string, serverUrl: string, token?: string): Promise<Remote> {
  await requireWorkingGit(root);
  if (!(await hasOrigin(root))) throw new TidingsError('There is no git remote named origin to push to. Add one.');
  const env = token ? tokenSettings(serverUrl, token) : undefined;
  useCredentials(root, env);
  return { root, env };
}

/** In a terminal git may ask for a login, as it does when a person runs it. Anywhere else a question would hang. */
function loginPrompt(): Environment {
  const isWatched = process.stdin.isTTY && process.stderr.isTTY;
  return isWatched ? { GIT_TERMINAL_PROMPT: process.env.GIT_TERMINAL_PROMPT ?? '1' } : {};
}

async function overNetwork(
  { root, env }: Remote,
  args: string[],
  { input, pushed = [] }: { input?: string; pushed?: string[] } = {},
): Promise<string[]> {
  try {
    return await gitList(root, args, { env: env ?? loginPrompt(), input });
  } catch (error) {
    throw error instanceof GitError ? refusalOf(error, pushed, env !== undefined) : error;
  }
}

/** All the refs go, or none does. */
export async function push(remote: Remote, refspecs: string[], flags: string[] = []): Promise<void> {
  const pushed = refspecs.map((refspec) => refspec.replace(/^.*:|^\+/, ''));
  const atomic = refspecs.length > 1 ? ['--atomic'] : [];
  const args = ['push', ...atomic, '--no-follow-tags', ...flags, 'origin', ...refspecs];
  await withPrePushHook(remote.root, remote.env, (settings) => overNetwork(remote, [...settings, ...args], { pushed }));
}

/** Moves a branch anywhere, but only from where it was last seen. Undefined stands for a branch that did not exist. */
export function replaceBranch(remote: Remote, branch: string, seen: string | undefined, commit: string): Promise<void> {
  const ref = branchRef(branch);
  return push(remote, [`${commit}:${ref}`], [`--force-with-lease=${ref}:${seen ?? ''}`]);
}

export async function requireBranch(root: string, fallback: string | undefined): Promise<string> {
  const branch = (await currentBranch(root)) ?? fallback;
  if (branch) return branch;
  throw new TidingsError('No branch is checked out. Run from a branch, not from a tag or a pull request.');
}

export function branchRef(branch: string): string {
  return `refs/heads/${requireRefName(branch, 'branch')}`;
}

/** The remote's tags, each with the commit that it marks. */
export async function remoteTagCommits(remote: Remote): Promise<Map<string, string>> {
  const listing = await overNetwork(remote, ['ls-remote', '--tags', 'origin']);
  // An annotated tag is listed twice, and its commit comes second.
  const rows = listing.map((line) => line.replace(/\^\{\}$/, '').split('\trefs/tags/'));
  return new Map(rows.flatMap(([commit = '', name]) => (name ? [[name, commit]] : [])));
}

export async function remoteTags(remote: Remote): Promise<string[]> {
  return [...(await remoteTagCommits(remote)).keys()];
}

export async function fetchTags(remote: Remote, names: string[], flags: string[] = []): Promise<void> {
  if (names.length === 0) return;
  const input = names.map((name) => `refs/tags/${name}:refs/tags/${name}\n`).join('');
  await overNetwork(remote, [...FETCH, ...flags, '--stdin', 'origin'], { input });
}

/** The remote's branches that fit these names or globs, each with its tip. */
export async function remoteBranches(remote: Remote, ...patterns: string[]): Promise<Map<string, string>> {
  const refs = patterns.map((pattern) => `refs/heads/${pattern}`);
  const rows = (await overNetwork(remote, ['ls-remote', '--heads', 'origin', ...refs])).map((line) =>
    line.split('\trefs/heads/'),
  );
  return new Map(rows.flatMap(([tip = '', name]) => (name ? [[name, tip]] : [])));
}

export async function remoteTip(remote: Remote, branch: string): Promise<string | undefined> {
  return (await remoteBranches(remote, requireRefName(branch, 'branch'))).get(branch);
}

/**
 * A fetch with a depth cuts the history at what it fetches. So a shallow clone takes that way only for commits that
 * are no part of its history, which would otherwise bring all of theirs.
 */
async function commitsOfShallowClone(root: string, ...tips: string[]): Promise<Set<string> | undefined> {
  return (await isShallow(root)) ? new Set(await gitList(root, ['rev-list', '--all', ...tips, '--'])) : undefined;
}

async function fetchAllTags(remote: Remote, tip: string): Promise<void> {
  const tags = [...(await remoteTagCommits(remote))];
  const held = await commitsOfShallowClone(remote.root, tip);
  const names = (isHeld: boolean): string[] =>
    tags.flatMap(([name, commit]) => ((held?.has(commit) ?? true) === isHeld ? name : []));
  await fetchTags(remote, names(true), ['--force']);
  await fetchTags(remote, names(false), ['--force', '--depth=1']);
}

/** Fetches what is new on the branch that the checkout came from, and returns its tip. No history gets shorter. */
export async function fetchBranch(remote: Remote, branch: string, withTags = false): Promise<string> {
  await overNetwork(remote, [...FETCH, '--force', 'origin', branchRef(branch)]);
  const tip = await git(remote.root, ['rev-parse', 'FETCH_HEAD']);
  if (withTags) await fetchAllTags(remote, tip);
  return tip;
}

/** Fetches commits of other branches. A shallow clone gets none of their history, and loses none of its own. */
export async function fetchCommits(remote: Remote, commits: string[], ...tipsInUse: string[]): Promise<void> {
  const held = await commitsOfShallowClone(remote.root, ...tipsInUse);
  const input = commits.flatMap((commit) => (held?.has(commit) ? [] : `${commit}\n`)).join('');
  if (input) await overNetwork(remote, [...FETCH, ...(held ? ['--depth=1'] : []), '--stdin', 'origin'], { input });
}

export function fetchCommit(remote: Remote, commit: string, ...tipsInUse: string[]): Promise<void> {
  return fetchCommits(remote, [commit], ...tipsInUse);
}

/** Fetches more of these commits' history into a shallow clone. By default, of the checked-out one. */
export async function deepen(remote: Remote, commits: number, tips?: string[]): Promise<void> {
  const wanted = tips ?? [await git(remote.root, ['rev-parse', 'HEAD'])];
  await overNetwork(remote, [...FETCH, `--deepen=${commits}`, 'origin', ...wanted]);
}
