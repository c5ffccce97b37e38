import { unlessUserError } from '../../files/data.js';
import { partsBelow } from '../../files/paths.js';
import { isFolder } from '../../files/read.js';
import type { OpenScheme } from '../../fragments/detect.js';
import { remembered } from '../../remember.js';
import { schemeOf } from '../layout.js';
import type { Package } from '../model.js';
import { findChangelogFile } from '../notes/changelog-file.js';
import { hasSections } from '../notes/notes-files.js';
import { sendsReadersOn } from '../notes/pointers.js';
import { isToldWhere } from '../notes-sources/notes-source.js';
import { isInPackageBelow } from './tree.js';

/** A package's changelog or pages. A `pointer` sends readers on, in words or as a link to another package's file. */
interface OwnChangelog {
  path: string;
  kind: 'sections' | 'empty' | 'pointer';
}

/** A file that cannot be read has notes all the same. The command that needs them reports the fault. */
const UNREADABLE: OwnChangelog = { path: 'a file that cannot be read', kind: 'sections' };

async function readOwnChangelog(pkg: Package): Promise<OwnChangelog | 'none'> {
  const { root, base } = pkg;
  const file = await findChangelogFile(pkg, (await unlessUserError(schemeOf(pkg)))?.changelog);
  if (!file) return (await unlessUserError(hasSections(pkg))) ? { path: 'pages', kind: 'sections' } : 'none';
  const { path, outline } = file;
  const isLinkUp = pkg.parent !== undefined && path === (await findChangelogFile(pkg.parent))?.path;
  const isAnothers = partsBelow(base, path) ? isInPackageBelow(root, base, path) : isLinkUp;
  if (isAnothers && !isToldWhere(pkg)) return { path, kind: 'pointer' };
  if (outline.sections.length > 0 || (await unlessUserError(hasSections(pkg)))) return { path, kind: 'sections' };
  return { path, kind: sendsReadersOn(outline) ? 'pointer' : 'empty' };
}

export const ownChangelog = remembered(async (pkg: Package): Promise<OwnChangelog | undefined> => {
  const found = (await unlessUserError(readOwnChangelog(pkg))) ?? UNREADABLE;
  return found === 'none' ? undefined : found;
});

/** Its own fragment folder. Rejects one that serves all packages, and a layout that it only inherits as a setting. */
export async function ownFragments(pkg: Package): Promise<OpenScheme | 'unreadable' | undefined> {
  const { scheme } = (await unlessUserError(schemeOf(pkg).then((found) => ({ scheme: found })))) ?? {
    scheme: 'unreadable' as const,
  };
  if (typeof scheme !== 'object') return scheme;
  if (scheme.servesAll && (scheme.components?.folders?.size ?? 0) > 1) return undefined;
  const isInherited = pkg.parent !== undefined && pkg.layout !== undefined && pkg.layout === pkg.parent.layout;
  const isAnothers =
    pkg.parent !== undefined && scheme.folder === (await unlessUserError(schemeOf(pkg.parent)))?.folder;
  return isAnothers || (isInherited && !isFolder(pkg.root, scheme.folder)) ? undefined : scheme;
}

/** The tool that keeps this package's fragments in one folder for all packages, as changesets does. */
export async function toolServing(pkg: Package): Promise<string | undefined> {
  const scheme = await unlessUserError(schemeOf(pkg.parent ?? pkg));
  const folders = scheme?.components?.folders?.values() ?? [];
  return [...folders].includes(pkg.base) ? scheme?.layout : undefined;
}

/** What shows that a package has a place of its own to say what changed. Undefined when it has none. */
export const whyKeepsNotes = remembered(async (pkg: Package): Promise<string | undefined> => {
  const changelog = await ownChangelog(pkg);
  if (changelog && changelog.kind !== 'pointer') return `it keeps its notes in ${changelog.path}`;
  const fragments = await ownFragments(pkg);
  if (fragments) return `it keeps fragments${fragments === 'unreadable' ? '' : ` in ${fragments.folder}/`}`;
  const tool = await toolServing(pkg);
  return tool && `${tool} keeps its fragments`;
});
