import { literalText } from '../../notes/markups/literal.js';
import { groupBy } from '../../text/words.js';
import type { Entry } from './entries.js';
import { KINDS, type Kind } from './kinds.js';

export const KIND_TITLES: Record<Kind, string> = {
  breaking: 'Breaking',
  added: 'Added',
  fixed: 'Fixed',
  other: 'Other changes',
  maintenance: 'Maintenance',
};

export interface Style {
  /** Spells out the links to pull requests and commits. Only the repository's own release page makes them by itself. */
  linkTo?: string;
  /** Default: maintenance is folded where there are other entries. */
  unfolded?: boolean;
}

/** An entry's words as Markdown, with its scope and without its number: `**export:** Tables can be saved`. */
export function entryText({ scope, text }: Pick<Entry, 'scope' | 'text'>, linkTo?: string): string {
  const link = linkTo === undefined ? undefined : (issue: string): string => `${linkTo}/issues/${issue}`;
  return `${scope ? `**${literalText(scope)}:** ` : ''}${literalText(text, link)}`;
}

export function pullLink(pull: number, linkTo: string | undefined): string {
  return linkTo ? `[#${pull}](${linkTo}/pull/${pull})` : `#${pull}`;
}

function reference({ pull, commit }: Entry, linkTo: string | undefined): string {
  if (pull) return pullLink(pull, linkTo);
  return linkTo ? `[${commit.slice(0, 7)}](${linkTo}/commit/${commit})` : commit.slice(0, 7);
}

/** The entries as Markdown, under a third-level heading for each kind. */
export function renderEntries(entries: Entry[], { linkTo, unfolded }: Style = {}): string {
  const groups = groupBy(entries, ({ kind }) => kind);
  const blocks = KINDS.flatMap((kind) => {
    const lines = groups.get(kind)?.map((entry) => `- ${entryText(entry, linkTo)} (${reference(entry, linkTo)})`);
    if (!lines) return [];
    return kind === 'maintenance' && groups.size > 1 && !unfolded
      ? `<details><summary>${KIND_TITLES[kind]} (${lines.length})</summary>\n\n${lines.join('\n')}\n\n</details>`
      : `### ${KIND_TITLES[kind]}\n\n${lines.join('\n')}`;
  });
  return blocks.join('\n\n');
}
