import { type HeadingPatterns } from './labels.js';
import { type Heading, type Markup, type Scan } from './markups/markup.js';
import { type Labelled } from './release-headings.js';
/** One release, or pending work, in the file. */
export interface Entry extends Labelled {
    /** The line at which the next release, or whatever else divides releases, starts. */
    limit: number;
    /** Nothing that divides releases follows, so the file's footer may. */
    last: boolean;
}
/** Where a changelog's releases are. Their text and dates are read on demand, so large files stay quick. */
export interface Outline extends Scan {
    file?: string;
    lines: string[];
    markup: Markup;
    entries: Entry[];
}
export interface OutlineOptions {
    file?: string;
    markup?: Markup;
    patterns?: HeadingPatterns;
}
export declare function readOutline(text: string, options?: OutlineOptions): Outline;
export declare function releasedEntries(outline: Outline): Entry[];
/** clog's holding area, which is neither released nor part of the next release. */
export declare function isStaging({ heading, label }: Entry): boolean;
/** The section for work that is not yet released. One with a version counts only above every release. */
export declare function pendingEntry(outline: Outline): Entry | undefined;
/** The headings that start within these lines. */
export declare function headingsBetween({ headings }: Outline, start: number, end: number): Heading[];
