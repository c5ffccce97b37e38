import { basename } from 'node:path';
import { isSamePackage } from '../../changelog/lookup.js';
import { TidingsError } from '../../errors.js';
import { pathIn } from '../../files/paths.js';
import { nameKey, unknownChoice } from '../../text/words.js';
import type { Package } from '../model.js';
import { changelogCandidates, notesFolders } from '../notes/find-changelog.js';
import { hasVersion, notesFilesOf } from '../notes/notes-files.js';
import type { Member } from './enter.js';
import { enterPackage } from './enter.js';
import type { Listed } from './members.js';
import { listedMembers, membersOf } from './members.js';

type NameTest = (member: Member, name: string) => boolean;

/** The ways in which a name can stand for a member, the surest first. */
const NAME_TESTS: NameTest[] = [
  ({ path }, name) => name.includes('/') && path === name,
  (member, name) => member.name === name || member.path === name,
  (member, name) => isSamePackage(member.name, name),
  ({ aliases = [] }, name) => aliases.some((alias) => isSamePackage(alias, name)),
];

/** A folder's name says less than a manifest's, so these need notes in the folder, unless it is listed. */
const FOLDER_TESTS: NameTest[] = [
  ({ path }, name) => `/${path}`.endsWith(`/${name.replace(/^@[^/]*\//, '')}`),
  ({ path }, name) => path.split('/').some((_, index, parts) => nameKey(parts.slice(index).join()) === nameKey(name)),
];

function isListed({ member }: Listed): boolean {
  return member.foundBy !== 'search';
}

function fitting(parent: Package, all: Listed[], name: string): Listed[] {
  const isListedOrHasChangelog = (listed: Listed): boolean =>
    isListed(listed) || changelogCandidates(parent.root, pathIn(parent, listed.member.path)).length > 0;
  // An example's manifest may have any name, so only its folder counts.
  const counted = all.filter(({ member, isSample }) => !isSample || `/${member.path}`.endsWith(`/${name}`));
  const by = (test: NameTest): Listed[] => counted.filter(({ member }) => test(member, name));
  const found = [...NAME_TESTS.map(by), ...FOLDER_TESTS.map((test) => by(test).filter(isListedOrHasChangelog))];
  const declared = found.map((matches) => matches.filter(({ member }) => member.foundBy === 'settings'));
  // A whole path means one folder. Otherwise every way counts, and the notes decide between them.
  if (found[0]?.length) return found[0];
  return declared.find((matches) => matches.length > 0) ?? [...new Set(found.flat())];
}

/** Keeps those that pass each test in turn, and skips a test that none passes. */
export async function narrowed<Item>(
  items: Item[],
  tests: ((item: Item) => boolean | Promise<boolean>)[],
): Promise<Item[]> {
  let left = items;
  for (const test of tests) {
    if (left.length < 2) break;
    const passes = await Promise.all(left.map(test));
    if (passes.includes(true)) left = left.filter((_, index) => passes[index]);
  }
  return left;
}

/** A folder that the search leaves out, such as `pkg/target`, is still a package where a tag spells out its path. */
function packageAtPath(parent: Package, path: string): Package | undefined {
  const isBelow = /^\w[\w.-]*(?:\/\w[\w.-]*)*$/.test(path) && !/^docs?$/i.test(path);
  if (!isBelow || changelogCandidates(parent.root, pathIn(parent, path)).length === 0) return undefined;
  return enterPackage(parent, { name: path, path, why: 'a folder with a changelog' });
}

/** The members that go by a name. Of several those stay that have the surest claim, and notes for `version`. */
export async function packagesCalled(parent: Package, name: string, version?: string): Promise<Package[]> {
  const enter = ({ member }: Listed): Package => enterPackage(parent, member);
  const isNamed = ({ member, isFolderAlone }: Listed): boolean => !isFolderAlone && isSamePackage(member.name, name);
  const found = await narrowed(fitting(parent, await listedMembers(parent), name), [
    (listed) => !listed.isAside,
    (listed) => isNamed(listed) && listed.member.name === name,
    isNamed,
    isListed,
    async (listed) => (await notesFilesOf(enter(listed))).length > 0,
    async (listed) => version !== undefined && (await hasVersion(enter(listed), version)),
    ({ member }) => member.path === name,
    ({ member }) => basename(member.path) === name,
  ]);
  return found.length > 0 ? found.map(enter) : [packageAtPath(parent, name) ?? []].flat();
}

/** Refuses to choose between two. */
export function onlyPackage([found, rival]: Package[], name: string): Package | undefined {
  if (!found || !rival) return found;
  const [one, other] = [found, rival].map(({ base }) => base || "the repository's root");
  throw new TidingsError(
    `The package "${name}" could be ${one} and ${other}. Name it under [[packages]] in tidings.toml.`,
  );
}

export async function findPackage(parent: Package, name: string, version?: string): Promise<Package | undefined> {
  return onlyPackage(await packagesCalled(parent, name, version), name);
}

/** A name that no manifest has is still a package's where notes carry it, as `changelog/agent-1.2.0.md` does. */
export async function packageByNotes(parent: Package, name: string): Promise<Package | undefined> {
  const homes = [{ path: '.' }, ...(await listedMembers(parent)).map(({ member }) => member)];
  for (const { path } of homes) {
    if (path !== '.' && notesFolders(parent.repository, pathIn(parent, path)).length === 0) continue;
    const pkg = enterPackage(parent, { name, path, why: 'the name on a file of notes', knownByNotes: true });
    if ((await notesFilesOf(pkg)).length > 0) return pkg;
  }
  return undefined;
}

export async function namedPackage(pkg: Package, name: string): Promise<Package> {
  const found = (await findPackage(pkg, name)) ?? (await packageByNotes(pkg, name));
  if (found) return found;
  const known = (await membersOf(pkg)).flatMap((member) => member.name ?? []);
  throw new TidingsError(
    `${unknownChoice('package', name, known)} Packages are listed under [[packages]] in tidings.toml.`,
  );
}
