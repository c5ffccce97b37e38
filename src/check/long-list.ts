import type { ChangedFile, ChangeSet } from '../files/change-set.js';
import { identify } from '../fragments/read.js';
import type { CheckedPackage } from './packages.js';

/** A list of changed files that GitHub cut short proves nothing, so the places that matter are compared directly. */
export async function withUnlistedNotes(targets: CheckedPackage[], changes: ChangeSet): Promise<ChangeSet> {
  if (changes.complete) return changes;
  const schemes = targets.flatMap(({ scheme }) => scheme ?? []);
  const folders = schemes.flatMap((scheme) =>
    scheme.store && scheme.pendingFolderOf ? scheme.folder : (scheme.pending ?? scheme.folder),
  );
  const listsFragment = changes.files.some(
    ({ path, status }) => status === 'added' && schemes.some((scheme) => identify(scheme, path)),
  );
  const more = [
    ...(listsFragment ? [] : ((await changes.changedBelow?.(folders)) ?? [])),
    ...targets.flatMap(({ changelog }): ChangedFile[] => (changelog ? [{ path: changelog, status: 'modified' }] : [])),
  ];
  const listed = new Set(changes.files.map(({ path }) => path));
  return { ...changes, files: [...changes.files, ...more.filter(({ path }) => !listed.has(path))] };
}
