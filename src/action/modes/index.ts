import { TidingsError } from '../../errors.js';
import { unknownChoice } from '../../text/words.js';
import { type Event, isPullRequest } from '../event.js';
import { skipped } from '../runner.js';
import type { Mode } from './mode.js';

/** Each mode loads only its own code. */
const MODES = new Map<string, () => Promise<{ run: Mode }>>([
  ['ship', () => import('./ship.js')],
  ['release', () => import('./release.js')],
  ['notes', () => import('./notes.js')],
  ['check', () => import('./check.js')],
  ['prepare', () => import('./prepare.js')],
  ['tag', () => import('./tag.js')],
  ['feed', () => import('./feed.js')],
  ['lint', () => import('./lint.js')],
  ['sync', () => import('./sync.js')],
]);

function modeFor(event: Event): string | undefined {
  if (event.name === 'release' || (['push', 'workflow_dispatch'].includes(event.name) && event.tag)) return 'release';
  if (isPullRequest(event)) return 'check';
  return event.name === 'schedule' ? 'feed' : undefined;
}

/** A manual run on a branch that names a tag corrects that tag's release from the branch's changelog. */
const withoutMode: Mode = async (inputs, event) =>
  event.name === 'workflow_dispatch' && inputs.release.tag
    ? (await import('./release.js')).run(inputs, event)
    : nothingToDo(inputs, event);

/** A workflow for tags often runs on branches too, and that is no failure. Any other event was set up by mistake. */
const nothingToDo: Mode = async (_inputs, { name }) => {
  const what = name === 'push' ? 'a push to a branch' : `the event "${name}"`;
  const reason = `There is nothing to do by default on ${what}. Set "mode" to one of: ${[...MODES.keys()].join(', ')}.`;
  if (name === 'push') return skipped(reason);
  throw new TidingsError(reason);
};

export async function chooseMode(name: string, event: Event): Promise<Mode> {
  const chosen = name === 'auto' ? modeFor(event) : name;
  if (chosen === undefined) return withoutMode;
  const load = MODES.get(chosen);
  if (!load) throw new TidingsError(unknownChoice('mode', name, ['auto', ...MODES.keys()]));
  return (await load()).run;
}
