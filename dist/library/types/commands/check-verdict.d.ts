import type { Problem } from '../errors.js';
import type { ChangeSet } from '../files/change-set.js';
import type { Fragments } from '../fragments/change.js';
import type { OpenScheme } from '../fragments/detect.js';
import type { Project } from '../project/project.js';
/** A project or package, with the places where its changes are written down. */
export interface Keeper {
    project: Project;
    scheme?: OpenScheme;
    changelog?: string;
}
export interface PathFilters {
    /** Globs. Only changes to these files need an entry. */
    paths?: string[];
    /** Globs. Changes to these files need no entry. */
    ignorePaths?: string[];
}
export interface Verdict {
    result: 'passed' | 'failed' | 'skipped';
    reason: string;
    problems: Problem[];
    added: {
        keeper: Keeper;
        fragments: Fragments;
    }[];
}
export declare function judge(keepers: Keeper[], listed: ChangeSet, filters: PathFilters, base: string): Promise<Verdict>;
