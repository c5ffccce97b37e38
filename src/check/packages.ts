import type { ChangeSet } from '../files/change-set.js';
import { joinPath, partsBelow } from '../files/paths.js';
import type { OpenScheme } from '../fragments/detect.js';
import { hasToolConfig } from '../fragments/detect.js';
import { packageOf } from '../repository/assemble.js';
import { changelogGeneratorOf } from '../repository/commits/generator.js';
import { schemeBefore, siteOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { findChangelogFile, missingChangelog } from '../repository/notes/changelog-file.js';
import { notesFilesOf } from '../repository/notes/notes-files.js';
import type { NotesFile } from '../repository/notes-sources/notes-source.js';
import { enterPackage, withDeclaredMembers } from '../repository/packages/enter.js';
import { workspaceMembersOf } from '../repository/packages/members.js';
import { ownSubfolders } from '../repository/packages/tree.js';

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

const MOST_FOLDERS = 500;

/** The changed folders that no workspace lists, but that have a fragment tool's config of their own. */
async function subprojects(pkg: Package, listed: Package[], changes: ChangeSet): Promise<Package[]> {
  const foldersAbove = (path: string): string[] => {
    const parts = partsBelow(pkg.base, path)?.slice(0, -1) ?? [];
    return parts.map((_, index) => parts.slice(0, index + 1).join('/'));
  };
  const isOurs = (path: string): boolean =>
    path
      .split('/')
      .every((name, index, parts) =>
        ownSubfolders(pkg.root, joinPath(pkg.base, ...parts.slice(0, index))).includes(name),
      );
  const folders = [...new Set(changes.files.flatMap(({ path }) => foldersAbove(path)))].slice(0, MOST_FOLDERS);
  const found: Package[] = [];
  for (const path of folders.filter((own) => !listed.some(({ base }) => base === joinPath(pkg.base, own)))) {
    const site = { ...siteOf(pkg), base: joinPath(pkg.base, path) };
    if (!(await hasToolConfig(site)) || !isOurs(path)) continue;
    found.push(
      packageOf(pkg.repository, { base: site.base, why: "a folder with a fragment tool's config", settings: {} }),
    );
  }
  return found;
}

/** The one that a contributor is sent to comes first. */
export async function checkedPackages(
  pkg: Package,
  changes: ChangeSet,
): Promise<[CheckedPackage, ...CheckedPackage[]]> {
  const checked: CheckedPackage[] = [];
  const top = await schemeBefore(pkg, changes);
  const isSettled = pkg.settings.packages || pkg.changelog || pkg.fragments;
  const members = isSettled ? [] : await workspaceMembersOf(pkg);
  const listed = [...withDeclaredMembers(pkg), ...members.map((member) => enterPackage(pkg, member))];
  for (const own of [...listed, ...(isSettled || top?.servesAll ? [] : await subprojects(pkg, listed, changes))]) {
    const found = own === pkg || top?.servesAll ? top : await schemeBefore(own, changes);
    if (top && !found && members.length > 0) continue;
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
