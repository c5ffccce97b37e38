import { indentOf, isBlank } from '../../text/lines.js';

// Plain text does not say which line breaks its author meant. The shape of the lines has to.

/** A line that ends before this column, with the next word added, was not wrapped. */
const NARROWEST = 50;
const USUAL_WIDTH = 80;
const WIDEST = 125;

/** People who wrap by hand leave about this much unused. */
const SLACK = 12;

/** A bullet, an outline's run of stars, or a number. */
export const BULLET = /^ *(?:\*\)|(?<stars>\*+)|[-+•.]|o(?= +[A-Z])|(?<= )o|(?<number>\d{1,2})[.)]) +(?=\S)/;

/** `bug: ` or `#12: `, as the start of an entry that has no bullet. */
const KIND = /^\s*(?:[\w/,+()-]{1,25} ?:|\[[\w -]+\]|#\d+[:,])(?: |$)/;

/** A line that ends in a comma, `the` or `of` goes on in the next. */
const UNFINISHED = /(?:,| (?:the|an?|of|to|and|or|in|for|by|with|is|are|that|when|from))$/;

/** A line that ends in a full stop, `#12)` or `@name` is complete, even if the next starts in lower case. */
const FINISHED = /(?:(?<!e\.g|i\.e|etc|vs)[.!]|#\d+\)|@[\w-]+\)?)$/;

function reach(above: string, line: string): number {
  return above.length + (line.trim().split(' ', 1)[0] ?? '').length;
}

/** Judges the line breaks of one release. */
export class Wrapping {
  /** The column at which this text is wrapped, if it is. */
  private readonly width: number;
  private readonly hasKinds: boolean;
  private readonly isProse: boolean;

  constructor(lines: string[]) {
    this.width = Math.min(
      USUAL_WIDTH,
      lines.reduce((most, { length }) => Math.max(most, length), 0),
    );
    this.hasKinds = lines.filter((line) => KIND.test(line)).length > 1;
    const breaks = lines.flatMap((line, index) => {
      const above = lines[index - 1] ?? '';
      return isBlank(above) || !/^\s*[\w("']/.test(line) || indentOf(line) !== indentOf(above)
        ? []
        : [[above, line] as const];
    });
    const full = breaks.filter(([above, line]) => this.isFull(above, line) && above.length <= USUAL_WIDTH + SLACK);
    // In a list of entries some lines are long too, but in wrapped prose nearly all are.
    this.isProse = full.length >= breaks.length * 0.7;
  }

  /** Whether the next line's first word had no room on the line above. */
  isFull(above: string, line: string): boolean {
    return reach(above, line) >= Math.max(NARROWEST, this.width - SLACK) && above.length <= WIDEST;
  }

  /** Whether a line with no bullet goes on from the one above. */
  continues(above: string, line: string, inItem: boolean): boolean {
    const [startsLow, isAligned] = [/^\s*[a-z(]/.test(line), indentOf(line) === indentOf(above)];
    if (/^\s*\$ /.test(line) || (isAligned && this.hasKinds && KIND.test(line) && !inItem)) return false;
    if (/^\s*#\d+[:,] /.test(line) && isAligned && !UNFINISHED.test(above)) return false;
    if (reach(above, line) < Math.min(NARROWEST, this.width)) return false;
    if (UNFINISHED.test(above)) return true;
    if (indentOf(line) > indentOf(above))
      return !/[:\]]$/.test(above) || (inItem && startsLow && this.isFull(above, line));
    if (inItem) return this.isFull(above, line) || (isAligned && (startsLow || !/[.:]$/.test(above)));
    if (BULLET.test(above)) return startsLow && !FINISHED.test(above);
    if (!this.isProse || !this.isFull(above, line)) return false;
    return startsLow && !FINISHED.test(above);
  }
}
