import type { Commit } from '../../git/log.js';
import type { Change } from './changes.js';
import { withoutRepeats } from './entries.js';
import { isReleasable } from './message.js';
import { withoutReverted } from './reverts.js';

/** A conventional title speaks for its pull request. Below any other title, the commits speak for themselves. */
function conventionalIn(change: Change): Change[] {
  if (change.type !== undefined || !change.parts) return [change];
  return withoutReverted(change.parts)
    .flatMap(conventionalIn)
    .map((part) => ({ ...part, pull: change.pull ?? part.pull }));
}

/** The changes that ask for a release, less those whose commit or pull request brought an entry of its own. */
export function releasableChanges(changes: Change[], bringsEntry: (commit: Commit) => boolean): Change[] {
  const unitOf = (change: Change): Change | number => (change.within ?? change).pull ?? change.within ?? change;
  const described = new Set(changes.filter(({ commits }) => commits.some(bringsEntry)).map(unitOf));
  const undescribed = withoutReverted(changes).filter((change) => !described.has(unitOf(change)));
  const numbered = undescribed.map((change) => ({ ...change, pull: change.pull ?? change.within?.pull }));
  return withoutRepeats(numbered.flatMap(conventionalIn).filter(isReleasable));
}
