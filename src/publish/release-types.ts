import type { GitHubOptions } from '../repository/options.js';

export interface ReleaseOptions extends GitHubOptions {
  /** Default: the tag of the changelog's latest version. */
  tag?: string;
  /** May hold `{tag}`, `{version}`, `{date}`, `{title}` and `{package}`. Default: the tag. */
  title?: string;
  /** Text above and below the notes, with the placeholders of `title` and `{previous-tag}`. Default: the settings. */
  header?: string;
  footer?: string;
  draft?: boolean;
  /** Default: as the version says. */
  prerelease?: boolean;
  /** Default: true, unless a higher version is published. */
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
  notes: string;
  id?: number;
  url?: string;
  uploadUrl?: string;
  assets: { name: string; size: number; url?: string }[];
}
