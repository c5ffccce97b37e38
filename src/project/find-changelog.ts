import { MARKUPS } from '../changelog/markups/index.js';
import { joinPath } from '../files/paths.js';
import { isFile, listFolder, subfolders } from '../files/read.js';

const NAMES = ['change[-_ ]?log', 'changes', 'history', 'news', 'releases', 'release[-_ ]?notes'];
const EXTENSIONS = [...MARKUPS.flatMap((markup) => markup.extensions), 'txt', 'text'];

function namePattern(name: string): RegExp {
  return new RegExp(`^(?:${name})(?:\\.(${EXTENSIONS.join('|')}))?$`, 'i');
}

export const CHANGELOG_NAME = namePattern(NAMES.join('|'));

function rank(name: string): number {
  const extension = EXTENSIONS.indexOf(CHANGELOG_NAME.exec(name)?.[1]?.toLowerCase() ?? 'txt');
  return NAMES.findIndex((stem) => namePattern(stem).test(name)) * EXTENSIONS.length + extension;
}

function candidatesIn(root: string, folder: string): string[] {
  return listFolder(root, folder)
    .filter(({ name }) => CHANGELOG_NAME.test(name) && isFile(root, joinPath(folder, name)))
    .sort((a, b) => rank(a.name) - rank(b.name))
    .map(({ name }) => joinPath(folder, name));
}

/** The files that may be a folder's changelog, best first: its own, then those of its docs. */
export function changelogCandidates(root: string, base: string): string[] {
  const docs = subfolders(root, base).filter((name) => /^docs?$/i.test(name));
  const folders = docs.flatMap((name) => [joinPath(base, name), joinPath(base, name, 'source')]);
  return [base, ...folders].flatMap((folder) => candidatesIn(root, folder));
}
