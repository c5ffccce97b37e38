import { type Place } from '../errors.js';
export interface PatternMatch {
    end: number;
    /** The first capture group. */
    group?: string;
}
/** A user's regular expression: an unanchored search that runs in linear time. */
export type Pattern = (text: string) => PatternMatch | undefined;
/** Compiles Go's and Rust's pattern syntax with RE2, which cannot backtrack and so cannot hang. */
export declare function compilePattern(source: string, name: string, place?: Place): Pattern;
