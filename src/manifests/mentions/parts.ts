import { type Span, spansMatching } from '../../files/located.js';
import { groupBy } from '../../text/words.js';
import { isPrerelease, numbersOf } from '../../versions/compare.js';
import { lineAfter, lineBefore, type Mention, textAfter } from './mention.js';

// Versions whose numbers stand apart: `(1, 2, 3)`, `1_2_3`, or `MAJOR = 1`, `MINOR = 2` and `PATCH = 3`.

const LONE_NUMBER = /(?<![\w.])(?<span>\d{1,8})(?=[uUlL]{0,2}(?!\w|\.\d))/;
/** How many characters may lie between two numbers. Named ones often have a comment each. */
const WIDEST_GAP = { unnamed: 120, named: 1500 };
const NAMES = [
  /major/i,
  /minor/i,
  /patch|micro|tiny|teeny|bugfix|maint|revision|(?<![a-z])(?:rev|fix|point)(?![a-z])|release|build/i,
];

const STAGE = `(["'])(?<span>(?:[-.]?(?:final|dev|devel|snapshot|alpha|beta|rc|pre)[.\\d]*)?)\\1`;
const STAGE_PLACES = {
  /** `(1, 2, 3, "final", 0)` */
  inTuple: new RegExp(`^ *, *${STAGE}`, 'i'),
  /** `EXTRA_VERSION = 'DEV'`, on one of the next two lines. */
  onNextLine: new RegExp(
    `^(?:.*\\n){1,2}.*(?:extra|suffix|stage|label|qualifier|pre_?release)\\w*[ \\t=:]+${STAGE}`,
    'i',
  ),
};

function mentionOf(text: string, numbers: [Span, ...Span[]], version: string): Mention {
  const last = numbers.reduce((a, b) => (a.offset > b.offset ? a : b));
  const rest = { file: last.file, offset: last.offset + last.value.length, value: textAfter(text, last) };
  const [inTuple] = spansMatching(rest, STAGE_PLACES.inTuple);
  const [stage] = inTuple ? [inTuple] : spansMatching(rest, STAGE_PLACES.onNextLine);
  const spell = (other: string): string[] | undefined => {
    const spelt = numbers.map((_, index) => String(numbersOf(other)[index] ?? 0));
    if (!stage) return spelt;
    const final = /^(?:final)?$/i.test(stage.value) ? stage.value : inTuple ? 'final' : '';
    // Each project has words and a count of its own for a prerelease.
    return isPrerelease(other) ? undefined : [...spelt, final];
  };
  const pieces: Mention['pieces'] = stage ? [...numbers, stage] : numbers;
  return { notation: numbers.length === 2 ? 'short' : 'parts', version, pieces, spell };
}

/** The name that a number is given, or the mark that release-please wants after it. */
function labelOf(text: string, number: Span): string {
  const mark = /x-release-please-\w+/.exec(lineAfter(text, number))?.[0].replace('release', '');
  return mark ?? /[A-Za-z][\w.-]*\W*(?:: *\w+ *= *|int = )?$/.exec(lineBefore(text, number).slice(-80))?.[0] ?? '';
}

/** The numbers that are called major, minor and patch. */
function byName(text: string, numbers: Span[]): Span[][] {
  const labelled = /minor/i.test(text) ? numbers : [];
  const places = groupBy(labelled, (number) => {
    const label = labelOf(text, number);
    return NAMES.findIndex((name) => name.test(label));
  });
  return NAMES.map((_, place) => places.get(place) ?? []);
}

function named(
  text: string,
  [majors = [], minors = [], patches = []]: Span[][],
  wanted: number[],
): [Span, ...Span[]][] {
  const holds = (number: Span | undefined, place: number): number is Span => Number(number?.value) === wanted[place];
  const near = (from: Span, candidates: Span[]): Span[] =>
    candidates
      .filter(({ offset }) => Math.abs(offset - from.offset) < WIDEST_GAP.named)
      .sort((a, b) => Math.abs(a.offset - from.offset) - Math.abs(b.offset - from.offset));
  // `A_MINOR` belongs with `A_MAJOR`, and not with `B_MAJOR` below it.
  const stemOf = (number: Span): string =>
    NAMES.reduce((label, name) => label.replace(name, ''), labelOf(text, number)).replace(/level|[^a-z]/gi, '');
  return majors.flatMap((major): [Span, ...Span[]][] => {
    const isKin = (number: Span): boolean => stemOf(number) === stemOf(major);
    const [minor] = holds(major, 0) ? near(major, minors).filter(isKin) : [];
    if (!holds(minor, 1)) return [];
    const thirds = near(minor, patches);
    const [patch] = [...thirds.filter(isKin), ...thirds];
    if (!patch) return [[major, minor]];
    return holds(patch, 2) ? [[major, minor, patch]] : [];
  });
}

function inARow(numbers: Span[], wanted: number[]): [Span, ...Span[]][] {
  return numbers.flatMap((first, index): [Span, ...Span[]][] => {
    if (Number(first.value) !== wanted[0]) return [];
    const [second, third] = numbers.slice(index + 1, index + 3);
    if (!second || !third || Number(second.value) !== wanted[1] || Number(third.value) !== wanted[2]) return [];
    return third.offset - first.offset < 2 * WIDEST_GAP.unnamed ? [[first, second, third]] : [];
  });
}

/** `widget_1_2_3`, and `1\.2\.3` in a pattern. */
function joined({ file, value: text }: Span, [major, minor, patch]: number[]): [Span, ...Span[]][] {
  const pattern = new RegExp(`(?<!\\d[_.]?)(${major})(_|\\\\+\\.)(${minor})\\2(${patch})(?![_.]?\\d)`, 'dg');
  return Array.from(text.matchAll(pattern), (match) => {
    const piece = (group: number): Span => ({
      file,
      offset: match.indices?.[group]?.[0] ?? 0,
      value: match[group] ?? '',
    });
    return [piece(1), piece(3), piece(4)];
  });
}

/** Reads the text once, for any number of versions. */
export function partsFinder(whole: Span): (version: string) => Mention[] {
  const text = whole.value;
  const numbers = spansMatching(whole, LONE_NUMBER);
  const names = byName(text, numbers);
  return (version) => {
    const [major = 0, minor = 0, patch = 0] = numbersOf(version);
    const wanted = [major, minor, patch];
    const groups = [...named(text, names, wanted), ...inARow(numbers, wanted), ...joined(whole, wanted)];
    return groups.map((group) => mentionOf(text, group, version));
  };
}
