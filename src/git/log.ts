import { git } from './run.js';

export interface Commit {
  id: string;
  parents: string[];
  author: string;
  email: string;
  message: string;
  /** What it changed, from the repository's root. A merge changes nothing itself. */
  files: ChangedFile[];
}

export interface ChangedFile {
  path: string;
  /** `A`, `M`, `D` or `T`. A rename is a `D` and an `A`. */
  status: string;
}

export interface Range {
  /** The commits to start from. */
  tips: string[];
  /** These commits and their ancestors are left out. */
  excluded?: string[];
  /** Keeps only so many of the newest. */
  most?: number;
}

/** The user's settings, such as `log.showSignature` or `diff.relative`, must not change what is printed. */
const PLAIN_OUTPUT = ['--no-show-signature', '--no-color', '--no-notes', '--no-relative', '--encoding=UTF-8'];
/** Finding renames would read each file, which a partial clone would have to fetch. */
const FILES = ['--name-status', '--no-renames', '--root', '--ignore-submodules=none'];
/** No message or path holds a NUL or is empty, so an empty field marks the start of a commit. */
const FORMAT = '--format=%x00%H %P%x00%aN%x00%aE%x00%B';

function commitsIn(log: string): Commit[] {
  const fields = log.split('\0');
  const commits: Commit[] = [];
  for (let at = 1; at + 3 < fields.length; at++) {
    const [ids = '', author = '', email = '', message = ''] = fields.slice(at, at + 4);
    const [id = '', ...parents] = ids.trim().split(' ');
    const files: ChangedFile[] = [];
    for (at += 4; fields[at]?.trim(); at += 2)
      files.push({ status: fields[at]?.trim() ?? '', path: fields[at + 1] ?? '' });
    commits.push({ id, parents, author, email, message, files });
  }
  return commits;
}

/** What `git log` prints for a range, each commit before its parents. */
export function logOf(
  root: string,
  { tips, excluded = [], most }: Range,
  flags: string[],
  paths: string[] = [],
): Promise<string> {
  const input = [...tips, ...excluded.map((commit) => `^${commit}`), ''].join('\n');
  const limit = most === undefined ? [] : [`--max-count=${most}`];
  const args = ['-c', 'core.quotePath=false', 'log', '--date-order', ...limit, ...PLAIN_OUTPUT, ...flags];
  return git(root, [...args, '--stdin', '--', ...paths], { input });
}

/** The commits of a range with their files. It takes one git process. */
export async function readCommits(root: string, range: Range): Promise<Commit[]> {
  return commitsIn(await logOf(root, range, ['-z', ...FILES, FORMAT]));
}
