import type { HeadingPatterns } from '../changelog/labels.js';
import { type Outline } from '../changelog/outline.js';
import { TidingsError } from '../errors.js';
import { type Decoded } from '../text/encoding.js';
import { type Project } from './project.js';
export interface ChangelogFile {
    path: string;
    decoded: Decoded;
    outline: Outline;
}
export declare const STANDARD_INPUT = "standard input";
export declare function headingPatterns({ options, settings }: Project): Promise<HeadingPatterns | undefined>;
/** Reads the changelog that the options name, else the given default, else the first one found that has releases. */
export declare function findChangelogFile(project: Project, preferred?: string): Promise<ChangelogFile | undefined>;
export declare class MissingChangelog extends TidingsError {
}
export declare function missingChangelog(project: Project): TidingsError;
export declare function requireChangelogFile(project: Project): Promise<ChangelogFile>;
