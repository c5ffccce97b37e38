import { posix } from 'node:path';
import type { LineEdits } from '../../git/line-edits.js';
import type { Commit } from '../../git/log.js';
import { areSimilar } from '../../text/words.js';

// Which commit first brought a fragment, or a line of a changelog. Moving or rewording one does not make it new.

/** The id of the commit that added each file. `commits` has the newest first. */
export function fileOrigins(commits: Commit[]): Map<string, string> {
  const origins = new Map<string, string>();
  for (const { id, files } of commits.toReversed()) {
    const removed = files.flatMap(({ path, status }) => (status === 'D' ? path : []));
    const byName = new Map(removed.map((path) => [posix.basename(path), origins.get(path) ?? '']));
    for (const { path, status } of files) if (status === 'A') origins.set(path, byName.get(posix.basename(path)) ?? id);
  }
  return origins;
}

/** Comparing each new line with each old one is only worth it for an edit by hand. */
const MOST_REWORDED = 50;

/** The id of the commit that added each line. It is empty for a line that is older than the edits. */
export function lineOrigins(edits: LineEdits[]): Map<string, string> {
  const origins = new Map<string, string>();
  for (const { commit, hunks } of edits) {
    const moved = new Set(hunks.flatMap(({ removed }) => removed));
    for (const { removed, added } of hunks) {
      const replaced = removed.length > MOST_REWORDED ? [] : removed;
      for (const line of added) {
        const before = moved.has(line) ? line : replaced.find((old) => areSimilar(old, line));
        origins.set(line, before === undefined ? commit : (origins.get(before) ?? ''));
      }
    }
  }
  return origins;
}

/** Whether an edit of a changelog says something new, and does not only correct or rearrange what was there. */
export function addsText(edit: LineEdits): boolean {
  return [...lineOrigins([edit])].some(([line, commit]) => commit !== '' && /^(?![#=]|\[.*\]: ).*\p{L}/u.test(line));
}
