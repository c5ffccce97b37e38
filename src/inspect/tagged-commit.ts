import { contentAt } from '../git/changes.js';
import { commitOf } from '../git/run.js';
import { remembered } from '../remember.js';
import { isShallowClone, tagCommits } from '../repository/tags/all.js';
import { decode } from '../text/encoding.js';
import { withUnixLineEnds } from '../text/lines.js';
import type { TagSubject } from './rule.js';

/** The commit that a tag marks, or is going to. The checkout may be elsewhere, as when an old tag is released again. */
export interface TaggedCommit {
  id: string;
  isCheckedOut: boolean;
  read(path: string): Promise<string | undefined>;
}

async function findCommit({ pkg, tag, commit }: TagSubject): Promise<string | undefined> {
  const { root, repository } = pkg;
  if (commit) return (await commitOf(root, commit)) ?? commitOf(root, `refs/remotes/origin/${commit}`);
  const local = await commitOf(root, `refs/tags/${tag}`);
  if (local) return local;
  const published = (await tagCommits(repository)).get(tag);
  if (published) return commitOf(root, published);
  // A dry run before the tag is made asks about the checked-out commit.
  return (await isShallowClone(repository)) ? undefined : commitOf(root, 'HEAD');
}

/** Undefined where the clone does not hold it. Nothing is then said about its files. */
export const taggedCommitOf = remembered(async (subject: TagSubject): Promise<TaggedCommit | undefined> => {
  const { root, hasGit } = subject.pkg;
  const [id, head] = hasGit ? await Promise.all([findCommit(subject), commitOf(root, 'HEAD')]) : [];
  if (!id) return undefined;
  const read = async (path: string): Promise<string | undefined> => {
    const content = await contentAt(root, id, path);
    return content && withUnixLineEnds(decode(content, path).text);
  };
  return { id, isCheckedOut: id === head, read };
});
