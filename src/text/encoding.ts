import { isUtf8 } from 'node:buffer';
import * as windows1252 from 'windows-1252';
import { TidingsError } from '../errors.js';
import { isOtherCodePage, isShiftJis, looksGarbled, usesIso2022 } from './code-pages.js';
import { lineAt, lineEndOf, splitLines } from './lines.js';
import { groupBy } from './words.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | 'shift_jis' | 'iso-2022-jp';

/** A file's text, with what it takes to write the same bytes back. */
export interface Decoded {
  text: string;
  encoding: Encoding;
  /** The byte order mark, which may be empty. */
  mark: Uint8Array;
  /** The bytes after the mark. */
  bytes: Uint8Array;
}

/** Replaces the lines from `start` up to, but not including, `end`. Lines count from 0. */
export interface LineEdit {
  start: number;
  end: number;
  lines: string[];
}

const MARKS: [Encoding, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const UNKNOWN_ENCODING =
  'This line is in an unknown encoding: not UTF-8, UTF-16 or Windows-1252. Save the file as UTF-8.';

function view(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** UTF-16 without a mark shows as zero bytes on one side of most pairs. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  const sample = bytes.subarray(0, 400);
  if (!sample.includes(0)) return undefined;
  const zeros = (side: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  if (zeros(1) > sample.length / 8 && zeros(0) < zeros(1) / 8) return 'utf-16le';
  return zeros(0) > sample.length / 8 && zeros(1) < zeros(0) / 8 ? 'utf-16be' : undefined;
}

function fromUtf16(bytes: Buffer, encoding: Encoding): string {
  return (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}

const HIGH_BYTES = /[\x80-\xff]+/g;

/** One stray byte in a line must not garble the UTF-8 accents and quotes beside it. */
function asUtf8(run: string): string | undefined {
  const bytes = Buffer.from(run, 'latin1');
  return /^[\xc2-\xc5\xe2\xf0]/.test(run) && isUtf8(bytes) ? bytes.toString() : undefined;
}

/** Old changelogs mix UTF-8 with stray lines in an older encoding, so each line is judged alone. */
function fromLegacy(bytes: Buffer, file: string): { text: string; encoding: Encoding } {
  const raw = bytes.toString('latin1');
  const bytesOf = (line: string): Buffer => Buffer.from(line, 'latin1');
  const beyondAscii = splitLines(raw).filter((line) => /[\x80-\xff]/.test(line));
  const legacy = new Set(beyondAscii.filter((line) => !isUtf8(bytesOf(line))));
  const japanese = isShiftJis([...legacy].join('\n')) ? new TextDecoder('shift_jis') : undefined;
  const text = raw.replace(/[^\r\n]+/g, (line, offset: number) => {
    if (!legacy.has(line)) return bytesOf(line).toString();
    if (japanese) return japanese.decode(bytesOf(line));
    if (isOtherCodePage(line.replace(HIGH_BYTES, (run) => (asUtf8(run) ? ' ' : run))))
      throw new TidingsError(UNKNOWN_ENCODING, { file, line: lineAt(raw, offset) });
    return line.replace(HIGH_BYTES, (run) => asUtf8(run) ?? windows1252.decode(run));
  });
  const hasUtf8 = beyondAscii.some((line) => !legacy.has(line));
  return { text, encoding: hasUtf8 ? 'utf-8' : japanese ? 'shift_jis' : 'windows-1252' };
}

/** The one place where bytes become text. */
export function decode(content: Uint8Array, file: string): Decoded {
  const [marked, mark = []] = MARKS.find(([, start]) => start.every((byte, index) => content[index] === byte)) ?? [];
  const bytes = view(content).subarray(mark.length);
  const encoding = marked ?? unmarkedUtf16(bytes) ?? 'utf-8';
  const wide = encoding !== 'utf-8';
  const wideText = wide && bytes.length % 2 === 0 ? fromUtf16(bytes, encoding) : '\0';
  if (wide ? wideText.includes('\0') : bytes.includes(0)) {
    throw new TidingsError('This is a binary file, or text in an unknown encoding. Save it as UTF-8.', { file });
  }
  const kept = { mark: Uint8Array.from(mark), bytes };
  if (wide) return { ...kept, text: wideText, encoding };
  if (!isUtf8(bytes)) return { ...kept, ...fromLegacy(bytes, file) };
  if (usesIso2022(bytes))
    return { ...kept, text: new TextDecoder('iso-2022-jp').decode(bytes), encoding: 'iso-2022-jp' };
  return { ...kept, text: bytes.toString(), encoding };
}

/**
 * For short new text, which gives too little evidence for any guess but Western text. An old changelog is not held to
 * this, since one stray name in it would stop every release.
 */
export function decodeStrictly(content: Uint8Array, file: string): Decoded {
  const decoded = decode(content, file);
  const { encoding, bytes, text } = decoded;
  const isLegacy = encoding === 'iso-2022-jp' || (!encoding.startsWith('utf-16') && !isUtf8(bytes));
  // An escape and a dollar sign switch to the mail encodings of Korean and Chinese.
  const isDoubtful = (line: string): boolean =>
    line.includes('\x1b$') || (isLegacy && (looksGarbled(line) || /[\u3000-\u9fff]/.test(line)));
  const index = splitLines(text).findIndex(isDoubtful);
  if (index >= 0) throw new TidingsError(UNKNOWN_ENCODING, { file, line: index + 1 });
  return decoded;
}

function encode(text: string, encoding: Encoding, file: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  if (encoding !== 'windows-1252') {
    // Node reads the Japanese encodings but cannot write them. ASCII is the same in all.
    if (Buffer.byteLength(text) === text.length) return Buffer.from(text);
    throw new TidingsError(
      `The file is saved as ${encoding.toUpperCase()}, in which Tidings writes only ASCII. Save it as UTF-8.`,
      { file },
    );
  }
  try {
    return Buffer.from(windows1252.encode(text, { mode: 'fatal' }));
  } catch {
    const reason = 'The file is saved as Windows-1252, which cannot hold the new text. Save it as UTF-8.';
    throw new TidingsError(reason, { file });
  }
}

/** New content for a whole file, in the encoding and line ends that it had. */
export function encodeLike(old: Decoded | undefined, text: string, file: string): Uint8Array {
  if (!old) return Buffer.from(text);
  return Buffer.concat([old.mark, encode(text.replace(/\r?\n/g, lineEndOf(old.text)), old.encoding, file)]);
}

/** Applies edits that do not overlap. Every byte outside them stays, and so do those of a line that an edit only moves. */
export function editLines(old: Decoded, edits: LineEdit[], file: string): Uint8Array {
  const wide = old.encoding.startsWith('utf-16');
  // Latin-1 maps bytes to characters one to one, so untouched lines are never decoded.
  const carry = (text: string): string => (wide ? text : encode(text, old.encoding, file).toString('latin1'));
  const lineEnd = lineEndOf(old.text);
  const carried = wide ? old.text : view(old.bytes).toString('latin1');
  const lines = (carried + lineEnd).split(lineEnd === '\r' ? /(?<=\r(?!\n)|\n)/ : /(?<=\n)/);
  const texts = edits.some(({ start, end }) => start < end) ? splitLines(old.text) : [];
  const replacement = ({ start, end, lines: wanted }: LineEdit): string => {
    const replaced = lines.slice(start, end).map((saved, index) => ({ saved, text: texts[start + index] }));
    const spare = groupBy(replaced.reverse(), ({ text }) => text);
    // In a file with mixed line ends, a line that is replaced keeps its own.
    const ownEnd =
      replaced.length === 1 && wanted.length === 1 && end < lines.length
        ? /\r?\n$|\r$/.exec(lines[start] ?? '')?.[0]
        : undefined;
    return wanted.map((line) => spare.get(line)?.pop()?.saved ?? carry(line + (ownEnd ?? lineEnd))).join('');
  };
  const parts: string[] = [];
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(lines.slice(done, edit.start).join(''), replacement(edit));
    done = Math.max(done, edit.end);
  }
  const joined = parts.join('') + lines.slice(done).join('');
  // Each line was given an end, which the last one does not have.
  const result = done < lines.length ? joined.slice(0, -lineEnd.length) : joined.replace(/(?:\r\n?|\n)$/, '');
  return Buffer.concat([old.mark, wide ? encode(result, old.encoding, file) : Buffer.from(result, 'latin1')]);
}
