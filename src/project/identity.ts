import { basename } from 'node:path';
import { isSamePackage, matchingEntries } from '../changelog/lookup.js';
import { type Outline, readOutline, releasedEntries } from '../changelog/outline.js';
import { joinPath, partsBelow, realPath } from '../files/paths.js';
import { isFile, readTextQuietly } from '../files/read.js';
import { changelogCandidates, foldersNamed, ownSubfolders } from './find-changelog.js';
import { readManifest } from './manifests.js';
import type { Project } from './project.js';

/** The names that this project's tags may carry, the best first. */
export function ownNames({ package: name, root, base, options, settings }: Project): string[] {
  const manifest = readManifest(root, base);
  // In a monorepo, a member with a changelog of its own is often named like the repository.
  const hasMembers = manifest.workspaces.length > 0 || isFile(root, joinPath(base, 'pnpm-workspace.yaml'));
  const isMember = (own: string): boolean =>
    settings.packages?.some((entry) => isSamePackage(entry.name, own)) ||
    (hasMembers && foldersNamed(root, base, own).length > 0);
  const repository = [options.sourceRepository?.split('/').at(-1), basename(root)].filter(
    (own) => own && !base && !isMember(own),
  );
  return [name, manifest.name, ...(base ? [basename(base), base] : repository)].flatMap((own) => own || []);
}

export function isOwnName(project: Project, name: string): boolean {
  return ownNames(project).some((own) => isSamePackage(own, name));
}

function ownChangelogs({ root, base, changelog }: Project): string[] {
  return changelog && isFile(root, changelog) ? [changelog] : changelogCandidates(root, base);
}

/** Whether this file is the project's changelog, or a link ties the two. */
export function isOwnChangelog(project: Project, file: string): boolean {
  return ownChangelogs(project).some((own) => realPath(project.root, own) === realPath(project.root, file));
}

function outlineOf(root: string, file: string): Outline {
  return readOutline(readTextQuietly(root, file), { file });
}

export function listsVersion(project: Project, version: string): boolean {
  return ownChangelogs(project).some((file) => matchingEntries(outlineOf(project.root, file), version).length > 0);
}

/** Whether this name is that of a package elsewhere in the repository. */
export function isOtherPackage(project: Project, name: string): boolean {
  const { root, settings } = project;
  const isOther = (folder: string): boolean =>
    !changelogCandidates(root, folder).some((file) => isOwnChangelog(project, file));
  return (
    settings.packages?.some((entry) => isSamePackage(entry.name, name)) || foldersNamed(root, '', name).some(isOther)
  );
}

/** Whether a folder beside the project's keeps a changelog of its own. */
export function hasSiblings(project: Project): boolean {
  const { root, base } = project;
  const parent = base.split('/').slice(0, -1).join('/');
  const folders = base ? ownSubfolders(root, parent).map((name) => joinPath(parent, name)) : [];
  return folders
    .flatMap((folder) => (folder === base ? [] : changelogCandidates(root, folder)))
    .some((file) => !isOwnChangelog(project, file) && outlineOf(root, file).entries.length > 0);
}

/** The changelog of the project at the repository's root, if that is another project and has releases. */
export function rootChangelog({ root, base, changelog }: Project): Outline | undefined {
  for (const file of base ? changelogCandidates(root, '') : []) {
    const outline = outlineOf(root, file);
    if (releasedEntries(outline).length > 0 && file !== changelog && !partsBelow(base, realPath(root, file)))
      return outline;
  }
  return undefined;
}

/** Whether tags with no name belong to another project: the one at the repository's root. */
export function isPackage(project: Project): boolean {
  return Boolean(project.package || rootChangelog(project));
}
