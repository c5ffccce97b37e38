import { escapeRegExp, fill } from '../../text/words.js';
import { findDate, formatDateLike, isIsoDate } from '../headings/dates.js';
import { alsoNamed, rangeOf } from '../headings/several-versions.js';
import { withoutStruckVersions } from '../headings/struck.js';
import { newestFirst } from '../order.js';
import type { Outline, Section } from '../outline.js';
import { dayOrderOf, headingDate } from '../summary.js';
import { readComparison } from './comparisons.js';

export interface NewSection {
  version: string;
  /** `YYYY-MM-DD` is written in the file's format; any other text as it is. */
  date: string;
  /** Free text after the date. */
  metadata?: string;
  /** Writes the date even where the file's headings have none. */
  alwaysDated?: boolean;
}

const CLOSERS = /^(?:\]\((?:[^()]|\([^()]*\))*\)|\]\[[^\]]*\d[^\]]*\]| ?<https?:[^>]*>|<\/\w+>|[\]*_`])*/;
/** In one heading alone, it is a slip and no style. */
const WIDE_SPACE = /\s{2,}|[\t\u00a0]/;
export const ADDRESS = /(?<=\]\(|<|href=")(?:https?:|\.{0,2}\/)[^\s)>"]*/g;

export function versionPattern(...versions: string[]): RegExp {
  const spellings = versions.toSorted((a, b) => b.length - a.length).map(escapeRegExp);
  return new RegExp(`(?<!\\d\\.?)(?:${spellings.join('|')})(?!\\.?\\d)`, 'g');
}

/** Swaps one version for another, also where it is spelt `1-2-0` or `1_2_0`. */
export function withVersion(text: string, old: string, version: string): string {
  const separator = ['.', '-', '_'].find((mark) => versionPattern(old.replaceAll('.', mark)).test(text)) ?? '.';
  return text.replace(versionPattern(old.replaceAll('.', separator)), () => version.replaceAll('.', separator));
}

/** As `withVersion`, also where an escape runs into the version, as in `core%401.2.0`. */
export function refWithVersion(ref: string, old: string, version: string): string {
  return ref.replace(/^(.*%[\dA-F]{2})?(.*)$/i, (_, escaped = '', rest) =>
    rest.includes(old) ? escaped + withVersion(rest, old, version) : withVersion(ref, old, version),
  );
}

/** The address for the next version, from the one for the previous. `older` is the version before that. */
export function nextAddress(url: string, version: string, previous: string, older?: string): string {
  const comparison = readComparison(url);
  if (comparison) return comparison.between(comparison.newer, refWithVersion(comparison.newer, previous, version));
  if (!older || !versionPattern(older).test(url)) return withVersion(url, previous, version);
  return url.replace(versionPattern(previous, older), (found) => (found === previous ? version : previous));
}

/** What stands between the version and the date, without a code name: ` - `, ` (` or `, released `. */
function dateLead(text: string): string {
  if (/^(?:[^\p{L}\d"']|<\w+>|released?|on|date)*$/iu.test(text)) return text;
  return / ?[([]$/.exec(text)?.[0] ?? ' - ';
}

/** The text with tags and addresses blanked out, so that only what a reader sees is found. */
function visibleText(text: string): string {
  return text.replace(/<[^>]*>|\]\([^)]*\)/g, (hidden) => ' '.repeat(hidden.length));
}

/** The further versions of `1.4.0/0.9.0`. */
const LISTED_VERSIONS = /(?<=\d\.\d+)(?: ?[/,&] ?v?\d+\.\d+\.\d[\w.+-]*)+(?=[\] ]|$)/;

/** A heading without the further versions that belong to its section alone: listed, struck out or in a range. */
function withOneVersion({ heading: { text }, label }: Section): { text: string; version: string } {
  const { version } = label;
  if (label.written) return { text: text.replace(label.written, version), version };
  if (label.struck) return { text: withoutStruckVersions(text)?.heading ?? text, version };
  const range = rangeOf(label);
  if (!range) return { text: alsoNamed(label).length > 0 ? text.replace(LISTED_VERSIONS, '') : text, version };
  const [first, last] = range.ends;
  const visible = visibleText(text);
  const start = visible.indexOf(first);
  const end = visible.indexOf(last, start + first.length) + last.length;
  return { text: text.slice(0, start) + range.highest + text.slice(end), version: range.highest };
}

/** What a heading may put around its version. Each pattern matches the text up to the version. */
const WRAPPERS: [opened: RegExp, closer: RegExp][] = [
  [/\[[^\]]*$/, /\]/],
  [/<(?:a|b|em|strong|span|code)\b[^>]*>[^<]*$/, /<\//],
  [/^[^`]*`[^`]*$/, / ?<https?:|`/],
  [/^[^*]*\*+[^*]*$/, /\*/],
];

/** `[1.2.0 - Quiet Harbour](address)` as `[1.2.0](address)`. A date inside is moved out, so that the link stays whole. */
function withBareVersion(text: string, end: number): string {
  const [before, after] = [text.slice(0, end), text.slice(end)];
  const closer = WRAPPERS.find(([opened]) => opened.test(before))?.[1];
  const inside = after.slice(0, Math.max(0, closer ? after.search(closer) : 0));
  const rest = after.slice(inside.length);
  const closers = CLOSERS.exec(rest)?.[0] ?? '';
  if (!findDate(inside)) return before + rest;
  return /https?:|\]\(/.test(closers) ? before + closers + inside + rest.slice(closers.length) : text;
}

function imitate(
  sample: Section,
  older: string | undefined,
  { version, alwaysDated }: NewSection,
  date: string,
): string | undefined {
  const { text: written, version: previous } = withOneVersion(sample);
  const visible = visibleText(written);
  const at = visible.search(versionPattern(previous));
  if (at < 0) return undefined;
  const text = withBareVersion(written, at + previous.length);
  const end = at + previous.length + (CLOSERS.exec(text.slice(at + previous.length))?.[0].length ?? 0);
  const early = sample.label.dateFirst ? findDate(visible.slice(0, at)) : undefined;
  const head = text
    .slice(early?.end ?? 0, end)
    .replace(/\b(?:hotfix|patch|minor|major|initial|first) /i, '')
    .split(new RegExp(`(${ADDRESS.source})`))
    .map((part, index) =>
      index % 2 ? nextAddress(part, version, previous, older) : withVersion(part, previous, version),
    )
    .join('');
  const rest = text.slice(end);
  if (early) return text.slice(0, early.start) + date + head;
  const late = findDate(rest);
  if (!late) return alwaysDated || /\d\d-\d\d/.test(rest) ? `${head} - ${date}` : head + (/^:$/.exec(rest)?.[0] ?? '');
  const closers = /^(?:[T ]\d\d?:\d\d[^)\]]*)?((?:[)\]*_`:]|<\/\w+>)*)/.exec(rest.slice(late.end))?.[1] ?? '';
  const lead = dateLead(rest.slice(0, late.start));
  return head + lead + date + (closers || (lead.endsWith('(') ? ')' : ''));
}

/** The text of a new section's heading, written like the newest one, or else by the template. */
export function newTitle(outline: Outline, section: NewSection, template: string): string {
  const recent = newestFirst(outline).slice(0, 20);
  const dates = recent.map((other) => headingDate(outline, other));
  // One heading whose date was forgotten does not set the style.
  const sample = recent[!dates[0] && dates[1] && dates[2] ? 1 : 0];
  const samples = dates.filter((date) => date !== undefined);
  const date = isIsoDate(section.date) ? formatDateLike(section.date, samples, dayOrderOf(outline)) : section.date;
  const older = sample && recent[recent.indexOf(sample) + 1]?.label.version;
  const imitated =
    (sample && imitate(sample, older, section, date)) ?? fill(template, { version: section.version, date });
  const isSpacedOnce = recent.length > 1 && recent.filter(({ heading }) => WIDE_SPACE.test(heading.text)).length === 1;
  const title = isSpacedOnce ? imitated.split(WIDE_SPACE).join(' ') : imitated;
  return section.metadata ? `${title} ${section.metadata}` : title;
}
