import { quietly, unlessUserError } from '../../files/data.js';
import { spanKey } from '../../files/located.js';
import type { VersionSpan } from '../../manifests/ecosystem.js';
import { distinct, ownVersionOf, versionsIn, versionsOfFolder } from '../../manifests/find-versions.js';
import { isOwnVersion, linksBetween, meansSibling } from '../../manifests/follow.js';
import { manifestsOf } from '../../manifests/index.js';
import { admits } from '../../manifests/ranges.js';
import { remembered } from '../../remember.js';
import { groupBy } from '../../text/words.js';
import type { Package } from '../model.js';
import { openPackage } from '../open.js';
import { listedFilesOf } from '../version-files.js';
import { foldersWithOwnVersions, packagesOf } from './list.js';

export interface SiblingRequirement {
  dependent: Package;
  dependency: Package;
  file: string;
  /** The range as it is written. */
  text: string;
  /** It follows like any other, but is no reason for a release. */
  isDevelopment: boolean;
  /** Whether the range admits this version of the dependency. `workspace:^` counts as it is published today: `^1.2.0`. */
  fits(version: string): boolean;
}

export interface SharedVersion {
  packages: Package[];
  /** Where the version stands. */
  file: string;
}

/** Which of these packages requires which. */
export async function requirementsAmong(packages: Package[]): Promise<SiblingRequirement[]> {
  const sources = packages[0]?.repository;
  if (!sources) return [];
  const owners = new Map(
    packages.flatMap((pkg) => manifestsOf(sources, pkg.base).map((manifest) => [manifest, pkg] as const)),
  );
  const manifests = [...owners.keys()];
  return (await linksBetween(sources, manifests, manifests)).flatMap((link) => {
    const { requirement } = link;
    const [dependent, dependency] = [owners.get(link.dependent), owners.get(link.dependency)];
    const held = ownVersionOf(sources, link.dependency)?.value;
    if (!dependent || !dependency || dependent === dependency || (held && !meansSibling(requirement, held))) return [];
    const { spell } = link.dependency.ecosystem.spelling;
    const range = requirement.publishedAs !== undefined && held ? requirement.publishedAs + held : requirement.value;
    const fits = (version: string): boolean =>
      isOwnVersion(sources, link) || admits(range, spell(version) ?? version, requirement.dialect);
    const { file, value: text, isDevelopment = false } = requirement;
    return { dependent, dependency, file, text, isDevelopment, fits };
  });
}

/** The groups of packages whose version stands in one place, such as a Cargo workspace's. */
export async function sharedVersions(packages: Package[]): Promise<SharedVersion[]> {
  const sources = packages[0]?.repository;
  if (!sources) return [];
  const placesOf = async (pkg: Package): Promise<{ pkg: Package; span: VersionSpan }[]> => {
    const listed = (await listedFilesOf(pkg))?.filter(({ key, pattern }) => !key && !pattern);
    const spans =
      listed?.flatMap(({ file }) => quietly(() => versionsIn(sources, file)) ?? []) ??
      versionsOfFolder(sources, pkg.base);
    return distinct(spans).flatMap((span) => (span.isCopy ? [] : { pkg, span }));
  };
  const places = (await Promise.all(packages.map(placesOf))).flat();
  return [...groupBy(places, ({ span }) => spanKey(span)).values()].flatMap(([first, ...others]) =>
    first && others.length > 0 ? { packages: [first, ...others].map(({ pkg }) => pkg), file: first.span.file } : [],
  );
}

export interface SiblingFolders {
  all: string[];
  /** Those that are released by themselves, or copied from elsewhere. */
  withOwnVersions: Set<string>;
}

async function foldersBelow(top: Package): Promise<SiblingFolders> {
  return { all: (await packagesOf(top)).map(({ base }) => base), withOwnVersions: await foldersWithOwnVersions(top) };
}

const foldersAroundTop = remembered(async (top: Package): Promise<SiblingFolders> => {
  // A fault in the settings of another part of the repository is no reason to refuse this release.
  const atRoot = top.base ? unlessUserError(openPackage({ cwd: top.root }).then(foldersBelow)) : undefined;
  const lists = (await Promise.all([unlessUserError(foldersBelow(top)), atRoot])).flatMap((list) => list ?? []);
  return {
    all: [...new Set(lists.flatMap(({ all }) => all))],
    withOwnVersions: new Set(lists.flatMap(({ withOwnVersions }) => [...withOwnVersions])),
  };
});

/** The folders of every package in the repository, also of those that no workspace lists. */
export function siblingFolders(pkg: Package): Promise<SiblingFolders> {
  return pkg.parent ? siblingFolders(pkg.parent) : foldersAroundTop(pkg);
}
