import { indentOf, isBlank, trimBlankLines } from '../text/lines.js';
import { nameKey } from '../text/words.js';
import { type Body, bodyOf, hasNotes, saysSomething, subsectionsOf } from './body.js';
import type { Style } from './edit/style.js';
import { plainTitle } from './headings/titles.js';
import { COMMENT } from './markups/markup.js';
import type { Outline, Section } from './outline.js';
import { headingsBetween } from './outline.js';
import { isFiller, isPermanentNote } from './placeholders.js';
import { saysUnreleased } from './unfinished.js';

/** A piece of a section's notes: a subsection, or with no title the text above the first one. */
export interface Part {
  title?: string;
  /** The heading as the file has it. */
  heading?: string[];
  depth?: number;
  lines: string[];
  /** The deeper headings in the lines, each with the index of its first line. */
  inner?: { title: string; at: number }[];
}

export interface PendingText {
  parts: Part[];
  /** What stays under Unreleased after a cut: its opening comment or permanent note, and its headings if it keeps empty ones. */
  template: Part[];
  /** Both together, in the file's order and without filler. */
  whole: Part[];
}

/** The line after the permanent note that starts at `start`, or `start` itself if none does. */
function endOfNote({ lines, hidden }: Outline, { label }: Section, start: number, limit: number): number {
  if (!label.pending || hidden[start]) return start;
  let end = start + 1;
  while (end < limit && !isBlank(lines[end]) && !BULLET.test(lines[end] ?? '')) end++;
  return isPermanentNote(lines.slice(start, end)) ? end : start;
}

/** The first line that is no comment, filler or permanent note, nor a link definition that follows such a note. */
function endOfTemplate(outline: Outline, section: Section, start: number, limit: number): number {
  const { lines, hidden, markup } = outline;
  let [index, followsNote] = [start, false];
  while (index < limit) {
    const line = lines[index] ?? '';
    const afterNote = isBlank(line) ? index : endOfNote(outline, section, index, limit);
    const isSkipped: boolean =
      hidden[index] === COMMENT ||
      isFiller(line) ||
      (section.label.pending === true && saysUnreleased(line)) ||
      (followsNote && !!markup.definition?.test(line));
    const next = Math.max(afterNote, index + Number(isSkipped));
    if (next === index) break;
    followsNote ||= afterNote > index;
    index = next;
  }
  return index;
}

/** The pending text, less the comments and the permanent note below it, which keep their place in the file. */
export function pendingBody(outline: Outline, section: Section): Body {
  const { start, end } = bodyOf(outline, section);
  let last = end;
  // One that ends a linter's exception goes with the text that it covers.
  const isMarker = (index: number): boolean =>
    outline.hidden[index] === COMMENT && !/ignore-end|-enable|-restore/.test(outline.lines[index] ?? '');
  while (last > start && (isMarker(last - 1) || isBlank(outline.lines[last - 1]))) last--;
  let paragraph = last;
  while (paragraph > start && !isBlank(outline.lines[paragraph - 1])) paragraph--;
  const mayBeNote = paragraph > start && indentOf(outline.lines[paragraph] ?? '') === 0;
  if (mayBeNote && endOfNote(outline, section, paragraph, last) === last) {
    last = paragraph;
    while (isBlank(outline.lines[last - 1])) last--;
  }
  const belowHeading = headingsBetween(outline, start, last).at(-1)?.last === last - 1;
  return { start, end: last > start && !belowHeading ? last : end };
}

export function readParts(outline: Outline, section: Section): PendingText {
  const { lines } = outline;
  const body = pendingBody(outline, section);
  const subsections = subsectionsOf(outline, body);
  const introEnd = subsections[0]?.heading.first ?? body.end;
  const text = endOfTemplate(outline, section, body.start, introEnd);
  const innerOf = (start: number, end: number): Part['inner'] => {
    const blanks = lines.slice(start, end).findIndex((line) => !isBlank(line));
    return headingsBetween(outline, start, end).map((deeper) => ({
      title: plainTitle(deeper.text),
      at: deeper.first - start - blanks,
    }));
  };
  const all = subsections.map(({ heading, end }) => ({
    inner: innerOf(heading.last + 1, end),
    title: plainTitle(heading.text),
    heading: lines.slice(heading.first, heading.last + 1),
    lines: trimBlankLines(lines.slice(heading.last + 1, end)),
    // A link definition may serve another subsection.
    filled:
      (saysSomething(outline, heading.last + 1, end) && !lines.slice(heading.last + 1, end).every(isFiller)) ||
      lines.slice(heading.last + 1, end).some((line) => outline.markup.definition?.test(line)),
  }));
  const stubs = all.every(({ filled }) => filled)
    ? []
    : all.map((part) => (part.filled ? { ...part, lines: [] } : part));
  return {
    parts: [{ lines: trimBlankLines(lines.slice(text, introEnd)) }, ...all.filter(({ filled }) => filled)].filter(
      (part) => part.lines.length > 0,
    ),
    template: [{ lines: trimBlankLines(lines.slice(body.start, text)) }, ...stubs],
    whole: [
      {
        lines: trimBlankLines(
          lines
            .slice(body.start, introEnd)
            .filter((line, index) => isBlank(line) || body.start + index >= text || !isFiller(line)),
        ),
      },
      ...all.map((part) => (part.lines.every(isFiller) ? { ...part, lines: [] } : part)),
    ],
  };
}

