import { TidingsError } from '../errors.js';
import { unknownChoice } from '../text/words.js';
import { type Event, isPullRequest } from './event.js';
import type { Inputs } from './inputs.js';
import type { Outcome } from './runner.js';

export type Mode = (inputs: Inputs, event: Event) => Promise<Outcome>;

/** Each mode loads only its own code. */
const MODES = new Map<string, () => Promise<{ run: Mode }>>([
  ['release', () => import('./modes/release.js')],
  ['notes', () => import('./modes/notes.js')],
  ['check', () => import('./modes/check.js')],
  ['prepare', () => import('./modes/prepare.js')],
  ['tag', () => import('./modes/tag.js')],
  ['feed', () => import('./modes/feed.js')],
  ['lint', () => import('./modes/lint.js')],
  ['sync', () => import('./modes/sync.js')],
]);

function modeFor(event: Event): string {
  if (event.name === 'release' || (event.name === 'push' && event.tag)) return 'release';
  if (isPullRequest(event)) return 'check';
  if (event.name === 'schedule') return 'feed';
  const what = event.name === 'push' ? 'a push to a branch' : `the event "${event.name}"`;
  throw new TidingsError(
    `There is nothing to do by default on ${what}. Set "mode" to one of: ${[...MODES.keys()].join(', ')}.`,
  );
}

export async function chooseMode(name: string, event: Event): Promise<Mode> {
  const load = MODES.get(name === 'auto' ? modeFor(event) : name);
  if (!load) throw new TidingsError(unknownChoice('mode', name, ['auto', ...MODES.keys()]));
  return (await load()).run;
}
