import { type PreparedRelease, type PrepareOptions, type PrepareResult } from '../deliver/prepare-result.js';
export type { PreparedRelease, PrepareOptions, PrepareResult };
/** Gathers the fragments and any Unreleased text into a new release. It changes all of its files or none. */
export declare function prepare(options?: PrepareOptions): Promise<PrepareResult>;
