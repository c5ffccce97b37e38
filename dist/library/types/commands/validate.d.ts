import { type Problem } from '../errors.js';
import type { ProjectOptions } from '../repository/options.js';
import { type PackageChoice } from '../repository/packages/list.js';
export type ValidateOptions = ProjectOptions & PackageChoice;
export interface ValidateResult {
    result: 'passed' | 'failed';
    /** Null when the project uses no fragments. */
    layout: string | null;
    fragments: string[];
    problems: Problem[];
}
/** Checks the pending fragments of the named packages, or else of every one, and returns every problem. */
export declare function validate(options?: ValidateOptions): Promise<ValidateResult>;
