import { basename } from 'node:path';
import { isSamePackage } from '../../changelog/lookup.js';
import { isFile } from '../../files/read.js';
import { manifestsOf, workspaceGlobs } from '../../manifests/index.js';
import { remembered } from '../../remember.js';
import type { Package } from '../model.js';
import { toolMembers } from './tool-members.js';
import { foldersNamed } from './tree.js';

/** The names that this project's tags may carry, the best first. */
export const ownNames = remembered((pkg: Package): string[] => {
  const { name, aliases = [], knownByNotes, root, base, options, settings } = pkg;
  if (name && knownByNotes) return [name];
  // In a monorepo, a member with a changelog of its own is often named like the repository.
  const hasMembers = !base && (workspaceGlobs(root, base).length > 0 || isFile(root, 'pnpm-workspace.yaml'));
  const namesMember = (candidate: string): boolean =>
    settings.packages?.some((entry) => isSamePackage(entry.name, candidate)) ||
    (hasMembers && foldersNamed(root, base, candidate).length > 0);
  const repository = [options.sourceRepository?.split('/').at(-1), basename(root)].filter(
    (candidate) => candidate && !base && !namesMember(candidate),
  );
  return [name, ...statedNames(pkg), ...(base ? [basename(base), base] : repository), ...aliases].flatMap(
    (candidate) => candidate || [],
  );
});

/** The names that the package's own manifests, or a release tool's config, give it. */
export const statedNames = remembered((pkg: Package): string[] => [
  ...manifestsOf(pkg.repository, pkg.base).flatMap(({ name }) => name ?? []),
  ...toolMembers(pkg).flatMap(({ name, path, aliases = [] }) =>
    path === '.' && name !== '.' ? [name, ...aliases] : [],
  ),
]);

export const isOwnName = remembered((pkg: Package, name: string): boolean =>
  ownNames(pkg).some((candidate) => isSamePackage(candidate, name)),
);

/** The package's folder, for a message. */
export function placeOf({ base }: Package): string {
  return base ? `${base}/` : "the repository's root";
}

/** The package's names as `{package}` in a path may spell them. */
export function pathNames(pkg: Package): string[] {
  return [...new Set(ownNames(pkg).flatMap((name) => [name, basename(name)]))].filter((name) => !name.includes('..'));
}

/** What people call the package. */
export function labelOf(pkg: Package): string {
  return ownNames(pkg)[0] ?? pkg.base;
}
