import { type Body } from './body.js';
import type { Style } from './edit/style.js';
import type { Outline, Section } from './outline.js';
/** A piece of a section's notes: a subsection, or with no title the text above the first one. */
export interface Part {
    title?: string;
    /** The heading as the file has it. */
    heading?: string[];
    depth?: number;
    lines: string[];
    /** The deeper headings in the lines, each with the index of its first line. */
    inner?: {
        title: string;
        at: number;
    }[];
}
export interface PendingText {
    parts: Part[];
    /** What stays under Unreleased after a cut: its opening comment or permanent note, and its headings if it keeps empty ones. */
    template: Part[];
    /** Both together, in the file's order and without filler. */
    whole: Part[];
}
/** The pending text, less the comments and the permanent note below it, which keep their place in the file. */
export declare function pendingBody(outline: Outline, section: Section): Body;
export declare function readParts(outline: Outline, section: Section): PendingText;
export declare function writtenParts(outline: Outline, section: Section): Part[];
/** Whether a pending section holds more than its template. */
export declare function hasEntries(outline: Outline, section: Section): boolean;
/** The top-level list items and paragraphs of a part, each with the blank lines below it. */
export declare function itemsOf(lines: string[]): string[][];
/** One list goes on without a gap. Anything else is set apart, or it would run into the line above. */
export declare function joinBlocks(blocks: string[][]): string[];
/** Adds new parts to existing ones. `rank` gives a known title's place in the order of categories. */
export declare function mergeParts(old: Part[], added: Part[], rank: (title: string) => number | undefined): Part[];
export declare function partLines(parts: Part[], style: Style): string[];
export declare function underHeading(heading: string[], notes: string[], style: Style): string[];
