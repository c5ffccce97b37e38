import type { Span } from '../../files/located.js';

/** A place where a text spells a given version, in any notation. Whose version it is, is not yet known. */
export interface Mention {
  /**
   * For 1.2.3: `dotted` is `1.2.3`, `short` is `1.2`, `series` is `1.2.0`, `parts` is `(1, 2, 3)` or a number to a
   * line, and `packed ...` is `10203`, with the digits that each number gets.
   */
  notation: 'dotted' | 'short' | 'series' | 'parts' | `packed ${string}`;
  version: string;
  /** The text that changes with the version, in the order of its numbers. */
  pieces: [Span, ...Span[]];
  /** The pieces for another version. Undefined where this place has no way to write it. */
  spell(version: string): string[] | undefined;
}

/** Minified files have one endless line, so only this much of a line is read on each side. */
const REACH = 240;

export function textBefore(text: string, { offset }: Span): string {
  return text.slice(Math.max(0, offset - REACH), offset);
}

export function textAfter(text: string, { offset, value }: Span): string {
  return text.slice(offset + value.length, offset + value.length + REACH);
}

export function lineBefore(text: string, span: Span): string {
  const before = textBefore(text, span);
  return before.slice(before.lastIndexOf('\n') + 1);
}

export function lineAfter(text: string, span: Span): string {
  return textAfter(text, span).split('\n', 1)[0] ?? '';
}

/** The nearest line above that is not blank. */
export function lineAbove(text: string, span: Span): string {
  const before = textBefore(text, span);
  const above = before.slice(0, before.lastIndexOf('\n') + 1).trimEnd();
  return above.slice(above.lastIndexOf('\n') + 1);
}

export function overlaps(a: Span, b: Span): boolean {
  return a.file === b.file && a.offset <= b.offset + b.value.length && b.offset <= a.offset + a.value.length;
}
