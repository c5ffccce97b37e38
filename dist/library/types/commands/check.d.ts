import { type PathFilters } from '../check/path-filters.js';
import { type Problem } from '../errors.js';
import type { PullTarget } from '../files/change-set.js';
import type { GitHubOptions } from '../repository/options.js';
export interface CheckOptions extends GitHubOptions, PathFilters {
    /** The branch to compare with in git. Default: the default branch. */
    base?: string;
    /** Reads this pull request from GitHub, in place of git. */
    pullRequest?: PullTarget;
    /** Default: `skip-changelog` and `no-changelog`. */
    skipLabels?: string[];
    skipAuthors?: string[];
    /** Each changed package needs an entry of its own. */
    eachPackage?: boolean;
    /** House rules, shown on a failure. */
    message?: string;
    /** Keeps one comment on the pull request up to date. */
    comment?: boolean;
}
export interface CheckResult {
    result: 'passed' | 'failed' | 'skipped';
    reason: string;
    /** The fragments that were added. */
    fragments: string[];
    problems: Problem[];
    /** The added entries, as the changelog will show them. */
    notes: string;
    nextVersion?: string;
    /** On a failure: what to do, in Markdown. */
    advice?: string;
    /** All of this in Markdown, for a job summary or a comment. */
    summary: string;
}
/** Compares the notes before a branch or pull request and after it is merged. It has to add an entry, and harm none. */
export declare function check(options?: CheckOptions): Promise<CheckResult>;
