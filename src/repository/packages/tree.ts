import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { quietly } from '../../files/data.js';
import { joinPath } from '../../files/paths.js';
import { listFolder, subfolders } from '../../files/read.js';
import { FRAGMENT_SIGN } from '../../fragments/folder-names.js';
import { isManifestName } from '../../manifests/index.js';
import { remembered } from '../../remember.js';
import { byteOrder } from '../../text/words.js';
import type { Repository } from '../model.js';
import { CHANGELOG_NAME, changelogCandidates } from '../notes/find-changelog.js';

/** Other people's code, build output and tests' inputs. */
const FOREIGN =
  /^(?:\.|(?:node_modules|bower_components|vendor(?:ed)?|_vendor|(?:third|3rd)[-_]?party|target|venv|site-packages|Pods|_*fixtures_*|test[-_]?data)$)/i;
const SAMPLES = /^(?:_*tests?_*|e2e|examples?|samples?|demos?|templates?|playground)$/i;
/** What the search finds in these, as among samples, counts only when a tag names it. */
const NOT_SOURCE = /^(?:build|dist|out|te?mp|deps|externals?|docs?)$/i;
const TREE_DEPTH = 7;
const SEARCH_DEPTH = 3;

/** `examples/basic` is a sample, and so is `demo`. Rejects `packages/test`, which is as likely a library for tests. */
export function isAmongSamples(path: string): boolean {
  const parts = path.split('/');
  return parts.slice(0, Math.max(1, parts.length - 1)).some((name) => SAMPLES.test(name));
}

export function ownSubfolders(root: string, folder: string): string[] {
  return subfolders(root, folder).filter((name) => !FOREIGN.test(name) && !/^(?:tests?|examples?)$/.test(name));
}

/** The shallowest folders of that name with a changelog of their own. */
export function foldersNamed(root: string, base: string, name: string): string[] {
  let level = [''];
  for (let depth = 0; depth < SEARCH_DEPTH + name.split('/').length - 1; depth++) {
    level = level.flatMap((parent) =>
      ownSubfolders(root, joinPath(base, parent)).map((child) => joinPath(parent, child)),
    );
    const fits = (path: string): boolean =>
      `/${path}`.endsWith(`/${name.replace(/^@[^/]*\//, '')}`) &&
      changelogCandidates(root, joinPath(base, path)).length > 0;
    const found = level.filter(fits);
    if (found.length > 0) return found;
  }
  return [];
}

/** Whether a file stands beside the manifest of a package below `base`. The docs may have one for their tools alone. */
export function isInPackageBelow(root: string, base: string, path: string): boolean {
  const folder = posix.dirname(path).replace(/^\.$/, '');
  if (folder === base || /(?:^|\/)docs?$/.test(folder)) return false;
  return listFolder(root, folder).some(({ name }) => isManifestName(name));
}

/** A folder that may be a package's. */
export interface Candidate {
  /** From the folder where the search began. */
  path: string;
  hasManifest: boolean;
  hasChangelog: boolean;
  hasFragments: boolean;
  isAside: boolean;
}

/** The folders below this one that hold a manifest, a changelog or fragments. Each folder is read once, and no file is. */
export const searchTree = remembered(({ root }: Repository, base: string): Candidate[] => {
  const found: Candidate[] = [];
  const visit = (path: string, depth: number, isAside: boolean): void => {
    const entries = quietly(() => readdirSync(join(root, base, path), { withFileTypes: true })) ?? [];
    // A submodule is another repository.
    if (path && entries.some(({ name }) => name === '.git')) return;
    const hasManifest = entries.some((entry) => !entry.isDirectory() && isManifestName(entry.name));
    const hasChangelog = entries.some((entry) => !entry.isDirectory() && CHANGELOG_NAME.test(entry.name));
    const hasFragments = entries.some(({ name }) => FRAGMENT_SIGN.test(name));
    if (path && (hasManifest || hasChangelog || hasFragments))
      found.push({ path, hasManifest, hasChangelog, hasFragments, isAside });
    for (const entry of depth < TREE_DEPTH ? entries : []) {
      if (entry.isDirectory() && !FOREIGN.test(entry.name))
        visit(
          joinPath(path, entry.name),
          depth + 1,
          isAside || SAMPLES.test(entry.name) || NOT_SOURCE.test(entry.name),
        );
    }
  };
  visit('', 0, false);
  return found.sort((a, b) => byteOrder(a.path, b.path));
});
