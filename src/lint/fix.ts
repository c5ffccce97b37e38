import { isBareKind, isSubsectionTitle } from '../changelog/change-kinds.js';
import { headingsBetween, type Outline } from '../changelog/outline.js';
import { joinBlocks } from '../changelog/parts.js';
import type { LineEdit } from '../text/encoding.js';
import { isBlank, trimBlankLines } from '../text/lines.js';
import type { LintChangelog, LintSection, Rule } from './rule.js';
import { missedRelease } from './rules/missed-release.js';
import {
  sameNamed,
  sectionOrder,
  subsectionEmpty,
  subsectionNaming,
  subsectionOrder,
  subsectionRepetition,
} from './rules/subsections.js';

interface Block {
  section: LintSection;
  /** The heading, with the blank lines below it. */
  head: string[];
  text: string[];
  /** The blank lines up to the next subsection. They keep their places when subsections move. */
  gap: string[];
}

function blockOf(lines: string[], section: LintSection): Block {
  const [first, below, end] = section.span;
  const text = trimBlankLines(lines.slice(below, end));
  let start = below;
  while (text.length > 0 && isBlank(lines[start])) start++;
  return { section, head: lines.slice(first, start), text, gap: lines.slice(start + text.length, end) };
}

function withoutRepeats({ outline }: LintChangelog, blocks: Block[]): Block[] {
  const bySection = new Map(blocks.map((block) => [block.section, block]));
  const merged = new Map<LintSection, Block | undefined>();
  for (const twins of sameNamed([...bySection.keys()])) {
    // Entries added below a deeper heading would seem to belong to it.
    if (twins.some(({ span: [, text, end] }) => headingsBetween(outline, text, end).length > 0)) continue;
    const repeated = twins.flatMap((section) => bySection.get(section) ?? []);
    const lead = repeated.find(({ text }) => text.length > 0) ?? repeated[0];
    for (const block of repeated)
      merged.set(
        block.section,
        block === lead ? { ...block, text: joinBlocks(repeated.map(({ text }) => text)) } : undefined,
      );
  }
  return blocks.flatMap((block) => (merged.has(block.section) ? (merged.get(block.section) ?? []) : block));
}

function inOrder(blocks: Block[], names: string[]): Block[] {
  const { covers, compare } = sectionOrder(names);
  const sorted = blocks.filter(({ section }) => covers(section)).sort((a, b) => compare(a.section, b.section));
  let next = 0;
  return blocks.map((block) => (covers(block.section) ? (sorted[next++] ?? block) : block));
}

/** A rule or a link to the full comparison closes the release, and does not move with its last subsection. */
function withoutClosingText(lines: string[], sections: LintSection[]): LintSection[] {
  const last = sections.at(-1);
  if (!last) return sections;
  const [first, text, end] = last.span;
  const closes = (line: string, index: number): boolean =>
    /^(?:\W*full change ?log\b|[-_*]{3,}\s*$)/i.test(line) && isBlank(lines[text + index - 1]);
  const closing = lines.slice(text, end).findIndex(closes);
  return closing < 0 ? sections : sections.with(-1, { ...last, span: [first, text, text + closing] });
}

/** A short line after a subsection's list, such as `**Client**`, is the title of what follows. */
function endsInLabel(lines: string[]): boolean {
  const text = trimBlankLines(lines);
  return text.length > 2 && isBlank(text.at(-2)) && /^(?!.*:\/\/)(?:\*\*|\w).{0,80}(?<![.!?])$/.test(text.at(-1) ?? '');
}

/** Whether each subsection stands by itself, so that it can be moved or dropped. */
function isPlain({ lines, markup, runaways }: Outline, sections: LintSection[], names: string[]): boolean {
  return sections.every(({ name, empty, span: [first, text, end] }, index) => {
    const nearby = lines.slice(Math.max(0, first - 2), end);
    const count = (tag: RegExp): number => lines.slice(first, end).filter((line) => tag.test(line)).length;
    // A heading that is no kind of change may group the ones below it.
    const isKind = names.includes(name) || isBareKind(name) || (!empty && isSubsectionTitle(name));
    return (
      isKind &&
      (index === sections.length - 1 || !endsInLabel(lines.slice(text, end))) &&
      // An anchor belongs to the heading below it, and would move with the section above.
      !nearby.some((line) => markup.anchor?.test(line)) &&
      count(/<(?:details|div)\b/) === count(/<\/(?:details|div)>/) &&
      !runaways.some(({ start }) => start >= first && start < end)
    );
  });
}

/** The edits that mend empty, repeated and misplaced subsections, as far as those rules are on. */
export function fixEdits(changelog: LintChangelog, rules: Rule[]): LineEdit[] {
  const { lines, releases, outline } = changelog;
  const active = ({ name }: Rule): Rule | undefined => rules.find((rule) => rule.name === name);
  const order = active(subsectionOrder);
  const names = [order, active(subsectionNaming)].flatMap((rule) => rule?.arguments ?? []);
  const missed = missedRelease.check(changelog, []).map(({ line }) => line);
  return releases.flatMap((release): LineEdit[] => {
    const sections = withoutClosingText(lines, release.sections);
    const [first, last] = [sections[0], sections.at(-1)];
    if (!first || !last || !isPlain(outline, sections, names)) return [];
    if (missed.some((line) => line > release.line && line <= last.span[2])) return [];
    const old = sections.map((section) => blockOf(lines, section));
    let blocks = active(subsectionEmpty) ? old.filter(({ text }) => text.length > 0) : old;
    if (active(subsectionRepetition)) blocks = withoutRepeats(changelog, blocks);
    if (order) blocks = inOrder(blocks, order.arguments ?? []);
    if (blocks.length === old.length && blocks.every(({ section }, index) => section === old[index]?.section))
      return [];
    const gaps = old.filter(({ text }) => text.length > 0).map(({ gap }) => gap);
    const fixed = blocks.flatMap(({ head, text }, index) => [
      ...head,
      ...text,
      ...(index < blocks.length - 1 ? (gaps[Math.min(index, gaps.length - 2)] ?? old[0]?.gap ?? []) : []),
    ]);
    let start = first.span[0];
    while (fixed.length === 0 && start > 0 && isBlank(lines[start - 1])) start--;
    return [{ start, end: last.span[2] - (old.at(-1)?.gap.length ?? 0), lines: fixed }];
  });
}
