import type { CommitChoices } from '../deliver/committer.js';
import { type FeedChoices } from '../feed/plan.js';
import { type FileChange } from '../files/plan.js';
export interface FeedOptions extends CommitChoices, FeedChoices {
    /** Writes nothing, and fails when a file is stale. */
    check?: boolean;
    /** Default: `files`. `auto` pushes if the checkout has a remote. */
    deliver?: 'files' | 'push' | 'auto';
    /** The branch to push to when none is checked out. */
    branch?: string;
}
export interface FeedResult {
    result: 'created' | 'updated' | 'unchanged' | 'skipped' | 'passed' | 'failed';
    paths: string[];
    /** With `check`: the stale files. */
    changes: FileChange[];
}
/** Writes the feeds and the release notes page. The same input gives the same bytes. */
export declare function feed(options?: FeedOptions): Promise<FeedResult>;
