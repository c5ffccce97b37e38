export interface ChangedFile {
    path: string;
    status: 'added' | 'modified' | 'removed' | 'renamed';
    /** The earlier path of a renamed file. */
    from?: string;
    /** Renamed with no change to its content. */
    identical?: boolean;
    /** The unified diff, where it comes with the list. */
    patch?: string;
}
/** What a branch or pull request changes, from git or from GitHub. */
export interface ChangeSet {
    files: ChangedFile[];
    /** False when the list was cut short. */
    complete: boolean;
    after(path: string): Promise<Uint8Array | undefined>;
    before(path: string): Promise<Uint8Array | undefined>;
    /** For a list that was cut short: the files that are new below these folders. */
    addedBelow?(folders: string[]): Promise<string[]>;
}
/** Which changes to check. A merge queue may give only the two commits. */
export interface PullTarget {
    number?: number;
    baseSha?: string;
    headSha?: string;
    /** Whether the checkout holds the pull request's files. Under `pull_request_target` it does not. */
    checkedOut?: boolean;
}
