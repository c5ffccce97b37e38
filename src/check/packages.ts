import type { ChangeSet } from '../files/change-set.js';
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

/** A project or package, with the places where its changes are written down. */
export interface CheckedPackage {
  pkg: Package;
  scheme?: OpenScheme;
  /** An earlier package in the list has the same folder of fragments, and reads it for both. */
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
  if (setting !== undefined) return setting ? {} : undefined;
  const tool = scheme ? undefined : changelogGeneratorOf(pkg)?.value;
  return tool === undefined ? undefined : { tool };
}

/** A pull request may bring a package's first notes, so one that has none yet counts too. */
async function mayGetEntries(start: Package): Promise<Package[]> {
  if (start.changelog || start.fragments) return withDeclaredMembers(start);
  const found: Package[] = [];
  for (const pkg of await packagesOf(start))
    if (pkg === start || !['copied', 'sample'].includes((await roleOf(pkg)).value)) found.push(pkg);
  return found;
}

/** The one that a contributor is sent to comes first. */
export async function checkedPackages(
  pkg: Package,
  changes: ChangeSet,
): Promise<[CheckedPackage, ...CheckedPackage[]]> {
  const checked: CheckedPackage[] = [];
  const top = await schemeBefore(pkg, changes);
  for (const own of await mayGetEntries(pkg)) {
    const found = own === pkg || top?.servesAll ? top : await schemeBefore(own, changes);
    const isFirst = found && !checked.some((target) => target.scheme?.folder === found.folder);
    const scheme = isFirst ? { ...found, ...(await found.readerAfter?.(changes)) } : found;
    const sharesFragments = found && !isFirst;
    const changelog = (await findChangelogFile(own, sharesFragments ? undefined : found?.changelog))?.path;
    const pages = found ? [] : (await notesFilesOf(own)).filter(({ path }) => path && path !== changelog);
    const fromCommits = fromCommitsOf(own, found);
    if (scheme || fromCommits || ((changelog || pages.length > 0) && !found))
      checked.push({ pkg: own, scheme, sharesFragments, fromCommits, changelog, pages });
  }
  const isTouched = ({ pkg: { base } }: CheckedPackage): boolean =>
    base !== pkg.base && changes.files.some(({ path }) => partsBelow(base, path));
  const rank = (target: CheckedPackage): number =>
    (target.sharesFragments ? 4 : 0) + Number(!isTouched(target)) * 2 + Number(!target.scheme);
  const [first, ...rest] = checked.sort((a, b) => rank(a) - rank(b));
  if (!first) throw missingChangelog(pkg);
  return [first, ...rest];
}
