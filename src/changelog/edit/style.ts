import { indentOf, isBlank } from '../../text/lines.js';
import { mostCommon } from '../../text/words.js';
import { bodyOf, subsectionsOf } from '../body.js';
import type { Heading } from '../markups/markup.js';
import { newestFirst } from '../order.js';
import type { Outline, Section } from '../outline.js';

/** How a tool writes, for when the file has nothing to imitate. */
export interface Habits {
  /** The text of a section's heading, with `{version}` and `{date}`. */
  title: string;
  bullet: string;
  blankAfterTitle: boolean;
  blankAfterSubtitle: boolean;
  blankBeforeSubtitle: boolean;
}

const USUAL_HABITS: Habits = {
  title: '{version} - {date}',
  bullet: '- ',
  blankAfterTitle: true,
  blankAfterSubtitle: true,
  blankBeforeSubtitle: true,
};

/** How this file writes a section. */
export interface Style extends Habits {
  heading(text: string): string[];
  /** `depth` 0 is directly below a section's heading. */
  subheading(text: string, depth: number): string[];
}

const SAMPLES = 8;

/** A heading with the sample's marks. A rule as long as the sample's text is redrawn; a longer one is kept. */
export function headingLike({ lines }: Outline, sample: Heading, text: string, mark?: string): string[] {
  const old = lines[sample.line] ?? '';
  const line = old.includes(sample.text) ? old.replace(sample.text, () => text).trimEnd() : text;
  return lines.slice(sample.first, sample.last + 1).flatMap((rule, index) => {
    if (sample.first + index === sample.line) return line;
    if (/\w\W/.test(rule)) return [];
    const spare = rule.trimEnd().length - old.trimEnd().length;
    const width = spare > 2 ? Math.max(rule.trimEnd().length, line.length) : line.length + Math.max(spare, 0);
    return (mark ?? rule.trim().charAt(0)).repeat(width - indentOf(rule)).padStart(width);
  });
}

function usualBullet(outline: Outline, sections: Section[]): string | undefined {
  for (const section of sections) {
    const { start, end } = bodyOf(outline, section);
    const bullets = outline.lines
      .slice(start, Math.min(end, start + 500))
      .flatMap((line, index) =>
        outline.hidden[start + index] ? [] : (/^[ \t]{0,8}[-*+•] +(?![-*+] )(?=\S)/.exec(line)?.[0] ?? []),
      );
    const outermost = Math.min(...bullets.map(indentOf));
    // Only the first line of an entry is sure to have the narrow gap.
    const outer = bullets.filter((bullet) => indentOf(bullet) === outermost);
    const narrowest = Math.min(...outer.map((bullet) => bullet.length));
    if (outer.length > 0) return mostCommon(outer.filter((bullet) => bullet.length === narrowest));
  }
  return undefined;
}

/** The first heading of this level that the markup can write without taking an outer level's marks. */
function freshHeading(outline: Outline, text: string, level: number): string[] {
  const { markup, headings, lines } = outline;
  if (markup.name !== 'rst') return markup.heading(text, level);
  const sample = headings.find((heading) => heading.level === level);
  if (sample) return headingLike(outline, sample, text);
  const taken = new Set(headings.map(({ last }) => lines[last]?.charAt(0)));
  const usual = [1, 2, 3, 4, 5].map((rank) => markup.heading(text, rank));
  const isTaken = ([, rule]: string[]): boolean => taken.has(rule?.charAt(0));
  // A mark that ranks above the file's own may be the title's, in a page that includes the file.
  const free = usual.slice(usual.findIndex(isTaken) + 1).filter((heading) => !isTaken(heading));
  const deepest = headings.reduce((most, heading) => Math.max(most, heading.level), 0);
  return free[level - deepest - 1] ?? markup.heading(text, level);
}

/** The first heading, unless it alone has a second space, as in `##  1.2.0`. */
function usuallyMarked({ lines }: Outline, [first, ...others]: Heading[]): Heading | undefined {
  const isWide = ({ line }: Heading): boolean => /^[#=]+(?:\s\s|\t)/.test(lines[line] ?? '');
  return first && isWide(first) && !others.some(isWide) ? (others[0] ?? first) : first;
}

export function styleOf(outline: Outline, given: Partial<Habits> = {}): Style {
  const { lines } = outline;
  const habits = { ...USUAL_HABITS, ...given };
  const pending = outline.sections.filter(({ label }) => label.pending);
  const samples = [...newestFirst(outline).slice(0, SAMPLES), ...pending];
  const level = samples[0]?.heading.level ?? 2;
  const sample = usuallyMarked(
    outline,
    samples.map(({ heading }) => heading).filter((heading) => heading.level === level),
  );
  const sections = samples.map((section) =>
    subsectionsOf(outline, bodyOf(outline, section)).map(({ heading }) => heading),
  );
  const subsample = sections.flat().find((heading) => heading.level > level);
  const later = sections.find((headings) => headings.length > 1)?.[1];
  const filled = samples.find((section) => bodyOf(outline, section).start < bodyOf(outline, section).end)?.heading;
  return {
    title: habits.title,
    // New entries join the pending ones, and another bullet would start a second list.
    bullet: usualBullet(outline, [...pending, ...samples]) ?? habits.bullet,
    blankAfterTitle: filled ? isBlank(lines[filled.last + 1]) : habits.blankAfterTitle,
    blankAfterSubtitle: subsample ? isBlank(lines[subsample.last + 1]) : habits.blankAfterSubtitle,
    // In AsciiDoc a heading right below a list item is part of it.
    blankBeforeSubtitle:
      outline.markup.name === 'asciidoc' || (later ? isBlank(lines[later.first - 1]) : habits.blankBeforeSubtitle),
    heading: (text) => (sample ? headingLike(outline, sample, text) : freshHeading(outline, text, level)),
    subheading: (text, depth) =>
      subsample && depth === 0
        ? headingLike(outline, subsample, text)
        : freshHeading(outline, text, (subsample?.level ?? (level || 2) + 1) + depth),
  };
}
