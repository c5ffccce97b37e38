import { type Environment } from './environment.js';
/** `origin`, with the credentials to use for it. */
export interface Remote {
    root: string;
    env?: Environment;
}
export declare function hasOrigin(root: string): Promise<boolean>;
export declare function openRemote(root: string, serverUrl: string, token?: string): Promise<Remote>;
/** All the refs go, or none does. */
export declare function push(remote: Remote, refspecs: string[], flags?: string[]): Promise<void>;
/** Moves a branch anywhere, but only from where it was last seen. Undefined stands for a branch that did not exist. */
export declare function replaceBranch(remote: Remote, branch: string, seen: string | undefined, commit: string): Promise<void>;
export declare function requireBranch(root: string, fallback: string | undefined): Promise<string>;
export declare function branchRef(branch: string): string;
/** The remote's tags, each with the commit that it marks. */
export declare function remoteTagCommits(remote: Remote): Promise<Map<string, string>>;
export declare function remoteTags(remote: Remote): Promise<string[]>;
export declare function fetchTags(remote: Remote, names: string[], flags?: string[]): Promise<void>;
/** The remote's branches that fit these names or globs, each with its tip. */
export declare function remoteBranches(remote: Remote, ...patterns: string[]): Promise<Map<string, string>>;
export declare function remoteTip(remote: Remote, branch: string): Promise<string | undefined>;
/** Fetches what is new on the branch that the checkout came from, and returns its tip. No history gets shorter. */
export declare function fetchBranch(remote: Remote, branch: string, withTags?: boolean): Promise<string>;
/** Fetches commits of other branches. A shallow clone gets none of their history, and loses none of its own. */
export declare function fetchCommits(remote: Remote, commits: string[], ...tipsInUse: string[]): Promise<void>;
export declare function fetchCommit(remote: Remote, commit: string, ...tipsInUse: string[]): Promise<void>;
/** Fetches more of these commits' history into a shallow clone. By default, of the checked-out one. */
export declare function deepen(remote: Remote, commits: number, tips?: string[]): Promise<void>;
