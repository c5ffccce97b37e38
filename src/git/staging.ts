import { cpSync, existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Environment } from './environment.js';
import { type LocalEdits, withoutLocalEdits } from './local-edits.js';
import { GitError, git, gitList, isSwitchedOn } from './run.js';
import { withScratchFolder } from './scratch.js';
import { type Entry, entriesOf } from './trees.js';

export const nulSeparated = (entries: string[]): string => entries.map((entry) => `${entry}\0`).join('');

/** Where names ignore case, a file may have been found under another spelling than the one that git holds. */
async function asGitSpells(root: string, paths: string[], tracked: Map<string, Entry>): Promise<string[]> {
  const spellings = new Map([...tracked.keys()].map((path) => [path.toLowerCase(), path]));
  const respelt = paths.map((path) => (tracked.has(path) ? path : (spellings.get(path.toLowerCase()) ?? path)));
  const differs = respelt.some((path, index) => path !== paths[index]);
  return differs && (await isSwitchedOn(root, 'core.ignoreCase')) ? respelt : paths;
}

async function ignoredAmong(root: string, paths: string[]): Promise<string[]> {
  if (paths.length === 0) return [];
  // This command refuses literal pathspecs, and takes its input literally anyway.
  const options = { input: nulSeparated(paths.map((path) => `./${path}`)), env: { GIT_LITERAL_PATHSPECS: '0' } };
  try {
    return (await gitList(root, ['check-ignore', '-z', '--stdin'], options)).map((path) => path.slice(2));
  } catch (error) {
    // It fails without a word when none is ignored.
    if (error instanceof GitError && error.output === '') return [];
    throw error;
  }
}

/** Sorts the changed files into those that go in as they are on disk, and those that need their earlier edits taken out. */
async function sortOut(
  root: string,
  paths: string[],
  tracked: Map<string, Entry>,
  { edited, untracked, goesInWhole, report }: LocalEdits,
): Promise<{ whole: string[]; parts: Entry[] }> {
  const [whole, parts]: [string[], Entry[]] = [[], []];
  const newcomers = paths.filter((path) => !tracked.has(path) && !goesInWhole(path));
  const [ignored, strays] = [new Set(await ignoredAmong(root, newcomers)), new Set(untracked)];
  for (const path of paths.filter((path) => !ignored.has(path))) {
    const [entry, before, exists] = [tracked.get(path), edited.get(path), existsSync(resolve(root, path))];
    if (exists && strays.has(path)) {
      report.warn('This file was updated, but git does not hold it yet, so it stays out of the commit.', {
        file: path,
      });
    } else if (exists && entry && before && before !== entry.blob) {
      parts.push(await withoutLocalEdits(root, entry, before));
      report.info(`Your uncommitted edits to ${path} stay on disk, and out of the commit.`);
    } else whole.push(path);
  }
  return { whole, parts };
}

/**
 * Gives `work` an index that holds HEAD and the changes to these paths alone, whatever else is staged or changed. It
 * starts as a copy of the real one, which knows what a sparse checkout leaves out and which files need no reading.
 */
export function withScratchIndex<Result>(
  root: string,
  changed: string[],
  edits: LocalEdits | undefined,
  work: (env: Environment) => Promise<Result>,
): Promise<Result> {
  return withScratchFolder(async (folder) => {
    const env = { GIT_INDEX_FILE: join(folder, 'index') };
    const real = resolve(root, await git(root, ['rev-parse', '--git-path', 'index']));
    // A failure here must not be taken for a repository with no commit: the new one would then hold nothing else.
    const [head] = await gitList(root, ['rev-list', '--max-count=1', '--ignore-missing', 'HEAD', '--']);
    if (head && existsSync(real)) cpSync(real, env.GIT_INDEX_FILE, { preserveTimestamps: true });
    await git(root, ['read-tree', ...(head ? ['--reset', head] : ['--empty'])], { env });
    const tracked = new Map((head ? await entriesOf(root, head) : []).map((entry) => [entry.path, entry]));
    const paths = await asGitSpells(root, [...new Set([...changed, ...(edits?.removed ?? [])])], tracked);
    const { whole, parts } = head && edits ? await sortOut(root, paths, tracked, edits) : { whole: paths, parts: [] };
    // An entry that is written afresh drops "assume-unchanged" and "skip-worktree", which would hide the change.
    const entries = [...whole.flatMap((path) => tracked.get(path) ?? []), ...parts];
    const rows = entries.map(({ mode, blob, path }) => `${mode} ${blob}\t${path}`);
    await git(root, ['update-index', '-z', '--index-info'], { input: nulSeparated(rows), env });
    await git(root, ['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], {
      input: nulSeparated(whole),
      env,
    });
    return work(env);
  });
}
