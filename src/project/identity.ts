import { basename } from 'node:path';
import { isSamePackage } from '../changelog/lookup.js';
import { readOutline, releasedEntries } from '../changelog/outline.js';
import { partsBelow } from '../files/paths.js';
import { readTextQuietly } from '../files/read.js';
import { changelogCandidates } from './find-changelog.js';
import { readManifest } from './manifests.js';
import type { Project } from './project.js';

/** The names that this project's tags may carry, the best first. */
export function ownNames({ package: name, root, base, options }: Project): string[] {
  const repository = base ? undefined : options.sourceRepository?.split('/').at(-1);
  return [name, readManifest(root, base).name, repository, basename(base || root), base].flatMap((own) => own || []);
}

export function isOwnName(project: Project, name: string): boolean {
  return ownNames(project).some((own) => isSamePackage(own, name));
}

/** Whether tags with no name belong to another project: the one at the repository's root. */
export function isPackage({ package: name, root, base, changelog }: Project): boolean {
  if (name || !base) return Boolean(name);
  const hasReleases = (file: string): boolean =>
    releasedEntries(readOutline(readTextQuietly(root, file), { file })).length > 0;
  return changelogCandidates(root, '').some(
    (file) => file !== changelog && !partsBelow(base, file) && hasReleases(file),
  );
}
