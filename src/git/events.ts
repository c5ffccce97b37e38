import { groupBy, isReworded } from '../text/words.js';
import { gitBytes } from './run.js';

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
  const input = events.map(({ commit, status, path }) => `${commit}${status === 'D' ? '^' : ''}:${path}\n`).join('');
  const output = await gitBytes(root, ['cat-file', '--batch=%(objectsize)'], { input });
  let offset = 0;
  return new Map(
    events.map((event) => {
      const start = output.indexOf('\n', offset) + 1;
      const size = Number(output.toString('latin1', offset, start));
      offset = Number.isNaN(size) ? start : start + size + 1;
      return [event, output.toString('utf8', start, offset).trim()];
    }),
  );
}

/** git compares whole lines, so it takes a one-line file that was renamed and corrected for two files. */
export async function withRewordedRenames(root: string, events: FileEvent[]): Promise<FileEvent[]> {
  const readable = events.filter(({ path }) => !path.includes('\n'));
  const suspects = [...groupBy(readable, ({ commit }) => commit).values()]
    .map((own) => ({
      gone: own.filter(({ status }) => status === 'D'),
      come: own.filter(({ status }) => status === 'A'),
    }))
    .filter(({ gone, come }) => gone.length * come.length > 0 && gone.length * come.length <= MOST_PAIRS);
  if (suspects.length === 0) return events;
  const texts = await textsOf(
    root,
    suspects.flatMap(({ gone, come }) => [...gone, ...come]),
  );
  const merged = new Map<FileEvent, FileEvent[]>();
  for (const { gone, come } of suspects) {
    for (const old of gone) {
      const twin = come.find((own) => !merged.has(own) && isReworded(texts.get(old) ?? '', texts.get(own) ?? ''));
      if (twin) merged.set(old, []).set(twin, [{ ...twin, status: 'R', from: old.path }]);
    }
  }
  return events.flatMap((event) => merged.get(event) ?? event);
}
