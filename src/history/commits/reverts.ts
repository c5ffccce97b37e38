import type { Change } from './changes.js';
import { parseMessage } from './message.js';

/** The names that a revert may know a change by: its commit, its pull request and its words. */
function namesOf({ commit, commits, pull, text }: Change): string[] {
  const ids = commits.length === 1 ? [commit, ...commits] : [commit];
  return [...ids.map(({ id }) => id.slice(0, 7)), ...(pull ? [`#${pull}`] : []), `"${text}"`];
}

/** What a change says that it takes back, the surest name first. */
function revertedBy({ message, text, type }: Change): string[] {
  if (type !== 'revert' && !/^(?:Revert|Reapply)/.test(text)) return [];
  const id = /This reverts commit ([\da-f]{7})/.exec(message)?.[1];
  const pull = /^Reverts \S*(#\d+)/m.exec(message)?.[1];
  const title = /^(?:Revert )?"(.*)"$/.exec(text)?.[1] ?? (type === 'revert' ? text : undefined);
  return [id, pull, title && `"${parseMessage(title).text}"`].filter((name) => name !== undefined);
}

/** Leaves out each change that was taken back, with its revert. A revert of that revert brings the change back. */
export function withoutReverted(changes: Change[]): Change[] {
  const earlier = new Map<string, Change>();
  const targets = new Map<Change, Change>();
  for (const change of changes) {
    const [target] = revertedBy(change).flatMap((name) => earlier.get(name) ?? []);
    if (target) targets.set(change, target);
    for (const name of namesOf(change)) earlier.set(name, change);
  }
  const gone = new Set<Change>();
  for (const [revert, target] of [...targets].reverse()) if (!gone.has(revert)) gone.add(revert).add(target);
  return changes.filter((change) => !gone.has(change));
}
