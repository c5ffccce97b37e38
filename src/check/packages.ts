import type { ChangeSet } from '../files/change-set.js';
import { unlessUserError } from '../files/data.js';
import { partsBelow } from '../files/paths.js';
import type { OpenScheme } from '../fragments/detect.js';
import { changelogGeneratorOf } from '../repository/commits/generator.js';
import { schemeBefore } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { findChangelogFile, missingChangelog } from '../repository/notes/changelog-file.js';
import { notesFilesOf } from '../repository/notes/notes-files.js';
import type { NotesFile } from '../repository/notes-sources/notes-source.js';
import { withDeclaredMembers } from '../repository/packages/enter.js';
import { packagesOf } from '../repository/packages/list.js';
import { roleOf } from '../repository/packages/roles.js';

/** A package, with the places where its changes are written down. */
export interface CheckedPackage {
  pkg: Package;
  scheme?: OpenScheme;
  /** The starting package has the same folder of fragments, and reads it for both. */
  sharesFragments?: boolean;
  /** Set where commits become entries: by "from-commits", or through the tool that writes the changelog. */
  fromCommits?: { tool?: string };
  changelog?: string;
  /** Its other files of notes, such as a page for each version. */
  pages: NotesFile[];
}

/** Fragments outrank a generator's config, which may serve only the release's page. */
function fromCommitsOf(pkg: Package, scheme: OpenScheme | undefined): CheckedPackage['fromCommits'] {
  const setting = pkg.settings['from-commits'];
  if (setting === false) return undefined;
  // The setting has no effect on a release that another tool cuts.
  if (setting && !pkg.settings['cut-with'] && (scheme?.cutting.by ?? 'tidings') === 'tidings') return {};
  const tool = scheme ? undefined : changelogGeneratorOf(pkg)?.value;
  return tool === undefined ? undefined : { tool };
}

export function isTouched({ base }: Package, { files }: ChangeSet): boolean {
  return files.some(({ path }) => partsBelow(base, path));
}

/** `earlier` are the packages that are open already. One of them may have this one's fragments. */
export async function withPlaces(
  pkg: Package,
  changes: ChangeSet,
  earlier: CheckedPackage[] = [],
): Promise<CheckedPackage> {
  const found = earlier.find(({ scheme }) => scheme?.servesAll)?.scheme ?? (await schemeBefore(pkg, changes));
  const sharesFragments = found && earlier.some(({ scheme }) => scheme?.folder === found.folder);
  const scheme = found && !sharesFragments ? { ...found, ...(await found.readerAfter?.(changes)) } : found;
  const path = (await findChangelogFile(pkg, sharesFragments ? undefined : found?.changelog))?.path;
  const changelog = earlier.some((other) => other.changelog === path) ? undefined : path;
  const pages = found ? [] : (await notesFilesOf(pkg)).filter((file) => file.path && file.path !== path);
  return { pkg, scheme, sharesFragments, fromCommits: fromCommitsOf(pkg, found), changelog, pages };
}

/** A named changelog or folder would pass for every package's, so then only the settings can add packages. */
export async function packagesBelow(start: Package): Promise<Package[]> {
  return start.changelog || start.fragments ? withDeclaredMembers(start) : packagesOf(start);
}

function hasPlace({ scheme, fromCommits, changelog, pages }: CheckedPackage): boolean {
  return Boolean(scheme ?? fromCommits ?? changelog ?? pages[0]);
}

/** The released packages. The one that a contributor is sent to comes first. */
export async function checkedPackages(start: Package, changes: ChangeSet): Promise<CheckedPackage[]> {
  const top = await withPlaces(start, changes);
  // A root that only holds others still counts where it holds the fragments of them all.
  const checked = top.scheme?.servesAll || (await roleOf(start)).value !== 'holds-others' ? [top] : [];
  for (const pkg of await packagesBelow(start)) {
    if (pkg === start || (await roleOf(pkg)).value !== 'released') continue;
    const opening = withPlaces(pkg, changes, checked);
    // A fault in one package's files must not fail the pull requests of all others.
    const member = await (isTouched(pkg, changes) ? opening : unlessUserError(opening));
    if (member) checked.push(member);
  }
  if (!checked.some(hasPlace)) throw missingChangelog(start);
  const rank = (target: CheckedPackage): number => {
    if (target.sharesFragments) return 3;
    if (target !== top && isTouched(target.pkg, changes)) return 0;
    return target.scheme ? 1 : hasPlace(target) ? 2 : 3;
  };
  const ranks = new Map(checked.map((target) => [target, rank(target)]));
  return checked
    .filter((target) => target !== top || hasPlace(top))
    .sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
}
