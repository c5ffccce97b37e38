import { gitList, tryGit } from './run.js';

// Each time is in ISO form, in the zone where it was recorded: `2031-03-04T17:00:00+01:00`.

/** When each tag was made. A lightweight tag has the time of its commit. */
export async function tagTimes(root: string): Promise<Map<string, string>> {
  const rows = await gitList(root, [
    'for-each-ref',
    '--format=%(refname:strip=2) %(creatordate:iso-strict)',
    'refs/tags',
  ]);
  const pairs = rows.map((row) => row.split(' '));
  return new Map(pairs.flatMap(([name = '', time]) => (time ? [[name, time]] : [])));
}

/** The lines that one commit added to one file. */
export interface Addition {
  commit: string;
  time: string;
  path: string;
  lines: string[];
}

const LOG = ['-c', 'core.quotePath=false', 'log', '--first-parent', '--no-show-signature', '--no-color'];
const PATCHES = ['--patch', '-m', '--root', '--unified=0', '--no-ext-diff', '--no-textconv', '--no-prefix'];

/** What the last `commits` that touched these files added to them, the oldest first. A merge counts as one commit. */
export async function additionsTo(root: string, paths: string[], commits: number): Promise<Addition[]> {
  // git follows renames for one file only.
  const [followed] = paths.length === 1 ? paths : [];
  const choice = [`--max-count=${commits}`, '--format=%x00%H %cI'];
  const log = followed
    ? await tryGit(root, [...LOG, ...PATCHES, ...choice, '--follow', 'HEAD', '--', followed])
    : await tryGit(root, [...LOG, ...PATCHES, ...choice, '--stdin'], {
        input: ['HEAD', '--', ...paths, ''].join('\n'),
      });
  return (log?.split(/^\0/m) ?? []).reverse().flatMap((entry) => {
    const [header = '', ...patches] = entry.split('\ndiff --git ');
    const [commit = '', time = ''] = header.trim().split(' ');
    return patches.map((patch): Addition => {
      const [name = '', ...lines] = patch.split('\n').flatMap((line) => (line.startsWith('+') ? line.slice(1) : []));
      return { commit, time, path: followed ?? name.slice('++ '.length).trimEnd(), lines };
    });
  });
}

export async function lastCommitTime(root: string, path: string): Promise<string | undefined> {
  return (await tryGit(root, [...LOG, '--max-count=1', '--no-patch', '--format=%cI', 'HEAD', '--', path])) || undefined;
}
