import { unlessUserError } from '../files/data.js';
import type { Scheme } from '../fragments/layout.js';
import { type LineEdits, readLineEdits } from '../git/line-edits.js';
import { type Commit, type Range, readCommits } from '../git/log.js';
import { type Change, changesIn } from '../history/commits/changes.js';
import { remembered } from '../remember.js';
import { schemeOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { findChangelogFile } from '../repository/notes/changelog-file.js';
import { packagesOf } from '../repository/packages/list.js';
import { isReleased } from '../repository/packages/roles.js';

/** A package that has releases of its own, and where it says what changed. */
export interface NotesPlace {
  base: string;
  scheme?: Scheme;
  changelog?: string;
}

/** What has happened since a release. Packages that were released together share one reading. */
export interface History {
  /** Newest first. */
  commits: Commit[];
  changes: Change[];
  /** Of every package's changelog. */
  edits: LineEdits[];
  places: NotesPlace[];
}

const placesBelow = remembered(async (top: Package): Promise<NotesPlace[]> => {
  const places: NotesPlace[] = [];
  for (const pkg of await packagesOf(top)) {
    if (pkg !== top && !(await isReleased(pkg))) continue;
    const scheme = await unlessUserError(schemeOf(pkg));
    const changelog = await unlessUserError(findChangelogFile(pkg, scheme?.changelog));
    places.push({ base: pkg.base, scheme, changelog: changelog?.path });
  }
  return places;
});

const readHistory = remembered(async (top: Package, tip: string, ...excluded: string[]): Promise<History> => {
  const range = { tips: [tip], excluded };
  const places = await placesBelow(top);
  const changelogs = [...new Set(places.flatMap(({ changelog }) => changelog ?? []))];
  const [commits, edits] = await Promise.all([
    readCommits(top.root, range),
    readLineEdits(top.root, range, changelogs),
  ]);
  return { commits, changes: changesIn(commits), edits, places };
});

export function historyOf(pkg: Package, { tips: [tip = ''], excluded = [] }: Range): Promise<History> {
  return readHistory(pkg.parent ?? pkg, tip, ...excluded);
}
