import { logOf, type Range } from './log.js';

/** Neighbouring lines that one commit replaced with others. */
export interface Hunk {
  removed: string[];
  added: string[];
}

export interface LineEdits {
  commit: string;
  path: string;
  hunks: Hunk[];
}

const PATCH = ['--patch', '--unified=0', '--text', '--no-ext-diff', '--no-textconv', '--no-renames', '--root'];

function hunksIn(patch: string): Hunk[] {
  return patch
    .split(/^@@ .*\n/m)
    .slice(1)
    .map((hunk) => {
      const lines = hunk.split('\n');
      const marked = (mark: string): string[] =>
        lines.flatMap((line) => (line[0] === mark ? line.slice(1).trimEnd().split('\r') : []));
      return { removed: marked('-'), added: marked('+') };
    });
}

/** What the commits of a range did to these files, oldest first. A merge does nothing itself. It takes one git process. */
export async function readLineEdits(root: string, range: Range, paths: string[]): Promise<LineEdits[]> {
  if (paths.length === 0) return [];
  const flags = [...PATCH, '--no-prefix', '--full-history', '--no-follow', '--reverse', '--format=%x00%H'];
  return (await logOf(root, range, flags, paths))
    .split('\0')
    .slice(1)
    .flatMap((text) => {
      const [commit = '', ...patches] = text.split(/\n+diff --git /);
      return patches.flatMap((patch) => {
        const path = paths.find((name) => patch.startsWith(`${name} ${name}\n`));
        return path ? { commit, path, hunks: hunksIn(patch) } : [];
      });
    });
}
