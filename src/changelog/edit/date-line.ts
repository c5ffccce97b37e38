import { isBlank, trimBlankLines } from '../../text/lines.js';
import { bodyOf } from '../body.js';
import { type FoundDate, findDate, formatDateLike } from '../headings/dates.js';
import { newestFirst } from '../order.js';
import type { Outline, Section } from '../outline.js';
import { headingDate } from '../summary.js';

const OPEN_DATE =
  /^[_*`(]{0,3}(?:released?(?: on| date)?|date)[\W_]{1,6}(?:tb[ad]|unreleased|[\dxymd?-]{3,10})[\W_]{0,4}$/i;

/** The date of a line that says nothing else, such as `Released 2031-01-02` or `_January 2, 2031_`. */
function loneDate(line = ''): FoundDate | undefined {
  const date = line.length < 80 ? findDate(line) : undefined;
  const rest = date && line.slice(0, date.start) + line.slice(date.end);
  return /^[_*`(>#\s]*(?:released?(?: on| date)?|date)?[_*`).:\s]*$/i.test(rest ?? '?') && !/^\s*\* /.test(line)
    ? date
    : undefined;
}

/** Opens the notes with their date, where the file writes it there and not in the heading. */
export function withDateLine(outline: Outline, notes: string[], iso: string): string[] {
  const opening = (section: Section): number => bodyOf(outline, section).start;
  const recent = newestFirst(outline).slice(0, 3);
  const dates = recent.flatMap((section) =>
    headingDate(outline, section) ? [] : (loneDate(outline.lines[opening(section)]) ?? []),
  );
  const [[sample], [date]] = [recent, dates];
  if (!sample || !date || dates.length < recent.length || loneDate(notes[0])) return notes;
  const line = outline.lines[opening(sample)] ?? '';
  const dateLine =
    line.slice(0, date.start) +
    formatDateLike(iso, dates, dates.find(({ proves }) => proves)?.proves) +
    line.slice(date.end);
  const text = OPEN_DATE.test(notes[0] ?? '') ? trimBlankLines(notes.slice(1)) : notes;
  const touches = !isBlank(outline.lines[opening(sample) + 1]) && /^\s*[-*+] /.test(text[0] ?? '');
  // Two spaces at its end break the line, which matters only right above text.
  return [touches ? dateLine : dateLine.trimEnd(), ...(touches || text.length === 0 ? [] : ['']), ...text];
}
