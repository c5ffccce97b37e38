import { basename } from 'node:path';
import { isSamePackage } from '../changelog/lookup.js';
import { type Outline, readOutline, releasedEntries } from '../changelog/outline.js';
import { joinPath, partsBelow, realLocation, repositoryPath } from '../files/paths.js';
import { isFile, readTextQuietly } from '../files/read.js';
import { changelogCandidates, foldersNamed } from './find-changelog.js';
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

/** Whether this name is that of a package elsewhere in the repository. */
export function isOtherPackage({ root, base, settings }: Project, name: string): boolean {
  const isDeclared = settings.packages?.some((entry) => isSamePackage(entry.name, name));
  return isDeclared || foldersNamed(root, '', name).some((folder) => folder !== base);
}

/** The changelog of the project at the repository's root, if that is another project and has releases. */
export function rootChangelog({ root, base, changelog }: Project): Outline | undefined {
  const isOwn = (file: string): boolean =>
    file === changelog || partsBelow(base, repositoryPath(root, realLocation(root, file))) !== undefined;
  for (const file of base ? changelogCandidates(root, '') : []) {
    const outline = readOutline(readTextQuietly(root, file), { file });
    if (releasedEntries(outline).length > 0 && !isOwn(file)) return outline;
  }
  return undefined;
}

/** Whether tags with no name belong to another project: the one at the repository's root. */
export function isPackage(project: Project): boolean {
  return Boolean(project.package || rootChangelog(project));
}
