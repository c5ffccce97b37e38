import { LIMITS } from '../limits.js';
import { decode } from '../text/encoding.js';
import { withUnixLineEnds } from '../text/lines.js';
import { realPath } from './paths.js';
import { isFile, readBytes } from './read.js';

export interface Write {
  path: string;
  content: Uint8Array;
}

/** Everything that a command will do to files. Removals come last. */
export interface Plan {
  writes: Write[];
  removals?: string[];
  /** Folders below this one go when the removals empty them. */
  tidyBelow?: string;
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
}

export function textWrite(path: string, text: string): Write {
  return { path, content: Buffer.from(text) };
}

export function contentOf(root: string, path: string): Uint8Array | undefined {
  return isFile(root, path) ? readBytes(root, path, LIMITS.outputBytes) : undefined;
}

/** Leaves out writes that change nothing. A write goes through a link, so that the link stays one. */
export function stepsOf(root: string, { writes, removals = [] }: Plan): Step[] {
  const written = writes.flatMap(({ path, content }): Step[] => {
    const before = contentOf(root, path);
    if (before && Buffer.compare(before, content) === 0) return [];
    return [{ path: realPath(root, path), before, after: content }];
  });
  return [...written, ...removals.map((path) => ({ path, before: contentOf(root, path) }))];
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
