import { isAscii } from 'node:buffer';
import * as windows1252 from 'windows-1252';

// Tells the encodings from before UTF-8 apart. A string of `bytes` has one character for each byte.

/** `áàã`, which is a Russian word. */
const ONLY_ACCENTED_LETTERS = /(?<![A-Za-zÀ-ÿ])(?!(.)\1\1)[À-ÿ]{3}(?![A-Za-zÀ-ÿ])/;

/** What Windows-1252 makes of other code pages, and Western text does not have. */
const SIGNS_OF_GARBLING = [
  // Bytes that stand for no character.
  /[\x81\x8d\x8f\x90\x9d]/,
  // A rare symbol that touches a letter or another character beyond ASCII.
  /[ƒ‚ˆ‰‹˜†‡¤¦¨¬¯¸][^\s -@]|[^\s -~][ƒˆ‰‹˜†‡¤¦¨¬¯¸]/,
  // A symbol inside a word, or a capital after a small accented letter.
  /\p{L}[£¥§¡¢±²³¶¹¼-¿]{1,3}\p{L}|[à-öø-ÿ][À-ÖØ-ÞŠŒŽŸ]/u,
  ONLY_ACCENTED_LETTERS,
];

/** Whether a line that was read as Windows-1252 shows a sign of being something else. */
export function looksGarbled(line: string): boolean {
  return SIGNS_OF_GARBLING.some((sign) => sign.test(line));
}

/** Western text never has four such bytes in a row. Cyrillic, Greek and East Asian code pages do. */
const FOUR_HIGH_BYTES = /(?!(.)\1\1)[\x80-\x90\x98-\x9f\xa1-\xff]{4}/;
/** Two characters of Big5 or GBK, whose second byte may be a letter. */
const TWO_DOUBLE_BYTES = /(?:[\x81-\xfe][\x40-\x7e\x80-\xfe]){2}/;
/** `³]©w`: common characters of Big5 start with bytes that are symbols in Windows-1252. Rejects `«a»b` and `°C±x`. */
const TWO_AFTER_SYMBOLS = /(?:[\xa4-\xaa\xac-\xaf\xb2-\xba\xbc-\xbe][\x40-\x7e\xa1-\xfe]){2}/;

/** Whether these bytes are surely not Windows-1252. One doubtful letter in a name is not enough. */
export function isOtherCodePage(bytes: string): boolean {
  const isEastAsian = (word: string): boolean => TWO_DOUBLE_BYTES.test(word) && looksGarbled(windows1252.decode(word));
  return (
    [FOUR_HIGH_BYTES, ONLY_ACCENTED_LETTERS, TWO_AFTER_SYMBOLS].some((sign) => sign.test(bytes)) ||
    bytes.split(' ').some(isEastAsian)
  );
}

const SHIFT_JIS_CHARACTER = /[\x81-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc]/g;
const SHIFT_JIS_WORD = new RegExp(`(?:${SHIFT_JIS_CHARACTER.source})+`, 'g');
/** Kana and the common kanji. Rejects `’s` and `—a`, which as bytes are kanji too. */
const COMMON_JAPANESE = /^(?:..)*?(?:[\x81-\x84\x88-\x90].|[\x91-\x98][\x80-\xfc])/s;
/** First bytes that stand for nothing in Windows-1252, so that one such character is evidence enough. */
const NEVER_WESTERN = /^[\x81\x8d\x8f\x90]/;

/** Whether all bytes beyond ASCII pair up as Shift-JIS, and somewhere make a Japanese word. */
export function isShiftJis(bytes: string): boolean {
  if (/[\x80-\xff]/.test(bytes.replace(SHIFT_JIS_CHARACTER, ''))) return false;
  const words = bytes.match(SHIFT_JIS_WORD) ?? [];
  return words.some((word) => NEVER_WESTERN.test(word) || (word.length > 2 && COMMON_JAPANESE.test(word)));
}

/** Japanese mail encoding is all ASCII. It switches to Japanese with an escape and `$B`. */
export function usesIso2022(bytes: Buffer): boolean {
  return (bytes.includes('\x1b$B') || bytes.includes('\x1b$@')) && isAscii(bytes);
}
