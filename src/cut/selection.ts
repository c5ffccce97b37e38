import { TidingsError } from '../errors.js';
import { schemeOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { notesFilesOf } from '../repository/notes/notes-files.js';
import { openPackage } from '../repository/open.js';
import { namedPackage } from '../repository/packages/by-name.js';
import { membersOf } from '../repository/packages/members.js';
import { tagCommits } from '../repository/tags/all.js';
import { tagFinder } from '../repository/tags/own.js';
import type { VersionTag } from '../versions/tags.js';
import { isEmpty, keepsNoNotes, loadPending, type Pending, pendingOf } from './pending.js';

export interface PackageChoice {
  /** Every package with something pending. */
  all?: boolean;
  /** Several packages, in place of `package`. */
  packages?: string[];
  /** With `all`: the folders of members that are not covered. */
  leaveOut?: string[];
}

/** The packages that a run covers. */
export interface Selection {
  /** The package whose settings speak for the whole run: the one that the others were reached from. */
  top: Package;
  pendings: Pending[];
  /** Whether the packages were asked for by name. */
  isNamed?: boolean;
  /** The folders of the named packages, where their fragments are read with all others by `top`. */
  only?: Set<string>;
  /** The folders of members that are not released, even to follow another. */
  leftOut?: string[];
  /** Whether packages that have to follow these are released too. */
  spreads: boolean;
  /** Whether the result is a list, however long it turns out. */
  isList: boolean;
}

export type TagsOf = (pkg: Package) => VersionTag[];

/** Each package's tags among those that the model knows and the `published` ones. */
export async function tagReader({ repository }: Package, published: string[] = []): Promise<TagsOf> {
  return tagFinder([...new Set([...published, ...(await tagCommits(repository)).keys()])]);
}

function namesOneSource({ options }: Package): boolean {
  return Boolean(options.changelog || options.fragments || options.input !== undefined);
}

/** Notes that two packages share are the first one's, but a changelog that the root links to is the member's. */
async function everyPending(start: Package, leaveOut: string[] = []): Promise<Pending[]> {
  const own = await pendingOf(start);
  const members: Pending[] = [];
  for (const member of await membersOf(start)) {
    if (leaveOut.includes(member.base)) continue;
    // Reading one shared folder again for each member would take as long as their number squared.
    if (own.scheme && (await schemeOf(member))?.folder === own.scheme.folder) continue;
    const pending = await pendingOf(member);
    if (!keepsNoNotes(pending)) members.push(pending);
  }
  const isLink = !own.scheme && members.some(({ changelog }) => changelog.path === own.changelog.path);
  return keepsNoNotes(own) || isLink ? members : [own, ...members];
}

/** Where a package was taken alone and has nothing pending, names the members below it that have. */
export async function pointToMembers({ top, pendings, spreads, isNamed }: Selection): Promise<void> {
  if (spreads || isNamed || namesOneSource(top) || !pendings.every(isEmpty)) return;
  // A fault in a member's files is no concern of this run.
  const all = await everyPending(top).catch(() => []);
  const names = all.flatMap((pending) => (isEmpty(pending) ? [] : (pending.pkg.name ?? [])));
  if (names.length > 0)
    top.report.info(`Changes are pending in ${names.join(', ')}. Add --all, or --package with a name.`);
}

/** Whether these members have no fragments of their own, and a tool at the top keeps them for several packages. */
async function areServedByTop(top: Package, members: Package[]): Promise<boolean> {
  for (const member of members) if (await schemeOf(member)) return false;
  // A fault in the top's fragments is no concern of a member that does not use them.
  const folders = [...((await schemeOf(top).catch(() => undefined))?.components?.folders?.values() ?? [])];
  return folders.length > 1 && members.every(({ base }) => folders.includes(base));
}

/** The named packages; with `all`, or at a root with neither notes nor fragments, every one; else `start` alone. */
export async function selectPackages(
  start: Package,
  { all, packages = [], leaveOut }: PackageChoice,
): Promise<Selection> {
  const { options } = start;
  const names = [...new Set([...packages, ...(options.package ? [options.package] : [])])];
  if (all && names.length > 0) throw new TidingsError('--all covers every package. Leave it or --package out.');
  if ((all || names.length > 1) && namesOneSource(start))
    throw new TidingsError("Each package has its own notes. Leave out the changelog's and the fragments' path.");
  if (names.length > 0) {
    const top = options.package ? await openPackage({ ...options, package: undefined }) : start;
    const named = new Set<Package>();
    for (const name of names) named.add(await namedPackage(top, name));
    const choice = { top, isNamed: true, spreads: named.size > 1, isList: names.length > 1 };
    if (await areServedByTop(top, [...named]))
      return { ...choice, pendings: [await pendingOf(top)], only: new Set([...named].map(({ base }) => base)) };
    const pendings: Pending[] = [];
    for (const pkg of named) pendings.push(await loadPending(pkg));
    return { ...choice, pendings };
  }
  const own = await pendingOf(start);
  const isBare =
    !own.hasChangelog &&
    own.fragments.files.length === 0 &&
    !namesOneSource(start) &&
    (await notesFilesOf(start)).length === 0;
  const pendings = all || isBare ? await everyPending(start, leaveOut) : [];
  if (pendings.length === 0) return { top: start, pendings: [await loadPending(start)], spreads: false, isList: false };
  return { top: start, pendings, leftOut: leaveOut, spreads: true, isList: Boolean(all) || keepsNoNotes(own) };
}
