import type { ChangeSet } from '../../files/change-set.js';
import { textFault } from '../../fragments/read.js';
import type { Pull } from '../../github/pull-changes.js';
import { type Message, parseMessage } from '../../history/commits/message.js';
import { encodePath } from '../../notes/links.js';
import type { Package } from '../../repository/model.js';

/** What is known of the change that lacks an entry. */
export interface Occasion {
  pull?: Pull;
  /** The package that the check runs in. */
  top: Package;

  changes: ChangeSet;
}

/** The address of GitHub's editor on the author's branch, for a new file or an existing one. */
export function editorUrl({ pull }: Occasion, action: 'new' | 'edit'): string | undefined {
  return pull?.branchUrl && pull.branch && `${pull.branchUrl}/${action}/${encodePath(pull.branch)}`;
}

export function newFileLink(occasion: Occasion, path: string, text: string): string {
  const url = editorUrl(occasion, 'new');
  return url ? `[Create this file on your branch](${url}?filename=${encodePath(path)}&value=${encodePath(text)})` : '';
}

/** What the title gives a sample entry: `feat: add export` is the text "Add export", in the category for features. */
export function titleForSample({ pull }: Occasion): Message | undefined {
  const message = parseMessage(pull?.title ?? '');
  return textFault(message.text) ? undefined : message;
}
