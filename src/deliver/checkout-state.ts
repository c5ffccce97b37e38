import { posix } from 'node:path';
import type { CutPlan } from '../cut/plan.js';
import type { PackageCut } from '../cut/plan-section.js';
import { TidingsError } from '../errors.js';
import { configuredFeeds } from '../feed/targets.js';
import { partsBelow, pathIn } from '../files/paths.js';
import { foldersAbove, targetOf } from '../files/plan.js';
import { FRAGMENT_FOLDER } from '../fragments/folder-names.js';
import { type LocalEdits, noteLocalEdits } from '../git/local-edits.js';
import { filesLeftOut } from '../git/state.js';
import { schemeOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { CHANGELOG_NAME } from '../repository/notes/find-changelog.js';
import { notesFilesOf } from '../repository/notes/notes-files.js';
import { declaredMembers } from '../repository/packages/enter.js';
import { versionFilesOf } from '../repository/version-files.js';
import { plural } from '../text/words.js';

const DOCS_FOLDER = /(?:^|\/)docs?(?:\/source)?$/i;
/** Files beside the manifests that often hold a version. */
const VERSION_SOURCE = /^(?:_*version_*|__about__)(?:\.\w+)?$/i;

const isAtOrBelow = (folder: string, path: string): boolean =>
  path === folder || partsBelow(folder, path) !== undefined;

/** The files and folders that hold a package's changelog and fragments. */
async function notesPlaces(pkg: Package): Promise<string[]> {
  const [scheme, files] = await Promise.all([schemeOf(pkg), notesFilesOf(pkg)]);
  const places = [pkg.changelog, pkg.fragments, scheme?.changelog, scheme?.folder, ...(scheme?.pending ?? [])];
  return [...places, ...files.map(({ path }) => path)].flatMap((place) => place || []);
}

function placesInSettings(pkg: Package): string[] {
  const entries = [...(pkg.settings['version-files'] ?? []), ...(pkg.settings.feeds ?? [])];
  return entries.map((entry) => pathIn(pkg, typeof entry === 'string' ? entry : entry.path));
}

/** The folder of the package whose changelog or fragment a file would be, going by its path. */
function ownerOfNotes(path: string): string | undefined {
  const parts = path.split('/');
  const last = parts.length - 1;
  const index = parts.findIndex((part, at) => (at === last ? CHANGELOG_NAME : FRAGMENT_FOLDER).test(part));
  return index < 0 ? undefined : parts.slice(0, index).join('/').replace(DOCS_FOLDER, '');
}

/** Whether a path is named like a changelog, or lies in a folder that is named like one of fragments. */
export function isNotesName(path: string): boolean {
  return ownerOfNotes(path) !== undefined;
}

/** Tells the packages' changelogs, fragments and feeds from their code. */
export async function notesPathTest(packages: Package[]): Promise<(path: string) => boolean> {
  const feeds = packages.flatMap((pkg) => configuredFeeds(pkg).map(({ path }) => path));
  const places = new Set([...(await Promise.all(packages.map(notesPlaces))).flat(), ...feeds]);
  return (path) => [path, ...foldersAbove([path])].some((place) => places.has(place));
}

/** The whole fragment folder, for a file in one, since other categories may be added to it. */
function folderToAdd(path: string): string {
  const folders = path.split('/').slice(0, -1);
  return folders.slice(0, folders.findIndex((name) => FRAGMENT_FOLDER.test(name)) + 1 || undefined).join('/') || path;
}

/**
 * Refuses a sparse checkout that lacks what a release of these packages reads or writes. With `all`, packages that
 * lie wholly outside it count too.
 */
export async function requireWholeCheckout(packages: Package[], all = false): Promise<void> {
  const [first] = packages;
  const absent = first?.hasGit ? await filesLeftOut(first.root) : [];
  if (!first || absent.length === 0) return;
  const places = [...(await Promise.all(packages.map(notesPlaces))).flat(), ...packages.flatMap(placesInSettings)];
  const { isManifestName } = await import('../manifests/index.js');
  const manifests = absent.filter((path) => isManifestName(posix.basename(path)));
  // Of a member that is left out whole, only the manifest's name shows.
  const hiddenMembers = all ? manifests.map(posix.dirname) : [];
  const declared = all ? declaredMembers(first).map(({ path }) => pathIn(first, path)) : [];
  const bases = new Set<string | undefined>([...packages.map(({ base }) => base), ...declared, ...hiddenMembers]);
  const { default: picomatch } = await import('picomatch');
  // A glob in "version-files" finds only the files that are on disk.
  const isListed = picomatch(packages.flatMap(placesInSettings).filter(Boolean));
  const needed = absent.filter(
    (path) => bases.has(ownerOfNotes(path)) || isListed(path) || places.some((place) => isAtOrBelow(place, path)),
  );
  if (needed.length > 0) {
    const folders = [...new Set(needed.map(folderToAdd))].sort();
    const outermost = folders.filter((folder) => !folders.some((other) => partsBelow(other, folder)));
    const reason = `The release needs this file, which the sparse checkout leaves out. Run "git sparse-checkout add ${outermost.join(' ')}", or in a workflow add that to "sparse-checkout".`;
    throw new TidingsError(reason, { file: needed[0] });
  }
  const unread = [...new Set([...manifests, ...absent.filter((path) => VERSION_SOURCE.test(posix.basename(path)))])];
  if (unread.length === 0) return;
  const message = `The sparse checkout leaves out ${plural(unread.length, 'file')} that may hold the version or require it, such as this one. They are not updated.`;
  first.report.warn(message, { file: unread[0] });
}

/** A version that was raised by hand needs no change on disk, and so would be missing from the commit. */
async function warnOfUncommittedVersions(cuts: PackageCut[], { modified, edited, report }: LocalEdits): Promise<void> {
  const others = modified.filter((path) => !edited.has(path));
  for (const { pkg, version } of others.length > 0 ? cuts : []) {
    for (const file of (await versionFilesOf(pkg, version)).value.filter((path) => others.includes(path)))
      report.warn(`Your edits to this file are not committed, so in the release it may not hold ${version}.`, { file });
  }
}

/** Call this before the plan is applied. Uncommitted notes go into its commit, and no other uncommitted work does. */
export async function localEditsOf(
  { root, report }: Package,
  { cuts, files, notesFiles }: CutPlan,
): Promise<LocalEdits> {
  const folders = (await Promise.all(cuts.map(({ pkg }) => schemeOf(pkg)))).flatMap((scheme) => scheme?.folder || []);
  // Feeds are written with the notes, but one may be a part of a file such as the README.
  const feeds = new Set(cuts.flatMap(({ pkg }) => configuredFeeds(pkg).map(({ path }) => path)));
  const [notes, places] = [new Set(notesFiles), [...new Set(folders)]];
  const isNotes = (path: string): boolean =>
    !feeds.has(path) && (notes.has(path) || places.some((folder) => partsBelow(folder, path)));
  const others = files.writes.flatMap(({ path }) => (isNotes(path) ? [] : targetOf(root, path)));
  const edits = await noteLocalEdits(root, new Set(others), report);
  await warnOfUncommittedVersions(cuts, edits);
  // A fragment that was deleted or moved would otherwise come back in the next release.
  return { ...edits, removed: edits.removed.filter(isNotes) };
}
