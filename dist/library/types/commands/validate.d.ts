import type { Problem } from '../errors.js';
import { type ProjectOptions } from '../project/project.js';
export interface ValidateResult {
    result: 'passed' | 'failed';
    /** Null when the project uses no fragments. */
    layout: string | null;
    fragments: string[];
    problems: Problem[];
}
/** Checks the pending fragments of the project and its `[[packages]]`, and returns every problem. */
export declare function validate(options?: ProjectOptions): Promise<ValidateResult>;
