import { debug } from '../../debug.js';
import { readCommits } from '../../git/log.js';
import { fetchTagObject, readTagMessage } from '../../git/tag-object.js';
import { notesInTagMessage } from '../../history/commits/tag-message.js';
import type { TagOwner } from '../tag-to-package.js';
import { askOrigin, tagCommits } from '../tags/all.js';
import { type TaggedCommit, taggedCommit } from './tagged-commit.js';

/** actions/checkout before v6.0.2 makes the pushed tag a lightweight one, so origin is asked about those. */
async function messageOf({ pkg: { root, repository }, tag, commit }: TaggedCommit): Promise<string | undefined> {
  const local = await readTagMessage(root, `refs/tags/${tag}`);
  if (local !== undefined) return local;
  const object = await askOrigin(repository, (remote) => fetchTagObject(remote, tag, commit));
  return object && readTagMessage(root, object);
}

/** An annotated tag's message as Markdown, if it says more than the version. */
export async function tagMessageNotes(owner: TagOwner, tag: string): Promise<string | undefined> {
  if (!(await tagCommits(owner.pkg.repository)).has(tag)) return undefined;
  const tagged = await taggedCommit(owner, tag);
  const message = await messageOf(tagged);
  const [commit] = message ? await readCommits(owner.pkg.root, { tips: [tagged.commit], most: 1 }) : [];
  const notes = message ? notesInTagMessage(message, tagged.subject, commit?.message) : undefined;
  debug('history', `${tag} has ${notes ? 'notes in its message' : 'no message that says more than the version'}.`);
  return notes;
}
