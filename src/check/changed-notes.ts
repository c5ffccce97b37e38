import { posix } from 'node:path';
import { type Outline, readOutline } from '../changelog/outline.js';
import type { ChangedFile, ChangeSet } from '../files/change-set.js';
import { partsBelow } from '../files/paths.js';
import { headingPatterns } from '../repository/notes/changelog-file.js';
import { CHANGELOG_NAME } from '../repository/notes/find-changelog.js';
import { pageAt } from '../repository/notes-sources/pages.js';
import { outlineOfPage, type Page } from '../repository/notes-sources/read-page.js';
import { compareNotes, type NotesComparison } from './compare-notes.js';
import type { CheckedPackage } from './packages.js';

export interface ChangedNotes extends NotesComparison {
  file: ChangedFile;
  /** The base branch has changed the file too. */
  isBehind: boolean;
}

/** `CHANGELOG.md`, `docs/CHANGELOG.md` or `docs/source/CHANGELOG.md`. */
const USUAL_PLACE = /^(?:docs?\/(?:source\/)?)?[^/]+$/i;

/** A first release creates the changelog, and under `pull_request_target` the checkout lacks it. */
function isFirstChangelog({ pkg, scheme, sharesFragments, changelog }: CheckedPackage, path: string): boolean {
  if (changelog !== undefined || !CHANGELOG_NAME.test(posix.basename(path))) return false;
  const named = pkg.changelog ?? (sharesFragments ? undefined : scheme?.changelog);
  return named ? path === named : USUAL_PLACE.test(partsBelow(pkg.base, path)?.join('/') ?? '');
}

/** The same path but for its versions, as `notes/1.x/v1.2.0.md` and `notes/2.x/v2.0.0-rc.1.md` are. */
function shapeOf(path: string): string {
  return `${posix.dirname(path).replace(/\d+(?:\.\d+)*/g, '0')} ${pageAt(path)?.name ?? ''}`;
}

/** The page that a path is, if it is one of the package's or lies beside them. */
function pageOf({ pages }: CheckedPackage, path: string): Page | undefined {
  const page = pages.length > 0 ? pageAt(path) : undefined;
  const shape = page && shapeOf(path);
  return page && pages.some((known) => known.path && pageAt(known.path) && shapeOf(known.path) === shape)
    ? page
    : undefined;
}

export function holdsNotes(target: CheckedPackage, { path, from }: ChangedFile): boolean {
  const isKnown = (name: string): boolean =>
    name === target.changelog || target.pages.some((page) => page.path === name);
  if (isKnown(path) || (from !== undefined && isKnown(from))) return true;
  return isFirstChangelog(target, path) || pageOf(target, path) !== undefined;
}

/** The package's changelog and pages that the pull request changes, each before it and after it is merged. */
export async function changedNotes(target: CheckedPackage, changes: ChangeSet): Promise<ChangedNotes[]> {
  const patterns = await headingPatterns(target.pkg);
  const read = (text: string, file: string): Outline => {
    const outline = readOutline(text, { file, patterns });
    const page = text === '' ? undefined : pageOf(target, file);
    return (page && outlineOfPage(outline, page)) ?? outline;
  };
  const found: ChangedNotes[] = [];
  for (const file of changes.files.filter((changed) => holdsNotes(target, changed))) {
    const { path, from = path } = file;
    const { before, after, isBehind = false } = await changes.merged(file);
    found.push({ ...compareNotes(path, read(before, from), read(after, path)), file, isBehind });
  }
  return found;
}
