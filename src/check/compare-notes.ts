import { bodyOf } from '../changelog/body.js';
import { COMMENT } from '../changelog/markups/markup.js';
import { type Outline, releasedSections, type Section } from '../changelog/outline.js';
import { isFiller, isPermanentNote } from '../changelog/placeholders.js';
import { dateInNotes } from '../changelog/summary.js';
import { isTrailer } from '../changelog/trailers.js';
import { looksUnfinished } from '../changelog/unfinished.js';
import { CONFLICT_MARKER } from '../text/lines.js';
import { withoutComments } from '../text/words.js';
import { versionKey } from '../versions/compare.js';
import { type ChangedLine, compareLines, type Line, wordsOf } from './compare-lines.js';

/** A line that says something to a reader. Headings, comments, dates, filler and link definitions do not. */
export interface NotesLine extends Line {
  text: string;
  /** Counted from 1. */
  number: number;
  /** Undefined for text that is in no section, such as the file's introduction. */
  section?: Section;
}

/** What one file of notes says before a pull request, and after it is merged. */
export interface NotesComparison {
  path: string;
  before: Outline;
  after: Outline;
  linesBefore: NotesLine[];
  linesAfter: NotesLine[];
  added: ChangedLine<NotesLine>[];
  removed: ChangedLine<NotesLine>[];
  /** The versions that are finished now, and were absent or pending before. */
  newSections: Section[];
  /** The finished versions that are gone. */
  goneSections: Section[];
}

/** The same for a section before and after, whatever becomes of its date or link. */
export function keyOf(section: Section | undefined): string {
  if (!section) return '';
  const { name = '', version } = section.label;
  return `${name} ${versionKey(version.replace(/^\d+\.\d+$/, '$&.0'))}`;
}

/** The lines that only give the file its shape. */
function structureOf(outline: Outline): Set<number> {
  const structure = new Set(outline.headings.flatMap(({ first, line, last }) => [first, line, last]));
  for (const section of outline.sections) {
    if (!section.wholePage) structure.add(section.heading.line);
    if (dateInNotes(outline, section)) structure.add(bodyOf(outline, section).start);
  }
  return structure;
}

function linesOf(outline: Outline): NotesLine[] {
  const sectionAt = new Array<Section | undefined>(outline.lines.length);
  for (const section of outline.sections) {
    const { start, end } = bodyOf(outline, section);
    sectionAt.fill(section, start, end);
  }
  const keys = new Map(outline.sections.map((section) => [section, keyOf(section)]));
  const structure = structureOf(outline);
  return outline.lines.flatMap((text, index) => {
    if (structure.has(index) || outline.hidden[index] === COMMENT || isTrailer(outline, index, true)) return [];
    const section = sectionAt[index];
    if (isFiller(text) || CONFLICT_MARKER.test(text) || (section?.label.pending && isPermanentNote([text]))) return [];
    const words = wordsOf(withoutComments(text));
    const sectionKey = (section && keys.get(section)) ?? '';
    return words.length > 0 ? { text, number: index + 1, section, sectionKey, words } : [];
  });
}

function finishedSections(outline: Outline): Section[] {
  return releasedSections(outline).filter((section) => !looksUnfinished(outline, section));
}

function without(sections: Section[], others: Section[]): Section[] {
  const keys = new Set(others.map(keyOf));
  return sections.filter((section) => !keys.has(keyOf(section)));
}

export function compareNotes(path: string, before: Outline, after: Outline): NotesComparison {
  const [linesBefore, linesAfter] = [linesOf(before), linesOf(after)];
  const finishedBefore = finishedSections(before);
  return {
    path,
    before,
    after,
    linesBefore,
    linesAfter,
    ...compareLines(linesBefore, linesAfter),
    newSections: without(finishedSections(after), finishedBefore),
    goneSections: without(finishedBefore, after.sections),
  };
}
