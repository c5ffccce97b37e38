import type { Commit } from '../../git/log.js';
import { nameKey } from '../../text/words.js';
import { type Change, changesIn, pathsOf } from './changes.js';
import { KINDS, type Kind } from './kinds.js';
import { isMaintenance } from './maintenance.js';
import { isVersionText } from './noise.js';
import { withoutReverted } from './reverts.js';

/** One line of the notes. */
export interface Entry {
  kind: Kind;
  scope?: string;
  /** Plain text, not Markdown. */
  text: string;
  pull?: number;
  commit: string;
}

/** Whose release the commits are read for. */
export interface Subject {
  version?: string;
  /** What the package is called, since "Release widget 1.2.0" is no entry. */
  names?: string[];
  /** Which files are the package's. Default: all. */
  owns?: (path: string) => boolean;
}

function isVersionCommit({ text, type, scope, kind }: Change, { version, names }: Subject): boolean {
  const isChore = kind === 'maintenance' && version !== undefined && text.includes(version);
  return isVersionText(text, names) || (isChore && (type === 'release' || scope === 'release'));
}

/** Of entries with the same words the first stays, unless a later one is of a weightier kind or has a number. */
export function withoutRepeats<Item extends Omit<Entry, 'commit'>>(entries: Item[]): Item[] {
  const weight = ({ kind, pull }: Item): number => KINDS.indexOf(kind) * 2 + (pull ? 0 : 1);
  const kept = new Map<string, Item>();
  for (const entry of entries) {
    const key = `${entry.scope ?? ''} ${nameKey(entry.text)}`;
    const known = kept.get(key);
    if (!known || weight(entry) < weight(known)) kept.set(key, entry);
  }
  return [...kept.values()];
}

/** The entries that a range of commits makes, oldest first. The first commit is the range's tip. */
export function entriesOf(commits: Commit[], subject: Subject = {}): Entry[] {
  const { owns } = subject;
  const entries = withoutReverted(changesIn(commits)).flatMap((change): Entry[] => {
    const { kind, scope, text, pull, commit } = change;
    const paths = owns ? pathsOf(change).filter(owns) : pathsOf(change);
    if ((owns && paths.length === 0) || text === '' || /^(?:fixup|squash|amend)! /i.test(text)) return [];
    if (isVersionCommit(change, subject)) return [];
    return [{ kind: isMaintenance(change, paths) ? 'maintenance' : kind, scope, text, pull, commit: commit.id }];
  });
  return withoutRepeats(entries);
}
