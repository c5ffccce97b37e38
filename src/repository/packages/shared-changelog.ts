import { MissingVersion } from '../../changelog/lookup.js';
import type { Outline, Section } from '../../changelog/outline.js';
import { releasedSections } from '../../changelog/outline.js';
import { isNamedSecond, nameInHeadings, namesInHeadings } from '../../changelog/package-sections.js';
import { readManifest } from '../../manifests/index.js';
import { escapeRegExp, groupBy, nameKey } from '../../text/words.js';
import { parseTag } from '../../versions/tags.js';
import type { Package } from '../model.js';
import { findChangelogFile } from '../notes/changelog-file.js';
import type { NotesFile } from '../notes-sources/notes-source.js';
import { localVersionTags } from '../tags/own.js';
import { listedMembers } from './members.js';
import { isOwnName } from './names.js';

/** Whether the headings name the package, or the links lead to tags that do. */
function speaksOf(outline: Outline, name: string): boolean {
  const linkToTag = new RegExp(String.raw`(?:/tag/|/compare/|\.\.\.)${escapeRegExp(name)}[-_/@]v?\d`);
  return nameInHeadings(outline, name) !== undefined || outline.lines.some((line) => linkToTag.test(line));
}

/** A repository with a single package may keep its code one folder down, or in `src/`. */
async function isWholeProject(parent: Package, member: Package): Promise<boolean> {
  const isNearTop = /^(?:src\/)?[^/]+$/.test(member.base);
  if (!isNearTop || readManifest(parent.root, parent.base).name !== undefined) return false;
  const packages = (await listedMembers(parent)).filter(({ isSample }) => !isSample);
  return packages.length === 1 && packages[0]?.member.foundBy === 'search';
}

/** Whether several of the changelog's versions are tagged with this name, and no tag is spelt otherwise. */
async function isAlwaysTagged(parent: Package, outline: Outline, name: string): Promise<boolean> {
  const listed = new Set(releasedSections(outline).map(({ label }) => label.version));
  const tags = await localVersionTags(parent);
  return (
    tags.every((tag) => parseTag(tag.name)?.name === name) &&
    tags.filter(({ version }) => listed.has(version)).length > 2
  );
}

/** Whether a member that keeps no notes has them in its parent's changelog. Only the headings, links or tags can show that. */
export async function sharesChangelog(parent: Package, member: Package, name: string): Promise<boolean> {
  const outline = (await findChangelogFile(parent))?.outline;
  if (!outline) return false;
  return speaksOf(outline, name) || (await isWholeProject(parent, member)) || isAlwaysTagged(parent, outline, name);
}

/** Whether the names in the headings are several packages', and not code names or a project's old and new name. */
function namesPackages(outline: Outline, name: string, mainName: string | undefined): boolean {
  const labels = releasedSections(outline).map(({ label }) => label);
  const named = labels.filter((label) => label.name !== undefined);
  const shareVersion = [...groupBy(named, ({ version }) => version).values()].some(
    (same) => new Set(same.map((label) => label.name)).size > 1,
  );
  if (mainName === undefined) return shareVersion && named.length < labels.length;
  const order = labels.map((label) => label.name);
  const alternate = order.slice(order.indexOf(mainName), order.lastIndexOf(mainName)).includes(name);
  return shareVersion || alternate || isNamedSecond(outline, name);
}

/** `v1.2.0` does not get the section `glaze 1.2.0` when the main package has none. */
export function requireNotMemberSection({ pkg, outline }: NotesFile, section: Section, tag: string): void {
  const { name = '' } = section.label;
  if (isOwnName(pkg, name) || !namesPackages(outline, name, mainNameIn(pkg, outline))) return;
  throw new MissingVersion(`"${tag}" fits only the section of "${name}". Put that name in the tag, or add a section.`, {
    file: outline.file,
    line: section.heading.line + 1,
  });
}

function mainNameIn(pkg: Package, outline: Outline): string | undefined {
  return namesInHeadings(outline).find((name) => isOwnName(pkg, name));
}

/** `pcf` for `paper-crane-folder`, or any name that all of the project's tags carry. */
async function isShortName(pkg: Package, short: string, full: string): Promise<boolean> {
  const initials = full.split(/[^a-z\d]+/i).map((word) => word.charAt(0));
  if (initials.length > 1 && nameKey(initials.join('')) === nameKey(short)) return true;
  const tags = await (await import('../tags/all.js')).tagsOf(pkg);
  return tags.length > 1 && tags.every((tag) => parseTag(tag.name)?.name === short);
}

/**
 * The name under which the headings know the starting package, where a tag does not say it. So `v1.4.0` gets
 * `kiln 1.4.0` and not `kiln-glaze 1.4.0`, and `pcf-0.5.0` gets `paper-crane-folder 0.5.0`.
 */
export async function nameForTag({ pkg, outline }: NotesFile, tagName?: string): Promise<string | undefined> {
  if (tagName === undefined) return mainNameIn(pkg, outline);
  const [sole, second] = namesInHeadings(outline);
  if (!sole || second !== undefined) return undefined;
  const isSameProject = isOwnName(pkg, tagName) ? isOwnName(pkg, sole) : await isShortName(pkg, tagName, sole);
  return isSameProject ? sole : undefined;
}
