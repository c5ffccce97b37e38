import type { Pattern } from '../text/pattern.js';
/** What one heading says by itself. Whether it is a release also depends on the headings around it. */
export interface Label {
    kind: 'dotted' | 'integer' | 'date' | 'series' | 'pending';
    version: string;
    /** The words before the version, in lower case and without any date. */
    lead: string;
    /** The project or package named before the version. */
    name?: string;
    /** The text after the version. */
    rest: string;
    dateFirst?: boolean;
    /** Names no finished release: `Unreleased`, or `1.3.0 (unreleased)`. */
    pending?: boolean;
    /** A word such as `master`, which means pending work only above the first release. */
    vague?: boolean;
}
export interface HeadingPatterns {
    prefix?: Pattern;
    version?: Pattern;
}
export declare function readLabel(heading: string): Label | undefined;
export declare function isDated(label: Label): boolean;
/** Whether the version runs straight on into a sentence, as in `Python 3.10 support`. */
export declare function runsOn(label: Label): boolean;
/** Whether the heading is about a version without being its release, as in `2.0 migration guide`. */
export declare function isAboutVersion(label: Label): boolean;
/** Further versions that share the heading: `1.4.4, 1.3.9` or `0.8.0/0.8.1`. */
export declare function alsoNamed(label: Label): string[];
/** Reads a heading by the user's own patterns, in the same steps as parse-changelog. */
export declare function readLabelBy(heading: string, { prefix, version }: HeadingPatterns): Label | undefined;
