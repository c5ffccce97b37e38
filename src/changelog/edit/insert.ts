import type { LineEdit } from '../../text/encoding.js';
import { isBlank } from '../../text/lines.js';
import { mostCommon } from '../../text/words.js';
import { compareVersions } from '../../versions/compare.js';
import { bodyOf } from '../body.js';
import { isOldestFirst, newestFirst } from '../order.js';
import { type Outline, releasedSections, type Section } from '../outline.js';
import { withVersion } from './new-title.js';

/** The first line of a section, counting the anchors above its heading. */
export function topOf({ lines, markup }: Outline, { heading }: Section): number {
  let top = heading.first;
  for (let index = top - 1; index >= 0 && index >= top - 2; index--) {
    if (markup.anchor?.test(lines[index] ?? '')) top = index;
    else if (!isBlank(lines[index])) break;
  }
  return top;
}

/** Anchors like those above the newest section. One that does not hold the version belongs to that section alone. */
export function anchorsFor(outline: Outline, version: string): string[] {
  const [sample] = newestFirst(outline);
  if (!sample) return [];
  const old = outline.lines.slice(topOf(outline, sample), sample.heading.first).map((line) => line.trimEnd());
  const renamed = old.map((line) => withVersion(line, sample.label.version, version));
  return renamed.some((line, index) => line !== old[index]) || old.some((line) => /^\[(?:float|discrete)\]/.test(line))
    ? renamed
    : [];
}

/** The blank lines and rules that the file usually puts between sections. */
function gapOf(outline: Outline): string[] {
  const sections = releasedSections(outline).slice(0, 4);
  const gaps = sections.slice(1).map((lower, index) => {
    const gap = outline.lines.slice(bodyOf(outline, sections[index] ?? lower).end, topOf(outline, lower));
    const isPlain = gap.length > 0 && gap.length < 5 && gap.every((line) => /^[-*_=\s]*$/.test(line));
    return isPlain ? gap.map((line) => line.trimEnd()).join('\n') : '';
  });
  return (mostCommon(gaps) ?? '').split('\n');
}

function above(outline: Outline, line: number, block: string[], gap = ['']): LineEdit {
  return { start: line, end: line, lines: [...(isBlank(outline.lines[line - 1]) ? [] : ['']), ...block, ...gap] };
}

function below(outline: Outline, line: number, block: string[], gap = ['']): LineEdit {
  return {
    start: line,
    end: line,
    lines: [...(line > 0 ? gap : []), ...block, ...(isBlank(outline.lines[line]) ? [] : [''])],
  };
}

/** In a file with no section: after the title and introduction, above any further heading or closing definitions. */
function firstSectionEdit(outline: Outline, block: string[]): LineEdit {
  const { headings, lines, markup } = outline;
  const footer = headings.find(({ level }, index) => index > 0 && level <= Math.max(2, headings[0]?.level ?? 0));
  if (footer) return above(outline, footer.first, block);
  return below(outline, lines.findLastIndex((line) => !isBlank(line) && !markup.definition?.test(line)) + 1, block);
}

/** Places a new Unreleased section. */
export function pendingEdit(outline: Outline, block: string[]): LineEdit {
  const [first, last] = [outline.sections[0], outline.sections.at(-1)];
  if (!first || !last) return firstSectionEdit(outline, block);
  return isOldestFirst(outline)
    ? below(outline, bodyOf(outline, last).end, block)
    : above(outline, topOf(outline, first), block);
}

/** Places a section among the others: by version, or with `byDate` as the newest. */
export function sectionEdit(outline: Outline, version: string, block: string[], byDate = false): LineEdit {
  const released = newestFirst(outline);
  const older = released.find(({ label }) => byDate || compareVersions(label.version, version) < 0);
  const neighbour = older ?? released.at(-1) ?? outline.sections.at(-1);
  if (!neighbour) return firstSectionEdit(outline, block);
  return (older !== undefined) === isOldestFirst(outline)
    ? below(outline, bodyOf(outline, neighbour).end, block, gapOf(outline))
    : above(outline, topOf(outline, neighbour), block, gapOf(outline));
}
