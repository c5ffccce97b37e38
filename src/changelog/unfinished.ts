import { bodyOf } from './body.js';
import { pattern } from './headings/compose.js';
import { isPendingRemark } from './headings/pending-words.js';
import type { Outline, Section } from './outline.js';

export const WORKING_SUFFIX = /[-.](?:snapshot|dev|wip)$|\.9\d{3}$/i;

/** `_Not yet released_`, `This version has not been released yet.` */
const UNRELEASED_LINE = pattern(
  [
    /^[\W_]*(?:this (?:version|release) (?:is|has) (?:still )?)?/,
    /(?:un-?released|not (?:yet )?(?:been )?released(?: yet)?|to be released|(?:in|under) development)/,
    /[\W_]*$/,
  ],
  'i',
);
/** What follows `Release date:` or `Released`. */
const STATED_DATE = /^[\W_]*(?:release[ -]date|released(?: on)?|date)(?![a-z])(.{1,40})$/i;
/** `2031-XX-XX`, `2031-??-??` or `not yet`. */
const OPEN_DATE = /\bxx\b|\?\?|^\W*not yet\W*$/i;

/** Whether a line says only that its section is still to come. */
export function saysUnreleased(line: string): boolean {
  const date = STATED_DATE.exec(line)?.[1];
  return date === undefined ? UNRELEASED_LINE.test(line) : isPendingRemark(date) || OPEN_DATE.test(date);
}

/** Whether a section that reads as released shows signs of still being written. Nothing unattended builds on one. */
export function looksUnfinished(outline: Outline, section: Section): boolean {
  const { version, rest } = section.label;
  const firstLine = outline.lines[bodyOf(outline, section).start] ?? '';
  return WORKING_SUFFIX.test(version) || OPEN_DATE.test(rest) || saysUnreleased(firstLine);
}

/** The versions under which such a section may have been tagged. */
export function namesOf({ label: { version } }: Section): string[] {
  return /\.9\d{3}$/.test(version) ? [version] : [version, version.replace(WORKING_SUFFIX, '')];
}
