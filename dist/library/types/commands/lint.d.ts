import type { FileChange } from '../files/plan.js';
import type { Finding, Rule } from '../lint/rule.js';
import { type ProjectOptions } from '../project/project.js';
export interface LintOptions extends ProjectOptions {
    /** `default`, `keep-a-changelog` or `changelog-lint`. */
    preset?: string;
    /** Checks that the file is ready for this version or tag. */
    release?: string;
    /** Mends empty, repeated and misplaced subsections. */
    fix?: boolean;
    /** Your own rules, run beside the preset's. */
    rules?: Rule[];
}
export interface LintResult {
    /** Warnings alone pass. */
    result: 'passed' | 'failed';
    file: string;
    /** Sorted by line. If the file breaks the preset's grammar, all have the rule `syntax`. */
    findings: Finding[];
    changes: FileChange[];
}
/** Checks the changelog, and returns every finding. */
export declare function lint(options?: LintOptions): Promise<LintResult>;
