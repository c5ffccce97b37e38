import { matchingSections } from '../../changelog/lookup.js';
import type { Section } from '../../changelog/outline.js';
import { releasedSections } from '../../changelog/outline.js';
import { remembered } from '../../remember.js';
import { compareVersions, highestVersion, versionKey } from '../../versions/compare.js';
import { parseTag } from '../../versions/tags.js';
import type { Package } from '../model.js';
import { NOTES_SOURCES } from '../notes-sources/index.js';
import type { NotesFile } from '../notes-sources/notes-source.js';

/** The files that may hold a version, the best first. Each source is asked only when those before it are used up. */
export async function* candidateFiles(pkg: Package, version?: string): AsyncGenerator<NotesFile[]> {
  for (const source of NOTES_SOURCES) yield await source.read(pkg, version);
}

/** How to ask a file for a version or tag. In a member's own file, the one name that its headings carry is the member's. */
export function askedOf({ pkg, outline, path = '' }: NotesFile, request: string): [request: string, name?: string] {
  if (!pkg.name || matchingSections(outline, request, pkg.name).length > 0) return [request, pkg.name];
  const [sole, second] = new Set(outline.sections.flatMap(({ label }) => label.name ?? []));
  const isOwnFile = pkg.base !== '' && path.startsWith(`${pkg.base}/`);
  return [parseTag(request)?.version ?? request, isOwnFile && sole && !second ? sole : pkg.name];
}

export function sectionsFor(file: NotesFile, request: string): Section[] {
  return matchingSections(file.outline, ...askedOf(file, request));
}

export async function hasVersion(pkg: Package, version: string): Promise<boolean> {
  for await (const files of candidateFiles(pkg, version))
    if (files.some((file) => sectionsFor(file, version).length > 0)) return true;
  return false;
}

const newestIn = remembered(
  ({ outline }: NotesFile): string => highestVersion(releasedSections(outline).map(({ label }) => label.version)) ?? '',
);

/** A file without the versions that an earlier file has, so that an archive adds only the old ones. */
function beyond(known: Set<string>, file: NotesFile, isMain: boolean): NotesFile[] {
  const keyOf = ({ label }: Section): string => versionKey(label.version.replace(/^\d+\.\d+$/, '$&.0'));
  const sections = file.outline.sections.filter(
    (section) => isMain || !(known.has(keyOf(section)) || section.label.pending),
  );
  for (const section of sections) known.add(keyOf(section));
  if (sections.length === file.outline.sections.length) return [file];
  return sections.length > 0 ? [{ ...file, outline: { ...file.outline, sections } }] : [];
}

/** A single page ahead of a changelog is the draft for the next version. More of them may show the changelog to be stale. */
function isDraft(ahead: NotesFile[]): boolean {
  return ahead.flatMap(({ outline }) => outline.sections).length === 1;
}

/** A changelog that has the manifest's version is the current one, even if some page has a higher number. */
async function isAtManifestVersion(file: NotesFile): Promise<boolean> {
  const { version } = (await import('../../manifests/index.js')).readManifest(file.pkg.root, file.pkg.base);
  return version !== undefined && compareVersions(newestIn(file), version) === 0;
}

/** The files that hold a package's notes, the newest first, with each version in one of them. Empty when it has none. */
export const notesFilesOf = remembered(async (pkg: Package): Promise<NotesFile[]> => {
  const all: NotesFile[] = [];
  for await (const files of candidateFiles(pkg)) all.push(...files);
  const [main, ...others] = all;
  if (!main || others.length === 0) return all;
  const known = new Set<string>();
  const filled = all
    .flatMap((file) => beyond(known, file, file === main))
    .filter(({ outline }) => outline.sections.length > 0);
  const isPendingOnly = (file: NotesFile): number => Number(newestIn(file) === '');
  const sorted = filled.sort(
    (a, b) => isPendingOnly(b) - isPendingOnly(a) || compareVersions(newestIn(b), newestIn(a)),
  );
  const ahead = sorted.slice(0, Math.max(0, sorted.indexOf(main)));
  const isLive = ahead.length > 0 && !main.rank && (isDraft(ahead) || (await isAtManifestVersion(main)));
  return sorted.length > 0 ? sorted.slice(isLive ? ahead.length : 0) : [main];
});

/** Whether the package has a section anywhere. A stub has none. */
export async function hasSections(pkg: Package): Promise<boolean> {
  for await (const files of candidateFiles(pkg))
    if (files.some(({ outline }) => outline.sections.length > 0)) return true;
  return false;
}
