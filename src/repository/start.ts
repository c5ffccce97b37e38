import { posix } from 'node:path';
import { unlessUserError } from '../files/data.js';
import { partsBelow } from '../files/paths.js';
import { listFolder } from '../files/read.js';
import { FRAGMENT_SIGN } from '../fragments/folder-names.js';
import { manifestsOf } from '../manifests/index.js';
import { packageAt } from './assemble.js';
import { isPublished } from './declared-version.js';
import { schemeOf } from './layout.js';
import type { Package } from './model.js';
import { findChangelogFile } from './notes/changelog-file.js';
import { CHANGELOG_NAME, isInDocs } from './notes/find-changelog.js';
import { packagesOf } from './packages/list.js';
import { whyKeepsNotes } from './packages/own-notes.js';
import { roleOf } from './packages/roles.js';

/** The member in this folder, if it has releases of its own. A repository's only project is no member, wherever it is. */
async function memberIn(top: Package, base: string): Promise<Package | undefined> {
  const all = await packagesOf(top);
  const member = all.find((pkg) => pkg !== top && pkg.base === base);
  if (!member || member.foundBy === 'settings') return member;
  const { value: role } = await roleOf(member);
  if (role !== 'released') return undefined;
  if (member.foundBy === 'config') return { ...member, isWorkingDirectory: true };
  for (const other of all)
    if (other !== member && (await whyKeepsNotes(other))) return { ...member, isWorkingDirectory: true };
  return undefined;
}

/** Whether a folder keeps notes that are not those of the package around it, as `docs/changelog.md` mostly is. */
async function keepsSeparateNotes(pkg: Package, outer: Package, isChosen: boolean): Promise<boolean> {
  const { root, repository, base } = pkg;
  const names = listFolder(root, base).map(({ name }) => name);
  const outerFragments = (await unlessUserError(schemeOf(outer)))?.folder ?? '';
  const holdsOuterFragments = outerFragments === base || partsBelow(base, outerFragments) !== undefined;
  if (!holdsOuterFragments && names.some((name) => FRAGMENT_SIGN.test(name))) return true;
  if (!names.some((name) => CHANGELOG_NAME.test(name)))
    return manifestsOf(repository, base).length > 0 && !isInDocs(outer, base) && Boolean(await whyKeepsNotes(pkg));
  if (isPublished(pkg)) return Boolean(await whyKeepsNotes(pkg));
  const [changelog, outers] = await Promise.all([pkg, outer].map((one) => unlessUserError(findChangelogFile(one))));
  if (changelog?.path === outers?.path) return false;
  return isInDocs(outer, base) ? isChosen && Boolean(changelog?.outline.sections.length) : true;
}

/** `-C tools/new` means that folder, unless it is a plain part of a project, with not even a manifest. */
async function mayBeNewProject({ repository, base }: Package, outer: Package): Promise<boolean> {
  const hasManifest = (folder: string): boolean => manifestsOf(repository, folder).length > 0;
  if (hasManifest(base) && !isInDocs(outer, base)) return true;
  return !hasManifest(outer.base) && !(await whyKeepsNotes(outer));
}

/** The innermost package that holds a folder. `isChosen` says that the user named the folder, and is not just in it. */
export async function packageHolding(top: Package, base: string, isChosen: boolean): Promise<Package> {
  if (base === '') return top;
  // A fault in another package's files must not stop a command in this one.
  const member = await unlessUserError(memberIn(top, base));
  if (member) return member;
  const pkg = await packageAt(top.repository, base);
  if (pkg.settingsFile) return pkg;
  const outer = await packageHolding(top, posix.dirname(base).replace(/^\.$/, ''), false);
  const isSeparate =
    (await keepsSeparateNotes(pkg, outer, isChosen)) || (isChosen && (await mayBeNewProject(pkg, outer)));
  return isSeparate ? pkg : outer;
}
