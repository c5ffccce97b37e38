import { posix } from 'node:path';
import { debug } from '../../debug.js';
import { isFolder } from '../../files/read.js';
import { readManifest } from '../../manifests/index.js';
import { remembered } from '../../remember.js';
import { declaredVersion, isPublished } from '../declared-version.js';
import type { Explained, Package, Role } from '../model.js';
import { isToldWhere } from '../notes-sources/notes-source.js';
import { tagsOf } from '../tags/all.js';
import { whyCopied } from './copied.js';
import { membersOf } from './members.js';
import { placeOf } from './names.js';
import { ownChangelog, ownFragments, toolServing, whyKeepsNotes } from './own-notes.js';
import { isAmongSamples } from './tree.js';

const released = (why: string): Explained<Role> => ({ value: 'released', why });

/** With `from-commits`, a package that is tagged or published needs no changelog yet, unless its parent's covers it. */
async function whyHasEntries(pkg: Package): Promise<string | undefined> {
  const { parent, settings } = pkg;
  const why = await whyKeepsNotes(pkg);
  if (why || !settings['from-commits'] || (parent && (await ownChangelog(parent))?.kind === 'sections')) return why;
  const isTagged = async (one: Package): Promise<boolean> => (await tagsOf(one)).length > 0;
  const standsAlone = (await isTagged(pkg)) || (isPublished(pkg) && !(parent && (await isTagged(parent))));
  return standsAlone ? 'its commits are its entries' : undefined;
}

async function hasMemberWithNotes(pkg: Package): Promise<boolean> {
  for (const member of await membersOf(pkg)) if (await whyHasEntries(member)) return true;
  return false;
}

/** A stray fragment beside a bare workspace file would otherwise become a release 0.0.1 of nothing. */
async function areFragmentsForIt(pkg: Package): Promise<boolean> {
  const scheme = await ownFragments(pkg);
  if (!scheme) return false;
  if (scheme !== 'unreadable' && !isFolder(pkg.root, scheme.folder)) return false;
  const isChosen =
    scheme === 'unreadable' || scheme.layout !== 'folders' || (pkg.layout ?? pkg.fragments) !== undefined;
  return isChosen || declaredVersion(pkg) !== undefined || (await tagsOf(pkg)).length > 0;
}

/** For the package at the top. Its members are searched for only where its own changelog does not settle it. */
async function roleOfTop(pkg: Package): Promise<Explained<Role>> {
  const changelog = await ownChangelog(pkg);
  if (isToldWhere(pkg)) return released('its notes are named');
  if (changelog?.kind === 'sections') return released(`it keeps its notes in ${changelog.path}`);
  const tool = await toolServing(pkg);
  if (tool) return released(`${tool} releases it`);
  const why = await whyHasEntries(pkg);
  if (!(await hasMemberWithNotes(pkg))) return released(why ?? 'no other package keeps notes');
  if (changelog?.kind === 'pointer') return { value: 'holds-others', why: `${changelog.path} only points elsewhere` };
  // A Cargo workspace has a version for its members to share, but no name.
  if (isPublished(pkg) && readManifest(pkg.root, pkg.base).name)
    return released(why ?? 'its manifest has a version to publish');
  const isStarted = changelog?.kind === 'empty' && (await ownFragments(pkg)) !== undefined;
  if (why && (isStarted || (await areFragmentsForIt(pkg)))) return released(why);
  return { value: 'holds-others', why: 'it has no releases of its own, and its members keep notes' };
}

async function roleOfMember(pkg: Package, parent: Package): Promise<Explained<Role>> {
  const why = await whyHasEntries(pkg);
  if (pkg.foundBy === 'settings') return released(why ?? 'the settings list it');
  if (isAmongSamples(posix.relative(`/${parent.base}`, `/${pkg.base}`)) && (pkg.foundBy === 'search' || !why))
    return { value: 'sample', why: 'it lies among tests or examples' };
  const copied = why && pkg.foundBy === 'search' ? await whyCopied(pkg, parent) : undefined;
  if (copied) return { value: 'copied', why: copied };
  if (why) return released(why);
  if (pkg.settingsFile !== parent.settingsFile) return released('it has settings of its own');
  if (await keepsNotes(parent))
    return { value: 'moves-with-parent', why: `it keeps no notes, and those of ${placeOf(parent)} cover it` };
  return isPublished(pkg)
    ? released('it is published, and gets a changelog with its first release')
    : { value: 'moves-with-parent', why: 'it keeps no notes and is not published, so it has no releases of its own' };
}

/** Whether and how a package is released. Every command goes by this one answer. */
export const roleOf = remembered(async (pkg: Package): Promise<Explained<Role>> => {
  const role = await (pkg.parent ? roleOfMember(pkg, pkg.parent) : roleOfTop(pkg));
  debug('model', `The role of ${placeOf(pkg)} is "${role.value}", because ${role.why}.`);
  return role;
});

/** Whether it gets sections and tags of its own. */
export async function isReleased(pkg: Package): Promise<boolean> {
  return (await roleOf(pkg)).value === 'released';
}

/** Whether it is released, and already has a changelog, pages or fragments for that. */
export async function keepsNotes(pkg: Package): Promise<boolean> {
  return (await whyHasEntries(pkg)) !== undefined && (await isReleased(pkg));
}

/** Whether it is released to follow a sibling. A member gets a changelog for that, but the top does not. */
export function canFollow(pkg: Package): Promise<boolean> {
  return pkg.parent ? isReleased(pkg) : keepsNotes(pkg);
}
