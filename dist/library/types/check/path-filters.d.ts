import type { ChangedFile } from '../files/change-set.js';
export interface PathFilters {
    /** Globs. Only changes to these files need an entry. */
    paths?: string[];
    /** Globs. Changes to these files need no entry. */
    ignorePaths?: string[];
}
/** The changed files that call for an entry. The patterns count from `base`. */
export declare function filesThatCount(files: ChangedFile[], { paths, ignorePaths }: PathFilters, base: string): ChangedFile[];
