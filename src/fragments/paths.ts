import { TidingsError } from '../errors.js';
import { joinPath } from '../files/paths.js';
import { type Plan, textWrite } from '../files/plan.js';
import { isFolder, listFiles, listFolder, readBytes } from '../files/read.js';
import { LIMITS } from '../limits.js';
import { withReference } from './entries.js';
import type { Draft, NewFile, Written } from './roles.js';
import type { Site } from './site.js';

/** Where names ignore letter case, git still goes by the spelling on disk. */
function asOnDisk(root: string, parent: string, path: string): string {
  return path.split('/').reduce((done, name) => {
    const names = isFolder(root, joinPath(done, name)) ? namesIn({ root }, done) : [];
    const other = names.find((present) => present.toLowerCase() === name.toLowerCase());
    return joinPath(done, names.includes(name) ? name : (other ?? name));
  }, parent);
}

/** The folder that the user named, else the layout's usual one. */
export function folderOf({ root, fragments, base }: Site, usual: string): string {
  return fragments === undefined ? asOnDisk(root, base, usual) : asOnDisk(root, '', fragments);
}

export function namesIn({ root }: Pick<Site, 'root'>, folder: string): string[] {
  return listFolder(root, folder).map(({ name }) => name);
}

/** Whether a file or folder is there without the pull request that is being checked. */
export function isSettled({ root, arriving }: Site, path: string): boolean {
  if (!arriving) return true;
  return (isFolder(root, path) ? listFiles(root, path) : [path]).some((file) => !arriving.has(file));
}

export function settledNames(site: Site, folder: string): string[] {
  return namesIn(site, folder).filter((name) => isSettled(site, joinPath(folder, name)));
}

const HIDDEN_OR_README = /^\.|^readme(?:\.\w+)?$/i;
const SYSTEM_FILE = /^(?:desktop\.ini|(?:eh)?thumbs\.db|icon\r|__MACOSX|__pycache__)$|Zone\.Identifier$/i;
const BACKUP = /~$|^~\$|^#.*#$|\.(?:orig|rej|bak|backup|old|save|tmp|sw[n-p])$/i;
const MERGE_LEFTOVER = /[._](?:BACKUP|BASE|LOCAL|REMOTE)[._]\d+(?:\.\w+)?$/;

/** READMEs, dot files, and what systems, editors and merges leave behind are never fragments. */
export function isHousekeeping(name: string): boolean {
  return [HIDDEN_OR_README, SYSTEM_FILE, BACKUP, MERGE_LEFTOVER].some((kind) => kind.test(name));
}

const TEXT_FILE = /^[^.]+$|\.(?:md|mdx|markdown|rst|txt|adoc|ya?ml|json)$/i;
const TEMPLATE = /^(?:(?:_|new_fragment_|towncrier_|changelog_)?template|sample|example)(?:\.\w+)?$/i;
const PROJECT_FILE =
  /^(?:\d+[-_]?readme|agents|claude|gemini|contributing|licen[cs]e|(?:code)?owners|makefile)(?:\.\w+)?$|^config(?:\.(?:json|ya?ml|toml))?$/i;
const PAGE_PART = /^(?:index|header|footer)\./i;

/** Templates, configs and notes for contributors stand among the fragments. */
export function isCompanion(name: string): boolean {
  return TEMPLATE.test(name) || PROJECT_FILE.test(name);
}

/** Whether a path could be meant as a fragment, and is not one of the files that go with them. */
export function looksLikeFragment(parts: string[]): boolean {
  const name = parts.at(-1) ?? '';
  return !parts.some(isHousekeeping) && TEXT_FILE.test(name) && !isCompanion(name) && !PAGE_PART.test(name);
}

/** Reads the files directly in the folder whose names fit. */
export function directly(fits: RegExp, written: Written = {}): (parts: string[]) => Written | undefined {
  return ([name = '', inner]) => (!inner && fits.test(name) && !isHousekeeping(name) ? written : undefined);
}

/** Reads `<category>/<name>`. */
export function inCategoryFolder(parts: string[]): Written | undefined {
  if (parts.some(isHousekeeping)) return undefined;
  return parts.length > 1
    ? { category: parts[0] }
    : { error: "This file is in no category. Move it into a category's folder." };
}

export function draftInCategoryFolder(folder: string, draft: Draft): NewFile {
  return { path: joinPath(folder, draft.category.name, `${draft.name}.md`), text: `${withReference(draft)}\n` };
}

/** Moves every file of a folder, except those that `stay`, to a new folder. */
export function moveFolder(root: string, from: string, to: string, stay: string[] = []): Plan {
  if (listFiles(root, to).length > 0)
    throw new TidingsError('This release already has a folder. Choose another version.', { file: to });
  const removals = listFiles(root, from).filter((path) => !stay.includes(path));
  return {
    writes: removals.map((path) => ({
      path: to + path.slice(from.length),
      content: readBytes(root, path, LIMITS.outputBytes),
    })),
    removals,
  };
}

/** Removes the fragments. If nothing else would keep their folder in git, and so the layout known, a `.gitkeep` does. */
export function removeKeepingFolder(folder: string, files: string[], all: string[]): Plan {
  const removed = new Set(files);
  const emptied = files.length > 0 && all.every((file) => removed.has(file));
  return { writes: emptied ? [textWrite(joinPath(folder, '.gitkeep'), '')] : [], removals: files };
}
