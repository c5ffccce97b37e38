import type { HeadingPatterns, Labelled } from './headings/labels.js';
import type { Heading, Markup, Scan } from './markups/markup.js';
/** The part of a changelog that holds one version's notes, or pending work. */
export interface Section extends Labelled {
    /** The line at which the next section, or whatever else divides sections, starts. */
    limit: number;
    /** Nothing that divides sections follows, so the file's footer may. */
    last: boolean;
    /** The page holds this version alone, so no heading or footer ends its notes. The heading may be a made-up one. */
    wholePage?: boolean;
}
/** Where a changelog's sections are. Their text and dates are read on demand, so large files stay quick. */
export interface Outline extends Scan {
    file?: string;
    lines: string[];
    markup: Markup;
    sections: Section[];
}
export interface OutlineOptions {
    file?: string;
    markup?: Markup;
    patterns?: HeadingPatterns;
}
export declare function readOutline(text: string, options?: OutlineOptions): Outline;
export declare function releasedSections(outline: Outline): Section[];
/** clog's holding area, which is neither released nor part of the next cut. */
export declare function isStaging({ heading, label }: Section): boolean;
/** The section for work that is not yet released. One with a version counts only above all others. */
export declare function pendingSection(outline: Outline): Section | undefined;
/**
 * Every section that the next cut takes, `pendingSection` first. A merge can leave a second Unreleased anywhere, or one
 * right above `1.3.0 (unreleased)`. A second version, or another package's name, is for another cut.
 */
export declare function pendingSections(outline: Outline): Section[];
/** The headings that start within these lines. */
export declare function headingsBetween({ headings }: Outline, start: number, end: number): Heading[];
