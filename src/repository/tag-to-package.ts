import { matchingSections } from '../changelog/lookup.js';
import { TidingsError } from '../errors.js';
import { remembered } from '../remember.js';
import type { VersionTag } from '../versions/tags.js';
import { parseTag, tagsByVersion, versionByTemplate } from '../versions/tags.js';
import { namesOneChangelog, packageOf } from './assemble.js';
import type { Package } from './model.js';
import { hasSections, hasVersion, notesFilesOf } from './notes/notes-files.js';
import { isToldWhere } from './notes-sources/notes-source.js';

/** Whose tag this is. */
export interface TagOwner {
  pkg: Package;
  /** Undefined when the tag holds none. */
  version?: string;
  why: string;
  /** The name in the tag, when no package goes by it. The notes are then only borrowed. */
  unknownName?: string;
}

/** The tag belongs to a package that the run was told to leave alone. */
export class ForeignTag extends TidingsError {}

type Owner = Omit<TagOwner, 'version'>;

/** A named changelog or a `tag` setting decides before any search. */
async function ownerBySettings(start: Package, tag: string): Promise<Owner | undefined> {
  const { options, settings, settingsFile } = start;
  if (namesOneChangelog(options)) return { pkg: start, why: 'the changelog was named' };
  const why = `it fits "tag" in ${settingsFile}`;
  if (versionByTemplate(settings.tag, tag, start.name)) return { pkg: start, why };
  if (!settings.packages) return undefined;
  const { enterPackage } = await import('./packages/enter.js');
  const listed = await (await import('./packages/members.js')).listedMembers(start);
  const fitting = listed.find(({ member }) => versionByTemplate(member.tag, tag, member.name));
  return fitting && { pkg: enterPackage(start, fitting.member), why };
}

/** A run in `packages/core` refuses the root's `v1.2.0`, whose release it would overwrite with its own notes. */
async function requireNotRootTag(start: Package, tag: string): Promise<void> {
  const { isOwnChangelog, rootChangelog } = await import('./packages/neighbours.js');
  const root = rootChangelog(start);
  if (!root?.file || isOwnChangelog(start, root.file) || matchingSections(root, tag).length === 0) return;
  throw new ForeignTag(
    `The tag "${tag}" belongs to ${root.file}, not to ${start.base}/. Narrow the workflow's tags, or name the package's changelog with the "changelog" input or flag.`,
  );
}

/** `v1.2.0` is the starting package's tag. Where that keeps no notes, it goes to the one member that has 1.2.0. */
async function ownerOfBareTag(start: Package, version: string | undefined): Promise<Owner> {
  const starting = { pkg: start, why: 'it names no package' };
  if (!version || start.name || isToldWhere(start) || (await hasSections(start))) return starting;
  const [member, rival] = await (await import('./packages/members-by-version.js')).membersWithVersion(start, version);
  return member && !rival ? { pkg: member, why: `only this package has ${version}` } : starting;
}

/** A run in `packages/core` refuses `viewer-v1.2.0` for the same reason. */
async function requireNotSiblingTag(start: Package, tag: string, name: string, version: string): Promise<void> {
  const elsewhere = await (await import('./packages/by-name.js')).findPackage(topOf(start), name, version);
  if (!elsewhere || elsewhere.base === start.base) return;
  throw new ForeignTag(
    `The tag "${tag}" belongs to ${elsewhere.base}/, not to ${start.base}/. Run from the repository's root with no "package", or narrow the workflow's tags.`,
  );
}

/** The member that a name stands for. Undefined where its notes are in the parent's changelog. */
async function memberCalled(
  parent: Package,
  name: string,
  version: string,
  isOwn: boolean,
): Promise<Owner | undefined> {
  const { onlyPackage, packageByNotes, packagesCalled } = await import('./packages/by-name.js');
  const { sharesChangelog } = await import('./packages/shared-changelog.js');
  const called = await packagesCalled(parent, name, version);
  const apart: Package[] = [];
  for (const member of called) {
    const hasOwnNotes = member.changelog !== undefined || (await notesFilesOf(member)).length > 0;
    if (hasOwnNotes || !(isOwn || (await sharesChangelog(parent, member, name)))) apart.push(member);
  }
  const member = onlyPackage(apart, name) ?? (isOwn ? undefined : await packageByNotes(parent, name));
  if (member) return { pkg: member, why: `"${name}" is ${member.why}` };
  if (isOwn || called.length > 0) return undefined;
  const hinted = await (await import('./packages/members-by-version.js')).membersHintedAt(parent, name, version);
  if (hinted.length !== 1) return undefined;
  // `chart-v1.2.0` is probably for charts/app. If the parent has a 1.2.0 too, it could be either, so both are named.
  const likely = onlyPackage((await hasVersion(parent, version)) ? [parent, ...hinted] : hinted, name);
  return likely && { pkg: likely, why: `"${name}" is like its name, and only it has ${version}` };
}

async function ownerOfNamedTag(start: Package, tag: string, name: string, version: string): Promise<Owner> {
  const { isOwnName, statedNames } = await import('./packages/names.js');
  const isOwn = isOwnName(start, name);
  const starting = { pkg: start, why: `"${name}" is its name` };
  if (statedNames(start).includes(name) && (await hasVersion(start, version))) return starting;
  if (start.base && !isOwn) await requireNotSiblingTag(start, tag, name, version);
  const member = start.name ? undefined : await memberCalled(start, name, version, isOwn);
  const borrowed = { pkg: start, why: `no package with notes of its own is called "${name}"`, unknownName: name };
  return member ?? (isOwn ? starting : borrowed);
}

const topOf = remembered(
  ({ repository }: Package): Package => packageOf(repository, { base: '', why: "the repository's root", settings: {} }),
);

/**
 * The one place where a tag becomes a package and a version.
 * With `mayBeVersion`, text such as `1.2.0` is a version of the starting package, whoever has a tag of that name.
 */
export async function resolveTag(start: Package, tag: string, mayBeVersion = false): Promise<TagOwner> {
  const { name, version } = parseTag(tag) ?? {};
  let owner = await ownerBySettings(start, tag);
  if (!owner && !name && start.base && !mayBeVersion) await requireNotRootTag(start, tag);
  owner ??= await (name && version ? ownerOfNamedTag(start, tag, name, version) : ownerOfBareTag(start, version));
  return { ...owner, version: versionByTemplate(owner.pkg.settings.tag, tag, owner.pkg.name) ?? version };
}

/** The package that a version or a tag is asked of. */
export async function packageFor(start: Package, request: string | undefined): Promise<Package> {
  return request ? (await resolveTag(start, request, true)).pkg : start;
}

/** A tag such as `docs-v1.2.0` does not borrow the notes that `v1.2.0` was released with. */
export function requireUnclaimed({ unknownName, version = '' }: TagOwner, released: VersionTag[]): void {
  const claim = unknownName && tagsByVersion(released)(version);
  if (!claim || parseTag(claim.name)?.name === unknownName) return;
  throw new TidingsError(
    `The notes of ${version} are released as ${claim.name}, and no changelog was found for "${unknownName}". Narrow the workflow's tags, list it under [[packages]], or set "changelog".`,
  );
}
