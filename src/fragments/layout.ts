import { joinPath } from '../files/paths.js';
import type { Cutting, Finding, Reading, Storing, Writing } from './roles.js';
import type { Site } from './site.js';

/** One package's use of a layout, with that tool's own config applied. */
export interface Scheme extends Finding, Reading, Writing {
  cutting: Cutting;
  store?: Storing;
}

/** The command with which people cut this layout's releases. Undefined where Tidings does. */
export function cutCommandOf(scheme: Scheme | undefined): string | undefined {
  return scheme?.cutting.by === 'tidings' ? undefined : scheme?.cutting.command;
}

/** Where a tool writes the whole changelog anew: the test for the files that it writes it from. */
export function changelogSourcesOf(scheme: Scheme | undefined): ((path: string) => boolean) | undefined {
  return scheme?.cutting.by === 'tool' ? scheme.cutting.isChangelogSource : undefined;
}

/** What shows that a layout is in use. */
export interface Sign {
  folder: string;
  /** The evidence, such as "named in .changie.yaml". */
  why: string;
  /** A tool's config says that the folder is its own, whatever the files in it look like. */
  claimed?: boolean;
  /** Only the pull request under check shows it. */
  isNew?: boolean;
}

export interface Layout {
  detect(site: Site): Sign | undefined | Promise<Sign | undefined>;
  open(site: Site): Scheme | Promise<Scheme>;
}

export function namedIn(config: string, folder: string): Sign {
  return { folder, why: `named in ${config}`, claimed: true };
}

export function shownBy(evidence: string, folder: string): Sign {
  return { folder, why: `shown by ${evidence}` };
}

/** The sign that one name in the folder gives, if there is such a name. */
export function shownByName(name: string | undefined, folder: string): Sign | undefined {
  return name === undefined ? undefined : shownBy(joinPath(folder, name), folder);
}
