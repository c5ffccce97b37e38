import type { Pattern } from '../../text/pattern.js';
import type { Heading } from '../markups/markup.js';
import { type FoundVersion } from './find-version.js';
import { type Lead } from './lead.js';
/** What one heading says by itself. Whether it starts a section also depends on the headings around it. */
export interface Label extends Lead {
    kind: FoundVersion['kind'] | 'series' | 'pending';
    version: string;
    /** Where the heading spells it otherwise: the `1.2.0` of `1.2.0 (RC 1)`, or `6.5.{10,11}`. */
    written?: string;
    /** The text after the version. */
    rest: string;
    /** Names no finished version: `Unreleased`, or `1.3.0 (unreleased)`. */
    pending?: boolean;
    /** A word such as `master`, which means pending work only above the first version. */
    vague?: boolean;
    /** The versions that the heading strikes out in favour of its own. */
    struck?: string[];
}
export interface Labelled {
    heading: Heading;
    label: Label;
}
/** The user's own description of the headings that start sections. */
export interface HeadingPatterns {
    prefix?: Pattern;
    version?: Pattern;
}
export declare function readLabel(heading: string): Label | undefined;
export declare function labelHeadings(headings: Heading[], read?: typeof readLabel): Labelled[];
export declare function inFileOrder(a: Labelled, b: Labelled): number;
