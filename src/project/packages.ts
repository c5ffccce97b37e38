import { basename, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { isSamePackage } from '../changelog/lookup.js';
import { TidingsError } from '../errors.js';
import { isOutside, repositoryPath } from '../files/paths.js';
import { unknownChoice } from '../text/words.js';
import { changelogCandidates, foldersNamed } from './find-changelog.js';
import { isOwnName } from './identity.js';
import { pnpmWorkspaces, readManifest } from './manifests.js';
import { enterPackage, type Project } from './project.js';
import type { PackageSettings } from './settings.js';

export async function workspacePackages({ root, base }: Project): Promise<PackageSettings[]> {
  const patterns = [...readManifest(root, base).workspaces, ...(await pnpmWorkspaces(root, base))];
  const options = { onlyDirectories: true, expandDirectories: false, followSymbolicLinks: false };
  const folders = await glob(patterns, { ...options, cwd: resolve(root, base), ignore: ['**/node_modules/**'] });
  return folders
    .sort()
    .map((folder) => folder.replace(/\/$/, ''))
    .filter((path) => !isOutside(repositoryPath(root, base, path)))
    .map((path) => ({ path, name: readManifest(root, repositoryPath(root, base, path)).name ?? basename(path) }));
}

function matching(packages: PackageSettings[], name: string): PackageSettings[] {
  const tests = [
    (entry: PackageSettings): boolean => entry.name === name || entry.path === name,
    (entry: PackageSettings): boolean => isSamePackage(entry.name, name),
    (entry: PackageSettings): boolean => basename(entry.path) === name,
  ];
  return tests.map((test) => packages.filter(test)).find((found) => found.length > 0) ?? [];
}

/** Looks in `[[packages]]`, then the workspaces, then for a folder of that name. */
export async function findPackage(project: Project, name: string): Promise<Project | undefined> {
  let found = matching(project.settings.packages ?? [], name);
  if (found.length === 0) found = matching(await workspacePackages(project), name);
  const ownsChangelog = isOwnName(project, name) && changelogCandidates(project.root, project.base).length > 0;
  if (found.length === 0 && !ownsChangelog)
    found = foldersNamed(project.root, project.base, name).map((path) => ({ name, path }));
  if (found.length > 1) {
    const paths = found.map(({ path }) => path).join(' and ');
    throw new TidingsError(`The package "${name}" could be ${paths}. Name it under [[packages]] in tidings.toml.`);
  }
  return found[0] && enterPackage(project, found[0]);
}

export async function namedPackage(project: Project, name: string): Promise<Project> {
  const found = await findPackage(project, name);
  if (found) return found;
  const known = [...(project.settings.packages ?? []), ...(await workspacePackages(project))].map(
    (entry) => entry.name,
  );
  throw new TidingsError(
    `${unknownChoice('package', name, known)} Packages are listed under [[packages]] in tidings.toml.`,
  );
}
