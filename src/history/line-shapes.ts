import type { Span } from '../files/located.js';
import { type FileText, mentionsIn } from '../manifests/mentions/index.js';
import { lineAbove, lineAfter, lineBefore, type Mention } from '../manifests/mentions/mention.js';
import { remembered } from '../remember.js';
import { escapeRegExp, groupBy } from '../text/words.js';

// A line is recognised in another commit by what is left of it without the version.

/** From the strictest likeness to the loosest. */
export interface Shape {
  /** The line with the one above it, which tells one `<version>` from another. */
  inContext: string;
  line: string;
  /** Only the words next to the version. They hold where a date or a checksum on the line changes too. */
  words: string;
}

export type Likeness = keyof Shape;

const HOLE = '\0';
/** How many characters of a long line count, on each side of the version. */
const COMPARED = 160;

/** Spacing, quotes, a closing comma and the year in a copyright notice change without making it another line. */
function plain(text: string): string {
  return text
    .replace(/\s+|,\s*$/g, '')
    .replace(/['`]/g, '"')
    .replace(/(?<=(?:\(c\)|©|copyright)\D{0,40})[\d,–-]{4,}/gi, '');
}

const MONTH = /\b(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\b/g;

/** Without what belongs to a date or a checksum. */
function wordsIn(text: string): string[] {
  return (
    text
      .replace(MONTH, '')
      .replace(/\w*\d\w*/g, (word) => (/^[A-Z]{2}/.test(word) ? word : ''))
      .match(/[A-Za-z]{2,}/g) ?? []
  );
}

/** Matches the version wherever else it stands in a line, as in `widget-1.2.0/docs/1.2/`. */
function repeatsOf(mentions: Mention[]): RegExp {
  const texts = new Set(mentions.flatMap(({ pieces }) => (pieces.length === 1 ? pieces[0].value : [])));
  const choices = [...texts].sort((a, b) => b.length - a.length).map(escapeRegExp);
  return new RegExp(`(?<!\\d\\.?)(?:${choices.join('|') || HOLE})(?!\\d)`, 'g');
}

function shapeOf(text: string, { notation, pieces }: Mention, repeats: RegExp): Shape {
  const [first] = pieces;
  const inOrder = pieces.toSorted((a, b) => a.offset - b.offset);
  const end = ({ offset, value }: Span): number => offset + value.length;
  const masked = (part: string): string => part.replace(repeats, HOLE);
  const around = inOrder.map((piece, index) => {
    const [previous, next] = [inOrder[index - 1], inOrder[index + 1]];
    const before = lineBefore(text, piece);
    const sharesLine = previous !== undefined && piece.offset - end(previous) < before.length;
    const after = lineAfter(text, piece).slice(0, next && next.offset - end(piece));
    return (sharesLine ? '' : masked(before).slice(-COMPARED)) + HOLE + masked(after).slice(0, COMPARED);
  });
  const line = `${notation} ${plain(around.join(''))}`;
  const above = wordsIn(lineAbove(text, first));
  const before = wordsIn(lineBefore(text, first)).slice(-3);
  const words = before.length > 0 ? before : [HOLE, ...wordsIn(lineAfter(text, first)).slice(0, 2)];
  return {
    inContext: `${above} ${line}`,
    line,
    // Beside a bare number, a word or two say too little.
    words: notation === 'dotted' && words.length > Number(before.length === 0) ? `${words}` : line,
  };
}

export interface Shapes {
  of: Map<Mention, Shape>;
  /** The mentions that are like a given shape. */
  like(shape: Shape, likeness: Likeness): Mention[];
}

/** The shapes of all mentions of these versions in a text. */
export const shapesIn = remembered((source: FileText, ...versions: string[]): Shapes => {
  const mentions = mentionsIn(source, ...versions);
  const shapes = new Map<Mention, Shape>();
  for (const ofVersion of groupBy(mentions, ({ version }) => version).values()) {
    const repeats = repeatsOf(ofVersion);
    for (const mention of ofVersion) shapes.set(mention, shapeOf(source.text, mention, repeats));
  }
  const by = (likeness: Likeness): Map<string | undefined, Mention[]> =>
    groupBy(mentions, (mention) => shapes.get(mention)?.[likeness]);
  const index = { inContext: by('inContext'), line: by('line'), words: by('words') };
  return { of: shapes, like: (shape, likeness) => index[likeness].get(shape[likeness]) ?? [] };
});
