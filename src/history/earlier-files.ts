import { posix } from 'node:path';
import { quietly } from '../files/data.js';
import { joinPath } from '../files/paths.js';
import { GitError, gitBytes, tryGit } from '../git/run.js';
import { decode } from '../text/encoding.js';
import { withUnixLineEnds } from '../text/lines.js';

// Files as earlier commits had them. Trees are compared directly, so the number of commits between them costs nothing,
// and each function starts the same few processes for one package as for hundreds.

export interface FolderAt {
  commit: string;
  folder: string;
}

/** How a folder at HEAD differs from an earlier one. Paths start at the repository's root. */
export interface Difference {
  modified: string[];
  added: Set<string>;
  deleted: string[];
}

/** Past this many deleted files, only one of the same name can be an added file's earlier self. */
const MOST_RENAME_CANDIDATES = 20;

function asInput(lines: string[]): { input: string } {
  return { input: lines.map((line) => `${line}\n`).join('') };
}

async function treesOf(root: string, names: string[]): Promise<Map<string, string>> {
  const rows = (await tryGit(root, ['cat-file', '--batch-check'], asInput(names)))?.split('\n') ?? [];
  return new Map(
    names.flatMap(
      (name, index) => /^\w+(?= tree )/.exec(rows[index] ?? '')?.map((id): [string, string] => [name, id]) ?? [],
    ),
  );
}

/** For each pair of trees, its changes as a status letter followed by the path. */
async function changesBetween(root: string, pairs: string[]): Promise<Map<string, string[]>> {
  const flags = ['--stdin', '-r', '-z', '--no-renames', '--name-status'];
  const output = (await tryGit(root, ['diff-tree', ...flags], asInput(pairs))) ?? '';
  const changes = new Map<string, string[]>();
  let current: string[] = [];
  for (const [, pair, status, path] of output.matchAll(/([\da-f]{40,} [\da-f]{40,})(?:\n|$)|([A-Z])\0([^\0]*)\0/g)) {
    if (pair) {
      current = [];
      changes.set(pair, current);
    } else current.push(`${status}${path}`);
  }
  return changes;
}

/** Where a folder did not exist yet, it may have been moved since, so the whole repository is compared. */
export async function differencesSince(root: string, asked: FolderAt[]): Promise<(at: FolderAt) => Difference> {
  const names = asked.flatMap(({ commit, folder }) => [`${commit}:${folder}`, `HEAD:${folder}`, `${commit}:`, 'HEAD:']);
  const trees = asked.length > 0 ? await treesOf(root, [...new Set(names)]) : new Map<string, string>();
  const compared = ({ commit, folder }: FolderAt): { pair: string; below: string } | undefined => {
    const [earlier, now] = [trees.get(`${commit}:${folder}`), trees.get(`HEAD:${folder}`)];
    if (earlier && now) return { pair: `${earlier} ${now}`, below: folder };
    return folder ? compared({ commit, folder: '' }) : undefined;
  };
  const pairs = [...new Set(asked.flatMap((at) => compared(at)?.pair ?? []))];
  const changes = pairs.length > 0 ? await changesBetween(root, pairs) : new Map<string, string[]>();
  return (at) => {
    const { pair = '', below } = compared(at) ?? {};
    const paths = (status: string): string[] =>
      (changes.get(pair) ?? []).flatMap((change) => (change[0] === status ? joinPath(below, change.slice(1)) : []));
    return { modified: paths('M'), added: new Set(paths('A')), deleted: paths('D') };
  };
}

/**
 * The paths that today's file may have had. git's own search for renames goes by similar content, and so loses a short
 * file in which the version is most of the text.
 */
export function earlierPaths(file: string, { added, deleted }: Difference): string[] {
  if (!added.has(file)) return [file];
  const namesakes = deleted.filter((path) => posix.basename(path) === posix.basename(file));
  const candidates = namesakes.length > 0 ? namesakes : deleted;
  return candidates.length <= MOST_RENAME_CANDIDATES ? candidates : [];
}

/** The text under each `commit:path`. What is missing, or is not text, is left out. */
export async function earlierTexts(root: string, wanted: string[]): Promise<Map<string, string>> {
  const names = [...new Set(wanted)].filter((name) => !name.includes('\n'));
  const texts = new Map<string, string>();
  if (names.length === 0) return texts;
  // A partial clone fetches the files here, which fails offline.
  const output = await gitBytes(root, ['cat-file', '--batch=%(objectsize)'], asInput(names)).catch((error: unknown) => {
    if (error instanceof GitError) return Buffer.alloc(0);
    throw error;
  });
  let offset = 0;
  for (const name of output.length > 0 ? names : []) {
    const start = output.indexOf('\n', offset) + 1;
    const size = Number(output.toString('latin1', offset, start));
    offset = Number.isNaN(size) ? start : start + size + 1;
    const text = size > 0 ? quietly(() => decode(output.subarray(start, start + size), name).text) : undefined;
    if (text !== undefined) texts.set(name, withUnixLineEnds(text));
  }
  return texts;
}
