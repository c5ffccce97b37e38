import { compareVersions, numbersOf, versionKey } from '../../versions/compare.js';
import { pattern } from './compose.js';
import { isDottedDate } from './find-version.js';
import type { Label } from './labels.js';
import { versionWithStage } from './stages.js';

export interface Range {
  /** As the heading orders them, which may be the highest first. */
  ends: [first: string, last: string];
  highest: string;
}

/** The rest of `1.4.4, 1.3.9` or of `0.8.0/0.8.1`. */
const MORE_VERSIONS = /^(?: ?(?:[,/&]|and) ?v?\d+\.\d[\w.+-]*)+/;

const RANGE_MARK = /(?: ?(?:[-–—~…]|--|\.{2,3}) ?| (?:to|through|thru) )/;
/** The rest of `0.5.1 - 0.5.4`. Rejects that of `1.0 - 1.5 times as fast`. */
const RANGE_END = pattern([/^/, RANGE_MARK, /v?(\d+\.\d(?:[\w.+-]*\w)?)(?![\w.+-]*\w| (?!final|released)[a-z])/]);
/** `0.5.1-0.5.4`, which reads as one version with a suffix. Rejects `0.5.1-1.2.3`. */
const JOINED_RANGE = /^((\d+\.\d+\.)\d+)[-~]v?(\2\d+)$/;
/** `1.10.31`, which may be a day. */
const SHORT_DATE = /^[0-3]?\d\.[0-3]?\d\.\d\d$/;

/** Further versions that the heading lists. */
export function alsoNamed(label: Label): string[] {
  const list = MORE_VERSIONS.exec(label.rest)?.[0] ?? '';
  return (list.match(/\d[\w.+-]*/g) ?? []).filter((version) => !isDottedDate(version));
}

/** Rejects a date, `1.2.0 - 1.10.31`, and another product's version, `1.2.0 - 7.4.0`. */
function areEndsOfRange(first: string, last: string): boolean {
  const [from, to] = [numbersOf(first), numbersOf(last)];
  if (from.length === to.length && from.slice(0, -1).every((number, index) => number === to[index])) return true;
  if (isDottedDate(last) || SHORT_DATE.test(last) || compareVersions(first, last) >= 0) return false;
  return from[0] === to[0] || ((from[0] ?? 0) + 1 === to[0] && to[1] === 0);
}

export function rangeOf({ kind, version, rest }: Label): Range | undefined {
  if (kind !== 'dotted') return undefined;
  const [, first = version, , last = RANGE_END.exec(rest)?.[1]] = JOINED_RANGE.exec(version) ?? [];
  if (last === undefined || !areEndsOfRange(first, last)) return undefined;
  return { ends: [first, last], highest: compareVersions(first, last) > 0 ? first : last };
}

/**
 * Whether counting from one end to the other reaches the version. `1.2.0 - 1.4.0` holds 1.3.0, but neither
 * 1.3.1 nor 1.3.0-rc.1, which may have come out at any time.
 */
function countsThrough({ ends }: Range, version: string): boolean {
  const [first = [], last = [], asked = []] = [...ends, version].map((text) => versionKey(text).split(/[. ]/));
  const counted = first.findIndex((part, index) => part !== last[index]);
  const fixed = (parts: string[]): string => parts.toSpliced(counted, 1).join('.');
  if (counted < 0 || fixed(first) !== fixed(last) || fixed(first) !== fixed(asked)) return false;
  return (Number(asked[counted]) - Number(first[counted])) * (Number(last[counted]) - Number(asked[counted])) > 0;
}

/** Whether the heading stands for this version beside its own: in a list, struck out, in a range, or with the stage in its remark. */
export function alsoStandsFor(label: Label, version: string): boolean {
  const range = rangeOf(label);
  const named = [
    ...alsoNamed(label),
    ...(label.struck ?? []),
    ...(range?.ends ?? []),
    versionWithStage(label) ?? [],
  ].flat();
  if (named.some((other) => versionKey(other) === versionKey(version))) return true;
  return range !== undefined && countsThrough(range, version);
}
