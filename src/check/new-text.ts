import { readLabel } from '../changelog/headings/labels.js';
import { isYanked } from '../changelog/headings/titles.js';
import { newestFirst } from '../changelog/order.js';
import { pendingSection, type Section } from '../changelog/outline.js';
import type { Problem } from '../errors.js';
import { groupBy } from '../text/words.js';
import type { ChangedNotes } from './changed-notes.js';
import { type ChangedLine, unmatched } from './compare-lines.js';
import { keyOf, type NotesLine } from './compare-notes.js';
import type { TagOf } from './tagged.js';

/** The new text of one file, by whether a release will show it. */
export interface NewText {
  /** It is pending, or in a section that is not yet tagged. */
  entries: NotesLine[];
  /** One for each place where it reaches no release. */
  misplaced: Problem[];
}

const LIST_ITEM = /^\s*[-*+•] +\S/;
/** `- [1.2.0](#120)` in a table of contents. */
const CONTENTS_ITEM = /^\s*[-*+•] +\[[^\]]*\]\(#/;
/** `Yanked, because it loses data.` */
const YANK_NOTICE = /\b(?:yanked|withdrawn|retracted|unpublished)\b/i;
/** Adding or swapping one of these mends the grammar, and says nothing new. */
const SMALL_WORDS = new Set(
  'a an the is are was were be been has have had do does it its this that which of to in on at for from by with as and or now'.split(
    ' ',
  ),
);

function isListItem({ text }: NotesLine): boolean {
  return LIST_ITEM.test(text) && !CONTENTS_ITEM.test(text);
}

/** A new line, or one that gained a fact, as `Reads CSV` does when it becomes `Reads CSV and JSON`. */
function saysMore({ kind, extraWords }: ChangedLine<NotesLine>): boolean {
  return kind === 'unmatched' || (kind === 'reworded' && extraWords.some((word) => !SMALL_WORDS.has(word)));
}

function isAboveSections({ sections }: ChangedNotes['after'], { number }: NotesLine): boolean {
  return number <= (sections[0]?.heading.first ?? Infinity);
}

/** Some changelogs have no Unreleased heading. Entries wait at the top, bare or below words such as "Current". */
function keepsEntriesAtTop({ before, after, linesBefore }: ChangedNotes): boolean {
  const [first] = after.sections;
  if (!first) return true;
  if (pendingSection(after)) return false;
  const above = after.headings.filter(({ line }) => line < first.heading.line);
  const hasHeading = above.slice(1).some(({ level }) => level === first.heading.level);
  const showsHabit = (line: NotesLine): boolean => isListItem(line) || readLabel(line.text)?.kind === 'pending';
  return hasHeading || linesBefore.some((line) => isAboveSections(before, line) && showsHabit(line));
}

function whereToMove({ after, isBehind }: ChangedNotes): string {
  const heading = pendingSection(after)?.heading.text;
  const place = heading ? `the heading "${heading}"` : 'a new Unreleased heading, above the newest version';
  return `${isBehind ? 'Bring the branch up to date, and move' : 'Move'} it under ${place}.`;
}

function textOutsideSections(notes: ChangedNotes, added: ChangedLine<NotesLine>[], fix: string): NewText {
  const { after, path } = notes;
  const isPending = keepsEntriesAtTop(notes);
  const isAtTop = (line: NotesLine): boolean => isAboveSections(after, line);
  const entries = added.flatMap((change) => (isPending && isAtTop(change.line) && saysMore(change) ? change.line : []));
  // Other text there is the file's introduction or footer, which anyone may improve.
  const stray = added.find(
    ({ kind, line }) => kind === 'unmatched' && isListItem(line) && !(isPending && isAtTop(line)),
  );
  if (!stray) return { entries, misplaced: [] };
  const where = isAtTop(stray.line) ? 'above the first section' : 'outside every section';
  const message = `The new text is ${where}, so no release will show it. ${fix}`;
  return { entries, misplaced: [{ severity: 'warning', file: path, line: stray.line.number, message }] };
}

/** Makes a test of whether new lines belong in their tagged section: its first notes, a yank's reason, or a rewrite. */
function belongingIn({
  newSections,
  linesBefore,
  removed,
}: ChangedNotes): (section: Section, lines: NotesLine[]) => boolean {
  const copied = new Set(newSections);
  const written = new Set(linesBefore.map(({ sectionKey }) => sectionKey));
  const replaced = groupBy(unmatched(removed), ({ sectionKey }) => sectionKey);
  return (section, lines) =>
    copied.has(section) ||
    !written.has(keyOf(section)) ||
    isYanked(section.heading.text) ||
    YANK_NOTICE.test(lines[0]?.text ?? '') ||
    lines.length <= (replaced.get(keyOf(section))?.length ?? 0);
}

/** `fix` says what to do with text that reaches no release, where moving it within the file is not the way. */
export function newTextOf(notes: ChangedNotes, tagOf: TagOf, fix = whereToMove(notes)): NewText {
  const [newest] = newestFirst(notes.after);
  const belongs = belongingIn(notes);
  const found = [...groupBy(notes.added, ({ line }) => line.section)].map(([section, added]): NewText => {
    if (!section) return textOutsideSections(notes, added, fix);
    const [tag, fresh] = [tagOf(section), unmatched(added)];
    // An older section with no tag may be a backport in the making, but rewording it is only a correction.
    const isOpen = section.label.pending || section === newest;
    if (!tag) return { entries: isOpen ? added.filter(saysMore).map(({ line }) => line) : fresh, misplaced: [] };
    if (belongs(section, fresh)) return { entries: [], misplaced: [] };
    const message = `The new text is under ${section.label.version}, which is already tagged as ${tag}. ${fix}`;
    return { entries: [], misplaced: [{ severity: 'warning', file: notes.path, line: fresh[0]?.number, message }] };
  });
  return { entries: found.flatMap(({ entries }) => entries), misplaced: found.flatMap(({ misplaced }) => misplaced) };
}
