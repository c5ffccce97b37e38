import { isSamePackage, matchingSections } from '../../changelog/lookup.js';
import type { Outline } from '../../changelog/outline.js';
import { readOutline, releasedSections } from '../../changelog/outline.js';
import { joinPath, partsBelow, realPath } from '../../files/paths.js';
import { isFile, readTextQuietly } from '../../files/read.js';
import { remembered } from '../../remember.js';
import type { Package, Repository } from '../model.js';
import { changelogCandidates } from '../notes/find-changelog.js';
import { foldersNamed, ownSubfolders, searchTree } from './tree.js';

function ownChangelogs({ root, base, changelog }: Package): string[] {
  return changelog && isFile(root, changelog) ? [changelog] : changelogCandidates(root, base);
}

/** Whether this file is the project's changelog, or a link ties the two. */
export function isOwnChangelog(pkg: Package, file: string): boolean {
  return ownChangelogs(pkg).some((path) => realPath(pkg.root, path) === realPath(pkg.root, file));
}

const outlineOf = remembered(
  ({ root }: Repository, file: string): Outline => readOutline(readTextQuietly(root, file), { file }),
);

export function listsVersion(pkg: Package, version: string): boolean {
  return ownChangelogs(pkg).some((file) => matchingSections(outlineOf(pkg.repository, file), version).length > 0);
}

/** Whether this name is that of a package elsewhere in the repository. */
export function isOtherPackage(pkg: Package, name: string): boolean {
  const { root, settings } = pkg;
  const isOther = (folder: string): boolean =>
    !changelogCandidates(root, folder).some((file) => isOwnChangelog(pkg, file));
  return (
    settings.packages?.some((entry) => isSamePackage(entry.name, name)) || foldersNamed(root, '', name).some(isOther)
  );
}

/** Whether a folder beside the project's keeps a changelog of its own. */
export const hasSiblings = remembered((pkg: Package): boolean => {
  const { root, base } = pkg;
  const parent = base.split('/').slice(0, -1).join('/');
  const folders = base ? ownSubfolders(root, parent).map((name) => joinPath(parent, name)) : [];
  return folders
    .flatMap((folder) => (folder === base ? [] : changelogCandidates(root, folder)))
    .some((file) => !isOwnChangelog(pkg, file) && outlineOf(pkg.repository, file).sections.length > 0);
});

/** The changelog of the project at the repository's root, if that is another project and has releases. */
export const rootChangelog = remembered(({ repository, root, base, changelog }: Package): Outline | undefined => {
  for (const file of base ? changelogCandidates(root, '') : []) {
    const outline = outlineOf(repository, file);
    if (releasedSections(outline).length > 0 && file !== changelog && !partsBelow(base, realPath(root, file)))
      return outline;
  }
  return undefined;
});

/** Whether it is one package among several, so that tags with no name are not simply its own. */
export function isMember(pkg: Package): boolean {
  return Boolean((pkg.name && !pkg.isWorkingDirectory) || rootChangelog(pkg));
}

/** The folders below the root whose changelog lists a version. */
export const foldersListing = remembered((repository: Repository, version: string): string[] =>
  searchTree(repository, '')
    .filter(({ hasChangelog, isAside }) => hasChangelog && !isAside)
    .map(({ path }) => path)
    .filter((folder) =>
      changelogCandidates(repository.root, folder).some(
        (file) => matchingSections(outlineOf(repository, file), version).length > 0,
      ),
    ),
);
