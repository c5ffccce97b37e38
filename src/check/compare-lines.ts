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
  /** `unmatched`: the other version has nothing like it. `moved`: it has it in another section. */
  kind: 'unmatched' | 'moved' | 'reworded';
  /** Its words that the other version's section lacks, less mended typos. */
  extraWords: string[];
}

const ADDRESS = /\]\([^()\s]*\)|\bhttps?:\/\/[^\s<>)]+/g;
/** Chinese and Japanese have no spaces, so each of their characters counts as a word. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu;
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
/** With more replaced words than this, a section was rewritten, and looking for typos would take quadratic time. */
const MOST_TYPOS = 50;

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

function withinSections<Of extends Line>(lines: Of[], others: Of[]): ChangedLine<Of>[] {
  const othersIn = groupBy(others, (line) => line.sectionKey);
  return [...groupBy(lines, (line) => line.sectionKey)].flatMap(([key, group]) => {
    const isMatched = matcherOf(group, othersIn.get(key) ?? []);
    return group.map((line): ChangedLine<Of> => {
      const extraWords = line.words.filter((word) => !isMatched(word));
      return { line, extraWords, kind: extraWords.length * 2 > line.words.length ? 'unmatched' : 'reworded' };
    });
  });
}

/** Finds the lines that were rewrapped or mended as they moved: three words in four are still there. */
function acrossSections<Of extends Line>(changed: ChangedLine<Of>[], others: ChangedLine<Of>[]): ChangedLine<Of>[] {
  const take = stockOf(others.flatMap(({ kind, extraWords }) => (kind === 'unmatched' ? extraWords : [])));
  const wasMoved = ({ kind, extraWords }: ChangedLine<Of>): boolean =>
    kind === 'unmatched' && extraWords.filter(take).length * 4 >= extraWords.length * 3;
  return changed.map((change) => (wasMoved(change) ? { ...change, kind: 'moved' } : change));
}

/** The lines that differ between two versions of a file. It counts and never aligns, so it takes linear time. */
export function compareLines<Of extends Line>(
  before: Of[],
  after: Of[],
): { added: ChangedLine<Of>[]; removed: ChangedLine<Of>[] } {
  const text = ({ words }: Of): string => words.join(' ');
  const placedText = (line: Of): string => `${line.sectionKey}\n${text(line)}`;
  const [added, removed] = [beyond(after, before, placedText), beyond(before, after, placedText)];
  const [written, deleted] = [beyond(added, removed, text), beyond(removed, added, text)];
  const [edits, otherEdits] = [withinSections(written, deleted), withinSections(deleted, written)];
  const moved = (all: Of[], edited: Of[]): ChangedLine<Of>[] => {
    const isEdited = new Set(edited);
    return all.flatMap((line) => (isEdited.has(line) ? [] : { line, kind: 'moved', extraWords: [] }));
  };
  return {
    added: [...acrossSections(edits, otherEdits), ...moved(added, written)],
    removed: [...acrossSections(otherEdits, edits), ...moved(removed, deleted)],
  };
}
