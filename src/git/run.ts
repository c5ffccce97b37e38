import { exec } from '@actions/exec';
import { debug, withoutPasswords } from '../debug.js';
import { messageOf, TidingsError } from '../errors.js';
import { type Environment, environmentFor } from './environment.js';

export interface GitOptions {
  input?: string | Uint8Array;
  env?: Environment;
}

export class GitError extends TidingsError {
  constructor(
    command: string,
    readonly output: string,
  ) {
    super(`git ${command} failed: ${withoutPasswords(output).trim()}`);
  }
}

/** `push` in `-c gc.auto=0 push origin`. */
function commandIn(args: string[]): string {
  return args[0] === '-c' ? commandIn(args.slice(2)) : (args[0] ?? '');
}

/** Runs git with no shell and no prompt, and returns the bytes that it printed. */
export async function gitBytes(root: string, args: string[], { input, env }: GitOptions = {}): Promise<Buffer> {
  const [out, err]: [Buffer[], Buffer[]] = [[], []];
  const command = commandIn(args);
  const start = Date.now();
  const code = await exec('git', args, {
    cwd: root,
    silent: true,
    ignoreReturnCode: true,
    input: input === undefined ? undefined : Buffer.from(input),
    env: environmentFor(root, command, env),
    listeners: { stdout: (chunk) => out.push(chunk), stderr: (chunk) => err.push(chunk) },
  }).catch((error: unknown) => {
    throw new GitError(command, `${messageOf(error).split('.')[0]}. Install git and put it on the PATH.`);
  });
  debug('git', `git ${args.join(' ')} (exit ${code}, ${Date.now() - start} ms)`);
  if (code !== 0) throw new GitError(command, Buffer.concat([...err, ...out]).toString());
  return Buffer.concat(out);
}

export async function git(root: string, args: string[], options?: GitOptions): Promise<string> {
  return (await gitBytes(root, args, options)).toString().replace(/\n$/, '');
}

/** For questions to which git answers "no" by failing. */
export async function tryGit(root: string, args: string[], options?: GitOptions): Promise<string | undefined> {
  try {
    return await git(root, args, options);
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

/** The entries that a command prints, one a line, or with `-z` between NUL bytes. */
export async function gitList(root: string, args: string[], options?: GitOptions): Promise<string[]> {
  return (await git(root, args, options)).split(args.includes('-z') ? '\0' : '\n').filter(Boolean);
}

export async function isSwitchedOn(root: string, setting: string): Promise<boolean> {
  return (await git(root, ['config', '--type=bool', '--default=false', '--get', setting])) === 'true';
}

export function commitOf(root: string, revision: string): Promise<string | undefined> {
  return tryGit(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]);
}

export function currentBranch(root: string): Promise<string | undefined> {
  return tryGit(root, ['branch', '--show-current']).then((name) => name || undefined);
}

/** What `origin/HEAD` names, or else `main` or `master`, or else the current branch. */
export async function defaultBranch(root: string): Promise<string | undefined> {
  const named = await tryGit(root, ['symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD']);
  const usual = ['for-each-ref', '--count=1', '--format=%(refname:strip=2)', 'refs/heads/main', 'refs/heads/master'];
  return named?.slice('origin/'.length) || (await tryGit(root, usual)) || currentBranch(root);
}

export function originUrl(root: string): Promise<string | undefined> {
  return tryGit(root, ['config', '--get', 'remote.origin.url']);
}

/** The name that git would give a commit's author, if one is set. */
export async function gitAuthor(root: string): Promise<string | undefined> {
  const setting = (key: string): Promise<string | undefined> => tryGit(root, ['config', '--get', key]);
  return (await setting('author.name')) || process.env.GIT_AUTHOR_NAME || setting('user.name');
}

export async function isShallow(root: string): Promise<boolean> {
  return (await git(root, ['rev-parse', '--is-shallow-repository'])) === 'true';
}

export function requireGit({ hasGit }: { hasGit: boolean }): void {
  if (hasGit) return;
  throw new TidingsError('This is not a git repository. Run inside one; in a workflow, install git before checkout.');
}

/** git's rules for the name of a tag or branch, and no leading dash, so that it is never read as an option. */
export function requireRefName(name: string, what: string): string {
  if (name !== '' && !/^[-/.]|[/.]$|\.\.|\/[/.]|@\{|\.lock(?:\/|$)|[\p{Cc} ~^:?*[\\]/u.test(name)) return name;
  throw new TidingsError(`"${name}" cannot be a ${what} name. Leave out spaces, "..", "~^:?*[\\" and a leading "-".`);
}
