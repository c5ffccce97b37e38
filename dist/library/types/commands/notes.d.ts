import { type Release } from '../changelog/summary.js';
import type { ProjectOptions } from '../repository/options.js';
export type NotesFormat = 'source' | 'github' | 'html' | 'text';
export interface NotesOptions extends ProjectOptions {
    /** A version, a tag, `latest` (the default) or `Unreleased`. */
    version?: string;
    /** Default: `source`, the text as written. */
    format?: NotesFormat;
    /** Joins all releases later than this version, up to `version` if that is given. */
    since?: string;
    /** Keeps only the subsections of this name or kind. */
    section?: string;
    /** The most characters of converted Markdown. Default: 125,000 for `github`, else no limit. */
    limit?: number;
    /** `commits` gives a version with no notes those of its tag's message or its commits. Default: `fail`. */
    ifMissing?: 'fail' | 'commits';
}
export interface NotesResult extends Release {
    /** The notes hold nothing but headings and comments. */
    empty: boolean;
}
/** One release with its notes. With `since`, the notes are those of all later releases, under their headings. */
export declare function notes(options?: NotesOptions): Promise<NotesResult>;
