import { resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { TidingsError } from '../errors.js';
import { spanKey } from '../files/located.js';
import { joinPath, pathIn } from '../files/paths.js';
import { isFile, subfolders } from '../files/read.js';
import type { VersionSpan } from '../manifests/ecosystem.js';
import { isKnownLockFile } from '../manifests/file-kinds.js';
import { ownVersionOf, versionsOfFolder } from '../manifests/find-versions.js';
import { manifestsOf } from '../manifests/index.js';
import type { ListedFile } from '../manifests/listed-versions.js';
import type { VersionStep } from '../manifests/new-value.js';
import { isDevelopment, isOnTheWay, isSameVersion } from '../manifests/new-value.js';
import type { Sources } from '../manifests/sources.js';
import type { Spelling } from '../manifests/spelling.js';
import { memberFolders } from '../manifests/workspaces.js';
import { declaredVersion } from './declared-version.js';
import type { Explained, Package } from './model.js';
import { foldersWithOwnVersions } from './packages/list.js';

async function filesMatching(pkg: Package, pattern: string): Promise<string[]> {
  const options = {
    cwd: resolve(pkg.root, pkg.base),
    ignore: ['**/node_modules/**'],
    expandDirectories: false,
    followSymbolicLinks: false,
  };
  const paths = isFile(pkg.root, pathIn(pkg, pattern)) ? [pattern] : await glob(pattern, options);
  if (paths.length > 0) return paths.sort().map((path) => pathIn(pkg, path));
  throw new TidingsError(`"${pattern}" in version-files matches no file. Correct it.`, { file: pkg.settingsFile });
}

/** What `version-files` lists, if it is set. Lock files follow their manifests, and are left out. */
export async function listedFilesOf(pkg: Package): Promise<ListedFile[] | undefined> {
  const entries = pkg.settings['version-files']?.map(async (entry): Promise<ListedFile[]> => {
    const { path, key, pattern } = typeof entry === 'string' ? { path: entry } : entry;
    const files = await filesMatching(pkg, path);
    return files.filter((file) => key || pattern || !isKnownLockFile(file)).map((file) => ({ file, key, pattern }));
  });
  return entries && (await Promise.all(entries)).flat();
}

export interface MovingMember {
  folder: string;
  spans: VersionSpan[];
  /** It takes a version from the package, as under lerna, and so moves whatever it holds itself. */
  isShared: boolean;
}

/** Members of the package's workspace that have no changelog of their own, and are at the package's version. */
export async function membersMovingWith(sources: Sources, pkg: Package, step: VersionStep): Promise<MovingMember[]> {
  const apart = await foldersWithOwnVersions(pkg);
  const own = versionsOfFolder(sources, pkg.base).filter(({ value }) => isOnTheWay(value, step));
  const ownPlaces = new Set(own.map(spanKey));
  const isInStep = ({ value, isCopy }: VersionSpan): boolean => {
    if (isCopy) return false;
    if (own.length === 0 && isDevelopment(value)) return isOnTheWay(value, step);
    return [step.previous, ...own.map((span) => span.value)].some((version) => isSameVersion(value, version));
  };
  const inSrc = subfolders(pkg.root, joinPath(pkg.base, 'src'))
    .map((name) => joinPath(pkg.base, 'src', name))
    .filter((folder) => manifestsOf(sources, folder).some(({ ecosystem }) => ecosystem.livesInSrc));
  return [...new Set([...(await memberFolders(sources, pkg.base)).keys(), ...inSrc])].flatMap((folder) => {
    if (apart.has(folder)) return [];
    const spans = versionsOfFolder(sources, folder);
    const isShared = spans.some((span) => !span.isCopy && ownPlaces.has(spanKey(span)));
    return isShared || spans.some(isInStep) ? { folder, spans, isShared } : [];
  });
}

/** The files that hold the package's version, given the one that it is at. Lock files follow them, and are not listed. */
export async function versionFilesOf(pkg: Package, current?: string): Promise<Explained<string[]>> {
  const filesOf = (places: { file: string }[]): string[] => [...new Set(places.map(({ file }) => file))];
  const listed = await listedFilesOf(pkg);
  if (listed) return { value: filesOf(listed), why: `set by "version-files" in ${pkg.settingsFile}` };
  const sources = { root: pkg.root };
  const version = current ?? declaredVersion(pkg)?.value ?? '0';
  const step = { version, previous: version };
  const members = await membersMovingWith(sources, pkg, step);
  const spans = [...versionsOfFolder(sources, pkg.base), ...members.flatMap((member) => member.spans)];
  const value = filesOf(spans.filter((span) => !span.isCopy || isOnTheWay(span.value, step)));
  if (value.length === 0) return { value, why: 'no file in its folder holds a version' };
  const others = members.length > 0 ? ', and in members at the same version that have no changelog' : '';
  return { value, why: `found in the package's folder${others}` };
}

/** How the package's ecosystem writes a prerelease: `1.3.0-rc.1`, `1.3.0rc1` or `1.3.0.rc1`. */
export function prereleaseStyleOf({ repository: sources, base }: Package): Spelling['prereleases'] {
  const manifests = manifestsOf(sources, base);
  const main =
    manifests.find((manifest) => manifest.name && !manifest.private && ownVersionOf(sources, manifest)) ??
    manifests.find((manifest) => manifest.name && !manifest.private) ??
    manifests.find(({ name }) => name);
  return main?.ecosystem.spelling.prereleases ?? 'semver';
}
