import type { FileChange } from '../files/plan.js';
import { type Pending } from '../fragments/pending.js';
import type { GitHubOptions } from './github-options.js';
import { type ReleaseDetails } from './release-plan.js';
export interface PrepareOptions extends GitHubOptions, ReleaseDetails {
    commit?: boolean;
    /** Commits, and makes an annotated tag. */
    tag?: boolean;
    /** Default: `files`. `push` commits, tags and pushes. `pull-request` leaves the checkout as it is. */
    deliver?: 'files' | 'push' | 'pull-request';
    /** The branch to push or propose to when none is checked out. */
    branch?: string;
}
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
    fragments: string[];
    changes: FileChange[];
    pullRequest?: {
        number: number;
        url: string;
    };
}
export declare function requireOwnCutting({ scheme }: Pending): void;
/** Gathers the fragments and any Unreleased text into a new release. It changes all of its files or none. */
export declare function prepare(options?: PrepareOptions): Promise<PrepareResult>;
