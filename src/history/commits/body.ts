import { literalText } from '../../notes/markups/literal.js';
import { plural } from '../../text/words.js';
import type { Entry } from './entries.js';
import { KINDS } from './kinds.js';
import { renderEntries, type Style } from './render.js';

/** A release as its commits tell it. */
export interface CommitNotes {
  tag: string;
  /** The release that it counts from. */
  previous?: string;
  entries: Entry[];
  /** It is a first release with more changes than are listed. */
  isCutShort: boolean;
  /** The repository's address, if that is known. */
  url?: string;
}

export interface BodyOptions extends Pick<Style, 'unfolded'> {
  /** The most characters. Entries are left out to keep to it, maintenance first. */
  limit?: number;
  /** The text is shown outside the repository's own releases, where `#12` would not link by itself. */
  spellsLinks?: boolean;
}

/** So many entries, in their order. Those of the weightier kinds stay, and of one kind the newest. */
export function weightiest(entries: Entry[], count: number): Entry[] {
  const ranked = entries.toReversed().sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  const kept = new Set(ranked.slice(0, count));
  return entries.filter((entry) => kept.has(entry));
}

function inAddress(tag: string): string {
  return encodeURIComponent(tag).replace(/%2F/g, '/').replace(/%40/g, '@').replace(/\(/g, '%28').replace(/\)/g, '%29');
}

function fullChangelog({ tag, previous, url }: CommitNotes): string | undefined {
  const tags = previous ? [previous, tag] : [tag];
  const address = `${url}/${previous ? 'compare' : 'commits'}/${tags.map(inAddress).join('...')}`;
  return url && `**Full changelog:** [${literalText(tags.join('...'))}](${address})`;
}

function remark({ entries, previous, isCutShort }: CommitNotes, shown: number): string | undefined {
  if (isCutShort) return '_This is the first release. Not all of its changes are listed._';
  if (shown < entries.length) return `_And ${plural(entries.length - shown, 'more change')}._`;
  if (entries.length > 0) return undefined;
  return previous ? `No changes to list since ${literalText(previous)}.` : 'The first release.';
}

/** The notes as Markdown that needs no further converting for a release's page. */
export function renderCommitNotes(notes: CommitNotes, options: BodyOptions = {}): string {
  const { limit = Infinity, spellsLinks, unfolded } = options;
  const style = { linkTo: spellsLinks ? notes.url : undefined, unfolded };
  for (let entries = notes.entries; ; ) {
    const blocks = [renderEntries(entries, style), remark(notes, entries.length), fullChangelog(notes)];
    const body = blocks.filter(Boolean).join('\n\n');
    if (body.length <= limit || entries.length === 0) return body.slice(0, Math.max(0, limit));
    entries = weightiest(entries, Math.floor((entries.length * Math.max(0, limit) * 0.99) / body.length));
  }
}
