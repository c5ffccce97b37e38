import type { ProjectOptions } from '../project/project.js';
export interface PreviewResult {
    /** Empty when nothing is pending. */
    notes: string;
    /** Null when no release is called for, or no rule gives its version. */
    version: string | null;
    fragments: string[];
}
export interface NextResult {
    /** Null when no release is called for. With several packages, one `name@version` a line. */
    version: string | null;
    bump: 'major' | 'minor' | 'patch' | 'none';
}
/** The notes that the next release would have. */
export declare function preview(options?: ProjectOptions): Promise<PreviewResult>;
/** The version that the next release would have. */
export declare function next(options?: ProjectOptions): Promise<NextResult>;
