import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { MergedText } from '../files/change-set.js';
import { decode } from '../text/encoding.js';
import { withUnixLineEnds } from '../text/lines.js';
import { GitError, gitBytes } from './run.js';
import { withScratchFolder } from './scratch.js';

/** One file where a branch left its base, on the base now, and on the branch. */
export type ThreeVersions = Record<'atFork' | 'atBase' | 'atHead', Uint8Array | undefined>;

/** Undefined when the two sides conflict. */
function mergeTexts(...texts: [ours: string, common: string, theirs: string]): Promise<string | undefined> {
  return withScratchFolder(async (folder) => {
    for (const [index, text] of texts.entries()) writeFileSync(join(folder, `${index}`), text);
    return gitBytes(folder, ['merge-file', '--stdout', '0', '1', '2']).then(String, (error: unknown) => {
      if (error instanceof GitError) return undefined;
      throw error;
    });
  });
}

/**
 * What merging the branch would make of a file. An entry under Unreleased can land in a released section, when a release
 * has put its heading above that place. A branch that conflicts, or is merged already, is compared with where it started.
 */
export async function trialMerge(path: string, { atFork, atBase, atHead }: ThreeVersions): Promise<MergedText> {
  const textOf = (content: Uint8Array | undefined): string =>
    content ? withUnixLineEnds(decode(content, path).text) : '';
  const [fork, base, head] = [textOf(atFork), textOf(atBase), textOf(atHead)];
  const merged = base === fork || base === '' ? undefined : await mergeTexts(base, fork, head);
  if (merged === undefined || merged === base) return { before: fork, after: head };
  return { before: base, after: merged, isBehind: true };
}
