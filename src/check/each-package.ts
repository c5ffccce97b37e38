import type { ChangedFile } from '../files/change-set.js';
import { partsBelow } from '../files/paths.js';
import { changedComponents } from '../fragments/drafting.js';
import { pendingFolderOf } from '../fragments/read.js';
import { groupBy } from '../text/words.js';
import { holdsNotes } from './changed-notes.js';
import { type Effect, entryFiles } from './effect.js';
import type { CheckedPackage } from './packages.js';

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

/** The changed packages that got no entry. A file belongs to the innermost package that keeps notes. */
export function packagesWithoutEntry(effects: Effect[], files: ChangedFile[]): PackageWithoutEntry[] {
  const innermostFirst = effects
    .filter(({ target }) => !target.sharesFragments)
    .sort((a, b) => b.target.pkg.base.length - a.target.pkg.base.length);
  const paths = files
    .filter((file) => !effects.some(({ target }) => isNotes(target, file)))
    .flatMap(({ path, from }) => (from ? [path, from] : path));
  const byPackage = groupBy(paths, (path) => innermostFirst.find(({ target }) => partsBelow(target.pkg.base, path)));
  return [...byPackage].flatMap(([effect, changed]) => {
    if (!effect) return [];
    const { target } = effect;
    if (target.scheme?.components?.folders) return unnamedComponents(effect, changed).map((name) => ({ name, target }));
    return entryFiles(effect).length > 0 ? [] : { name: target.pkg.name ?? (target.pkg.base || 'the root'), target };
  });
}
