import { distance } from 'fastest-levenshtein';
import { groupBy } from '../text/words.js';

// Lines are compared by their words, so another bullet, line width or link address changes nothing.

export interface Line {
  /** Lines of one section have the same key, before and after. */
  sectionKey: string;
  words: string[];
}

/** How a line of one version of a file relates to the other version. */
export interface ChangedLine<Of extends Line> {
  line: Of;
  /** `unmatched`: the other version has nothing like it. `moved`: it has it in another section, or wrapped otherwise. */
  kind: 'unmatched' | 'moved' | 'reworded';
  /** Its words that the other version's section lacks, less mended typos. */
  extraWords: string[];
}

/** The lines that are wholly new, or wholly gone. */
export function unmatched<Of extends Line>(changed: ChangedLine<Of>[]): Of[] {
  return changed.flatMap(({ kind, line }) => (kind === 'unmatched' ? [line] : []));
}

const ADDRESS = /\]\([^()\s]*\)|\bhttps?:\/\/[^\s<>)]+/g;
/** Chinese and Japanese have no spaces, so each of their characters counts as a word. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu;
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
/** With more replaced words than this, a section was rewritten, and looking for typos would take quadratic time. */
const MOST_TYPOS = 50;
/** A line with this much in common with another section's is that line, moved and mended. */
const MENDED_ON_THE_WAY = 0.75;

export function wordsOf(text: string): string[] {
  const spaced = text.toLowerCase().replace(UNSPACED, ' $& ');
  return spaced.replace(ADDRESS, ' ').match(WORD) ?? spaced.match(WORD) ?? [];
}

/** Makes a test that is true for each key as many times as it is in the list. */
function stockOf(keys: string[]): (key: string) => boolean {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return (key) => {
    const left = counts.get(key) ?? 0;
    if (left > 0) counts.set(key, left - 1);
    return left > 0;
  };
}

/** The items that `others` do not account for, one for one. */
export function beyond<Item>(items: Item[], others: Item[], keyOf: (item: Item) => string): Item[] {
  const take = stockOf(others.map(keyOf));
  return items.filter((item) => !take(keyOf(item)));
}

/** `recieve` and `receive`, or `teh` and `the`. Another number is another fact. */
function isTypo(a: string, b: string): boolean {
  const length = Math.max(a.length, b.length);
  if (/\d/.test(a + b) || length < 3 || length > 40) return false;
  return distance(a, b) <= (length > 5 ? 2 : 1) || [...a].sort().join() === [...b].sort().join();
}

/** Makes a test that is true for a word that `others` have to spare, as it is or misspelt. */
function matcherOf(lines: Line[], others: Line[]): (word: string) => boolean {
  const [words, otherWords] = [lines.flatMap((line) => line.words), others.flatMap((line) => line.words)];
  const replaced = beyond(otherWords, words, String);
  const misspelt = replaced.length > MOST_TYPOS ? [] : replaced;
  const take = stockOf(otherWords);
  return (word) => {
    if (take(word)) return true;
    const index = misspelt.findIndex((other) => isTypo(word, other));
    return index >= 0 && misspelt.splice(index, 1).length > 0;
  };
}

function pairsOf(words: string[]): string[] {
  return words.slice(1).map((word, index) => `${words[index]} ${word}`);
}

/** Makes a measure of how much of a line runs the same in `others`, from 0 to 1, wherever their lines break. */
function overlapWith(others: Line[]): (line: Line) => number {
  const all = others.flatMap((line) => line.words);
  const known = new Set([...all, ...pairsOf(all)]);
  return ({ words }) => {
    const parts = words.length > 1 ? pairsOf(words) : words;
    return parts.filter((part) => known.has(part)).length / parts.length;
  };
}

/** Says of each line what became of it, given the lines that only the other version has. */
function classify<Of extends Line>(lines: Of[], others: Of[]): ChangedLine<Of>[] {
  const overlapOf = overlapWith(others);
  const othersIn = groupBy(others, (line) => line.sectionKey);
  return [...groupBy(lines, (line) => line.sectionKey)].flatMap(([key, group]) => {
    const isMatched = matcherOf(group, othersIn.get(key) ?? []);
    return group.map((line): ChangedLine<Of> => {
      const overlap = overlapOf(line);
      if (overlap === 1) return { line, kind: 'moved', extraWords: [] };
      const extraWords = line.words.filter((word) => !isMatched(word));
      if (extraWords.length * 2 <= line.words.length) return { line, kind: 'reworded', extraWords };
      return { line, kind: overlap >= MENDED_ON_THE_WAY ? 'moved' : 'unmatched', extraWords };
    });
  });
}

/** The lines that differ between two versions of a file. It counts and never aligns, so it takes linear time. */
export function compareLines<Of extends Line>(
  before: Of[],
  after: Of[],
): { added: ChangedLine<Of>[]; removed: ChangedLine<Of>[] } {
  const keyOf = ({ sectionKey, words }: Of): string => `${sectionKey}\n${words.join(' ')}`;
  const [added, removed] = [beyond(after, before, keyOf), beyond(before, after, keyOf)];
  return { added: classify(added, removed), removed: classify(removed, added) };
}
