export type MarkupName = 'markdown' | 'rst' | 'asciidoc' | 'rdoc' | 'text';
/** Line numbers here count from 0. */
export interface Heading {
    text: string;
    level: number;
    /** The line that holds the text. */
    line: number;
    /** The overline and the underline, where there are any; else the same as `line`. */
    first: number;
    last: number;
    /** Not a heading by the markup's own rules, though plainly meant as one: `##1.2.0`. */
    lenient?: boolean;
}
export declare const CODE = 1;
export declare const COMMENT = 2;
/** A code fence or comment that never closes, or that closes only after another one opened. */
export interface Runaway {
    kind: 'code fence' | 'comment';
    start: number;
    end: number;
}
export interface Scan {
    headings: Heading[];
    /** For each line: `CODE`, `COMMENT`, or 0 for ordinary text. */
    hidden: Uint8Array;
    runaways: Runaway[];
}
export interface Markup {
    name: MarkupName;
    extensions: string[];
    /** Constructs that only this markup has. Their number decides between markups. */
    signs: RegExp;
    scan(lines: string[]): Scan;
    /** A line that labels the heading below it. */
    anchor?: RegExp;
    /** A line that gives a link its address, with the groups `label` and `url`. */
    definition?: RegExp;
    /** Writes a heading where the file has none of that level to imitate. */
    heading(text: string, level: number): string[];
    link(text: string, url: string): string;
    /** Rewrites a list whose items' further blocks are indented, where the markup attaches them in another way. */
    list?(lines: string[]): string[];
}
export declare function emptyScan(lines: string[]): Scan;
export declare function oneLineHeading(text: string, level: number, line: number): Heading;
/** The character of a line that repeats one punctuation mark, such as an underline. */
export declare function ruleCharacter(line: string | undefined): string | undefined;
/** Drops the closing marks of `## Title ##` or `== Title ==`. */
export declare function withoutClosingMarks(title: string, mark: string): string;
