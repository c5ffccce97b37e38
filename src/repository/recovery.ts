import { TidingsError } from '../errors.js';
import { stateOf, undo } from '../files/apply.js';
import { JOURNAL, type Journal, removeJournal } from '../files/journal.js';
import { settleOn } from '../git/commit.js';
import { commitOf, tryGit } from '../git/run.js';
import { createTag, deleteTag, localTags } from '../git/tags.js';
import { uncommittedFiles } from '../git/working-tree.js';
import type { Package } from './model.js';

const MOST_NAMED = 10;

/** A journal can create and remove any file, so only one that a run in this checkout wrote is obeyed. */
export async function requireUncommittedJournal({ root, hasGit }: Package): Promise<void> {
  const names = hasGit ? await tryGit(root, ['ls-tree', '-z', '--name-only', 'HEAD']) : undefined;
  if (!names?.toLowerCase().split('\0').includes(JOURNAL)) return;
  const reason = `This journal came with a commit, so it is not followed. Run "git rm ${JOURNAL}", and commit that.`;
  throw new TidingsError(reason, { file: JOURNAL });
}

/** The run's commit was made. If it is still the newest, it gets the tags that it lacks. */
async function finish({ root, report }: Package, { head, tags, files }: Journal, isUntouched: boolean): Promise<void> {
  const commit = await commitOf(root, 'HEAD');
  if (tags && commit && isUntouched && (await commitOf(root, 'HEAD^')) === head) {
    const made = new Set((await localTags(root)).map(({ name }) => name));
    for (const tag of tags.list) if (!made.has(tag.name)) await createTag(root, { ...tag, commit });
    await settleOn(
      root,
      commit,
      files.map(({ path }) => path),
    );
    report.warn(
      'An earlier run was interrupted after its commit. It is now finished in this checkout. If it had not pushed yet, push the commit and its tags.',
    );
  } else {
    report.warn('An earlier run was interrupted after its commit. If its tag is missing, run "tidings tag".');
  }
  removeJournal(root);
}

/** A run that pushes tags a commit before any branch holds it. Such a tag would block its version. */
async function dropLooseTags({ root }: Package, { tags }: Journal): Promise<void> {
  if (!tags?.parent) return;
  const names = new Set(tags.list.map(({ name }) => name));
  const planned = (await localTags(root)).filter(({ name }) => names.has(name));
  const commit = planned[0]?.commit;
  if (!commit || commit === (await commitOf(root, 'HEAD')) || (await commitOf(root, `${commit}^`)) !== tags.parent)
    return;
  for (const tag of planned) if (tag.commit === commit) await deleteTag(root, tag.name);
}

/** What a killed command wrote cannot be told from a person's later edits, and a new run would take it for those. */
async function requireNoLeftovers({ root }: Package, { uncommitted }: Journal): Promise<void> {
  if (!uncommitted) return;
  const known = new Set(uncommitted);
  const paths = [...(await uncommittedFiles(root, JOURNAL)).keys()].filter((path) => !known.has(path));
  if (paths.length === 0) return;
  const named = paths.slice(0, MOST_NAMED).join(', ') + (paths.length > MOST_NAMED ? ' and more' : '');
  throw new TidingsError(
    `An earlier run was interrupted while a command ran. Its own changes were undone, but these files have changed too: ${named}. Put back what the command changed, and run again.`,
  );
}

/** Finishes an interrupted run that had made its commit, and undoes any other. */
export async function recover(pkg: Package, journal: Journal): Promise<void> {
  const { root, report } = pkg;
  const states = journal.files.map((file) => stateOf(root, file));
  if (journal.head && !states.includes('old') && journal.head !== (await commitOf(root, 'HEAD')))
    return finish(pkg, journal, !states.includes('edited'));
  const edited = journal.files[states.indexOf('edited')];
  if (edited) {
    const when = journal.uncommitted
      ? 'by a command of a run that was interrupted, or since'
      : 'after a run was interrupted';
    const reason = `This file was edited ${when}. Undo the edit and run again, or finish by hand and delete ${JOURNAL}, which holds each file's earlier text.`;
    throw new TidingsError(reason, { file: edited.path });
  }
  await dropLooseTags(pkg, journal);
  undo(root, journal);
  await requireNoLeftovers(pkg, journal);
  report.info('An earlier run was interrupted. Its changes were undone, and this run starts afresh.');
}
