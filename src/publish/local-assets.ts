import { statSync } from 'node:fs';
import { basename, isAbsolute, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { glob } from 'tinyglobby';
import { TidingsError } from '../errors.js';
import { portablePattern } from '../files/paths.js';
import { isFile } from '../files/read.js';
import { storedName } from '../github/assets.js';
import { byteOrder, groupBy } from '../text/words.js';

export interface LocalAsset {
  path: string;
  name: string;
  size: number;
}

const LARGEST_ASSET = 2 * 1024 ** 3;
const MOST_ASSETS = 1000;

/** Whether `!pattern` leaves a file out. A folder's name stands for all that is in it. */
function isExcluded(folder: string, path: string, pattern: string): boolean {
  const exclusion = portablePattern(pattern).replace(/^\.\/|\/$/g, '');
  const spelt = portablePattern(isAbsolute(exclusion) ? path : relative(folder, path));
  // `**` matches no `..`, and would miss the files of a build folder beside the checkout.
  const subject = exclusion.startsWith('**') ? spelt.replace(/^(?:\.\.\/)+/, '') : spelt;
  return picomatch.isMatch(subject, [exclusion, `${exclusion}/**`], { dot: true });
}

async function matches(folder: string, pattern: string, excluded: string[]): Promise<string[]> {
  const isNamed = isFile(folder, pattern);
  const found = isNamed
    ? [pattern]
    : await glob(portablePattern(pattern), { cwd: folder, absolute: true, expandDirectories: false });
  if (found.length === 0)
    throw new TidingsError(
      `The pattern "${pattern}" in "files" matches no file. Correct it, or build the files first.`,
    );
  return found
    .map((path) => resolve(folder, path))
    .filter((path) => !excluded.some((exclusion) => isExcluded(folder, path, exclusion)))
    .sort(byteOrder);
}

/** Finds the files to upload, and refuses now what GitHub would refuse half-way through. */
export async function findAssets(folder: string, patterns: string[]): Promise<LocalAsset[]> {
  const excluded = patterns.flatMap((pattern) => (/^!./.test(pattern) ? pattern.slice(1) : []));
  const found = await Promise.all(
    patterns.filter((pattern) => !pattern.startsWith('!')).map((pattern) => matches(folder, pattern, excluded)),
  );
  const assets = [...new Set(found.flat())].map((path) => ({ path, name: basename(path), size: statSync(path).size }));
  if (assets.length === 0 && found.length > 0)
    throw new TidingsError('Every file that "files" matches is left out by a "!" pattern. Correct the patterns.');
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
