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
/** The one place where bytes become text. */
export declare function decode(content: Uint8Array, file: string): Decoded;
/**
 * For short new text, which gives too little evidence for any guess but Western text. An old changelog is not held to
 * this, since one stray name in it would stop every release.
 */
export declare function decodeStrictly(content: Uint8Array, file: string): Decoded;
/** New content for a whole file, in the encoding and line ends that it had. */
export declare function encodeLike(old: Decoded | undefined, text: string, file: string): Uint8Array;
/** Applies edits that do not overlap. Every byte outside them stays, and so do those of a line that an edit only moves. */
export declare function editLines(old: Decoded, edits: LineEdit[], file: string): Uint8Array;
