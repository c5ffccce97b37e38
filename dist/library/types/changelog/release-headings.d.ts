import { type Label, readLabel } from './labels.js';
import type { Heading } from './markups/markup.js';
export interface Labelled {
    heading: Heading;
    label: Label;
}
export interface Choice {
    releases: Labelled[];
    /** Headings that end the notes above them without being releases: a series, or a bare date. */
    dividers: Heading[];
}
export declare function labelHeadings(headings: Heading[], read?: typeof readLabel): Labelled[];
/** Decides which labelled headings are releases, from the way that the whole file writes them. */
export declare function chooseReleases(labelled: Labelled[], lines: string[]): Choice;
