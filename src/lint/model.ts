import { bodyOf, saysSomething, sectionsOf } from '../changelog/body.js';
import { isOldestFirst } from '../changelog/order.js';
import { isStaging, type Outline } from '../changelog/outline.js';
import { headingDate } from '../changelog/release.js';
import { plainTitle } from '../changelog/titles.js';
import type { LintChangelog, LintRelease, LintSection } from './rule.js';

/** The changelog as every other command reads it. */
export function lintModel(outline: Outline): LintChangelog {
  const releases = outline.entries.map((entry): LintRelease => {
    const { heading, label } = entry;
    const body = bodyOf(outline, entry);
    const date = headingDate(outline, entry);
    const sections = sectionsOf(outline, body).map(
      ({ heading: { text, line, first, last }, end }): LintSection => ({
        name: plainTitle(text),
        line: line + 1,
        empty: !saysSomething(outline, last + 1, end),
        span: [first, last + 1, end],
      }),
    );
    return {
      version: isStaging(entry) ? 'staging' : label.version,
      name: label.name,
      title: heading.text,
      line: heading.line + 1,
      pending: label.pending === true,
      date: date?.iso ?? null,
      written: date && { text: date.match[0], impossible: !date.iso && !date.ambiguous },
      empty: !sections.some(({ empty }) => !empty) && !saysSomething(outline, body.start, body.end),
      sections,
    };
  });
  return { lines: outline.lines, releases, oldestFirst: isOldestFirst(outline), outline };
}
