import type { Problem } from '../errors.js';
import type { ChangeSet } from '../files/change-set.js';
import { FRAGMENT_FOLDER } from '../fragments/folder-names.js';
import { looksLikeFragment } from '../fragments/paths.js';
import { identify, isLookalike, pendingFolderOf, unreadWarning } from '../fragments/read.js';
import type { CheckedPackage } from './packages.js';

/** By its path alone, in any layout: `changelog.d/fixed/a.md` or `.changes/a.yaml`. */
export function mayBeFragment(path: string): boolean {
  const parts = path.split('/');
  const home = parts.slice(0, -1).findIndex((name) => FRAGMENT_FOLDER.test(name));
  return home >= 0 && looksLikeFragment(parts.slice(home + 1));
}

/** New files among the fragments that nothing reads. Where an entry is missing, also those in other tools' folders. */
export function strayFiles(targets: CheckedPackage[], { files }: ChangeSet, lacksEntry: boolean): Problem[] {
  const schemes = targets.flatMap(({ scheme }) => scheme ?? []);
  const [main] = schemes;
  return files.flatMap(({ path, status }) => {
    if (!main || status !== 'added' || schemes.some((scheme) => identify(scheme, path))) return [];
    const owner = schemes.find((scheme) => pendingFolderOf(scheme, path) !== undefined);
    const isAstray = !owner && lacksEntry && mayBeFragment(path);
    return isAstray || (owner && isLookalike(owner, path)) ? unreadWarning(owner ?? main, path) : [];
  });
}
