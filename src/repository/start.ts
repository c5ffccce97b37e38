import { posix } from 'node:path';
import { unlessUserError } from '../files/data.js';
import { partsBelow } from '../files/paths.js';
import { listFolder } from '../files/read.js';
import { FRAGMENT_SIGN } from '../fragments/folder-names.js';
import { manifestsOf } from '../manifests/index.js';
import { packageAt } from './assemble.js';
import { declaredVersion, isPublished } from './declared-version.js';
import { schemeOf } from './layout.js';
import type { Package } from './model.js';
import { findChangelogFile } from './notes/changelog-file.js';
import { CHANGELOG_NAME, isInDocs } from './notes/find-changelog.js';
import { packagesOf } from './packages/list.js';
import { whyKeepsNotes } from './packages/own-notes.js';
import { isReleased } from './packages/roles.js';

/** `inside`: the user is in the folder. `chosen`: the user named it. `new`: the user named it for `init`. */
export type Arrival = 'inside' | 'chosen' | 'new';

/**
 * The member in this folder, which takes the top's settings as with `--package`. A project that stands by itself is
 * none: one with its own settings or members, the repository's only one, or an unlisted one below another project.
 */
async function memberIn(top: Package, base: string): Promise<Package | undefined> {
  const all = await packagesOf(top);
  const member = all.find((pkg) => pkg !== top && pkg.base === base);
  if (!member || member.foundBy === 'settings') return member;
  if (!(await isReleased(member)) || member.settingsFile !== top.settingsFile) return undefined;
  if (all.some((pkg) => partsBelow(base, pkg.base))) return undefined;
  if (member.foundBy === 'config') return { ...member, isWorkingDirectory: true };
  for (const other of (await isReleased(top)) ? [] : all)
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
  const isDocs = isInDocs(outer, base);
  if (!names.some((name) => CHANGELOG_NAME.test(name)))
    return (isChosen || manifestsOf(repository, base).length > 0) && !isDocs && Boolean(await whyKeepsNotes(pkg));
  if (isPublished(pkg)) return Boolean(await whyKeepsNotes(pkg));
  const [changelog, outers] = await Promise.all([pkg, outer].map((one) => unlessUserError(findChangelogFile(one))));
  if (changelog?.path === outers?.path) return false;
  // Beside the project's changelog, one in its docs is mostly a copy. A docs site with a version has its own.
  const isDocsSite = (isChosen || declaredVersion(pkg) !== undefined) && Boolean(changelog?.outline.sections.length);
  return !isDocs || isDocsSite;
}

/** `-C tools/new` means that folder, unless it is a plain part of a project, with not even a manifest. */
async function mayBeNewProject({ repository, base }: Package, outer: Package, arrival: Arrival): Promise<boolean> {
  const hasManifest = (folder: string): boolean => manifestsOf(repository, folder).length > 0;
  if (arrival === 'inside') return false;
  if ((arrival === 'new' || hasManifest(base)) && !isInDocs(outer, base)) return true;
  return !hasManifest(outer.base) && !(await whyKeepsNotes(outer));
}

/** The innermost package that holds a folder. */
export async function packageHolding(top: Package, base: string, arrival: Arrival): Promise<Package> {
  if (base === '') return top;
  // A fault in another package's files must not stop a command in this one.
  const member = await unlessUserError(memberIn(top, base));
  if (member) return member;
  const pkg = await packageAt(top.repository, base);
  if (pkg.settingsFile) return pkg;
  const outer = await packageHolding(top, posix.dirname(base).replace(/^\.$/, ''), 'inside');
  const isSeparate =
    (await keepsSeparateNotes(pkg, outer, arrival !== 'inside')) || (await mayBeNewProject(pkg, outer, arrival));
  return isSeparate ? pkg : outer;
}
