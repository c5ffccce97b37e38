import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { TidingsError } from '../errors.js';
import { removeIfEmpty } from '../files/apply.js';
import type { Write } from '../files/plan.js';
import { git } from '../git/run.js';
import type { Repository } from '../repository/model.js';

// What a person saves in an editor while a command runs cannot be told from what the command wrote.

/** For each checkout, the folder that holds this run's copies. */
const folders = new Map<string, string>();

async function newFolder({ root, hasGit }: Repository): Promise<string> {
  const parent = hasGit ? resolve(root, await git(root, ['rev-parse', '--git-common-dir'])) : tmpdir();
  mkdirSync(join(parent, 'tidings-saved'), { recursive: true });
  return mkdtempSync(join(parent, 'tidings-saved', `${new Date().toISOString().slice(0, 10)}-`));
}

/** Copies files that are about to be put back as they were. */
export async function saveCopies(repository: Repository, files: Write[]): Promise<void> {
  if (files.length === 0) return;
  const folder = folders.get(repository.root) ?? (await newFolder(repository));
  folders.set(repository.root, folder);
  for (const { path, content } of files) {
    // A second command may have turned a file of the first one's into a folder.
    const copy = join(folder, path);
    rmSync(copy, { recursive: true, force: true });
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, content);
  }
}

/** Runs a cut. If it fails, its error says where the copies are. If not, their text is in the release, and they go. */
export async function namingCopiesOnFailure<Result>({ root }: Repository, cut: () => Promise<Result>): Promise<Result> {
  try {
    const result = await cut();
    const folder = folders.get(root);
    if (folder) rmSync(folder, { recursive: true, force: true });
    if (folder) removeIfEmpty(folder, ['..']);
    return result;
  } catch (error) {
    const folder = folders.get(root);
    if (!folder || !(error instanceof TidingsError)) throw error;
    const where = `\nThe files that changed meanwhile were put back. Their changed text is saved in ${folder}`;
    // The same object is thrown, since callers tell errors by their class.
    throw Object.assign(error, { reason: error.reason + where, message: error.message + where });
  } finally {
    folders.delete(root);
  }
}