export function writtenParts(outline: Outline, section: Section): Part[] {
  const parts = hasNotes(outline, section) ? readParts(outline, section).parts : [];
  const saysNothing = (line: string): boolean => isFiller(line) || outline.markup.definition?.test(line) === true;
  return parts.every(({ lines }) => lines.every(saysNothing)) ? [] : parts;
}

/** Whether a pending section holds more than its template. */
export function hasEntries(outline: Outline, section: Section): boolean {
  return writtenParts(outline, section).length > 0;
}

const BULLET = /^\s*(?:[-*+•]|\d+[.)])\s/;

/** The top-level list items and paragraphs of a part, each with the blank lines below it. */
export function itemsOf(lines: string[]): string[][] {
  const margin = indentOf(lines[0] ?? '');
  const items: string[][] = [];
  let fenced = false;
  lines.forEach((line, index) => {
    const outer = !fenced && !isBlank(line) && indentOf(line) <= margin;
    if (index === 0 || (outer && (BULLET.test(line) || isBlank(lines[index - 1])))) items.push([]);
    if (/^\s*(?:```|~~~)[^`]*$/.test(line) && indentOf(line) <= margin) fenced = !fenced;
    items.at(-1)?.push(line);
  });
  return items;
}

/** One list goes on without a gap. Anything else is set apart, or it would run into the line above. */
export function joinBlocks(blocks: string[][]): string[] {
  const filled = blocks.filter((block) => block.length > 0);
  return filled.flatMap((block, index) => {
    const above = itemsOf(filled[index - 1] ?? []).at(-1)?.[0];
    return above === undefined || (BULLET.test(above) && BULLET.test(block[0] ?? '')) ? block : ['', ...block];
  });
}

/** Items that the new lines repeat in full are dropped, so that text merged earlier is not doubled. */
function extend({ lines, inner }: Part, added: string[]): Pick<Part, 'lines' | 'inner'> {
  const known = new Set(['', ...added.map((line) => line.trim())]);
  // Below a deeper heading, they would seem to belong to it.
  const at = inner?.[0]?.at ?? lines.length;
  const kept = itemsOf(lines.slice(0, at)).filter((item) => !item.every((line) => known.has(line.trim())));
  const joined = joinBlocks([trimBlankLines(kept.flat()), added, lines.slice(at)]);
  return {
    lines: joined,
    inner: inner?.map((deeper) => ({ ...deeper, at: deeper.at + joined.length - lines.length })),
  };
}

/** Adds new parts to existing ones. `rank` gives a known title's place in the order of categories. */
export function mergeParts(old: Part[], added: Part[], rank: (title: string) => number | undefined): Part[] {
  const merged = old.map((part) => ({ ...part }));
  const rankOf = ({ title }: Part): number | undefined => (title === undefined ? -1 : rank(title));
  const original = new Set(merged);
  for (const part of added) {
    const position = rankOf(part);
    const existing = merged.filter((other) => original.has(other));
    const twin =
      existing.find((other) => nameKey(other.title ?? '') === nameKey(part.title ?? '')) ??
      existing.find((other) => position !== undefined && rankOf(other) === position);
    const later = merged.findIndex((other) => original.has(other) && (rankOf(other) ?? -2) > (position ?? Infinity));
    if (twin) Object.assign(twin, extend(twin, part.lines));
    else if (part.title === undefined && old.length > 0) merged.unshift(part);
    else merged.splice(later < 0 ? merged.length : later, 0, part);
  }
  return merged;
}

export function partLines(parts: Part[], style: Style): string[] {
  return parts
    .filter(({ title, lines }) => title !== undefined || lines.length > 0)
    .flatMap(({ title, heading, depth = 0, lines }, index, all) => {
      const top = title === undefined ? [] : (heading ?? style.subheading(title, depth));
      // An underlined heading cannot follow text directly.
      const gap = index > 0 && (style.blankBeforeSubtitle || top.length !== 1 || all[index - 1]?.title === undefined);
      const below = top.length > 0 && lines.length > 0 && style.blankAfterSubtitle;
      return [...(gap ? [''] : []), ...top, ...(below ? [''] : []), ...lines];
    });
}

export function underHeading(heading: string[], notes: string[], style: Style): string[] {
  return [...heading, ...(style.blankAfterTitle && notes.length > 0 ? [''] : []), ...notes];
}
