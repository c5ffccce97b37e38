import type { Reporter } from '../errors.js';
import { quietly } from '../files/data.js';
import { escapeRegExp } from '../text/words.js';
import type { Edit, Move } from './ecosystem.js';
import { isLockFile } from './file-kinds.js';
import { ecosystemOf } from './index.js';
import { fileNameOf, filesIn, findIn, folderOf, pathBeside, type Sources, textOf } from './sources.js';

// Projects outside every workspace that take a package from its folder, as an example takes `path: ..`.

/** `path = "../../base"`, `path: ..`, `"file:../lib"` or `=> ./lib` */
const RELATIVE_PATH = /(?:file:(?:\/\/)?|link:|["' ])(?<span>\.\.?(?:\/[\w.@-]+)*)\/?(?=["'\s]|$)/;

/** The folders of those `files` that are manifests outside `known`, and give a path to one of `targets`. */
export function foldersWithPathTo(sources: Sources, files: string[], known: string[], targets: string[]): string[] {
  const [seen, wanted] = [new Set(known), new Set(targets)];
  const leadsThere = (file: string): boolean =>
    findIn(sources, file, RELATIVE_PATH).some(({ value }) => wanted.has(pathBeside(sources, file, value) ?? '..'));
  const users = files.filter(
    (file) => !seen.has(folderOf(file)) && ecosystemOf(file) && quietly(() => leadsThere(file)),
  );
  return [...new Set(users.map(folderOf))];
}

/** Names the lock files of those projects that no reader could edit, such as Composer's, and that hold an old version. */
export function warnOfLocksLeft(
  sources: Sources,
  folders: string[],
  moves: Move[],
  edits: Edit[],
  report: Reporter,
): void {
  const edited = new Set(edits.map(({ file }) => file));
  const locks = folders
    .flatMap((folder) => filesIn(sources, folder, /lock/i))
    .filter((file) => isLockFile(file) && !edited.has(file));
  for (const file of locks) {
    const text = quietly(() => textOf(sources, file)) ?? '';
    const stale = moves.find(({ manifest: { name }, from, isFromTag }) => {
      const entry = `(?<![\\w/-])${escapeRegExp(name ?? '')}(?![\\w-]).*\\n(?:.*\\n)?\\s*"?version\\W+${escapeRegExp(from)}(?![\\w.-])`;
      return name && !isFromTag && new RegExp(entry).test(text);
    });
    if (!stale) continue;
    const fix = `Add the command that renews ${fileNameOf(file)} to before-commit.`;
    report.warn(`It still has ${stale.manifest.name} at ${stale.from}. ${fix}`, { file });
  }
}
