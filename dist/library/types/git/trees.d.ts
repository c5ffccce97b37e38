/** A file as git holds it. */
export interface Entry {
    path: string;
    mode: string;
    blob: string;
}
/** A file after a change. One that was removed has no blob. */
export type ChangedEntry = Omit<Entry, 'blob'> & {
    blob?: string;
};
export declare function entriesOf(root: string, commit: string, paths?: string[]): Promise<Entry[]>;
/** Undefined only where the commit has no such file. A failure to read it, as in a partial clone, is an error. */
export declare function fileAt(root: string, commit: string, path: string): Promise<Uint8Array | undefined>;
/** What differs between two commits, or what one commit changed. It reads no file's content. */
export declare function changedEntries(root: string, ...commits: string[]): Promise<ChangedEntry[]>;
export interface Person {
    name: string;
    email: string;
    /** In git's own format. */
    date: string;
}
/** Reads `Name <address> 1900000000 +0000`. */
export declare function personOf(ident: string): Person;
export interface CommitFacts {
    id: string;
    tree: string;
    /** As the commit names them, whether or not a shallow clone holds them. */
    parents: string[];
    author: Person;
    message: string;
}
export declare function readCommit(root: string, id: string): Promise<CommitFacts>;
export declare function haveSameFiles(root: string, one: string, other: string): Promise<boolean>;
