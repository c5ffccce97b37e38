import type { CutPlan } from '../cut/plan.js';
import type { CutDetails } from '../cut/plan-section.js';
import type { ToolOptions } from '../cut/run-command.js';
import type { PackageChoice } from '../cut/selection.js';
import type { FileChange } from '../files/plan.js';
import type { Package } from '../repository/model.js';
import type { VersionTag } from '../versions/tags.js';
import type { CommitChoices } from './committer.js';
export interface PrepareOptions extends CommitChoices, CutDetails, PackageChoice, ToolOptions {
    commit?: boolean;
    /** Commits, and makes an annotated tag for each package. */
    tag?: boolean;
    /** Commits and tags as `tag` does, with the repository's hooks, and pushes all of it or nothing. */
    push?: boolean;
    /** Default: `files`. `push` commits, tags and pushes. `pull-request` leaves the checkout as it is. */
    deliver?: 'files' | 'push' | 'pull-request';
    /** The branch to push or propose to when none is checked out. */
    branch?: string;
}
export interface PreparedRelease {
    /** Null for the root's package. */
    package: string | null;
    version: string;
    tag: string;
    date: string;
    title: string;
    prerelease: boolean;
    /** The package's folder, from the repository's root. `.` for the root. */
    path: string;
    /** It is the package's newest stable version. */
    latest: boolean;
    notes: string;
}
/** The fields from `version` to `notes` are set where one package is cut. */
export interface PrepareResult {
    result: 'created' | 'updated' | 'unchanged' | 'skipped';
    /** Why it was skipped. */
    reason?: string;
    version?: string;
    tag?: string;
    date?: string;
    title?: string;
    prerelease?: boolean;
    notes?: string;
    /** Each package that is cut, before those that require it. */
    releases?: PreparedRelease[];
    fragments: string[];
    changes: FileChange[];
    pullRequest?: {
        number: number;
        url: string;
    };
}
export declare function noCut(reason: string, fragments?: string[]): PrepareResult;
export declare function isHighestStable(version: string, tags: VersionTag[]): boolean;
/** What a result says of a plan, however that is delivered. */
export declare function describeCuts(top: Package, { cuts }: CutPlan): Promise<Omit<PrepareResult, 'result' | 'changes'>>;
