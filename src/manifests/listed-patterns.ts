import type { Span } from '../files/located.js';
import { escapeRegExp } from '../text/words.js';
import { numbersOf } from '../versions/compare.js';
import type { VersionSpan } from './ecosystem.js';
import { replacing } from './locks.js';
import { type Mention, textAfter, textBefore } from './mentions/mention.js';
import { findIn, type Sources, textOf } from './sources.js';
import { numbersAndSuffix } from './spelling.js';

// The `pattern` of an entry in `version-files`: plain text with `{version}`, `{major}`, `{minor}` or `{patch}`.

const NUMBERS = ['major', 'minor', 'patch'];
const PLACEHOLDER = /\{(version|major|minor|patch)\}/;
/** It ends before `.tgz` or `-linux`, which follow versions in file names. */
const VERSION_IN_PROSE =
  '\\d+(?:\\.\\d+)+(?:[-.]?(?:(?:alpha|beta|rc|RC|preview|pre|next|dev|DEV|post|SNAPSHOT)(?:\\.?\\d+)*|[ab]\\d+)(?![a-zA-Z]))*(?:\\+\\d+)?';

/** What each placeholder matches. A span's `name` is its placeholder's. */
export function matchesOf(
  sources: Sources,
  file: string,
  pattern: string,
  previous?: string,
): (Span & { name: string })[] {
  const unusual = previous && !new RegExp(`^${VERSION_IN_PROSE}$`).test(previous) ? `${escapeRegExp(previous)}|` : '';
  const hole = (name: string, group: string): string =>
    name === 'version'
      ? `(?<!\\d\\.?)v?(?${group}${unusual}${VERSION_IN_PROSE})(?!\\d)`
      : `(?<!\\d)(?${group}\\d+)(?!\\d)`;
  // Text and placeholders take turns.
  const parts = pattern.split(PLACEHOLDER);
  return parts.flatMap((name, wanted) => {
    if (wanted % 2 === 0) return [];
    const source = parts.map((part, index) =>
      index % 2 ? hole(part, index === wanted ? '<span>' : ':') : escapeRegExp(part),
    );
    return findIn(sources, file, new RegExp(source.join(''))).map((span) => ({ ...span, name }));
  });
}

/** The single numbers of one file make one version together, so that a backport lowers none of them. */
export function versionsOfMatches(matches: (Span & { name: string })[], previous: string): VersionSpan[] {
  const numbers = matches.filter(({ name }) => name !== 'version');
  const held = NUMBERS.map(
    (name, index) => numbers.find((span) => span.name === name)?.value ?? numbersOf(previous)[index] ?? 0,
  );
  return matches.map((span) => {
    if (span.name === 'version') return span;
    const edits: VersionSpan['edits'] = (version) =>
      replacing([span], String(numbersOf(version)[NUMBERS.indexOf(span.name)] ?? 0));
    return { ...span, value: held.join('.'), edits };
  });
}

function placeholdersOf({ notation, pieces, version }: Mention, isNumbersOnly: boolean): string[] {
  if (pieces.length > 1) return NUMBERS.slice(0, pieces.length).map((name) => `{${name}}`);
  if (notation === 'short') return ['{major}.{minor}'];
  if (notation === 'series') return ['{major}.{minor}.0'];
  if (notation !== 'dotted') return [];
  const hasLostSuffix = numbersAndSuffix(version)[1] !== '' && numbersAndSuffix(pieces[0].value)[1] === '';
  return [isNumbersOnly || hasLostSuffix ? '{major}.{minor}.{patch}' : '{version}'];
}

/** Short patterns that match this mention and none but the `allowed` places. A packed number has none. */
export function patternsFor(sources: Sources, mention: Mention, allowed: Span[]): string[] {
  const { file } = mention.pieces[0];
  const text = textOf(sources, file) ?? '';
  const isAllowed = ({ offset }: Span): boolean =>
    allowed.some((span) => span.offset <= offset && offset < span.offset + span.value.length);
  const placeholders = placeholdersOf(mention, /^[-.]\w/.test(textAfter(text, mention.pieces[0])));
  return placeholders.flatMap((placeholder, index) => {
    const piece = mention.pieces[index] ?? mention.pieces[0];
    // A number before this one changes with the version too.
    const before = mention.pieces
      .flatMap((other, place) => (other.offset < piece.offset ? { other, name: placeholders[place] } : []))
      .sort((a, b) => b.other.offset - a.other.offset)
      .reduce(
        (done, { other, name = other.value }) =>
          done.slice(0, other.offset) + name + done.slice(other.offset + other.value.length),
        text.slice(0, piece.offset),
      );
    const lead = textBefore(before, { ...piece, offset: before.length }).replaceAll(mention.version, '{version}');
    const closing = /^[^\w\s]?/.exec(textAfter(text, piece))?.[0] ?? '';
    const starts = Array.from(lead.matchAll(/(?<![^\s])\S/g), (match) => match.index).reverse();
    const candidates = starts
      .map((start) => lead.slice(start) + placeholder + closing)
      .filter((pattern) => /[a-z]{2}/i.test(pattern.replace(/\{\w+\}/g, '')));
    return candidates.find((pattern) => matchesOf(sources, file, pattern).every(isAllowed)) ?? [];
  });
}
