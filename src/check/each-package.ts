import type { ChangedFile } from '../files/change-set.js';
import { partsBelow } from '../files/paths.js';
import { changedComponents } from '../fragments/drafting.js';
import { pendingFolderOf } from '../fragments/read.js';
import { groupBy } from '../text/words.js';
import { holdsNotes } from './changed-notes.js';
import { type Effect, entryFiles } from './effect.js';
import type { Evidence } from './evidence.js';
import type { CheckedPackage } from './packages.js';
import { followConvention } from './titles.js';

export interface PackageWithoutEntry {
  name: string;
  /** Where its entry would go. */
  target: CheckedPackage;
}

function isNotes(target: CheckedPackage, file: ChangedFile): boolean {
  return (
    holdsNotes(target, file) || (target.scheme !== undefined && pendingFolderOf(target.scheme, file.path) !== undefined)
  );
}

/** Where one folder of fragments serves all packages, as with changesets, a fragment names those that it is for. */
function unnamedComponents({ target, fragments }: Effect, paths: string[]): string[] {
  const named = new Set(fragments.changes.map(({ component }) => component));
  return target.scheme ? changedComponents(target.scheme, paths).filter((name) => !named.has(name)) : [];
}

/** Each changed package with its changed files. A file belongs to the innermost package that keeps notes. */
export function changedPackages({ effects, counted }: Evidence): [Effect, string[]][] {
  const innermostFirst = effects
    .filter(({ target }) => !target.sharesFragments)
    .sort((a, b) => b.target.pkg.base.length - a.target.pkg.base.length);
  const paths = counted
    .filter((file) => !effects.some(({ target }) => isNotes(target, file)))
    .flatMap(({ path, from }) => (from ? [path, from] : path));
  const byPackage = groupBy(paths, (path) => innermostFirst.find(({ target }) => partsBelow(target.pkg.base, path)));
  return [...byPackage].flatMap(([effect, changed]) => (effect ? [[effect, changed]] : []));
}

/** The packages for which the title, or locally the commits, take the place of an entry. A written entry wins. */
export function packagesWithTitle(evidence: Evidence): Effect[] {
  const { effects, titles } = evidence;
  if (!effects.some(({ target }) => target.fromCommits) || !followConvention(titles)) return [];
  const changed = changedPackages(evidence).map(([effect]) => effect);
  return changed.filter((effect) => effect.target.fromCommits && entryFiles(effect).length === 0);
}

export function packagesWithoutEntry(evidence: Evidence): PackageWithoutEntry[] {
  const titled = new Set(packagesWithTitle(evidence));
  return changedPackages(evidence).flatMap(([effect, changed]) => {
    const { target } = effect;
    if (titled.has(effect)) return [];
    if (target.scheme?.components?.folders) return unnamedComponents(effect, changed).map((name) => ({ name, target }));
    return entryFiles(effect).length > 0 ? [] : { name: target.pkg.name ?? (target.pkg.base || 'the root'), target };
  });
}
