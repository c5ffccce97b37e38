import { isBlank } from '../text/lines.js';
import { isSubsectionTitle } from './change-kinds.js';
import { readLabel } from './headings/labels.js';
import type { Heading } from './markups/markup.js';
import { headingsBetween, type Outline, type Section } from './outline.js';
import { footerStart, isTrailer, isUnseen, linksHeading } from './trailers.js';

/** The lines of a section's notes, from `start` up to but not including `end`. */
export interface Body {
  start: number;
  end: number;
  /** A heading that may belong to the section but was taken for the start of something else. */
  leftOut?: Heading;
}

function hasText({ lines }: Outline, start: number, end: number): boolean {
  for (let index = start; index < end; index++) if (!isBlank(lines[index])) return true;
  return false;
}

/** `Older releases` or `Archive`. */
const HISTORY_TITLE = /^\W*(?:older|earlier|previous|prior|past|old|ancient|archived?|pre-?history|before)\b/i;

/** `## Next` between two sections. Rejects `## Development` where `## Fixed` shows that subsections have that level. */
function isForgottenPending(outline: Outline, { heading: title, limit }: Section, heading: Heading): boolean {
  if (!readLabel(heading.text)?.vague || !hasText(outline, title.last + 1, heading.first)) return false;
  // The last word of `Upcoming changes` does not make it a subsection.
  const namesKind = ({ text }: Heading): boolean => isSubsectionTitle(text.replace(/upcoming changes/i, ''));
  return !headingsBetween(outline, title.last + 1, limit).some(
    (other) => other.level <= title.level && namesKind(other),
  );
}

/** Whether a heading that starts no section still ends the notes above it. */
function endsNotes(outline: Outline, section: Section, heading: Heading): boolean {
  const { level, last } = section.heading;
  const isHistory = HISTORY_TITLE.test(heading.text);
  // A deeper `### Previous changelogs` ends them only when nothing stands under it.
  if (heading.level > level) return isHistory && !hasText(outline, heading.last + 1, section.limit);
  if (isHistory || (!section.label.pending && isForgottenPending(outline, section, heading))) return true;
  // `# Fixed` is part of the notes at any level, and so is `## Licence` between two sections of that level.
  if (isSubsectionTitle(heading.text) || (heading.level === level && !section.last)) return false;
  return heading.level < level || hasText(outline, last + 1, heading.first);
}

/** Whether the text under the heading that ended the notes may have been meant as part of them. */
function mayEndTooEarly(outline: Outline, section: Section, closing: Heading): boolean {
  if (HISTORY_TITLE.test(closing.text) || !hasText(outline, closing.last + 1, section.limit)) return false;
  return !section.last || closing.level === section.heading.level;
}

export function bodyOf(outline: Outline, section: Section): Body {
  const { heading, limit, last, wholePage } = section;
  const below = heading.last + 1;
  const inner = wholePage ? [] : headingsBetween(outline, below, limit);
  const closing = inner.find((other) => endsNotes(outline, section, other));
  const trails = (index: number): boolean =>
    wholePage ? isUnseen(outline, index) : isTrailer(outline, index, last) || linksHeading(outline, section, index);
  let start = below;
  let end = closing?.first ?? limit;
  while (start < end && isBlank(outline.lines[start])) start++;
  if (last && !wholePage) end = footerStart(outline, start, end);
  while (end > start && trails(end - 1)) end--;
  if (start === end) start = end = below;
  return { start, end, leftOut: closing && mayEndTooEarly(outline, section, closing) ? closing : undefined };
}

/** A section's text as written, with Unix line ends. */
export function notesOf(outline: Outline, section: Section): string {
  const { start, end } = bodyOf(outline, section);
  return outline.lines.slice(start, end).join('\n').trimEnd();
}

/** Whether these lines say anything: headings, comments, link definitions and bare bullets do not. */
export function saysSomething(outline: Outline, start: number, end: number): boolean {
  const titles = new Set(headingsBetween(outline, start, end).flatMap(({ first, line, last }) => [first, line, last]));
  for (let index = start; index < end; index++) {
    if (!titles.has(index) && !isTrailer(outline, index, true) && !/^\s*[-*+]\s*$/.test(outline.lines[index] ?? '')) {
      return true;
    }
  }
  return false;
}

export function hasNotes(outline: Outline, section: Section): boolean {
  const { start, end } = bodyOf(outline, section);
  return saysSomething(outline, start, end);
}

export interface Subsection {
  heading: Heading;
  /** The line after its last, blank lines included. */
  end: number;
}

/** A section's topmost subsections, such as Added and Fixed. */
export function subsectionsOf(outline: Outline, { start, end }: Body): Subsection[] {
  const subsections: Subsection[] = [];
  for (const heading of headingsBetween(outline, start, end)) {
    const open = subsections.at(-1);
    if (open && heading.level > open.heading.level) continue;
    if (open) open.end = heading.first;
    subsections.push({ heading, end });
  }
  return subsections;
}
