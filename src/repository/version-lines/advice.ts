import { posix } from 'node:path';
import { quietly } from '../../files/data.js';
import type { Span } from '../../files/located.js';
import { patternsFor } from '../../manifests/listed-patterns.js';
import { overlaps } from '../../manifests/mentions/mention.js';
import type { Sources } from '../../manifests/sources.js';
import { groupBy } from '../../text/words.js';
import { versionFilesOf } from '../version-files.js';
import { isEdited, type VersionLine } from './index.js';
import { placesByPath } from './listed.js';
import type { Search } from './search.js';
import { manifestVersionAt } from './subfolders.js';

// The `version-files` setting that gets some lines updated, spelt out so that it can be pasted.

/** A longer list of manifests is left to `tidings explain`. */
const MOST_MANIFESTS_SPELT_OUT = 12;

function quotedPath({ pkg }: Search, file: string): string {
  return JSON.stringify(posix.relative(`/${pkg.base}`, `/${file}`));
}

/** The path alone where that changes these lines and no others, and otherwise a pattern for each. */
function entriesFor(sources: Sources, step: Search, file: string, wanted: VersionLine[], all: VersionLine[]): string[] {
  const path = quotedPath(step, file);
  const { spans = [], lines = [] } = quietly(() => placesByPath(sources, file, step, all)) ?? {};
  const pieces = wanted.flatMap(({ mention }): Span[] => mention.pieces);
  const isCovered = (line: VersionLine): boolean =>
    lines.includes(line) || spans.some((span) => overlaps(span, line.mention.pieces[0]));
  const patterns = wanted.flatMap((line) => (isCovered(line) ? [] : patternsFor(sources, line.mention, pieces)));
  return [
    ...(wanted.some(isCovered) ? [path] : []),
    ...patterns.map((pattern) => `{ path = ${path}, pattern = ${JSON.stringify(pattern)} }`),
  ];
}

/** `all` are the package's lines as they are on disk, and `wanted` those of them that are not edited today. */
export async function listingAdvice(
  sources: Sources,
  step: Search,
  wanted: VersionLine[],
  all: VersionLine[],
): Promise<string> {
  const { pkg, previous } = step;
  const entries = (lines: VersionLine[]): string[] =>
    [...groupBy(lines, ({ file }) => file)].flatMap(([file, inFile]) => entriesFor(sources, step, file, inFile, all));
  const setting = pkg.settingsFile ?? posix.join(pkg.base, 'tidings.toml');
  if (pkg.settings['version-files'])
    return `add ${[...new Set(entries(wanted))].join(', ')} to version-files in ${setting}`;
  // The setting replaces the search, so it must name what is found today too.
  const manifests = (await versionFilesOf(pkg, previous)).value;
  const edited = all.filter(
    (line) => isEdited(line) && !(manifests.includes(line.file) && manifestVersionAt(sources, line.mention)),
  );
  const quoted = manifests.map((file) => quotedPath(step, file));
  const others = [...new Set(entries([...edited, ...wanted]))].filter((entry) => !quoted.includes(entry));
  const where = pkg.base && !setting.startsWith(`${pkg.base}/`) ? `${pkg.base}/tidings.toml` : setting;
  return manifests.length > MOST_MANIFESTS_SPELT_OUT
    ? `set version-files in ${where} to the version files that "tidings explain" lists, and ${others.join(', ')}`
    : `put this in ${where}: version-files = [${[...quoted, ...others].join(', ')}]`;
}
