import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const PROGRAMS = {
  extract: 'extract-release-notes/dist/index.js',
  publish: 'action-gh-release/dist/index.js',
  changesets: 'node_modules/@changesets/cli/bin.js',
  // The npm package's own entry is a Node script, whose start would count against git-cliff.
  cliff: `node_modules/git-cliff-${process.platform}-${process.arch}/bin/git-cliff`,
};

/** Other people's programs, in a folder that the user gives. A job whose peer is missing is timed beside bare Node. */
export function findPeers(folder) {
  const isThere = (path) => folder && existsSync(resolve(folder, path));
  const missing = Object.values(PROGRAMS).filter((path) => !isThere(path));
  if (missing.length > 0) {
    const where = folder ? `${folder} lacks` : 'No folder was given with --peers. It would hold';
    console.log(`${where} ${missing.join(', ')}. Those jobs are compared with bare Node.\n`);
  }
  const found = Object.entries(PROGRAMS).filter(([, path]) => isThere(path));
  return Object.fromEntries(found.map(([name, path]) => [name, resolve(folder, path)]));
}
