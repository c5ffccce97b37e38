import { posix } from 'node:path';
import type { ChangedFile, ChangeSet } from '../files/change-set.js';
import { quietly, textAt } from '../files/data.js';
import { parseJson, readJson } from '../files/json.js';
import { joinPath, pathIn } from '../files/paths.js';
import { readManifest } from '../manifests/index.js';
import { listsItself, workspaceMembers } from '../manifests/workspaces.js';
import { remembered } from '../remember.js';
import { decode } from '../text/encoding.js';
import type { ToolPackage } from './package-set.js';
import type { Site } from './site.js';

export interface NpmPackage extends ToolPackage {
  /** Its package.json. */
  data: unknown;
}

const MOST_NEW_PACKAGES = 20;

const packagesBelow = remembered(async (_repository: object, root: string, base: string): Promise<NpmPackage[]> => {
  const members = (await workspaceMembers(root, base)).map(({ path }) => pathIn({ root, base }, path));
  const isTopListed = members.length === 0 || (await listsItself({ root }, base));
  return [...(isTopListed ? [base] : []), ...members].flatMap((folder) => {
    const { name, version = '0.0.0' } = readManifest(root, folder);
    const data = quietly(() => readJson(root, joinPath(folder, 'package.json'))?.data);
    return name ? { name, folder, data, version: () => version } : [];
  });
});

/** The members of the workspace, or with none the package at the top. */
export function npmPackages({ repository, root, base }: Site): Promise<NpmPackage[]> {
  return packagesBelow(repository, root, base);
}

/** A broken file says nothing: it may be a test's fixture. */
export async function jsonAfter(changes: ChangeSet, path: string): Promise<unknown> {
  const content = await changes.after(path);
  return content && quietly(() => parseJson(decode(content, path).text, path));
}

/** With the packages that a pull request adds, which may not be checked out. */
export async function npmPackagesAfter(known: NpmPackage[], changes: ChangeSet): Promise<NpmPackage[]> {
  const isNew = ({ path, status }: ChangedFile): boolean =>
    status !== 'removed' && status !== 'modified' && posix.basename(path) === 'package.json';
  const all = [...known];
  for (const { path } of known.length > 0 ? changes.files.filter(isNew).slice(0, MOST_NEW_PACKAGES) : []) {
    const data = await jsonAfter(changes, path);
    const name = textAt(data, 'name');
    const folder = path.replace(/\/?package\.json$/, '');
    if (name && !all.some((pkg) => pkg.name === name))
      all.push({ name, folder, data, version: () => textAt(data, 'version') });
  }
  return all;
}
