import type { GitHubOptions } from './github-options.js';
export interface ReleaseOptions extends GitHubOptions {
    /** Default: the tag of the changelog's latest version. */
    tag?: string;
    /** May hold `{tag}`, `{version}`, `{date}`, `{title}` and `{package}`. Default: the tag. */
    title?: string;
    draft?: boolean;
    /** Default: as the version says. */
    prerelease?: boolean;
    /** Default: true, unless a higher version is published. */
    latest?: boolean | 'legacy';
    /** Globs of the files to upload. */
    files?: string[];
    ifMissing?: 'fail' | 'unreleased' | 'generate' | 'empty';
    generateNotes?: boolean;
    discussionCategory?: string;
    /** The commit or branch to tag, if the tag does not exist. */
    target?: string;
    /** Names or globs of branches, one of which must contain the tag. */
    branch?: string[];
}
export interface ReleaseResult {
    /** `skipped` in a dry run. */
    result: 'created' | 'updated' | 'unchanged' | 'skipped';
    tag: string;
    version: string;
    date: string | null;
    title: string;
    prerelease: boolean;
    draft: boolean;
    notes: string;
    id?: number;
    url?: string;
    uploadUrl?: string;
    assets: {
        name: string;
        size: number;
        url?: string;
    }[];
}
/** Creates or updates the GitHub release of a tag. Everything that can be checked is checked before the first write. */
export declare function release(options?: ReleaseOptions): Promise<ReleaseResult>;
