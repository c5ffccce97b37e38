import { posix } from 'node:path';
import type { Commit } from '../../git/log.js';
import { isManifestName } from '../../manifests/index.js';
import { type Change, changesIn, pathsOf } from './changes.js';
import { KINDS, type Kind } from './kinds.js';
import { isMaintenance } from './maintenance.js';
import { parseMessage } from './message.js';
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

const VERSION_FILE = /version|changelog|[.-]lock\b/i;

/** By its words. In another language, by naming the version and changing only files that hold one. */
function isVersionCommit(change: Change, { version, names }: Subject): boolean {
  const { text, type, scope } = change;
  if (isVersionText(text, names)) return true;
  if (version === undefined || !text.includes(version)) return false;
  const holdsVersion = (path: string): boolean => isManifestName(posix.basename(path)) || VERSION_FILE.test(path);
  return type === 'release' || scope === 'release' || (change.kind !== 'fixed' && pathsOf(change).every(holdsVersion));
}

/** "Release 1.2.0: fix the crash" is the version's commit and a change at once. */
function withoutVersionPrefix(change: Change, { names }: Subject): Change {
  const [, prefix = '', rest] = /^(.{0,60}?\d)(?::| [-–—]) (.+)/.exec(change.text) ?? [];
  if (!rest || !isVersionText(prefix, names)) return change;
  const { text, kind } = parseMessage(rest);
  return { ...change, text, kind: change.kind === 'other' ? kind : change.kind };
}

/** Of entries with the same words the first stays, unless a later one is of a weightier kind or has a number. */
export function withoutRepeats<Item extends Omit<Entry, 'commit'>>(entries: Item[]): Item[] {
  const weight = ({ kind, pull }: Item): number => KINDS.indexOf(kind) * 2 + (pull ? 0 : 1);
  const kept = new Map<string, Item>();
  for (const entry of entries) {
    const key = `${entry.scope ?? ''} ${entry.text.toLowerCase().replace(/[.!]+$/, '')}`;
    const known = kept.get(key);
    if (!known || weight(entry) < weight(known)) kept.set(key, entry);
  }
  return [...kept.values()];
}

/** The entries that a range of commits makes, oldest first. The first commit is the range's tip. */
export function entriesOf(commits: Commit[], subject: Subject = {}): Entry[] {
  const { owns } = subject;
  const changes = withoutReverted(changesIn(commits)).map((change) => withoutVersionPrefix(change, subject));
  const entries = changes.flatMap((change): Entry[] => {
    const { kind, scope, text, pull, commit } = change;
    const paths = owns ? pathsOf(change).filter(owns) : pathsOf(change);
    if ((owns && paths.length === 0) || text === '' || /^(?:fixup|squash|amend)! /i.test(text)) return [];
    if (isVersionCommit(change, subject)) return [];
    return [{ kind: isMaintenance(change, paths) ? 'maintenance' : kind, scope, text, pull, commit: commit.id }];
  });
  return withoutRepeats(entries);
}
