import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { TidingsError } from '../errors.js';
import { portablePattern } from '../files/paths.js';
import { isFile } from '../files/read.js';
import { byteOrder, groupBy } from '../text/words.js';

export interface LocalAsset {
  path: string;
  name: string;
  size: number;
}

const LARGEST_ASSET = 2 * 1024 ** 3;
const MOST_ASSETS = 1000;

/** The name that GitHub is known to store a file under. */
export function storedName(name: string): string {
  const unaccented = name.normalize('NFD').replace(/\p{M}/gu, '');
  const dotted = unaccented.replace(/[^\w+@-]+/g, '.').replace(/^\.|\.$/g, '');
  return name.startsWith('.') ? `default.${dotted}` : dotted;
}

async function matches(folder: string, pattern: string, ignore: string[]): Promise<string[]> {
  if (isFile(folder, pattern)) return [resolve(folder, pattern)];
  const found = await glob(portablePattern(pattern), { cwd: folder, absolute: true, expandDirectories: false, ignore });
  if (found.length > 0) return found.map((path) => resolve(path)).sort(byteOrder);
  throw new TidingsError(`The pattern "${pattern}" in "files" matches no file. Correct it, or build the files first.`);
}

/** Finds the files to upload, and refuses now what GitHub would refuse half-way through. */
export async function findAssets(folder: string, patterns: string[]): Promise<LocalAsset[]> {
  const ignore = patterns
    .filter((pattern) => pattern.startsWith('!'))
    .map((pattern) => portablePattern(pattern.slice(1)));
  const found = await Promise.all(
    patterns.filter((pattern) => !pattern.startsWith('!')).map((pattern) => matches(folder, pattern, ignore)),
  );
  const assets = [...new Set(found.flat())].map((path) => ({ path, name: basename(path), size: statSync(path).size }));
  if (assets.length > MOST_ASSETS) {
    throw new TidingsError(
      `"files" matches ${assets.length} files and a release holds ${MOST_ASSETS}. Put them in an archive.`,
    );
  }
  for (const { path, size } of assets) {
    if (size === 0) throw new TidingsError('GitHub takes no empty asset. Leave it out of "files".', { file: path });
    if (size >= LARGEST_ASSET)
      throw new TidingsError('GitHub takes no asset of 2 GiB or more. Split it.', { file: path });
  }
  for (const [name, [first, twin]] of groupBy(assets, (asset) => storedName(asset.name).toLowerCase())) {
    if (twin) throw new TidingsError(`${first?.path} and ${twin.path} would both be stored as "${name}". Rename one.`);
  }
  return assets;
}
