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
/** A file's text on the base branch, and once the changes are merged into it. Empty where there is no such file. */
export interface MergedText {
    before: string;
    after: string;
    /** The base branch has changed the file since the branch left it. */
    isBehind?: boolean;
}
/** What a branch or pull request changes, from git or from GitHub. */
export interface ChangeSet {
    files: ChangedFile[];
    /** False when the list was cut short. */
    complete: boolean;
    /** The file once the changes are in. Read from a merge, it also has what the base has gained since. */
    after(path: string): Promise<Uint8Array | undefined>;
    /** The file in the commit that the branch started from. */
    before(path: string): Promise<Uint8Array | undefined>;
    merged(file: ChangedFile): Promise<MergedText>;
    /** What the changes are called: the pull request's title and description, or the message of each commit. */
    messages(): Promise<string[]>;
    /** For a list that was cut short: the files that were added or removed below these folders. */
    changedBelow?(folders: string[]): Promise<ChangedFile[]>;
    /** The tags that a checkout may lack. Those of `likely` that exist are enough. */
    remoteTags?(likely: string[]): Promise<string[]>;
}
/** Which changes to check. A merge queue may give only the two commits. */
export interface PullTarget {
    number?: number;
    baseSha?: string;
    headSha?: string;
    /** Whether the checkout holds the pull request's files. Under `pull_request_target` it does not. */
    checkedOut?: boolean;
}
