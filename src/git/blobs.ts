import { gitBytes } from './run.js';

/** The content of each object, such as an id or `HEAD:README.md`, read with one process. Undefined for a missing one. */
export async function readBlobs(root: string, names: string[]): Promise<(Buffer | undefined)[]> {
  if (names.length === 0) return [];
  const output = await gitBytes(root, ['cat-file', '--batch=%(objectsize)'], { input: `${names.join('\n')}\n` });
  let offset = 0;
  return names.map(() => {
    const start = output.indexOf('\n', offset) + 1;
    const size = Number(output.toString('latin1', offset, start));
    offset = Number.isNaN(size) ? start : start + size + 1;
    return Number.isNaN(size) ? undefined : output.subarray(start, start + size);
  });
}
