import { git, gitBytes, gitList } from './run.js';

/** A file as git holds it. */
export interface Entry {
  path: string;
  mode: string;
  blob: string;
}

/** A file after a change. One that was removed has no blob. */
export type ChangedEntry = Omit<Entry, 'blob'> & { blob?: string };

export async function entriesOf(root: string, commit: string, paths: string[] = []): Promise<Entry[]> {
  const rows = await gitList(root, ['ls-tree', '-r', '-z', commit, '--', ...paths.filter(Boolean)]);
  return rows.map((row) => {
    const [mode = '', , blob = ''] = row.slice(0, row.indexOf('\t')).split(' ');
    return { path: row.slice(row.indexOf('\t') + 1), mode, blob };
  });
}

/** Undefined only where the commit has no such file. A failure to read it, as in a partial clone, is an error. */
export async function fileAt(root: string, commit: string, path: string): Promise<Uint8Array | undefined> {
  const entry = (await entriesOf(root, commit, [path])).find((found) => found.path === path);
  return entry && gitBytes(root, ['cat-file', 'blob', entry.blob]);
}

/** What differs between two commits, or what one commit changed. It reads no file's content. */
export async function changedEntries(root: string, ...commits: string[]): Promise<ChangedEntry[]> {
  const words = await gitList(root, [
    'diff-tree',
    '-r',
    '-z',
    '--root',
    '--no-commit-id',
    '--no-renames',
    ...commits,
    '--',
  ]);
  return words.flatMap((word, index) => {
    if (index % 2 === 1) return [];
    const [oldMode = '', mode = '', , blob, status] = word.slice(1).split(' ');
    const path = words[index + 1] ?? '';
    return status === 'D' ? { path, mode: oldMode } : { path, mode, blob };
  });
}

export interface Person {
  name: string;
  email: string;
  /** In git's own format. */
  date: string;
}

/** Reads `Name <address> 1900000000 +0000`. */
export function personOf(ident: string): Person {
  const [name = '', email = '', date = ''] = ident.split(/[<>]/).map((part) => part.trim());
  return { name, email, date: `@${date}` };
}

export interface CommitFacts {
  id: string;
  tree: string;
  /** As the commit names them, whether or not a shallow clone holds them. */
  parents: string[];
  author: Person;
  message: string;
}

export async function readCommit(root: string, id: string): Promise<CommitFacts> {
  const [head = '', ...paragraphs] = (await git(root, ['cat-file', 'commit', id])).split('\n\n');
  const values = (name: string): string[] =>
    head.split('\n').flatMap((line) => (line.startsWith(`${name} `) ? line.slice(name.length + 1) : []));
  return {
    id,
    tree: values('tree')[0] ?? '',
    parents: values('parent'),
    author: personOf(values('author')[0] ?? ''),
    message: paragraphs.join('\n\n'),
  };
}

export async function haveSameFiles(root: string, one: string, other: string): Promise<boolean> {
  const [first, second] = await gitList(root, ['rev-parse', `${one}^{tree}`, `${other}^{tree}`]);
  return first === second;
}
