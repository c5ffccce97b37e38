import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { debugStack } from '../debug.js';
import { asTidingsError, located, type Place, type Problem, type Reporter, TidingsError } from '../errors.js';
import { repositoryPath } from '../files/paths.js';
import type { FileChange } from '../files/plan.js';
import { forLog } from '../text/redact.js';
import { withoutControls } from '../text/words.js';

const CLEAR_LINE = '\r\x1b[K';
const REDRAW_MS = 100;

let root = '.';
let showsProgress = false;
let drawnAt = 0;

/** Commands give paths from the repository's root, and a terminal needs them from the current folder. */
export function showPathsFrom(repository: string): void {
  root = repository;
}

export function shownPath(path: string): string {
  return existsSync(resolve(root, path)) || path.includes('/') ? repositoryPath(process.cwd(), root, path) : path;
}

export function shownPlace({ file, line }: Place = {}): Place {
  return { file: file && shownPath(file), line };
}

export function environmentToken(): string | undefined {
  return process.env.GITHUB_TOKEN || process.env.GH_TOKEN || undefined;
}

/** A result, on standard output. A terminal would obey any control characters in it. */
export function print(text: string, end = '\n'): void {
  process.stdout.write((process.stdout.isTTY ? withoutControls(text) : text) + end);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Anything but a result, on standard error. */
export function tell(text: string): void {
  process.stderr.write(`${showsProgress ? CLEAR_LINE : ''}${forLog(text, environmentToken())}\n`);
  showsProgress = false;
}

/** One line that is drawn over itself, so only in a terminal. It is gone when the job is done. */
function showProgress(done: number, total: number, label: string): void {
  const isDue = !showsProgress || done >= total || Date.now() - drawnAt > REDRAW_MS;
  if (!process.stderr.isTTY || !isDue) return;
  showsProgress = done < total;
  drawnAt = Date.now();
  const line = forLog(`[${done}/${total}] ${label}`, environmentToken()).slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(CLEAR_LINE + (showsProgress ? line : ''));
}

export function tellProblems(problems: Problem[]): void {
  if (problems.length > 0)
    tell(problems.map((problem) => `${problem.severity}: ${located(problem.message, shownPlace(problem))}`).join('\n'));
}

export const reporter: Reporter = {
  info: tell,
  progress: showProgress,
  warn: (message, place) => tellProblems([{ file: place?.file, line: place?.line, severity: 'warning', message }]),
};

export function printFailure(error: unknown): void {
  if (error instanceof TidingsError) debugStack(error);
  const { reason, place, problems } = asTidingsError(error);
  tellProblems([...problems, { ...place, severity: 'error', message: reason }]);
}

const DONE = { create: 'Created', update: 'Updated', remove: 'Removed' };
const MOST_LISTED = 30;

/** In a dry run the plan is the result. */
export function showChanges(changes: FileChange[], dryRun: boolean | undefined): void {
  if (dryRun) {
    for (const { action, path, diff } of changes) print(`Would ${action} ${shownPath(path)}${diff ? `\n${diff}` : ''}`);
    return;
  }
  for (const { action, path } of changes.slice(0, MOST_LISTED)) tell(`${DONE[action]} ${shownPath(path)}`);
  if (changes.length > MOST_LISTED) tell(`... and ${changes.length - MOST_LISTED} more files`);
}
