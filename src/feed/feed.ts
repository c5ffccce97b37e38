import type { Root } from 'hast';
import type { Outline, Section } from '../changelog/outline.js';
import type { Timing } from './dates.js';

/** A section, with the file that holds it. */
export interface Placed {
  outline: Outline;
  section: Section;
}

export interface FeedEntry extends Placed, Timing {
  id: string;
  version: string;
  /** Every version that its heading names, the lowest first. */
  versions: string[];
  /** Set where the feed holds several packages. */
  packageName?: string;
  /** The version, after its package's name where the feed or the changelog has several. */
  name: string;
  anchor: string;
  /** The release on GitHub, else the changelog there. */
  link?: string;
  /** False where nothing at all dates its package's releases. */
  isDated: boolean;
  /** `YYYY-MM-DD`, as its heading, its tag or its notes give it. */
  date?: string;
  prerelease: boolean;
  yanked: boolean;
  /** Its package's last stable release on this line. */
  latest: boolean;
  /** Where the heading links to, which is most often a comparison with the release before. */
  headingLink(): string | undefined;
  /** Text of this section as sanitised HTML. */
  render(text: string): Root;
}

/** Another file written in the same run. */
export interface Sibling {
  format: FeedFormat;
  /** Absolute where the site's address is known, else relative to this file. */
  href: string;
}

/** What every format is written from. */
export interface FeedContent {
  id: string;
  title: string;
  /** The project's name. */
  project?: string;
  owner: string;
  language: string;
  /** The file's own address. */
  self?: string;
  repositoryUrl?: string;
  siblings: Sibling[];
  /** The newest entry's time in milliseconds, or with no entry the changelog's. */
  updated: number;
  entries: FeedEntry[];
}

export interface FeedFormat {
  name: string;
  /** The file names that ask for it. */
  names: RegExp;
  /** Set for formats that a feed reader takes. These list releases by date, and the others as the changelog does. */
  mediaType?: string;
  /** How many releases it holds by default. 0 is all. */
  limit: number;
  /** Whether an existing file is plainly something else, and so must not be replaced. */
  isForeign?(text: string, path: string, outlines: Outline[]): boolean;
  write(content: FeedContent): string;
}
