import { type Span, spansMatching } from '../../files/located.js';
import { groupBy } from '../../text/words.js';
import { isPrerelease, numbersOf } from '../../versions/compare.js';
import { type Mention, textAfter } from './mention.js';

// Versions whose numbers stand apart: `(1, 2, 3)`, `1_2_3`, or `MAJOR = 1`, `MINOR = 2` and `PATCH = 3`.

type NamedNumber = Span & { name: string };

const [NUMBER_START, NUMBER_END] = ['(?<![\\w.])', '(?=[uUlL]{0,2}(?!\\w|\\.\\d))'];
/** How many characters may lie between two named numbers, which often have a comment each. */
const WIDEST_NAMED_GAP = 1500;
const NAMES = [/major/i, /minor/i, /patch|micro|tiny|teeny|bugfix|maint|revision|release|build|rev(?![a-z])/i];
const NUMBER = `${NUMBER_START}(?<span>\\d{1,8})${NUMBER_END}`;
const NAMED_NUMBERS = [
  /** `VERSION_MINOR 2`, `"minor": 2`, `MINOR: u32 = 2` or `Minor int = 2` */
  new RegExp(
    `\\b(?<name>\\w{0,60}?(?:${NAMES.map(({ source }) => source).join('|')})\\w{0,30})(?::? *\\w+ *=)?[^\\w\\n]{1,60}${NUMBER}`,
    'i',
  ),
  /** `2, // x-release-please-minor` */
  new RegExp(`${NUMBER}[^\\d\\n]{1,60}x-release-please-(?<name>major|minor|patch)`),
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

/** The numbers that are called major, minor and patch, each with the rest of its name. */
function byName(whole: Span): NamedNumber[][] {
  const numbers = /minor/i.test(whole.value) ? NAMED_NUMBERS.flatMap((pattern) => spansMatching(whole, pattern)) : [];
  const places = groupBy(numbers, ({ name }) => NAMES.findIndex((word) => word.test(name)));
  return NAMES.map((word, place) =>
    (places.get(place) ?? []).map((number) => ({
      ...number,
      name: number.name.replace(word, '').replace(/level|[^a-z]/gi, ''),
    })),
  );
}

function named([majors = [], minors = [], patches = []]: NamedNumber[][], wanted: number[]): [Span, ...Span[]][] {
  const holds = (number: Span | undefined, place: number): number is Span => Number(number?.value) === wanted[place];
  const near = (from: Span, candidates: NamedNumber[]): NamedNumber[] =>
    candidates
      .filter(({ offset }) => Math.abs(offset - from.offset) < WIDEST_NAMED_GAP)
      .sort((a, b) => Math.abs(a.offset - from.offset) - Math.abs(b.offset - from.offset));
  return majors.flatMap((major): [Span, ...Span[]][] => {
    // `A_MINOR` belongs with `A_MAJOR`, and not with `B_MAJOR` below it.
    const isKin = ({ name }: NamedNumber): boolean => name === major.name;
    const [minor] = holds(major, 0) ? near(major, minors).filter(isKin) : [];
    if (!holds(minor, 1)) return [];
    const thirds = near(minor, patches);
    const [patch] = [...thirds.filter(isKin), ...thirds];
    if (!patch) return [[major, minor]];
    return holds(patch, 2) ? [[major, minor, patch]] : [];
  });
}

/** `1, 2, 3`, on one line or three with no other number between; `widget_1_2_3`; and `1\.2\.3` in a pattern. */
function inARow({ file, value: text }: Span, [major, minor, patch]: number[]): [Span, ...Span[]][] {
  const gap = '(?:\\D|(?<=[A-Za-z_]\\d*)\\d){1,120}?';
  const apart = [major, minor, patch].map((number) => `${NUMBER_START}(${number})${NUMBER_END}`).join(gap);
  const joined = `(?<!\\d[_.]?)(${major})(?:_|\\\\+\\.)(${minor})(?:_|\\\\+\\.)(${patch})(?![_.]?\\d)`;
  return [apart, joined].flatMap((source) =>
    Array.from(text.matchAll(new RegExp(source, 'dg')), (match): [Span, ...Span[]] => {
      const piece = (group: number): Span => ({
        file,
        offset: match.indices?.[group]?.[0] ?? 0,
        value: match[group] ?? '',
      });
      return [piece(1), piece(2), piece(3)];
    }),
  );
}

/** Reads the names once, for any number of versions. */
export function partsFinder(whole: Span): (version: string) => Mention[] {
  const names = byName(whole);
  return (version) => {
    const [major = 0, minor = 0, patch = 0] = numbersOf(version);
    const wanted = [major, minor, patch];
    return [...named(names, wanted), ...inARow(whole, wanted)].map((group) => mentionOf(whole.value, group, version));
  };
}
