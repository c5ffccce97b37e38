import { TidingsError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { splitLines } from '../text/lines.js';
import { nameKey } from '../text/words.js';
import { chooseByPatterns } from './headings/choose-by-patterns.js';
import { findSections } from './headings/find-sections.js';
import type { HeadingPatterns, Labelled } from './headings/labels.js';
import { plainTitle } from './headings/titles.js';
import type { Heading, Markup, Scan } from './markups/markup.js';

/** The part of a changelog that holds one version's notes, or pending work. */
export interface Section extends Labelled {
  /** The line at which the next section, or whatever else divides sections, starts. */
  limit: number;
  /** Nothing that divides sections follows, so the file's footer may. */
  last: boolean;
  /** The page holds this version alone, so no heading or footer ends its notes. The heading may be a made-up one. */
  wholePage?: boolean;
}

/** Where a changelog's sections are. Their text and dates are read on demand, so large files stay quick. */
export interface Outline extends Scan {
  file?: string;
  lines: string[];
  markup: Markup;
  sections: Section[];
}

export interface OutlineOptions {
  file?: string;
  markup?: Markup;
  patterns?: HeadingPatterns;
}

export function readOutline(text: string, options: OutlineOptions = {}): Outline {
  const { file, markup, patterns } = options;
  const lines = splitLines(text.startsWith('\ufeff') ? text.slice(1) : text);
  if (lines.length > LIMITS.changelogLines) {
    const reason = `The changelog has more than ${LIMITS.changelogLines} lines. Move old releases to another file.`;
    throw new TidingsError(reason, { file });
  }
  const reading = findSections(lines, file, markup);
  const { sections, dividers } = patterns ? chooseByPatterns(reading, patterns) : reading;
  const starts = new Uint32Array(
    sections.map(({ heading }) => heading.first).concat(dividers.map(({ first }) => first)),
  ).sort();
  let next = 0;
  const located = sections.map(({ heading, label }): Section => {
    while ((starts[next] ?? Infinity) <= heading.first) next++;
    return { heading, label, limit: starts[next] ?? lines.length, last: next === starts.length };
  });
  return { ...reading.scan, file, lines, markup: reading.markup, sections: located };
}

export function releasedSections(outline: Outline): Section[] {
  return outline.sections.filter(({ label }) => !label.pending);
}

/** clog's holding area, which is neither released nor part of the next cut. */
export function isStaging({ heading, label }: Section): boolean {
  return label.kind === 'pending' && /staging/i.test(heading.text);
}

/** The section for work that is not yet released. One with a version counts only above all others. */
export function pendingSection(outline: Outline): Section | undefined {
  const top = outline.sections.find((section) => !isStaging(section));
  if (top?.label.pending) return top;
  return outline.sections.find((section) => section.label.kind === 'pending' && !isStaging(section));
}

/**
 * Every section that the next cut takes, `pendingSection` first. A merge can leave a second Unreleased anywhere, or one
 * right above `1.3.0 (unreleased)`. A second version, or another package's name, is for another cut.
 */
export function pendingSections(outline: Outline): Section[] {
  const first = pendingSection(outline);
  if (!first) return [];
  const others = outline.sections.filter(
    (section) => section !== first && section.label.pending && !isStaging(section),
  );
  const next = outline.sections[outline.sections.indexOf(first) + 1];
  const belongs = (section: Section): boolean =>
    section.label.name === first.label.name &&
    (section.label.kind === 'pending'
      ? section === next || nameKey(plainTitle(section.heading.text)) === nameKey(plainTitle(first.heading.text))
      : section === next && first.label.kind === 'pending');
  return [first, ...others.filter(belongs)];
}

/** The headings that start within these lines. */
export function headingsBetween({ headings }: Outline, start: number, end: number): Heading[] {
  const firstFrom = (line: number): number => {
    let [low, high] = [0, headings.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((headings[middle]?.first ?? 0) < line) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return headings.slice(firstFrom(start), firstFrom(end));
}
