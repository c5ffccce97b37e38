import { localTags } from '../../git/tags.js';
import { remembered } from '../../remember.js';
import { fill, groupBy, nameKey } from '../../text/words.js';
import { compareVersions, highestVersion } from '../../versions/compare.js';
import type { VersionTag } from '../../versions/tags.js';
import { parseTag, versionByTemplate } from '../../versions/tags.js';
import type { Package, Repository } from '../model.js';
import { isOwnName, ownNames } from '../packages/names.js';
import {
  foldersListing,
  hasSiblings,
  isMember,
  isOtherPackage,
  listsVersion,
  rootChangelog,
} from '../packages/neighbours.js';

const RECENT_TAGS = 3;

/** Whether tags with no name, such as `v1.2.0`, mark this package's releases. `named` are the versions of its other tags. */
function ownsBareTags(pkg: Package, bare: string[], named: string[]): boolean {
  if (rootChangelog(pkg)) return false;
  const [highestBare, highestNamed] = [highestVersion(bare), highestVersion(named)];
  const hasMovedToBare = highestBare && (!highestNamed || compareVersions(highestBare, highestNamed) > 0);
  if (isMember(pkg)) {
    // Below a root with no changelog, they are those of the only member that lists the recent ones.
    const recent = hasMovedToBare ? bare.toSorted(compareVersions).slice(-RECENT_TAGS).reverse() : [];
    const listing = recent.map((version) => foldersListing(pkg.repository, version)).find(({ length }) => length > 0);
    return listing?.length === 1 && listing[0] === pkg.base;
  }
  if (!highestBare || !highestNamed || !hasSiblings(pkg)) return true;
  return Boolean(hasMovedToBare) && listsVersion(pkg, highestBare);
}

/** The tags that mark this project's or package's releases, oldest version first. */
export function ownTags(pkg: Package, names: string[]): VersionTag[] {
  const { settings, name: packageName } = pkg;
  if (names.length === 0) return [];
  const parsed = names.flatMap((name) => {
    const templated = versionByTemplate(settings.tag, name, packageName);
    const parts = templated ? { version: templated, prefix: '', name: packageName } : parseTag(name);
    return parts && (templated || !settings.tag) ? { ...parts, owner: parts.name, name } : [];
  });
  const isSelf = (owner: string): boolean => isOwnName(pkg, owner);
  const named = parsed.flatMap(({ owner, version }) => (owner && isSelf(owner) ? version : []));
  const bare = parsed.flatMap(({ owner, version }) => (owner ? [] : version));
  const takesBare = ownsBareTags(pkg, bare, named);
  const matching = parsed.filter(({ owner }) => (owner === undefined ? takesBare || settings.tag : isSelf(owner)));
  // A project whose tags all carry one name that no package has, such as `stable-1.2.0`, goes by that name.
  const [only, second] = new Set(parsed.map(({ owner }) => owner ?? ''));
  const hasOneName = takesBare && matching.length === 0 && only && second === undefined && !isOtherPackage(pkg, only);
  const tags = hasOneName ? parsed : matching;
  // `v1` and `v1.2` beside `v1.2.3` are tags that move, not releases.
  const majors = new Set(tags.map(({ version }) => /^\d+(?=\.)/.exec(version)?.[0]));
  const versions = new Set(tags.map(({ version }) => version));
  const moves = (version: string): boolean =>
    majors.has(version) || (/^\d+\.\d+$/.test(version) && versions.has(`${version}.0`));
  return tags.filter(({ version }) => !moves(version)).sort((a, b) => compareVersions(a.version, b.version));
}

/** Whatever two names of one package have in common is among these. */
function keysOf(name: string): string[] {
  return [nameKey(name), nameKey(name.slice(name.lastIndexOf('/') + 1))];
}

/** `ownTags` for many packages. Reading every tag for every member would take minutes in a large workspace. */
export function tagFinder(names: string[]): (pkg: Package) => VersionTag[] {
  const keyed = names.flatMap((name) => keysOf(parseTag(name)?.name ?? '').map((key) => ({ key, name })));
  const byOwner = groupBy(keyed, ({ key }) => key);
  const likely = (pkg: Package): string[] => {
    if (!pkg.name || pkg.isWorkingDirectory) return names;
    const start = pkg.settings.tag && fill(pkg.settings.tag, { package: pkg.name }).split('{version}')[0];
    if (start !== undefined) return names.filter((name) => name.startsWith(start));
    const found = [...ownNames(pkg), ...(rootChangelog(pkg) ? [] : [''])]
      .flatMap(keysOf)
      .flatMap((key) => byOwner.get(key) ?? []);
    return [...new Set(found.map(({ name }) => name))];
  };
  return remembered((pkg: Package) => ownTags(pkg, likely(pkg)));
}

const tagNames = remembered(
  async ({ root, hasGit }: Repository): Promise<string[]> =>
    hasGit ? (await localTags(root)).map(({ name }) => name) : [],
);

/** The package's tags as they were in this clone when first asked. */
export async function localVersionTags(pkg: Package): Promise<VersionTag[]> {
  return ownTags(pkg, await tagNames(pkg.repository));
}

/** The versions of the tags that mark releases of the same thing as `tag`, however each is spelt. */
export function rivalVersions(pkg: Package, tag: string, others: string[]): string[] {
  const name = parseTag(tag)?.name;
  const tags = ownTags(pkg, others);
  const templated = new Set(tags.map((known) => known.name));
  const namesakes = others.flatMap((other) => (templated.has(other) ? [] : (parseTag(other) ?? [])));
  return [...tags, ...namesakes.filter((other) => other.name === name)].map(({ version }) => version);
}
