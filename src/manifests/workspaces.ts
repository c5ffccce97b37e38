import { basename, posix, resolve } from 'node:path';
import { glob, isDynamicPattern } from 'tinyglobby';
import { quietly } from '../files/data.js';
import { textsIn } from '../files/located.js';
import { isOutside, repositoryPath } from '../files/paths.js';
import { isFolder } from '../files/read.js';
import { remembered } from '../remember.js';
import { byteOrder } from '../text/words.js';
import type { Manifest } from './ecosystem.js';
import { manifestsOf } from './index.js';
import { fileNameOf, folderOf, type Sources, textOf, yamlOf } from './sources.js';

export interface WorkspaceMember {
  name: string;
  /** From the workspace's folder. */
  path: string;
  why: string;
}

async function workspaceOf(sources: Sources, { file, ecosystem, workspace }: Manifest): Promise<Manifest['workspace']> {
  const key = ecosystem.yamlWorkspaces?.[fileNameOf(file)];
  if (!key || !textOf(sources, file)?.includes(key)) return workspace;
  return { key, globs: textsIn(await yamlOf(sources, file).catch(() => undefined), `${key}.*`) };
}

/** Plain paths are only looked up, since a glob for each of hundreds is slow. */
async function foldersMatching(cwd: string, globs: string[]): Promise<string[]> {
  const tidy = (path: string): string => posix.normalize(path.replaceAll('\\', '/')).replace(/\/$/, '');
  const patterns = globs.filter((pattern) => isDynamicPattern(pattern));
  const options = { cwd, onlyDirectories: true, expandDirectories: false, followSymbolicLinks: false };
  const hasMatches = patterns.some((pattern) => !pattern.startsWith('!'));
  const matches = hasMatches ? await glob(patterns, { ...options, ignore: ['**/node_modules/**'] }) : [];
  const plain = globs.filter((path) => !patterns.includes(path)).map(tidy);
  return [...plain.filter((path) => isFolder(cwd, path)), ...matches.map(tidy)].filter((path) => path !== '.');
}

/** The folders that a folder's manifests list as members, from the repository's root, each with the reason. */
const listedFolders = remembered(async (sources: Sources, base: string): Promise<Map<string, string>> => {
  const reasons = new Map<string, string>();
  for (const manifest of manifestsOf(sources, base)) {
    const workspace = await workspaceOf(sources, manifest);
    for (const path of workspace?.globs.length
      ? await foldersMatching(resolve(sources.root, base), workspace.globs)
      : []) {
      const folder = repositoryPath(sources.root, base, path);
      if (!isOutside(folder) && !reasons.has(folder))
        reasons.set(folder, `listed under ${workspace?.key} in ${manifest.file}`);
    }
  }
  return reasons;
});

/** Whether a workspace has `.` among its members, as pnpm and changesets allow. */
export async function listsItself(sources: Sources, base: string): Promise<boolean> {
  const workspaces = await Promise.all(manifestsOf(sources, base).map((manifest) => workspaceOf(sources, manifest)));
  return workspaces.some((workspace) => workspace?.globs.some((path) => /^\.\/?$/.test(path)));
}

/** Members of members count too, as with Maven's modules. */
export async function memberFolders(sources: Sources, base: string): Promise<Map<string, string>> {
  const reasons = new Map(await listedFolders(sources, base));
  for (const folder of reasons.keys())
    for (const [inner, why] of await listedFolders(sources, folder))
      if (inner !== base && !reasons.has(inner)) reasons.set(inner, why);
  return reasons;
}

/** The packages that a folder's manifests list as its members, by path. */
export async function workspaceMembers(root: string, base: string): Promise<WorkspaceMember[]> {
  const sources = { root };
  return [...(await memberFolders(sources, base))]
    .sort(([a], [b]) => byteOrder(a, b))
    .map(([folder, why]) => ({
      path: posix.relative(`/${base}`, `/${folder}`),
      why,
      name: manifestsOf(sources, folder).find(({ name }) => name)?.name ?? basename(folder),
    }));
}

/** These folders, those above them, the members of all their workspaces, and the folders that their manifests link to. */
export async function foldersAround(sources: Sources, folders: string[]): Promise<string[]> {
  const reached = new Set(folders);
  for (const folder of reached) {
    for (const member of (await listedFolders(sources, folder)).keys()) reached.add(member);
    for (const manifest of manifestsOf(sources, folder))
      for (const linked of quietly(() => manifest.ecosystem.linkedFolders?.(sources, manifest)) ?? [])
        reached.add(linked);
    reached.add(folderOf(folder));
  }
  return [...reached];
}
