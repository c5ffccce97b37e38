import { bodyOf } from '../changelog/body.js';
import { damageOf } from '../changelog/damage.js';
import { type Outline, releasedSections, type Section } from '../changelog/outline.js';
import type { Problem } from '../errors.js';
import type { ChangeSet } from '../files/change-set.js';
import type { Fragments } from '../fragments/change.js';
import { changelogSourcesOf } from '../fragments/layout.js';
import { assumptions, noFragments } from '../fragments/read.js';
import { type ChangedNotes, changedNotes } from './changed-notes.js';
import { beyond, unmatched } from './compare-lines.js';
import type { NotesLine } from './compare-notes.js';
import { readFragmentChanges, removedFragments } from './fragment-changes.js';
import { lostTextOf } from './lost-text.js';
import { newTextOf } from './new-text.js';
import type { CheckedPackage } from './packages.js';
import { givesManifestTopVersion, isRelease } from './release.js';
import { mayBeFragment } from './stray-files.js';
import { type TagOf, tagsOfSections } from './tagged.js';

/** How one package's notes differ between the base branch and the merged pull request. Plain data, with no verdict. */
export interface Effect {
  target: CheckedPackage;
  /** The valid fragments that are new. */
  fragments: Fragments;
  /** The fragments that are only edited or renamed. */
  reworked: string[];
  /** What is wrong with the fragments that are added or edited. */
  fragmentProblems: Problem[];
  /** The new pending lines of each changelog or page. */
  pendingText: { notes: ChangedNotes; lines: NotesLine[] }[];
  /** New text that reaches no release. */
  misplaced: Problem[];
  /** What is reported whatever the verdict, such as new damage and the text that tagged versions lose. */
  problems: Problem[];
  isRelease: boolean;
  /** A fragment or pending line is gone. */
  withdrawsEntry: boolean;
  /** The files in which notes that were there already are changed. */
  mended: string[];
}

/** Damage that the base branch has too is not this pull request's to mend. */
function newDamage({ path, before, after }: ChangedNotes): Problem[] {
  const keyed = (outline: Outline): { key: string; problem: Problem }[] =>
    damageOf(outline).map(({ rule, line, cause, fix }) => ({
      key: `${rule} ${outline.lines[line - 1]}`,
      problem: { severity: 'error', file: path, line, message: `${cause} ${fix}` },
    }));
  return beyond(keyed(after), keyed(before), ({ key }) => key).map(({ problem }) => problem);
}

/** The file's text, less what stands under its pending headings. */
function settledText(outline: Outline): string {
  const lines = [...outline.lines];
  for (const section of outline.sections.filter(({ label }) => label.pending)) {
    const { start, end } = bodyOf(outline, section);
    lines.fill('', start, end);
  }
  return lines.filter(Boolean).join('\n');
}

/** A comment or an empty subheading under Unreleased mends nothing. */
function mendsSomething(notes: ChangedNotes): boolean {
  const { before, after, added, removed, file } = notes;
  if (added.length + removed.length > 0 || file.status === 'renamed') return true;
  const isRearranged = notes.linesAfter.some(({ text }, index) => text !== notes.linesBefore[index]?.text);
  return isRearranged || damageOf(before).length > 0 || settledText(before) !== settledText(after);
}

/** The sections of which it matters whether they are tagged. */
function sectionsAtStake({ before, after, added, removed, newSections, goneSections }: ChangedNotes): Section[] {
  const [[was], [now]] = [releasedSections(before), releasedSections(after)];
  const retitled = now && now.heading.text !== was?.heading.text ? [now] : [];
  return [
    ...[...added, ...removed].flatMap(({ line }) => line.section ?? []),
    ...newSections,
    ...goneSections,
    ...retitled,
  ];
}

/** git removes a folder with its last fragment, and then nothing shows the layout. */
function withdrawsFragment({ scheme }: CheckedPackage, changes: ChangeSet): boolean {
  if (scheme) return removedFragments(scheme, changes).length > 0;
  return changes.files.some(({ path, status }) => status === 'removed' && mayBeFragment(path));
}

function withdrawsPendingLine({ removed }: ChangedNotes, tagOf: TagOf): boolean {
  return unmatched(removed).some((line) => !tagOf(line.section));
}

/** Where a tool writes the changelog anew, only an edit to the files that it is written from lasts. */
function mendedFiles({ scheme }: CheckedPackage, changes: ChangeSet, notes: ChangedNotes[]): string[] {
  const mended = notes.filter(mendsSomething).map(({ path }) => path);
  if (!changelogSourcesOf(scheme)) return mended;
  const sources = changes.files.filter(
    ({ path, status }) => status === 'modified' && changelogSourcesOf(scheme)?.(path),
  );
  return sources.length > 0 ? [...mended, ...sources.map(({ path }) => path)] : [];
}

export async function effectOn(target: CheckedPackage, changes: ChangeSet): Promise<Effect> {
  const { pkg, scheme } = target;
  const fragments = scheme && !target.sharesFragments ? await readFragmentChanges(scheme, changes) : undefined;
  const notes = await changedNotes(target, changes);
  const tagOf = await tagsOfSections(pkg, changes, notes.flatMap(sectionsAtStake));
  const texts = notes.map((file) => ({ file, ...newTextOf(file, tagOf, scheme && 'Put it in a fragment instead.') }));
  const losses = await Promise.all(notes.map((file) => lostTextOf(file, tagOf, changes)));
  return {
    target,
    fragments: fragments?.added ?? noFragments(),
    reworked: fragments?.reworked ?? [],
    fragmentProblems: [
      ...(scheme && fragments ? assumptions(scheme) : []),
      ...(fragments?.problems ?? []).map(({ droppable, ...problem }) => problem),
    ],
    pendingText: texts.flatMap(({ file, entries }) => (entries.length > 0 ? { notes: file, lines: entries } : [])),
    misplaced: texts.flatMap(({ misplaced }) => misplaced),
    problems: [...notes.flatMap(newDamage), ...losses.flatMap(({ problems }) => problems)],
    isRelease: isRelease(target, changes, notes, tagOf) || (await givesManifestTopVersion(target, changes)),
    withdrawsEntry: withdrawsFragment(target, changes) || notes.some((file) => withdrawsPendingLine(file, tagOf)),
    mended: [...mendedFiles(target, changes, notes), ...losses.flatMap(({ archives }) => archives)],
  };
}

/** The files that hold the package's new entries. Where it keeps fragments, only those count. */
export function entryFiles({ target, fragments, pendingText }: Effect): string[] {
  return target.scheme ? fragments.files : pendingText.map(({ notes }) => notes.path);
}
