import { newestFirst } from '../../changelog/order.js';
import type { Manifest } from '../../manifests/ecosystem.js';
import { manifestsIn, readManifest } from '../../manifests/index.js';
import { nameKey } from '../../text/words.js';
import { versionKey } from '../../versions/compare.js';
import { parseTag, tagsByVersion } from '../../versions/tags.js';
import type { Package } from '../model.js';
import { hasVersion, notesFilesOf } from '../notes/notes-files.js';
import { localVersionTags } from '../tags/own.js';
import { narrowed } from './by-name.js';
import { membersOf } from './members.js';
import { isOwnName, ownNames } from './names.js';

// For a tag such as `v1.2.0` or `chart-1.2.0`, whose name is no package's. The version then shows whose it is.

async function keeping(members: Package[], test: (member: Package) => Promise<boolean>): Promise<Package[]> {
  const passes = await Promise.all(members.map(test));
  return members.filter((_, index) => passes[index]);
}

function publishedManifests({ root, base }: Package): Manifest[] {
  return manifestsIn(root, base).filter((manifest) => manifest.name !== undefined && !manifest.private);
}

function isPublishedAt(pkg: Package, version: string): boolean {
  return publishedManifests(pkg).some((manifest) => manifest.version === version);
}

async function isAtVersion(member: Package, version: string): Promise<boolean> {
  const [newest] = await notesFilesOf(member);
  const current = [
    newest && newestFirst(newest.outline)[0]?.label.version,
    readManifest(member.root, member.base).version,
  ];
  return current.some((other) => other !== undefined && versionKey(other) === versionKey(version));
}

/** The members that a tag with no name could be for. */
export async function membersWithVersion(parent: Package, version: string): Promise<Package[]> {
  // A root that is published at this version has the better claim, though it keeps no notes.
  if (isPublishedAt(parent, version)) return [];
  const lacksNamedTag = async (member: Package): Promise<boolean> =>
    !tagsByVersion((await localVersionTags(member)).filter(({ name }) => parseTag(name)?.name))(version);
  const members = await membersOf(parent);
  const holders = await keeping(await keeping(members, (member) => hasVersion(member, version)), lacksNamedTag);
  const isCurrent = (member: Package): Promise<boolean> => isAtVersion(member, version);
  const unwritten = members.filter((member) => !holders.includes(member) && isPublishedAt(member, version));
  // Where the tag may also be the root's or a sibling's, a member that was at 1.2.0 long ago has no claim to v1.2.0.
  const isContested = publishedManifests(parent).length > 0 || (await keeping(unwritten, lacksNamedTag)).length > 0;
  if (!isContested) return narrowed(holders, [isCurrent]);
  return keeping(holders, async (member) => isOwnName(parent, member.name ?? '') || isCurrent(member));
}

function wordsIn(name: string): string[] {
  return name
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .flatMap((word) => word.replace(/(?<=...)s$/, '') || []);
}

/** Whether the text is made of the first letters of each word, three or more: `semconv` of "semantic conventions". */
function abbreviates(text: string, [word, ...rest]: string[]): boolean {
  if (word === undefined) return text === '';
  for (let length = Math.min(3, word.length); length <= word.length; length++)
    if (text.startsWith(word.slice(0, length)) && abbreviates(text.slice(length), rest)) return true;
  return false;
}

/** The members that have the version, and whose name or path a tag's name hints at, as `helm-chart` does at `charts/app`. */
export async function membersHintedAt(parent: Package, name: string, version: string): Promise<Package[]> {
  const common = new Set(ownNames(parent).flatMap(wordsIn));
  const hints = [name, name.replace(/v$/, '')].flatMap(wordsIn).filter((word) => !common.has(word));
  const isHintedAt = ({ name: member = '', base }: Package): boolean =>
    wordsIn(`${member} ${base}`).some((word) => hints.includes(word)) ||
    abbreviates(nameKey(name), wordsIn(member.slice(member.lastIndexOf('/') + 1)));
  return keeping((await membersOf(parent)).filter(isHintedAt), (member) => hasVersion(member, version));
}
