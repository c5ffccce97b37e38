import { basename } from 'node:path';
import { manifestsOf } from '../../manifests/index.js';
import { bareName, nameFinder } from '../../manifests/line-subject.js';
import { fileNameOf, folderOf, foldersUpFrom, type Sources } from '../../manifests/sources.js';
import { namesInBuildFiles, type Owner } from '../../manifests/usual-homes.js';
import { remembered } from '../../remember.js';
import { parseTag } from '../../versions/tags.js';
import { hostingOf } from '../address.js';
import type { Package } from '../model.js';
import { ownNames, statedNames } from '../packages/names.js';
import { type SiblingFolders, siblingFolders } from '../packages/siblings.js';
import { tagCommits } from '../tags/all.js';

// Which files and names are a package's own, and which are a sibling's.

export interface Neighbourhood extends Owner {
  /** A manifest or a build file names the package, so that another name is another package's. */
  hasStatedName: boolean;
  /** `outside`: in no package's folder but one above it, such as the root's README. */
  placeOf(file: string): 'inside' | 'outside' | 'sibling';
  /** Undefined where the line names no package of the repository. */
  subjectOf: (...line: Parameters<ReturnType<typeof nameFinder>>) => { name: string; isOwn: boolean } | undefined;
}

interface Survey {
  folders: string[];
  isSeparate(folder: string): boolean;
  /** The folders of the packages that go by each name. */
  foldersByName: Map<string, string[]>;
  findName: ReturnType<typeof nameFinder>;
}

function namesOfFolder(sources: Sources, folder: string): string[] {
  const stated = manifestsOf(sources, folder).flatMap(({ name }) => name ?? []);
  return [...stated, ...stated.map(fileNameOf), ...(folder ? [folder, fileNameOf(folder)] : [])];
}

const surveys = new WeakMap<SiblingFolders, Survey>();

function survey(sources: Sources, { all: folders, withOwnVersions }: SiblingFolders, tags: string[]): Survey {
  const tagged = new Set(tags.flatMap((tag) => bareName(parseTag(tag)?.name ?? '') || []));
  // A package with no notes is still released by itself if tags carry its name.
  const hasOwnTags = (folder: string): boolean =>
    manifestsOf(sources, folder).length > 0 &&
    namesOfFolder(sources, folder).some((name) => tagged.has(bareName(name)));
  const isSeparate = (folder: string): boolean =>
    withOwnVersions.has(folder) || (tagged.size > 0 && hasOwnTags(folder));
  const foldersByName = new Map<string, string[]>();
  for (const folder of new Set(['', ...folders]))
    for (const name of namesOfFolder(sources, folder))
      foldersByName.set(name, [...(foldersByName.get(name) ?? []), folder]);
  return { folders, isSeparate, foldersByName, findName: nameFinder([...foldersByName.keys()]) };
}

const hostedName = remembered(async (pkg: Package): Promise<string[]> => {
  const slug = pkg.base ? undefined : (await hostingOf(pkg))?.slug;
  return slug ? [basename(slug)] : [];
});

export async function neighbourhoodOf(sources: Sources, pkg: Package): Promise<Neighbourhood> {
  const { repository, base } = pkg;
  const [siblings, tags] = await Promise.all([siblingFolders(pkg), tagCommits(repository)]);
  const surveyed = surveys.get(siblings) ?? survey(sources, siblings, [...tags.keys()]);
  surveys.set(siblings, surveyed);
  const { folders, isSeparate, foldersByName, findName } = surveyed;
  const above = foldersUpFrom(base);
  const placeOfFolder = (folder: string): ReturnType<Neighbourhood['placeOf']> => {
    const chain = foldersUpFrom(folder);
    const between = chain.slice(
      0,
      chain.findIndex((step) => above.includes(step)),
    );
    if (chain.includes(base)) return between.some(isSeparate) ? 'sibling' : 'inside';
    return between.some((step) => isSeparate(step) || manifestsOf(sources, step).length > 0) ? 'sibling' : 'outside';
  };
  const isInside = (folder: string): boolean =>
    (!base || folder.startsWith(base)) && placeOfFolder(folder) === 'inside';
  const stated = [...statedNames(pkg), ...namesInBuildFiles(sources, base)];
  const members = [base, ...folders.filter(isInside)].flatMap((folder) => namesOfFolder(sources, folder));
  const names = [...new Set([...stated, ...ownNames(pkg), ...members, ...(await hostedName(pkg))].map(bareName))];
  return {
    base,
    names,
    hasStatedName: stated.length > 0,
    placeOf: (file) => placeOfFolder(folderOf(file)),
    subjectOf: (text, span) => {
      const name = findName(text, span);
      const homes = foldersByName.get(name ?? '') ?? [];
      // The repository's name stands in addresses, whichever package they are for.
      if (!name || homes.every((folder) => folder !== base && above.includes(folder))) return undefined;
      return { name, isOwn: homes.some(isInside) };
    },
  };
}
