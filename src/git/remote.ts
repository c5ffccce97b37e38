import { TidingsError } from '../errors.js';
import { currentBranch, GitError, git, isShallow, originUrl, requireRefName } from './run.js';

/** `origin`, with the credentials to use for it. */
export interface Remote {
  root: string;
  env: Record<string, string>;
}

export class BranchMoved extends TidingsError {}

export async function hasOrigin(root: string): Promise<boolean> {
  return (await originUrl(root)) !== undefined;
}

/** The token travels in the environment, not in an argument, and replaces the one that checkout left behind. */
export async function openRemote(root: string, serverUrl: string, token?: string): Promise<Remote> {
  if (!(await hasOrigin(root))) throw new TidingsError('There is no git remote named origin to push to. Add one.');
  if (!token) return { root, env: {} };
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
  const first = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  const settings = ['', header].flatMap((value, index) => [
    [`GIT_CONFIG_KEY_${first + index}`, `http.${serverUrl.replace(/\/+$/, '')}/.extraheader`],
    [`GIT_CONFIG_VALUE_${first + index}`, value],
  ]);
  return { root, env: { ...Object.fromEntries(settings), GIT_CONFIG_COUNT: String(first + 2) } };
}

const REFUSALS: [RegExp, string][] = [
  [
    /workflows?['`]? (?:permission|scope)/i,
    'The commit changes workflow files. Pass a token with the Workflows permission.',
  ],
  [
    /GH006|GH013|protected|rule violations|hook declined/i,
    'The branch or tag is protected. Pass the token of an App that may bypass the rule, or spare the branch with "deliver: pull-request" for a release and "deliver: files" for feeds.',
  ],
  [
    /\b40[13]\b|denied|not granted|authentication failed|could not read username/i,
    'Give the token "contents: write" (in a workflow, under "permissions:").',
  ],
  [/already exists/i, 'The remote has that tag already. Fetch it, or choose another version.'],
];

async function overNetwork({ root, env }: Remote, args: string[], input?: string): Promise<string> {
  try {
    return await git(root, args, { env, input });
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    const said = error.message
      .split('\n')
      .filter((line) => !/^(?:hint:|remote:\s*$|Done)/.test(line))
      .join(' ')
      .replace(/\s+/g, ' ')
      .slice(0, 600);
    if (/fetch first|non-fast-forward|cannot lock ref|failed to update ref/.test(error.output)) {
      throw new BranchMoved('The branch moved during the run, so nothing was pushed. Start a new run from its tip.');
    }
    throw new TidingsError(
      `${said}. ${REFUSALS.find(([words]) => words.test(error.output))?.[1] ?? 'Check the remote, and run again.'}`,
    );
  }
}

/** All the refs go, or none does. */
export async function push(remote: Remote, refspecs: string[]): Promise<void> {
  await overNetwork(remote, ['push', '--atomic', '--no-follow-tags', 'origin', ...refspecs]);
}

export async function requireBranch(root: string, fallback: string | undefined): Promise<string> {
  const branch = (await currentBranch(root)) ?? fallback;
  if (branch) return branch;
  throw new TidingsError('No branch is checked out. Run from a branch, not from a tag or a pull request.');
}

export function branchRef(branch: string): string {
  return `refs/heads/${requireRefName(branch, 'branch')}`;
}

export async function remoteTags(remote: Remote): Promise<string[]> {
  const listing = await overNetwork(remote, ['ls-remote', '--tags', '--refs', 'origin']);
  return listing.split('\n').flatMap((line) => line.split('\trefs/tags/')[1] ?? []);
}

export async function fetchTags(remote: Remote, names: string[]): Promise<void> {
  if (names.length === 0) return;
  const input = names.map((name) => `refs/tags/${name}:refs/tags/${name}\n`).join('');
  await overNetwork(remote, ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--stdin', 'origin'], input);
}

export async function remoteTip(remote: Remote, branch: string): Promise<string | undefined> {
  const lines = (await overNetwork(remote, ['ls-remote', 'origin', branchRef(branch)])).split('\n');
  return lines.find((line) => line.endsWith(`\t${branchRef(branch)}`))?.split('\t')[0];
}

/** Fetches a branch and returns its tip. A shallow clone stays shallow. */
export async function fetchBranch(remote: Remote, branch: string, withTags = false): Promise<string> {
  const flags = [withTags ? '--tags' : '--no-tags', ...((await isShallow(remote.root)) ? ['--depth=1'] : [])];
  const quietly = ['--quiet', '--force', '--no-recurse-submodules'];
  await overNetwork(remote, ['fetch', ...quietly, ...flags, 'origin', branchRef(branch)]);
  return git(remote.root, ['rev-parse', 'FETCH_HEAD']);
}

/** Fetches more of the checked-out commit's history into a shallow clone. */
export async function deepen(remote: Remote, commits: number): Promise<void> {
  const head = await git(remote.root, ['rev-parse', 'HEAD']);
  await overNetwork(remote, [
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-recurse-submodules',
    `--deepen=${commits}`,
    'origin',
    head,
  ]);
}
