import type { Remote } from './remote.js';
import { git, gitList, tryGit } from './run.js';

const SIGNATURE = /^-----BEGIN (?:(?:PGP|SSH) SIGNATURE|(?:PGP|SIGNED) MESSAGE)-----$[\s\S]*/m;

/** The message of an annotated tag, without its signature. Undefined for a lightweight tag. */
export async function readTagMessage(root: string, refOrObject: string): Promise<string | undefined> {
  const text = await tryGit(root, ['cat-file', 'tag', refOrObject]);
  return text
    ?.replace(/^[\s\S]*?(?:\n\n|$)/, '')
    .replace(SIGNATURE, '')
    .trim();
}

/** The message of each annotated tag, with one process. */
export async function readTagMessages(root: string): Promise<Map<string, string>> {
  const format = '--format=%(objecttype) %(refname:strip=2) %(contents)%00';
  const records = (await git(root, ['for-each-ref', format, 'refs/tags'])).split('\0');
  const tags = records.flatMap((record) => (record.trimStart().startsWith('tag ') ? record.trimStart().slice(4) : []));
  return new Map(
    tags.map((tag) => [tag.split(' ', 1)[0] ?? '', tag.replace(/^\S+ /, '').replace(SIGNATURE, '').trim()]),
  );
}

/** Fetches the remote's tag of this name, if it is annotated and marks this commit. No local ref changes. */
export async function fetchTagObject({ root, env }: Remote, name: string, commit: string): Promise<string | undefined> {
  const ref = `refs/tags/${name}`;
  const rows = await gitList(root, ['ls-remote', 'origin', ref, `${ref}^{}`], { env });
  if (!rows.includes(`${commit}\t${ref}^{}`)) return undefined;
  const flags = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--refmap='];
  await git(root, ['fetch', ...flags, 'origin', ref], { env });
  return rows.find((row) => row.endsWith(`\t${ref}`))?.split('\t')[0];
}
