import { TidingsError } from '../../errors.js';
import type { Package } from '../model.js';
import { hasSections } from '../notes/notes-files.js';
import { namedPackage } from './by-name.js';
import { membersAndSamplesOf } from './members.js';
import { whyKeepsNotes } from './own-notes.js';
import { isReleased, keepsNotes, roleOf } from './roles.js';

export interface PackageChoice {
  /** Every package that is released. */
  all?: boolean;
  /** Several packages, in place of `package`. */
  packages?: string[];
  /** With `all`: the folders of members that are not covered. */
  leaveOut?: string[];
}

/** The packages that a run covers, and how they were chosen. */
export interface Coverage {
  /** The package whose settings speak for the whole run: the one that the others were reached from. */
  top: Package;
  packages: Package[];
  /** `start` is the starting package alone. `named` also stands for a member in whose folder the run began. */
  by: 'start' | 'named' | 'all';
}

/** The repository's one list: the starting package and all below it. `roleOf` says what each is. */
export async function packagesOf(start: Package): Promise<Package[]> {
  return [start, ...(await membersAndSamplesOf(start))];
}

async function keeping(packages: Package[], test: (pkg: Package) => Promise<boolean>): Promise<Package[]> {
  const kept: Package[] = [];
  for (const pkg of packages) if (await test(pkg)) kept.push(pkg);
  return kept;
}

/** Those of the list that are released and keep notes. */
export async function packagesWithNotes(start: Package): Promise<Package[]> {
  return keeping(await packagesOf(start), keepsNotes);
}

/** The members that an entry should go to, where the package itself releases nothing. Empty elsewhere. */
export async function membersInsteadOf(pkg: Package): Promise<Package[]> {
  return pkg.parent || (await isReleased(pkg)) ? [] : keeping(await membersAndSamplesOf(pkg), isReleased);
}

export function namesOneSource({ options }: Package): boolean {
  return Boolean(options.changelog || options.fragments || options.input !== undefined);
}

/** The named packages. With `all`, or at a top that keeps no notes, every one that does. Otherwise `start` alone. */
export async function coverageOf(start: Package, choice: PackageChoice = {}): Promise<Coverage> {
  const { all, packages = [], leaveOut = [] } = choice;
  const top = start.parent ?? start;
  const names = [...new Set([...packages, ...(start.options.package ? [start.options.package] : [])])];
  if (all && names.length > 0) throw new TidingsError('--all covers every package. Leave it or --package out.');
  if ((all || names.length > 1) && namesOneSource(start))
    throw new TidingsError("Each package has its own notes. Leave out the changelog's and the fragments' path.");
  const named = new Set<Package>();
  for (const name of names) named.add(await namedPackage(top, name));
  if (named.size > 0) return { top, packages: [...named], by: 'named' };
  const isAlone = namesOneSource(start) || start.parent !== undefined || (await keepsNotes(start));
  const every = (all || !isAlone ? await packagesWithNotes(start) : []).filter(({ base }) => !leaveOut.includes(base));
  if (every.length > 0) return { top: start, packages: every, by: 'all' };
  return { top, packages: [start], by: start.parent ? 'named' : 'start' };
}

/** For commands that read: the covered packages that have sections. With none, `start`, so that its error is given. */
export async function packagesToRead(start: Package, all = false): Promise<Package[]> {
  if (start.options.package && !all) return [start];
  const coversAll = !namesOneSource(start) && (all || !(await hasSections(start)) || !(await keepsNotes(start)));
  const found = coversAll ? await keeping(await packagesWithNotes(start), hasSections) : [];
  return found.length > 0 ? found : [start];
}

/** The folders below a package whose versions are not its own, since they are released by themselves or copied. */
export async function foldersWithOwnVersions(pkg: Package): Promise<Set<string>> {
  const isApart = async (member: Package): Promise<boolean> =>
    ['released', 'copied'].includes((await roleOf(member)).value) || (await whyKeepsNotes(member)) !== undefined;
  return new Set((await keeping(await membersAndSamplesOf(pkg), isApart)).map(({ base }) => base));
}
