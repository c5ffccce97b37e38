import { MARKUPS } from '../../changelog/markups/index.js';
import { joinPath, partsBelow } from '../../files/paths.js';
import { isFile, listFolder, subfolders } from '../../files/read.js';
import { remembered } from '../../remember.js';
import type { Package, Repository } from '../model.js';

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

const OTHER_NAME = namePattern(
  [
    '(?:version|release|change|revision)[-_ ]?history',
    "change[-_ ]?(?:notes|logs)|release[-_ ]?log|rel[-_]?notes|what'?s[-_ ]?new",
    // The English one of several, or the one that older sections were moved to.
    '(?:changelog|changes|history|news)[-_.](?:en(?:[-_][a-z]{2})?|old|archived?)',
  ].join('|'),
);
/** As often a guide to releasing as a changelog. */
export const RELEASE_FILE = /(?:^|\/)release\.md$/i;
const DOCS = /^(?:docs?|documentation|web-?site|www|site|manual)$/i;
/** Folders in the docs that hold the manual itself, or pages about the project. */
const DOCS_PART =
  /^(?:docs?|source|src|content|pages|en|about|project|community|develop(?:ment|ers?)|dev|reference|guide|user(?:[-_]guide)?|manual|misc|meta|sphinx|modules|ROOT)$/;
const NOTES_FOLDER =
  /^\.?(?:change[-_]?logs?|changes|history|news|releases?|release[-_]?(?:notes|history)|rel[-_]?notes|whats[-_]?new|notes)$/i;
const NOT_THE_MANUAL =
  /^[._]|^(?:node_modules|vendor|third[-_]?party|themes?|static|assets|build|examples?|samples?)$/i;
const DOCS_DEPTH = 4;

/** A package's folder, then the folders of its docs, the shallowest first. */
export const proseFolders = remembered(({ root }: Repository, base: string): string[] => {
  const below = (folder: string, name: RegExp): string[] =>
    subfolders(root, folder).flatMap((child) => (name.test(child) ? joinPath(folder, child) : []));
  const levels = [below(base, DOCS)];
  while (levels.length < DOCS_DEPTH) levels.push((levels.at(-1) ?? []).flatMap((folder) => below(folder, DOCS_PART)));
  return [base, ...levels.flat()];
});

/** Whether a folder is the package's docs, or lies in them. */
export function isInDocs({ base }: Package, folder: string): boolean {
  return DOCS.test(partsBelow(base, folder)?.[0] ?? '');
}

/** The folders that are named like a place for notes, such as `docs/releases`. */
export const notesFolders = remembered((repository: Repository, base: string): string[] =>
  [...proseFolders(repository, base), joinPath(base, '.github')].flatMap((folder) =>
    subfolders(repository.root, folder).flatMap((name) => (NOTES_FOLDER.test(name) ? joinPath(folder, name) : [])),
  ),
);

const filesIn = remembered(({ root }: Repository, folder: string): string[] =>
  listFolder(root, folder).flatMap((entry) => (entry.isDirectory() ? [] : entry.name)),
);

/** A text file's name without its extension. Undefined for any other file. */
export function stemOf(name: string): string | undefined {
  const extension = /\.([a-z]{2,})$/i.exec(name)?.[1];
  if (extension === undefined) return name;
  return EXTENSIONS.includes(extension.toLowerCase()) ? name.slice(0, -extension.length - 1) : undefined;
}

function pathsIn(repository: Repository, folders: string[], fits: (name: string) => boolean): string[] {
  return folders
    .flatMap((folder) => filesIn(repository, folder).flatMap((name) => (fits(name) ? joinPath(folder, name) : [])))
    .filter((path) => isFile(repository.root, path));
}

/** The one file named CHANGELOG in any folder of the docs, as in `docs/Handbook/`. Of several, none is the project's. */
function onlyChangelogInDocs(repository: Repository, base: string): string[] {
  const below = (folder: string, fits: (name: string) => boolean): string[] =>
    subfolders(repository.root, folder).flatMap((name) => (fits(name) ? joinPath(folder, name) : []));
  const levels = [below(base, (name) => DOCS.test(name))];
  while (levels.length < DOCS_DEPTH)
    levels.push((levels.at(-1) ?? []).flatMap((folder) => below(folder, (name) => !NOT_THE_MANUAL.test(name))));
  const found = pathsIn(repository, levels.flat(), (name) => /^change/i.test(name) && CHANGELOG_NAME.test(name));
  return found.length === 1 ? found : [];
}

/** Files with a less usual name or place: `docs/versionhistory.rst`, `docs/about/changelog.md`, `changelog/index.md`. */
export function furtherCandidates({ repository, root, base }: Package): string[] {
  const usual = changelogCandidates(root, base);
  // Deeper in the docs, "releases" and "history" are as often about the process or the project's past.
  const isChangelog = (name: string): boolean =>
    OTHER_NAME.test(name) || (CHANGELOG_NAME.test(name) && !/^releases\b/i.test(name));
  const isIndex = (name: string): boolean => isChangelog(name) || /^index$/i.test(stemOf(name) ?? '');
  return [
    ...pathsIn(repository, [...proseFolders(repository, base), joinPath(base, '.github')], isChangelog),
    ...pathsIn(repository, notesFolders(repository, base), isIndex),
    ...pathsIn(repository, [base], (name) => RELEASE_FILE.test(name)),
    ...(usual.length === 0 ? onlyChangelogInDocs(repository, base) : []),
  ].filter((path) => !usual.includes(path));
}

const BESIDE_A_NAME = new RegExp(`^(?:${NAMES.join('|')})[-_.](.+)$|^(.+)[-_.](?:${NAMES.join('|')})$`, 'i');

/** Files at or above a package that may carry its name, each with that name: `docs/history/core.md`, `CHANGELOG-core.md`. */
export function candidatesWithName({ repository, base }: Package): { path: string; name: string }[] {
  const besideKind = (stem: string): string | undefined => BESIDE_A_NAME.exec(stem)?.slice(1).find(Boolean);
  const named = (
    folders: string[],
    namesIn: (stem: string) => (string | undefined)[],
  ): { path: string; name: string }[] =>
    folders.flatMap((folder) =>
      filesIn(repository, folder).flatMap((file) =>
        namesIn(stemOf(file) ?? '').flatMap((name) =>
          name && !/^v?\d/.test(name) ? { path: joinPath(folder, file), name } : [],
        ),
      ),
    );
  return [...new Set([base, ''])].flatMap((home) => [
    ...named(notesFolders(repository, home), (stem) => [stem, besideKind(stem)]),
    ...named(proseFolders(repository, home), (stem) => [besideKind(stem)]),
  ]);
}

/** Whether the folders' listings leave room for a file that is named for a version. */
export function mayHavePages({ repository, base }: Package): boolean {
  const isNumbered = (name: string): boolean => /\d/.test(stemOf(name) ?? '');
  return [base, ''].some(
    (home) =>
      notesFolders(repository, home).length > 0 ||
      proseFolders(repository, home).some((folder) => filesIn(repository, folder).some(isNumbered)),
  );
}
