import type { Package } from '../repository/model.js';
import type { GitHubOptions } from '../repository/options.js';
export interface ReleaseOptions extends GitHubOptions {
    /** Default: the tag of the changelog's latest version. Without a changelog, the newest tag. */
    tag?: string;
    /** May hold `{tag}`, `{version}`, `{date}`, `{title}` and `{package}`. Default: the tag. */
    title?: string;
    /** Text above and below the notes, with the placeholders of `title` and `{previous-tag}`. Default: the settings. */
    header?: string;
    footer?: string;
    draft?: boolean;
    /** Default: as the version says. */
    prerelease?: boolean;
    /** Default: true, unless this is a backport or a monorepo's lesser package. */
    latest?: boolean | 'legacy';
    /** Globs of the files to upload. */
    files?: string[];
    /** What to do when the changelog lacks the version. Default: `auto`, which is `commits` where no notes are kept at all, else `fail`. */
    ifMissing?: 'auto' | 'commits' | 'fail' | 'unreleased' | 'generate' | 'empty' | 'skip';
    /** Skips a tag that has no notes and no version, such as `nightly`, in place of failing. */
    skipUnversioned?: boolean;
    generateNotes?: boolean;
    discussionCategory?: string;
    /** The commit or branch to tag, if the tag does not exist. */
    target?: string;
    /** Names or globs of branches, one of which must contain the tag. */
    branch?: string[];
}
/** A tag to release. */
export interface ReleaseRequest {
    tag: string;
    /** Its package, where the caller knows that already. */
    pkg?: Package;
    /** The commit or branch that the tag will mark, if it does not exist yet. */
    commit?: string;
}
export interface ReleaseResult {
    /** `skipped` in a dry run, and for a tag that is no release. */
    result: 'created' | 'updated' | 'unchanged' | 'skipped';
    /** Why the tag is no release. Nothing was written. */
    reason?: string;
    tag: string;
    version: string;
    date: string | null;
    title: string;
    prerelease: boolean;
    draft: boolean;
    /** The package's name, or null for the root's. These three are set for every tag that is a release. */
    package?: string | null;
    /** The package's folder, from the repository's root. `.` for the root. */
    path?: string;
    /** The version is its package's newest stable one. In a monorepo that is so of more releases than GitHub's "Latest". */
    latest?: boolean;
    notes: string;
    /** Where the notes come from and why, if they are not the changelog's. */
    notesNotice?: string;
    id?: number;
    url?: string;
    uploadUrl?: string;
    assets: {
        name: string;
        size: number;
        url?: string;
    }[];
}
