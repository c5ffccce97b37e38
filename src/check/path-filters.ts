import { posix } from 'node:path';
import picomatch from 'picomatch';
import type { ChangedFile } from '../files/change-set.js';

export interface PathFilters {
  /** Globs. Only changes to these files need an entry. */
  paths?: string[];
  /** Globs. Changes to these files need no entry. */
  ignorePaths?: string[];
}

/** A backslash divides folders, as on Windows, unless it takes the meaning from a bracket. */
function withSlashes(pattern: string): string {
  return pattern.replace(/\\(?![()[\]{}])/g, '/');
}

/** A folder's name stands for everything in it, and a later `!pattern` takes files back. */
function matcher(patterns: string[], base: string): (path: string) => boolean {
  const tests = patterns.map((pattern) => {
    const glob = posix
      .join(base, withSlashes(pattern).replace(/^!?\/?/, ''))
      .replace(/\/$/, '')
      .replace(/^\.$/, '**');
    return {
      wanted: !pattern.startsWith('!'),
      fits: picomatch([glob, `${glob}/**`, glob.replace(/(?<=^|\/)\*\*(?=[^/])/, '**/*')], { dot: true }),
    };
  });
  return (path) => tests.findLast(({ fits }) => fits(path))?.wanted ?? tests.every(({ wanted }) => !wanted);
}

/** The changed files that call for an entry. The patterns count from `base`. */
export function filesThatCount(
  files: ChangedFile[],
  { paths = [], ignorePaths = [] }: PathFilters,
  base: string,
): ChangedFile[] {
  const [included, ignored] = [matcher(paths, base), matcher(ignorePaths, base)];
  const counts = (path: string): boolean => included(path) && !(ignorePaths.length > 0 && ignored(path));
  return files.filter(({ path, from }) => counts(path) || (from !== undefined && counts(from)));
}
