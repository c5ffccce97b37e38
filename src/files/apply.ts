import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { asTidingsError, errorCode, messageOf, TidingsError } from '../errors.js';
import {
  hashOf,
  JOURNAL,
  type Journal,
  type JournalFile,
  originalOf,
  removeJournal,
  stored,
  writeJournal,
} from './journal.js';
import { partsBelow, realLocation } from './paths.js';
import { patiently } from './patience.js';
import {
  changeOf,
  contentOf,
  type FileChange,
  foldersAbove,
  isBelowFile,
  type Plan,
  type Step,
  stepsOf,
} from './plan.js';
import { isFile, isFolder } from './read.js';

export interface Transaction extends Pick<Journal, 'tags' | 'uncommitted'> {
  /** Runs once the files are in place. If it fails, they are put back. */
  afterwards?: (changes: FileChange[]) => Promise<void>;
  /** Runs last, when the files are to stay whatever happens. If it fails, the journal lets the next run finish it. */
  finish?: (changes: FileChange[]) => Promise<void>;
  /** Puts the files back even on success. */
  temporary?: boolean;
  /** The commit that `afterwards` builds on. */
  head?: string;
  /** Further files that `afterwards` may change or remove. */
  atRisk?: string[];
}

function temporaryOf(location: string): string {
  return join(dirname(location), `.tidings-${hashOf(Buffer.from(basename(location)))?.slice(0, 16)}.tmp`);
}

function stage(location: string, content: Uint8Array, mode: number | undefined): void {
  mkdirSync(dirname(location), { recursive: true });
  rmSync(temporaryOf(location), { force: true });
  writeFileSync(temporaryOf(location), content, { flag: 'wx', flush: mode !== undefined });
  if (mode !== undefined) chmodSync(temporaryOf(location), mode & 0o7777);
}

/** Moves a staged file into place, or removes one that has no new content. */
function settle(location: string, isStaged: boolean): void {
  patiently(() => (isStaged ? renameSync(temporaryOf(location), location) : unlinkSync(location)));
}

export function putBack(location: string, content: Uint8Array, mode: number | undefined): void {
  stage(location, content, mode);
  settle(location, true);
}

export function removeIfEmpty(root: string, folders: string[]): void {
  for (const folder of folders) {
    try {
      rmdirSync(realLocation(root, folder));
    } catch {
      // It holds other files.
    }
  }
}

export function stateOf(root: string, file: JournalFile): 'old' | 'new' | 'edited' {
  const hash = hashOf(contentOf(root, file.path));
  if (hash === hashOf(originalOf(file))) return 'old';
  return hash === file.newHash ? 'new' : 'edited';
}

function hasItsMode(root: string, { path, mode }: JournalFile): boolean {
  return mode === undefined || statSync(realLocation(root, path)).mode === mode;
}

/** Puts back what a run changed, removed files first. It can itself be interrupted and repeated. */
export function undo(root: string, { files, newFolders }: Journal): void {
  for (const { path } of files.filter((file) => !isBelowFile(root, file.path))) {
    const temporary = temporaryOf(realLocation(root, path));
    if (isFile(root, temporary)) unlinkSync(temporary);
  }
  for (const file of files.toReversed()) {
    if (stateOf(root, file) === 'old' && hasItsMode(root, file)) continue;
    const [location, original] = [realLocation(root, file.path), originalOf(file)];
    if (original && isFolder(root, file.path)) removeIfEmpty(root, newFolders);
    if (original) putBack(location, original, file.mode);
    else settle(location, false);
  }
  removeIfEmpty(root, newFolders);
  removeJournal(root);
}

function journalOf(root: string, steps: Step[], { head, tags, uncommitted, atRisk = [] }: Transaction): Journal {
  const others = atRisk.map((path): Step => ({ path, before: contentOf(root, path) }));
  const files = [...steps, ...others].map(({ path, before, after }): JournalFile => {
    const mode = before && statSync(resolve(root, path)).mode;
    return { path, mode, ...stored(before), newHash: hashOf(after) };
  });
  const newFolders = foldersAbove(steps.map(({ path }) => path)).filter((folder) => !isFolder(root, folder));
  return { format: 1, pid: process.pid, head, tags, uncommitted, newFolders, files };
}

function carryOut(root: string, steps: Step[], { files }: Journal): void {
  const each = (work: (location: string, step: Step, index: number) => void): void => {
    steps.forEach((step, index) => {
      try {
        work(resolve(root, step.path), step, index);
      } catch (error) {
        throw asTidingsError(error, step.path);
      }
    });
  };
  each((location, { path, makesWay }) => {
    if (!makesWay) return;
    settle(location, false);
    removeIfEmpty(root, foldersAbove([path]));
  });
  each((location, { before, after, mode }, index) => {
    // A rename would replace a read-only file without a word.
    if (before && after) accessSync(location, constants.W_OK);
    if (after) stage(location, after, mode ?? files[index]?.mode);
  });
  each((location, { after, makesWay }) => makesWay || settle(location, after !== undefined));
}

function begin(root: string, journal: Journal): void {
  try {
    writeJournal(root, journal);
  } catch (error) {
    if (errorCode(error) === 'EEXIST') {
      throw new TidingsError('Another run is changing files, or was interrupted. Run again.', { file: JOURNAL });
    }
    if (isFile(root, JOURNAL)) removeJournal(root);
    throw asTidingsError(error, JOURNAL);
  }
}

/** Applies a plan in full or not at all. After a kill, the journal lets the next run undo it. */
export async function applyPlan(root: string, plan: Plan, transaction: Transaction = {}): Promise<FileChange[]> {
  const steps = stepsOf(root, plan);
  const changes = steps.map(changeOf);
  const journal = journalOf(root, steps, transaction);
  // One rename is atomic by itself.
  if (steps.length > 1 || transaction.afterwards) begin(root, journal);
  try {
    carryOut(root, steps, journal);
    await transaction.afterwards?.(changes);
  } catch (error) {
    try {
      undo(root, journal);
    } catch (second) {
      const state = `Undoing failed too (${asTidingsError(second).message}) Nothing is lost: the next run restores the files from ${JOURNAL}.`;
      throw new TidingsError(`${messageOf(error)} ${state}`);
    }
    throw error;
  }
  if (transaction.temporary) {
    undo(root, journal);
    return changes;
  }
  await transaction.finish?.(changes);
  removeJournal(root);
  const { removals = [], tidyBelow = [] } = plan;
  const tops = [tidyBelow].flat().filter(Boolean);
  removeIfEmpty(
    root,
    foldersAbove(removals).filter((folder) => tops.some((top) => partsBelow(top, folder))),
  );
  return changes;
}
