import type { Signature } from '../git/commit.js';
import { type Remote } from '../git/remote.js';
import type { Package } from '../repository/model.js';
import type { GitHubOptions } from '../repository/options.js';
export interface CommitChoices extends GitHubOptions {
    /** With `api`, GitHub makes and signs the commits that are pushed. Default: `git`. */
    commitWith?: 'git' | 'api';
}
/** Takes local commits to the remote, by a push or through GitHub's API. */
export interface Committer {
    remote: Remote;
    /** For the commits that it takes. They are left unsigned where they are only drafts for GitHub to copy. */
    signature: Signature;
    /** Whether `advance` can take tags along, so that all arrive or none. */
    carriesTags: boolean;
    /** Adds to a branch that has not moved, and returns the commit that is now its tip. The checkout holds that one. */
    advance(branch: string, commit: string, tagRefs?: string[]): Promise<string>;
    /** Puts a branch, from where it was last seen, on a commit that is built on `base`. Returns its new tip. */
    replace(branch: string, seen: string | undefined, commit: string, base: string): Promise<string>;
}
export declare function openCommitter(pkg: Package, remote: Remote, options: CommitChoices): Promise<Committer>;
