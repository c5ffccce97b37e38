import { TidingsError } from '../errors.js';
import { nameKey } from '../text/words.js';
import { bodyOf, notesOf } from './body.js';
import { changeKind, isSubsectionTitle } from './change-kinds.js';
import { matchingEntries } from './lookup.js';
import { type Heading, oneLineHeading } from './markups/markup.js';
import { type Entry, headingsBetween, type Outline, releasedEntries } from './outline.js';
import { plainTitle } from './titles.js';
import { compareVersions, parseTag } from './versions.js';

export function sinceVersion(since: string): string {
  const version = parseTag(since)?.version;
  if (version === undefined) throw new TidingsError(`"${since}" is not a version. Give "since" one such as 1.2.0.`);
  return version;
}

/** The releases later than a version, which need not be in the file, and no later than `upTo`. */
export function releasesSince(outline: Outline, since: string, upTo?: Entry): Entry[] {
  const [known] = matchingEntries(outline, since);
  const version = known?.label.version ?? sinceVersion(since);
  const name = parseTag(since)?.name && known?.label.name;
  const later = releasedEntries(outline).filter(
    ({ label }) =>
      compareVersions(label.version, version) > 0 &&
      (!upTo || upTo.label.kind === 'pending' || compareVersions(label.version, upTo.label.version) <= 0) &&
      (!name || label.name === name),
  );
  return upTo?.label.pending ? [upTo, ...later] : later;
}

const BELOW_ALL_HEADINGS = 99;

/** Lines that serve as headings without being any: `**Security**`, `BUG FIXES:`. */
function labelsBetween(outline: Outline, start: number, end: number): Heading[] {
  const headings = new Set(headingsBetween(outline, start, end).map(({ line }) => line));
  return outline.lines.slice(start, end).flatMap((line, index) => {
    const [, bold, plain] = /^(?:\*\*([^*]{1,40})\*\*:?|([A-Z][\w /&-]{1,40})::?)\s*$/.exec(line) ?? [];
    const text = bold?.replace(/:$/, '') ?? plain;
    if (!text || outline.hidden[start + index] || headings.has(start + index)) return [];
    const isTitle = bold || text === text.toUpperCase() || (text.split(' ').length < 4 && isSubsectionTitle(text));
    return isTitle ? oneLineHeading(text, BELOW_ALL_HEADINGS, start + index) : [];
  });
}

/** The subsections of one kind, with their headings. `fixed` also finds "Bug Fixes". */
function sectionNotes(outline: Outline, entry: Entry, name: string): string {
  const { start, end } = bodyOf(outline, entry);
  const headings = [...headingsBetween(outline, start, end), ...labelsBetween(outline, start, end)].sort(
    (a, b) => a.first - b.first,
  );
  const kind = changeKind(name);
  const kept: string[] = [];
  let done = start;
  headings.forEach(({ text, first, level }, index) => {
    const title = plainTitle(text);
    if (first < done || !(nameKey(title) === nameKey(name) || (kind !== undefined && changeKind(title) === kind)))
      return;
    let next = index + 1;
    while ((headings[next]?.level ?? 0) > level) next++;
    done = headings[next]?.first ?? end;
    kept.push(outline.lines.slice(first, done).join('\n').trimEnd());
  });
  return kept.join('\n\n');
}

export function selectedNotes(outline: Outline, entry: Entry, section?: string): string {
  return section ? sectionNotes(outline, entry, section) : notesOf(outline, entry);
}

export function headingLines({ lines }: Outline, { heading }: Entry): string[] {
  return lines.slice(heading.first, heading.last + 1);
}
