import { lstatSync, readlinkSync, rmSync, type Stats, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode, TidingsError } from '../errors.js';
import { applyPlan, putBack, removeIfEmpty } from '../files/apply.js';
import { JOURNAL } from '../files/journal.js';
import { contentOf, foldersAbove, overlaid, type Plan } from '../files/plan.js';
import { checkOutAgain, holdGitState, uncommittedFiles } from '../git/working-tree.js';
import type { Package } from '../repository/model.js';
import { saveCopies } from './put-back.js';

/** What is at a path. Nothing, for a missing file. */
interface State {
  stats?: Stats;
  content?: Uint8Array;
  link?: string;
}

/** A larger uncommitted file is watched by its size and time, and cannot be put back. */
const LARGEST_KEPT = 32 * 1024 * 1024;

function statsAt(root: string, path: string): Stats | undefined {
  try {
    return lstatSync(join(root, path), { throwIfNoEntry: false });
  } catch (error) {
    // A folder above it has become a file.
    if (errorCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

function stateAt(root: string, path: string): State {
  const stats = statsAt(root, path);
  if (stats?.isSymbolicLink()) return { stats, link: readlinkSync(join(root, path)) };
  if (!stats?.isFile()) return {};
  return { stats, content: stats.size <= LARGEST_KEPT ? contentOf(root, path) : undefined };
}

function isSame(a: State, b: State): boolean {
  if (a.content && b.content) return Buffer.compare(a.content, b.content) === 0 && a.stats?.mode === b.stats?.mode;
  if (a.link !== undefined || b.link !== undefined) return a.link === b.link;
  return a.stats?.size === b.stats?.size && a.stats?.mtimeMs === b.stats?.mtimeMs;
}

/** The files that git could not put back, each with whether git tracks it. Without git, that is all of them. */
async function unsavedFiles({ root, hasGit }: Package): Promise<Map<string, boolean>> {
  if (hasGit) return uncommittedFiles(root, JOURNAL);
  const { glob } = await import('tinyglobby');
  const ignore = [JOURNAL, '**/{node_modules,.venv,target}/**'];
  const paths = await glob('**', { cwd: root, dot: true, followSymbolicLinks: false, ignore });
  return new Map(paths.map((path) => [path, false]));
}

/** The paths that differ from `before`, each as it is now. `unsaved` are those that git sees as changed by now. */
function changesSince(
  root: string,
  before: Map<string, State>,
  unsaved: string[],
  started: number,
): Map<string, State> {
  const changed = new Map<string, State>();
  for (const path of new Set([...before.keys(), ...unsaved])) {
    const [old, now] = [before.get(path), stateAt(root, path)];
    // An older file is new to git only because the command changed what git ignores.
    const isOlder = now.stats !== undefined && now.stats.ctimeMs < started;
    const isRepository = !now.stats && statsAt(root, join(path, '.git')) !== undefined;
    if (old ? !isSame(old, now) : !isOlder && !isRepository) changed.set(path, now);
  }
  return changed;
}

/** What the command made goes first, since a new folder may stand where a file is to come back. */
async function restore(
  root: string,
  paths: string[],
  before: Map<string, State>,
  unsaved: Map<string, boolean>,
): Promise<void> {
  const tracked = new Set(paths.filter((path) => !before.has(path) && unsaved.get(path)));
  const made = paths.filter((path) => {
    const { stats, link } = before.get(path) ?? {};
    return !tracked.has(path) && (!stats || link !== undefined);
  });
  for (const path of made) if (stateAt(root, path).stats) rmSync(join(root, path));
  removeIfEmpty(root, foldersAbove(made));
  await checkOutAgain(root, [...tracked]);
  for (const path of paths) {
    const { stats, content, link } = before.get(path) ?? {};
    if (content) putBack(join(root, path), content, stats?.mode);
    else if (link !== undefined) symlinkSync(link, join(root, path));
  }
}

/** Notes the state of the working tree. The function that it returns restores that, and says what had changed. */
async function watch(pkg: Package, paths: string[]): Promise<() => Promise<Map<string, State>>> {
  const { root, hasGit, report } = pkg;
  const restoreGit = hasGit ? await holdGitState(root) : undefined;
  const before = new Map(paths.map((path) => [path, stateAt(root, path)]));
  const started = lstatSync(join(root, JOURNAL)).mtimeMs;
  return async () => {
    const takenBack = (await restoreGit?.()) ?? [];
    if (takenBack.length > 0) report.info(`Took back ${takenBack.join(', ')}, made while the commands ran.`);
    const unsaved = await unsavedFiles(pkg);
    const changed = changesSince(root, before, [...unsaved.keys()], started);
    await saveCopies(
      pkg,
      [...changed].flatMap(([path, { content }]) => (content ? { path, content } : [])),
    );
    await restore(root, [...changed.keys()], before, unsaved);
    return changed;
  };
}

function planOf(changed: Map<string, State>): Plan {
  const writes = [...changed].flatMap(([path, { stats, content }]) => {
    if (content) return { path, content, mode: stats?.mode };
    if (!stats) return [];
    const reason = 'A command made this link or very large file, which cannot join the commit. Have git ignore it.';
    throw new TidingsError(reason, { file: path });
  });
  return { writes, removals: [...changed].flatMap(([path, { stats }]) => (stats ? [] : path)) };
}

/**
 * Applies a plan, lets `work` run commands, and puts everything back. Returns the plan with what they changed.
 * The journal also holds the files in `atRisk`, so that a kill loses none of them. What git ignores is left alone.
 */
export async function rehearse(pkg: Package, plan: Plan, atRisk: string[], work: () => Promise<void>): Promise<Plan> {
  const unsaved = [...(await unsavedFiles(pkg)).keys()];
  let changed = new Map<string, State>();
  await applyPlan(pkg.root, plan, {
    temporary: true,
    atRisk,
    uncommitted: pkg.hasGit ? unsaved : undefined,
    afterwards: async (changes) => {
      const stopWatching = await watch(pkg, [...unsaved, ...atRisk, ...changes.map(({ path }) => path)]);
      try {
        await work();
      } finally {
        changed = await stopWatching();
      }
    },
  });
  return overlaid(pkg.root, plan, planOf(changed));
}
