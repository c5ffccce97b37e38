import { posix } from 'node:path';
import type { Section } from '../changelog/outline.js';
import { TidingsError } from '../errors.js';
import { unlessUserError } from '../files/data.js';
import { joinPath, realLocation } from '../files/paths.js';
import { isFolder } from '../files/read.js';
import { readManifest } from '../manifests/index.js';
import { lastRelease } from '../repository/last-release.js';
import type { Package } from '../repository/model.js';
import { requireNotesFiles } from '../repository/notes/find-notes.js';
import type { NotesFile } from '../repository/notes-sources/notes-source.js';
import { packagesToRead } from '../repository/packages/list.js';
import { tagCommits, tagsOf } from '../repository/tags/all.js';
import { unknownChoice } from '../text/words.js';
import { tagsByVersion } from '../versions/tags.js';

/** One package's part in a feed. */
export interface Source {
  pkg: Package;
  /** Set where the feed covers more than the package that the command started from. */
  name?: string;
  /** The newest first. */
  files: NotesFile[];
  /** The version of its last release on this line. */
  last?: string;
  /** The name of a release's tag. */
  tagOf(section: Section): string | undefined;
}

async function tagFinder(pkg: Package): Promise<Source['tagOf']> {
  const [all, byVersion] = [await tagCommits(pkg.repository), tagsByVersion(await tagsOf(pkg))];
  return ({ label: { name, version } }) => {
    const spellings = name ? ['@', '-v', '-', '/v'].map((joint) => name + joint + version) : [];
    return spellings.find((spelling) => all.has(spelling)) ?? byVersion(version)?.name;
  };
}

/** The packages that the feeds cover. A file that several of them share counts for the first. */
export async function sourcesOf(start: Package, all: boolean | undefined, project = 'root'): Promise<Source[]> {
  const packages = await packagesToRead(start, all);
  const hasMembers = packages.some((pkg) => pkg !== start);
  const seen = new Set<string>();
  const isNew = ({ path }: NotesFile): boolean =>
    path === undefined || seen.size < seen.add(realLocation(start.root, path)).size;
  const nameOf = (pkg: Package): string =>
    pkg === start ? project : (pkg.name ?? readManifest(pkg.root, pkg.base).name ?? posix.basename(pkg.base));
  const sources: Source[] = [];
  for (const pkg of packages) {
    const files = (await requireNotesFiles(pkg)).filter(isNew);
    // A manifest that cannot be read is no reason to stop a feed.
    const last = (await unlessUserError(lastRelease(pkg)))?.value;
    sources.push({ pkg, name: hasMembers ? nameOf(pkg) : undefined, files, last, tagOf: await tagFinder(pkg) });
  }
  return sources;
}

/** The languages of a multilingual history, the changelog's own first. Empty for any other. */
export async function languagesOf(pkg: Package): Promise<string[]> {
  const { root, base, settings, layout, fragments } = pkg;
  const mayHaveSeveral = layout
    ? layout === 'multilingual'
    : settings.history || isFolder(root, fragments ?? joinPath(base, 'changelog.d'));
  if (!mayHaveSeveral) return [];
  const { multilingual } = await import('../fragments/layouts/multilingual.js');
  const site = (await import('../repository/layout.js')).siteOf(pkg);
  return layout || (await multilingual.detect(site)) ? ((await multilingual.open(site)).languages ?? []) : [];
}

/** The source in one of its further languages. Undefined when it has no other text for that language. */
export async function translated(source: Source, languages: string[], language: string): Promise<Source | undefined> {
  const { pkg, files } = source;
  if (!files[0] || languages.length === 0 || language === languages[0]) return undefined;
  if (!languages.includes(language))
    throw new TidingsError(unknownChoice('language', language, languages), { file: pkg.settingsFile });
  const { storedChangelogOf } = await import('../repository/layout.js');
  const outline = await storedChangelogOf(pkg, files[0].outline, language);
  return outline && { ...source, files: [{ ...files[0], outline }] };
}
