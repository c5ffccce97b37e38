import type { ReleaseOptions } from '../publish/release-types.js';
import type { GitHubOptions } from '../repository/options.js';
export interface SyncOptions extends GitHubOptions, Pick<ReleaseOptions, 'header' | 'footer'> {
    /** Only versions later than this one. */
    since?: string;
}
export interface SyncChange {
    tag: string;
    action: 'create' | 'update';
    /** The change to the body, in a dry run. */
    diff?: string;
}
export interface SyncResult {
    result: 'created' | 'updated' | 'unchanged' | 'skipped';
    changes: SyncChange[];
    /** Changes left for a later run, because GitHub's hourly limit was near. */
    remaining: number;
}
/** Creates the missing release of each tagged version, and corrects bodies that differ from the changelog. */
export declare function sync(options?: SyncOptions): Promise<SyncResult>;
