import type { Span } from '../../files/located.js';
import { escapeRegExp } from '../../text/words.js';
import { numbersOf } from '../../versions/compare.js';
import { isDevelopment, isSameVersion } from '../new-value.js';
import { numbersAndSuffix } from '../spelling.js';
import type { Mention } from './mention.js';

// Versions with dots: `1.2.3`, `1.2.3-rc.1`, `1.2.3.0`, `1.2` and `1.2.0`.

const STAGE = '(?:alpha|beta|rc|preview|pre|next|canary|development|develop|devel|dev|post|snapshot|wip)';
/** It ends before `.tgz` or `-linux`, which follow versions in file names. */
export const SUFFIX = `(?:[-.]?(?:${STAGE}(?:[-.]?\\d+)*|[ab]\\d+)(?![a-z]))*`;
const COUNTED_STAGE = /^(?<before>[-.]?)(?<stage>[a-z]+)(?<between>[-.]?)(?<count>\d+)$/i;

/** `1.3.0-rc.1` as `1.3.0rc1` beside `1.2.0rc2`, and `1.3` as `1.3.0` where the version 1.2 stands as `1.2.0`. */
function spellLike(sample: string, sampleVersion: string, version: string): string {
  const [numbers, suffix] = numbersAndSuffix(version);
  const isPadded = numbersOf(sample).length > numbersOf(sampleVersion).length && numbersOf(version).length === 2;
  const [style, wanted] = [numbersAndSuffix(sample)[1], suffix].map((text) => COUNTED_STAGE.exec(text)?.groups);
  const restyled = style && wanted && !isDevelopment(sample);
  return (
    numbers +
    (isPadded ? '.0' : '') +
    (restyled ? `${style.before}${wanted.stage}${style.between}${wanted.count}` : suffix)
  );
}

function firstNumbers(version: string, count: number): string {
  return [...numbersAndSuffix(version)[0].split('.'), '0'].slice(0, count).join('.');
}

/** One piece of text may be read in several ways: for the version 1.2.0, `1.2.0` is both dotted and a series. */
function readingsOf(token: Span, version: string): Mention[] {
  const [digits, suffix] = numbersAndSuffix(token.value);
  const [held, wanted] = [numbersOf(digits), numbersOf(version)];
  const reading = (notation: Mention['notation'], value: string, spell: (other: string) => string): Mention[] => [
    { notation, version, pieces: [{ ...token, value }], spell: (other) => [spell(other)] },
  ];
  const length = Math.max(3, wanted.length);
  const isWhole = held.length >= wanted.length && held.length <= length && isSameVersion(token.value, version);
  const hasNumbers = held.length >= 3 && isSameVersion(firstNumbers(digits, length), firstNumbers(version, length));
  return [
    ...(isWhole ? reading('dotted', token.value, (other) => spellLike(token.value, version, other)) : []),
    // What follows the numbers, such as a fourth one or `-SNAPSHOT`, stays as it is.
    ...(hasNumbers && !isWhole && held.length <= length + 1
      ? reading('dotted', firstNumbers(digits, length), (other) => firstNumbers(other, length))
      : []),
    ...(held.length === 2 && !isWhole && !suffix ? reading('short', digits, (other) => firstNumbers(other, 2)) : []),
    ...(held.length === 3 && held[2] === 0 && !suffix
      ? reading('series', digits, (other) => `${firstNumbers(other, 2)}.0`)
      : []),
  ];
}

export function dottedMentions({ file, value: text }: Span, version: string): Mention[] {
  const [major, minor] = numbersOf(version);
  const suffix = escapeRegExp(numbersAndSuffix(version)[1]);
  const ending = suffix ? `(?:${suffix}(?![.-]?\\d|[a-z])|${SUFFIX})` : SUFFIX;
  const tokens = new RegExp(`(?<!\\d\\.?)${major}\\.0?${minor}(?!\\d)(?:\\.\\d+)*${ending}`, 'gi');
  return Array.from(text.matchAll(tokens)).flatMap(({ 0: value, index }) =>
    readingsOf({ file, offset: index, value }, version),
  );
}

/** The versions such as `1.3.0-dev` and `1.3.0-rc.1` that a text holds. */
export function suffixedVersionsIn(text: string): string[] {
  const tokens = text.match(new RegExp(`(?<![\\d.])\\d+(?:\\.\\d+){1,3}(?=[-.]?[a-z])${SUFFIX}`, 'gi')) ?? [];
  return [...new Set(tokens)].filter((token) => numbersAndSuffix(token)[1] !== '');
}
