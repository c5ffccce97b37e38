import { unlessUserError } from '../files/data.js';
import { schemeOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import {
  type Coverage,
  coverageOf,
  namesOneSource,
  type PackageChoice,
  packagesOf,
  packagesWithNotes,
} from '../repository/packages/list.js';
import { roleOf } from '../repository/packages/roles.js';
import { tagCommits } from '../repository/tags/all.js';
import { tagFinder } from '../repository/tags/own.js';
import type { VersionTag } from '../versions/tags.js';
import { addressedVersions } from './addressed-versions.js';
import { isEmpty, lacksChangelogAndFragments, loadPending, type Pending, pendingOf } from './pending.js';

export type { PackageChoice };

/** What is pending in the packages that a run covers. */
export interface Selection {
  /** The package whose settings speak for the whole run: the one that the others were reached from. */
  top: Package;
  pendings: Pending[];
  /** Whether the packages were asked for by name. */
  isNamed?: boolean;
  /** The folders of the named packages, where their fragments are read with all others by `top`. */
  only?: Set<string>;
  /** The folders of members that the caller keeps from being released, even to follow another. */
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

/** The folders of the packages whose fragments a tool keeps in one place at the top, as changesets does. */
async function foldersServedBy(top: Package): Promise<string[]> {
  // A fault in the top's fragments is no concern of a member that does not use them.
  return [...((await unlessUserError(schemeOf(top)))?.components?.folders?.values() ?? [])];
}

/** One folder that serves all packages is read once, by the top. For each member it would take their number squared. */
async function pendingsIn(top: Package, packages: Package[]): Promise<Pending[]> {
  const readsForMembers = (await foldersServedBy(top)).length > 0;
  const pendings = readsForMembers || packages.includes(top) ? [await pendingOf(top)] : [];
  const sharedFolder = pendings[0]?.scheme?.folder;
  for (const member of packages.filter((pkg) => pkg !== top))
    if (!sharedFolder || (await schemeOf(member))?.folder !== sharedFolder) pendings.push(await pendingOf(member));
  return pendings.filter((pending) => !lacksChangelogAndFragments(pending));
}

/** A run over all packages says so when it passes over something that was written for a release. */
async function warnOfUnreleasedChanges(top: Package, pendings: Pending[]): Promise<void> {
  for (const pkg of await packagesOf(top)) {
    const { value: role, why } = await roleOf(pkg);
    if ((role !== 'copied' && role !== 'holds-others') || pendings.some((pending) => pending.pkg === pkg)) continue;
    const pending = await unlessUserError(pendingOf(pkg));
    if (role === 'copied' && pending && !isEmpty(pending))
      top.report.warn(
        `${pkg.base}/ may be a copied library, as ${why}. It is left out. To release it, list it under [[packages]], or name it with --package.`,
        { file: pending.changelog.path },
      );
    for (const file of role === 'holds-others' ? (pending?.fragments.files ?? []) : [])
      top.report.warn(`No package releases this fragment, since the root only holds others. Move it to a package.`, {
        file,
      });
  }
}

/** Where a package was taken alone and has nothing pending, names the members below it that have. */
export async function pointToMembers({ top, pendings, spreads, isNamed }: Selection): Promise<void> {
  if (spreads || isNamed || namesOneSource(top) || !pendings.every(isEmpty)) return;
  // A fault in a member's files is no concern of this run.
  const all = await unlessUserError(pendingsIn(top, await packagesWithNotes(top)));
  const names = all?.flatMap((pending) => (isEmpty(pending) ? [] : (pending.pkg.name ?? []))) ?? [];
  if (names.length > 0)
    top.report.info(`Changes are pending in ${names.join(', ')}. Add --all, or --package with a name.`);
}

async function selectNamed({ top, packages }: Coverage): Promise<Selection> {
  const choice = { top, isNamed: true, spreads: packages.length > 1, isList: packages.length > 1 };
  const served = await foldersServedBy(top);
  const schemes = await Promise.all(packages.map(schemeOf));
  const areReadByTop =
    served.length > 1 && packages.every(({ base }, index) => served.includes(base) && !schemes[index]);
  if (areReadByTop)
    return { ...choice, pendings: [await pendingOf(top)], only: new Set(packages.map(({ base }) => base)) };
  const pendings: Pending[] = [];
  for (const pkg of packages) pendings.push(await loadPending(pkg));
  return { ...choice, pendings };
}

/** `prepare core@2.0.0` covers core: beside the packages that were asked for, or in place of the starting one. */
async function withAddressed(coverage: Coverage, version: string | undefined): Promise<Coverage> {
  const { top, packages, by } = coverage;
  const addressed = [...(await addressedVersions(top, version)).keys()];
  const further = addressed.filter(({ base }) => !packages.some((pkg) => pkg.base === base));
  if (further.length === 0) return coverage;
  return by === 'start' ? { top, packages: addressed, by: 'named' } : { top, packages: [...packages, ...further], by };
}

/** Reads what is pending in the packages that `coverageOf` chooses. */
export async function selectPackages(start: Package, choice: PackageChoice & { version?: string }): Promise<Selection> {
  const coverage = await withAddressed(await coverageOf(start, choice), choice.version);
  const { top, packages, by } = coverage;
  if (by === 'named') return selectNamed(coverage);
  const pendings = by === 'all' ? await pendingsIn(top, packages) : [];
  if (pendings.length === 0) return { top, pendings: [await loadPending(start)], spreads: false, isList: false };
  await warnOfUnreleasedChanges(top, pendings);
  const isList = Boolean(choice.all) || pendings[0]?.pkg !== top;
  return { top, pendings, leftOut: choice.leaveOut, spreads: true, isList };
}
