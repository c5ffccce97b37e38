import { groupBy, isReworded } from '../text/words.js';
import { readBlobs } from './blobs.js';

export interface FileEvent {
  commit: string;
  status: string;
  path: string;
  from?: string;
}

const MOST_PAIRS = 2500;

/** Reads the output of `-z --name-status`. In a log, commits are marked with \x01. */
export function eventsIn(output: string): FileEvent[] {
  const words = output.split('\0');
  const events: FileEvent[] = [];
  let commit = '';
  for (let index = 0; index < words.length; index++) {
    const word = words[index]?.trim() ?? '';
    if (word.startsWith('\x01')) commit = word.slice(1);
    else if (/^R\d/.test(word)) events.push({ commit, status: 'R', from: words[++index], path: words[++index] ?? '' });
    else if (word !== '') events.push({ commit, status: word, path: words[++index] ?? '' });
  }
  return events;
}

/** The text that each event added or deleted, read with one process. */
async function textsOf(root: string, events: FileEvent[]): Promise<Map<FileEvent, string>> {
  const names = events.map(({ commit, status, path }) => `${commit}${status === 'D' ? '^' : ''}:${path}`);
  const blobs = await readBlobs(root, names);
  return new Map(events.map((event, index) => [event, blobs[index]?.toString().trim() ?? '']));
}

/** git compares whole lines, so it takes a one-line file that was renamed and corrected for two files. */
export async function withRewordedRenames(root: string, events: FileEvent[]): Promise<FileEvent[]> {
  const readable = events.filter(({ path }) => !path.includes('\n'));
  const suspects = [...groupBy(readable, ({ commit }) => commit).values()]
    .map((ofCommit) => ({
      deleted: ofCommit.filter(({ status }) => status === 'D'),
      additions: ofCommit.filter(({ status }) => status === 'A'),
    }))
    .filter(
      ({ deleted, additions }) =>
        deleted.length * additions.length > 0 && deleted.length * additions.length <= MOST_PAIRS,
    );
  if (suspects.length === 0) return events;
  const texts = await textsOf(
    root,
    suspects.flatMap(({ deleted, additions }) => [...deleted, ...additions]),
  );
  const merged = new Map<FileEvent, FileEvent[]>();
  for (const { deleted, additions } of suspects) {
    for (const old of deleted) {
      const renamed = additions.find(
        (added) => !merged.has(added) && isReworded(texts.get(old) ?? '', texts.get(added) ?? ''),
      );
      if (renamed) merged.set(old, []).set(renamed, [{ ...renamed, status: 'R', from: old.path }]);
    }
  }
  return events.flatMap((event) => merged.get(event) ?? event);
}
