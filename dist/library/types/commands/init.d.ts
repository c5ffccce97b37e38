import { type FileChange } from '../files/plan.js';
import type { GitHubOptions } from '../repository/options.js';
export interface InitOptions extends GitHubOptions {
    /** A file with the history from before Tidings. */
    epilogue?: string;
    /** `OWNER/REPO@REF`, for the workflows. */
    action?: string;
    /** The workflows to write: any of `ship`, `release`, `check` and `feed`. Default: the last three. */
    workflows?: string[];
    /** Writes the first changelog from the earlier releases. With a `token`, their texts on GitHub are used. */
    import?: boolean;
    /** Sets `from-commits`. Left out, the run only mentions it where another tool goes by commits. */
    fromCommits?: boolean;
}
export interface InitResult {
    layout: string;
    changes: FileChange[];
    /** Files that were there already, and were left as they are. */
    kept: string[];
}
/** Sets up the fragment folder, a changelog and the workflows. It replaces no file. */
export declare function init(options?: InitOptions): Promise<InitResult>;
