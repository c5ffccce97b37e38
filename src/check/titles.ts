import type { ChangeSet } from '../files/change-set.js';
import { isReleasable, type Message, parseMessage } from '../history/commits/message.js';

/** What a pull request's title, or locally the branch's commits, say about it. */
export interface Titles {
  source: 'title' | 'commits';
  messages: Message[];
  isRevert: boolean;
}

/** `Revert "Add export"`, `revert: add export` or `Back out the export`. */
const REVERT_TITLE = /^\W*(?:\w+(?:\([^()]*\))?: *)?(?:revert|back out|roll ?back|undo)s?\b/i;
/** The line that git or GitHub writes below such a title. */
const REVERT_LINE = /^(?:This reverts commit [\da-f]{7}|Reverts \S{0,200}#\d)/m;

export async function titlesOf(changes: ChangeSet, title: string | undefined): Promise<Titles> {
  const texts = await changes.messages();
  return {
    source: title === undefined ? 'commits' : 'title',
    messages: (title === undefined ? texts.toReversed() : [title]).map(parseMessage),
    isRevert: texts.some((text) => REVERT_TITLE.test(text) || REVERT_LINE.test(text)),
  };
}

/** The one that git gives a revert counts, where the title that it quotes does: `Revert "feat: add export"`. */
function isConventional({ type, text }: Message): boolean {
  const quoted = /^Revert "(.*)"$/.exec(text)?.[1];
  return (quoted === undefined ? type : parseMessage(quoted).type) !== undefined;
}

/** Beside a `fix:` commit, one called "wip" is harmless. Beside only a `chore:`, it may be the change that users notice. */
export function followConvention({ messages }: Titles): boolean {
  return messages.some(isReleasable) || (messages.length > 0 && messages.every(isConventional));
}
