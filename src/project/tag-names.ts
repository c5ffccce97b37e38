import { linkedTagPrefix } from '../changelog/footer-links.js';
import { isSamePackage, matchingEntries } from '../changelog/lookup.js';
import type { Outline } from '../changelog/outline.js';
import { compareVersions, highestVersion, parseTag, versionKey } from '../changelog/versions.js';
import { localTags } from '../git/tags.js';
import { fill } from '../text/words.js';
import { hasSiblings, isOtherPackage, isOwnName, isPackage, listsVersion, ownNames } from './identity.js';
import type { Project } from './project.js';
import { versionByTemplate } from './tag-template.js';

export interface VersionTag {
  name: string;
  version: string;
  prefix: string;
}

/** Beside named tags of a folder's own, bare ones are a sibling's, unless the project has moved on to them. */
function leavesBareTags(
  project: Project,
  tags: { owner?: string; version: string }[],
  isSelf: (owner: string) => boolean,
): boolean {
  if (!project.base) return false;
  const named = highestVersion(tags.flatMap(({ owner, version }) => (owner && isSelf(owner) ? version : [])));
  const bare = highestVersion(tags.flatMap(({ owner, version }) => (owner ? [] : version)));
  if (!named || !bare || !hasSiblings(project)) return false;
  return !(compareVersions(bare, named) > 0 && listsVersion(project, bare));
}

/** The tags that mark this project's or package's releases, oldest version first. */
export function ownTags(project: Project, names: string[]): VersionTag[] {
  const { settings, package: packageName } = project;
  if (names.length === 0) return [];
  const parsed = names.flatMap((name) => {
    const templated = versionByTemplate(settings.tag, name, packageName);
    const parts = templated ? { version: templated, prefix: '', name: packageName } : parseTag(name);
    return parts && (templated || !settings.tag) ? { ...parts, owner: parts.name, name } : [];
  });
  const selves = ownNames(project);
  const isSelf = (owner: string): boolean => selves.some((self) => isSamePackage(owner, self));
  const atTop = !isPackage(project) && !leavesBareTags(project, parsed, isSelf);
  const own = parsed.filter(({ owner }) => (owner === undefined ? atTop || settings.tag : isSelf(owner)));
  const [only, second] = new Set(parsed.map(({ owner }) => owner ?? ''));
  const sole = atTop && own.length === 0 && only && second === undefined && !isOtherPackage(project, only);
  const tags = sole ? parsed : own;
  // `v1` and `v1.2` beside `v1.2.3` are tags that move, not releases.
  const majors = new Set(tags.map(({ version }) => /^\d+(?=\.)/.exec(version)?.[0]));
  const versions = new Set(tags.map(({ version }) => version));
  const moves = (version: string): boolean =>
    majors.has(version) || (/^\d+\.\d+$/.test(version) && versions.has(`${version}.0`));
  return tags.filter(({ version }) => !moves(version)).sort((a, b) => compareVersions(a.version, b.version));
}

export async function localVersionTags(project: Project): Promise<VersionTag[]> {
  if (!project.hasGit) return [];
  const tags = await localTags(project.root);
  return ownTags(
    project,
    tags.map(({ name }) => name),
  );
}

export function tagsByVersion(tags: VersionTag[]): (version: string) => VersionTag | undefined {
  const byKey = new Map(tags.map((tag) => [versionKey(tag.version), tag]));
  return (version) => byKey.get(versionKey(version)) ?? byKey.get(versionKey(version.replace(/^\d+\.\d+$/, '$&.0')));
}

/** The tag for a version: by the `tag` setting, else spelt like the newest tag or link to one, else with the given prefix. */
export function tagName(project: Project, version: string, tags: VersionTag[], outline: Outline, prefix = 'v'): string {
  const { settings, package: name = '' } = project;
  if (settings.tag) return fill(settings.tag, { version, package: name });
  // A tag with an unknown name sets the spelling only if the changelog has its version.
  const isSample = (tag: VersionTag): boolean => {
    const owner = parseTag(tag.name)?.name;
    return (
      !owner ||
      matchingEntries(outline, tag.version).length > 0 ||
      outline.entries.length === 0 ||
      isOwnName(project, owner)
    );
  };
  const newest = tags.findLast(isSample);
  if (!newest) {
    const named = `${ownNames(project)[0]}@`;
    if (isPackage(project)) return named + version;
    return (linkedTagPrefix(outline) ?? (hasSiblings(project) ? named : prefix)) + version;
  }
  const separator = /^\d+([-_])\d/.exec(newest.name.slice(newest.prefix.length))?.[1];
  return newest.prefix + (separator && newest.version.includes('.') ? version.replaceAll('.', separator) : version);
}

/** The versions of the tags that mark releases of the same thing as `tag`, however each is spelt. */
export function rivalVersions(project: Project, tag: string, others: string[]): string[] {
  const name = parseTag(tag)?.name;
  const own = ownTags(project, others);
  const templated = new Set(own.map((known) => known.name));
  const namesakes = others.flatMap((other) => (templated.has(other) ? [] : (parseTag(other) ?? [])));
  return [...own, ...namesakes.filter((other) => other.name === name)].map(({ version }) => version);
}
