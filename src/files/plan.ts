import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { TidingsError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { decode } from '../text/encoding.js';
import { withUnixLineEnds } from '../text/lines.js';
import { pathThroughFolders, realLocation, realPath } from './paths.js';
import { isFile, readBytes } from './read.js';

export interface Write {
  path: string;
  content: Uint8Array;
  /** Default: that of the file that it replaces. */
  mode?: number;
}

/** Everything that a command will do to files. Removals come last, unless they make way for a write. */
export interface Plan {
  writes: Write[];
  removals?: string[];
  /** Folders below these go when the removals empty them. */
  tidyBelow?: string | string[];
}

export interface FileChange {
  /** Relative to the repository's root. */
  path: string;
  action: 'create' | 'update' | 'remove';
  /** In a dry run: what would be written. */
  diff?: string;
}

/** One file's content before and after. Undefined means that there is no file. */
export interface Step {
  path: string;
  before?: Uint8Array;
  after?: Uint8Array;
  mode?: number;
  /** A removal that has to come first: the file becomes a folder, or its folder becomes a file. */
  makesWay?: boolean;
}

export function textWrite(path: string, text: string): Write {
  return { path, content: Buffer.from(text) };
}

export function contentOf(root: string, path: string): Uint8Array | undefined {
  return isFile(root, path) ? readBytes(root, path, LIMITS.outputBytes) : undefined;
}

/** Plans that were made apart, as one. Two that want different things of a file are refused. */
export function joinPlans(plans: Plan[]): Plan {
  const writes = new Map<string, Write>();
  for (const write of plans.flatMap((plan) => plan.writes)) {
    const other = writes.get(write.path);
    if (other && Buffer.compare(other.content, write.content) !== 0) {
      const reason =
        'Two parts of this release would each rewrite this file. Release one package at a time, or take it out of version-files.';
      throw new TidingsError(reason, { file: write.path });
    }
    writes.set(write.path, write);
  }
  return {
    writes: [...writes.values()],
    removals: [...new Set(plans.flatMap(({ removals = [] }) => removals))],
    tidyBelow: plans.flatMap(({ tidyBelow = [] }) => tidyBelow),
  };
}

/** The effect of one plan and then another, for files that are still as they were before both. */
export function overlaid(root: string, first: Plan, second: Plan): Plan {
  const later = new Set([...second.writes.map(({ path }) => path), ...(second.removals ?? [])]);
  const writes = first.writes.filter(({ path }) => !later.has(targetOf(root, path)));
  const removals = first.removals?.filter((path) => !later.has(path));
  return joinPlans([
    { ...first, writes, removals },
    { ...second, removals: second.removals?.filter((path) => isFile(root, path)) },
  ]);
}

export function foldersAbove(paths: string[]): string[] {
  const folders = new Set<string>();
  for (const path of paths) {
    for (let folder = posix.dirname(path); folder.length > 1 || /^[^./]$/.test(folder); folder = posix.dirname(folder))
      folders.add(folder);
  }
  return [...folders].sort((a, b) => b.length - a.length);
}

/** Leaves out writes that change nothing. A write goes through a link, so that the link stays one. */
export function stepsOf(root: string, { writes, removals = [] }: Plan): Step[] {
  const written = writes.flatMap(({ path, content, mode }): Step[] => {
    const before = contentOf(root, path);
    const isSame = before && Buffer.compare(before, content) === 0;
    if (isSame && (mode === undefined || mode === statSync(realLocation(root, path)).mode)) return [];
    return [{ path: targetOf(root, path), before, after: content, mode }];
  });
  const files = new Set(written.map(({ path }) => path));
  const folders = new Set(foldersAbove([...files]));
  const removed = removals.map((path): Step => {
    const makesWay = folders.has(path) || foldersAbove([path]).some((folder) => files.has(folder));
    return { path: pathThroughFolders(root, path), before: contentOf(root, path), makesWay };
  });
  return [...removed.filter(({ makesWay }) => makesWay), ...written, ...removed.filter(({ makesWay }) => !makesWay)];
}

/** Where a write goes, through any links. */
export function targetOf(root: string, path: string): string {
  return isBelowFile(root, path) ? path : realPath(root, path);
}

/** Whether a file stands where the path has a folder, so that nothing can be at it. */
export function isBelowFile(root: string, path: string): boolean {
  return foldersAbove([path]).some((folder) => isFile(root, folder));
}

export function changeOf({ path, before, after }: Step): FileChange {
  return { path, action: after ? (before ? 'update' : 'create') : 'remove' };
}

/** The plan as a dry run shows it. */
export async function describePlan(root: string, plan: Plan): Promise<FileChange[]> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff');
  return stepsOf(root, plan).map((step) => {
    const { path, before, after } = step;
    if (!after) return changeOf(step);
    const text = (bytes: Uint8Array = new Uint8Array()): string => withUnixLineEnds(decode(bytes, path).text);
    const options = { maxEditLength: 3000, headerOptions: FILE_HEADERS_ONLY };
    const diff = createTwoFilesPatch(path, path, text(before), text(after), undefined, undefined, options);
    return { ...changeOf(step), diff };
  });
}
