import { quietly } from '../../files/data.js';
import { spanKey } from '../../files/located.js';
import { realFolder } from '../../files/read.js';
import type { VersionSpan } from '../../manifests/ecosystem.js';
import { distinct, ownVersionOf, versionsIn, versionsOfFolder } from '../../manifests/find-versions.js';
import { isOwnVersion, linksBetween, meansSibling } from '../../manifests/follow.js';
import { manifestsOf } from '../../manifests/index.js';
import { admits } from '../../manifests/ranges.js';
import { groupBy } from '../../text/words.js';
import type { Package } from '../model.js';
import { openPackage } from '../open.js';
import { listedFilesOf } from '../version-files.js';
import { membersOf } from './members.js';

export interface SiblingRequirement {
  dependent: Package;
  dependency: Package;
  file: string;
  /** The range as it is written. */
  text: string;
  /** It follows like any other, but is no reason for a release. */
  isDevelopment: boolean;
  /** Whether the range, as it is written today, admits this version of the dependency. */
  fits(version: string): boolean;
}

export interface SharedVersion {
  packages: Package[];
  /** Where the version stands. */
  file: string;
}

/** Which of these packages requires which. */
export async function requirementsAmong(packages: Package[]): Promise<SiblingRequirement[]> {
  const sources = { root: packages[0]?.root ?? '' };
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
    const fits = (version: string): boolean =>
      isOwnVersion(sources, link) || admits(requirement.value, spell(version) ?? version, requirement.dialect);
    const { file, value: text, isDevelopment = false } = requirement;
    return { dependent, dependency, file, text, isDevelopment, fits };
  });
}

/** The groups of packages whose version stands in one place, such as a Cargo workspace's. */
export async function sharedVersions(packages: Package[]): Promise<SharedVersion[]> {
  const sources = { root: packages[0]?.root ?? '' };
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

/** The folders of every package in the repository, also of those that no workspace lists. */
export async function siblingFolders({ root, options }: Package): Promise<string[]> {
  const isAtTop = realFolder(options.cwd) === root;
  const starts = [{ cwd: options.cwd, config: options.config }, ...(isAtTop ? [] : [{ cwd: root }])];
  const found = starts.map(async (start) => (await membersOf(await openPackage(start))).map(({ base }) => base));
  // A fault in the settings of another part of the repository is no reason to refuse this release.
  return (await Promise.allSettled(found)).flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
}
