// What the history says of a version: which commit cut it, and whether a later one took it back.

import { isYanked } from '../changelog/headings/titles.js';
import { type Outline, pendingSection, readOutline, releasedSections } from '../changelog/outline.js';
import { hasEntries } from '../changelog/parts.js';
import { looksUnfinished } from '../changelog/unfinished.js';
import type { Place } from '../errors.js';
import { partsBelow } from '../files/paths.js';
import { readPending } from '../fragments/read.js';
import { deepen, type Remote } from '../git/remote.js';
import { gitList } from '../git/run.js';
import { changedEntries, entriesOf, fileAt, haveSameFiles, readCommit } from '../git/trees.js';
import { declaredAt, declaringFiles } from '../inspect/declared-at.js';
import { remembered } from '../remember.js';
import { schemeOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { headingPatterns } from '../repository/notes/changelog-file.js';
import type { Notes } from '../repository/notes/find-notes.js';
import type { NotesFile } from '../repository/notes-sources/notes-source.js';
import { decode } from '../text/encoding.js';
import { compareVersions } from '../versions/compare.js';
import { parseTag } from '../versions/tags.js';
import { isNotesName } from './checkout-state.js';
import { marksOf } from './commit-marks.js';

/** How many more commits a shallow clone fetches at each try. The cut is nearly always the last commit. */
const DEEPER = [2, 50, 1000];

/** So many of the newest commits are each read: a version may have been reverted among them, and cut again. */
const READ_SINGLY = 20;

/** The search needs a commit that a shallow clone lacks. */
class HistoryEnds extends Error {}

export interface CutCommits {
  /** The one to tag. */
  commit: string;
  /** The one that brought it to the branch: itself, or a merge. */
  arrival: string;
}

export function placeOf({ source: { path }, section }: Notes): Place {
  return { file: path, line: path ? section.heading.line + 1 : undefined };
}

export const outlineAt = remembered(
  async ({ pkg, path }: Pick<NotesFile, 'pkg' | 'path'>, commit: string): Promise<Outline | undefined> => {
    const content = path ? await fileAt(pkg.root, commit, path) : undefined;
    if (!path || !content) return undefined;
    return readOutline(decode(content, path).text, { file: path, patterns: await headingPatterns(pkg) });
  },
);

/** The same version's section as a commit has it. */
export async function notesAt({ source, section }: Notes, commit: string): Promise<Notes | undefined> {
  const { version, name } = section.label;
  const outline = await outlineAt(source, commit);
  const then =
    outline && releasedSections(outline).find(({ label }) => label.version === version && label.name === name);
  return then && { source: { ...source, outline }, section: then };
}

/** The version file, if it is committed with the version of these notes. It may have got that before or after them. */
const versionFileOf = remembered(
  async ({ source: { pkg }, section }: Notes): Promise<string | undefined> =>
    (await declaresAt(pkg, section.label.version, 'HEAD')) ? declaringFiles(pkg)[0] : undefined,
);

/**
 * Where a version shows once it is cut: in its notes' file and the version file, or as a folder or file of the
 * layout's. A page of its own may have been drafted long before, so there it is the version file alone.
 */
async function placesOf(notes: Notes): Promise<string[]> {
  const { pkg, path } = notes.source;
  if (notes.section.wholePage) return declaringFiles(pkg).slice(0, 1);
  if (path) return [path, (await versionFileOf(notes)) ?? []].flat();
  const scheme = await schemeOf(pkg);
  return scheme && scheme.cutting.by !== 'tag' ? [scheme.folder] : [];
}

async function declaresAt(pkg: Package, version: string, commit: string): Promise<boolean> {
  const held = await declaredAt(pkg, commit);
  return held !== undefined && compareVersions(held.value, version) === 0;
}

async function isCutAt(notes: Notes, places: string[], commit: string): Promise<boolean> {
  const { source, section } = notes;
  const { version } = section.label;
  if (section.wholePage) return declaresAt(source.pkg, version, commit);
  if (!source.path) {
    const names = (await entriesOf(source.pkg.root, commit, places)).flatMap(({ path }) => path.split('/'));
    return names.some((name) => parseTag(name.replace(/\.[a-z]+$/i, ''))?.version === version);
  }
  const then = await notesAt(notes, commit);
  if (!then) return false;
  if ((await versionFileOf(notes)) && !(await declaresAt(source.pkg, version, commit))) return false;
  // A heading that never gets its date is as finished as it will be.
  return !looksUnfinished(then.source.outline, then.section) || looksUnfinished(source.outline, section);
}

/** Whether a commit holds these notes as a released version. */
export async function isCutIn(notes: Notes, commit: string): Promise<boolean> {
  const places = await placesOf(notes);
  return places.length > 0 && isCutAt(notes, places, commit);
}

const pendingFragments = remembered(async (pkg: Package): Promise<string[]> => {
  const scheme = await schemeOf(pkg).catch(() => undefined);
  if (!scheme || scheme.cutting.by === 'tag') return [];
  const { changes, problems } = await readPending(pkg.root, scheme);
  return [...changes, ...problems].flatMap(({ file }) => file ?? []);
});

async function hasPendingText(source: NotesFile, commit: string): Promise<boolean> {
  const outline = await outlineAt(source, commit);
  const section = outline && pendingSection(outline);
  return section !== undefined && outline !== undefined && hasEntries(outline, section);
}

/** Whether a commit holds fragments or text that still wait for a release. */
export async function hasPendingWork(source: NotesFile, commit: string): Promise<boolean> {
  const { pkg } = source;
  const pending = await pendingFragments(pkg);
  const scheme = pending.length > 0 ? await schemeOf(pkg) : undefined;
  const entries = scheme ? await entriesOf(pkg.root, commit, [scheme.folder, ...(scheme.pending ?? [])]) : [];
  return entries.some(({ path }) => pending.includes(path)) || hasPendingText(source, commit);
}

/** On the line of first parents from `tip`, the commit since which the version has been cut. */
async function arrivalOf(notes: Notes, places: string[], tip: string): Promise<string | undefined> {
  const { root } = notes.source.pkg;
  const commits = await gitList(root, ['rev-list', '--first-parent', tip, '--', ...places]);
  // It is usually the first. Further down the steps double and then halve, so that an old version costs few readings.
  let [cut, uncut] = [-1, commits.length];
  while (cut + 1 < uncut) {
    const index = Math.min(cut < READ_SINGLY ? cut + 1 : 2 * cut, Math.floor((cut + uncut) / 2));
    if (await isCutAt(notes, places, commits[index] ?? '')) cut = index;
    else uncut = index;
  }
  const found = commits[cut];
  if (!found || cut + 1 < commits.length || (await readCommit(root, found)).parents.length === 0) return found;
  // The oldest commit of a shallow clone seems to add every file.
  if ((await gitList(root, ['rev-list', '--max-count=2', found, '--'])).length === 1) throw new HistoryEnds();
  return found;
}

/**
 * The commit that cut a version. Where a merge brought it in, that is the merged branch's tip, so that the tag holds
 * what people added to the release pull request and nothing that landed beside it. A merge that adds nothing stands in.
 */
async function search(notes: Notes, places: string[], tip: string): Promise<CutCommits | undefined> {
  const { source } = notes;
  const { root } = source.pkg;
  const arrival = await arrivalOf(notes, places, tip);
  if (!arrival) return undefined;
  for (const merged of (await readCommit(root, arrival)).parents.slice(1)) {
    if (!(await isCutAt(notes, places, merged))) continue;
    // A long-lived branch may have gone on after the cut.
    const earlier = (await hasPendingWork(source, merged)) && (await search(notes, places, merged))?.commit;
    if (earlier && !(await hasPendingWork(source, earlier))) return { commit: earlier, arrival };
    return { commit: (await haveSameFiles(root, arrival, merged)) ? arrival : merged, arrival };
  }
  return { commit: arrival, arrival };
}

/** Undefined where history does not tell. With a remote, a shallow clone is deepened as far as it takes. */
export async function findCut(notes: Notes, remote: Remote | undefined): Promise<CutCommits | undefined> {
  const places = await placesOf(notes);
  for (let attempt = 0; places.length > 0; attempt++) {
    try {
      return await search(notes, places, 'HEAD');
    } catch (error) {
      if (!(error instanceof HistoryEnds)) throw error;
      const more = DEEPER[attempt];
      if (!remote || !more) break;
      await deepen(remote, more);
    }
  }
  return undefined;
}

/** Whether the version used up what was pending on this branch. A section that was copied from another branch did not. */
export async function wasCutHere({ source }: Notes, { arrival }: CutCommits): Promise<boolean> {
  const { pkg } = source;
  const {
    parents: [parent, merged],
    message,
  } = await readCommit(pkg.root, arrival);
  if (!parent) return false;
  const scheme = await schemeOf(pkg).catch(() => undefined);
  const isFragment = (path: string): boolean =>
    scheme ? partsBelow(scheme.folder, path) !== undefined : isNotesName(path);
  if ((await changedEntries(pkg.root, parent, arrival)).some(({ path, blob }) => !blob && isFragment(path)))
    return true;
  if ((await hasPendingText(source, parent)) && !(await hasPendingText(source, arrival))) return true;
  // Notes that were made from commits use nothing up.
  const marks =
    pkg.settings['from-commits'] && marksOf(merged ? (await readCommit(pkg.root, merged)).message : message);
  return Boolean(marks);
}

/** Whether the branch yanked the version on its way from `head` to `tip`, or was without it at any point. */
export async function isWithdrawnBy(notes: Notes, head: string, tip: string): Promise<boolean> {
  const { source, section } = notes;
  const places = source.path ? [source.path] : await placesOf(notes);
  if (places.length === 0) return false;
  const holds = async (commit: string): Promise<boolean> => {
    if (!source.path) return isCutAt(notes, places, commit);
    return (await (section.wholePage ? outlineAt(source, commit) : notesAt(notes, commit))) !== undefined;
  };
  // A version that was reverted and cut again is the later commit's.
  const between = await gitList(source.pkg.root, ['rev-list', '--ancestry-path', `${head}..${tip}`, '--', ...places]);
  for (const commit of new Set([tip, ...between])) if (!(await holds(commit))) return true;
  return isYanked((await notesAt(notes, tip))?.section.heading.text ?? '');
}
