import { likelyMarkups, markupOfName } from '../markups/index.js';
import { emptyScan, type Markup, type Scan } from '../markups/markup.js';
import { plain } from '../markups/plain.js';
import { type Choice, chooseSections } from './choose-sections.js';
import { inFileOrder, type Labelled, labelHeadings } from './labels.js';
import { amongst, continuing } from './other-styles.js';
import { findSectionLines } from './section-lines.js';
import { withStagesInVersions } from './stages.js';
import { findVersionParagraphs } from './version-lines.js';

/** What a file holds when it is read in one markup. */
export interface Reading extends Choice {
  markup: Markup;
  scan: Scan;
}

const FEW_SECTIONS = 5;

function countReleased(sections: Labelled[]): number {
  return sections.reduce((count, { label }) => count + Number(label.kind !== 'pending'), 0);
}

function readAs(markup: Markup, lines: string[]): Reading {
  const scan = markup.scan(lines);
  return { markup, scan, ...chooseSections(labelHeadings(scan.headings), lines) };
}

/** In the likeliest markup in which a heading has a version. */
function readByHeadings(lines: string[], file: string, markup?: Markup): Reading {
  const [first = plain, ...others] = markup ? [markup] : likelyMarkups(lines, file);
  const likeliest = readAs(first, lines);
  if (countReleased(likeliest.sections) > 0) return likeliest;
  for (const other of others) {
    const attempt = readAs(other, lines);
    // What the likeliest markup holds in code or comments stays hidden.
    const visible = attempt.sections.every(({ heading }) => !likeliest.scan.hidden[heading.line]);
    if (visible && countReleased(attempt.sections) > 0) return attempt;
  }
  return likeliest;
}

/** Plain text has the odd underlined line, which reads as a heading by accident. Its ordinary lines then give far more. */
function readAsPlainText({ sections: headed, scan: { headings } }: Reading, lines: string[]): Reading | undefined {
  const released = countReleased(headed);
  if (released >= FEW_SECTIONS || headings.filter(({ first, last }) => first === last).length > 1) return undefined;
  const scan = emptyScan(lines);
  const sections = findSectionLines(lines, scan);
  return countReleased(sections) > released * 3 ? { markup: plain, scan, sections, dividers: [] } : undefined;
}

/** For a file in which no heading has a version, and lines such as `* 1.2.0` start the sections. */
function linesInsteadOfHeadings({ scan, sections }: Reading, lines: string[]): Labelled[] {
  const headingLines = new Set(scan.headings.map(({ line }) => line));
  // Under an Unreleased heading, a bullet that starts with a version is a change.
  const isChange = (line: number): boolean => sections.length > 0 && /^\s*[-*+] /.test(lines[line] ?? '');
  return findSectionLines(lines, scan).filter(
    ({ heading }) => !headingLines.has(heading.line) && !isChange(heading.line),
  );
}

/** For a file that starts some sections with headings, and others with paragraphs such as `**1.2.0**`. */
function paragraphsBesideHeadings({ scan, sections }: Reading, lines: string[], mayBePlain: boolean): Labelled[] {
  const paragraphs = findVersionParagraphs(lines, scan);
  if (paragraphs.length === 0) return [];
  const headed = new Set(sections.map(({ label }) => label.version));
  const others = paragraphs.filter(({ label }) => !headed.has(label.version));
  const areUsual = others.length > Math.max(countReleased(sections), 2);
  if (areUsual) return others;
  const older = others.filter(({ heading }) => heading.line > (sections.at(-1)?.heading.line ?? 0));
  const newer = continuing(sections, others).filter(({ heading }) => heading.line < (sections[0]?.heading.line ?? 0));
  // One or two below the last heading may be part of its notes.
  return [...newer, ...(mayBePlain ? amongst(sections, others) : []), ...(older.length > 2 ? older : [])];
}

function readAnyStyle(lines: string[], file: string, markup?: Markup): Reading {
  const reading = readByHeadings(lines, file, markup);
  const mayBePlain = markup ? markup === plain : !markupOfName(file);
  const plainText = mayBePlain && readAsPlainText(reading, lines);
  if (plainText) return plainText;
  const more =
    countReleased(reading.sections) === 0
      ? linesInsteadOfHeadings(reading, lines)
      : paragraphsBesideHeadings(reading, lines, mayBePlain);
  return more.length === 0 ? reading : { ...reading, sections: [...reading.sections, ...more].sort(inFileOrder) };
}

/** Judges the file's markup, unless it is given, and finds the headings or lines that start its sections. */
export function findSections(lines: string[], file = '', markup?: Markup): Reading {
  const reading = readAnyStyle(lines, file, markup);
  return { ...reading, sections: withStagesInVersions(reading.sections) };
}
