import { type Heading } from './markups/markup.js';
import { type Entry, type Outline } from './outline.js';
/** The lines of a release's notes, from `start` up to but not including `end`. */
export interface Body {
    start: number;
    end: number;
    /** A heading that may belong to the release but was taken for the start of something else. */
    leftOut?: Heading;
}
export declare function bodyOf(outline: Outline, entry: Entry): Body;
/** A release's text as written, with Unix line ends. */
export declare function notesOf(outline: Outline, entry: Entry): string;
/** Whether these lines say anything: headings, comments, link definitions and bare bullets do not. */
export declare function saysSomething(outline: Outline, start: number, end: number): boolean;
export declare function hasNotes(outline: Outline, entry: Entry): boolean;
export interface Section {
    heading: Heading;
    /** The line after its last, blank lines included. */
    end: number;
}
/** A release's topmost subsections, such as Added and Fixed. */
export declare function sectionsOf(outline: Outline, { start, end }: Body): Section[];
