import type { CutPlan } from '../cut/plan.js';
import { saveCopies } from '../cut/put-back.js';
import { messageOf, TidingsError } from '../errors.js';
import { applyPlan } from '../files/apply.js';
import { contentOf, type FileChange, type Plan, type Write } from '../files/plan.js';
import { commitTree, ordinaryCommit, rewindTo, settleOn, treeWith } from '../git/commit.js';
import { BranchMoved } from '../git/refusals.js';
import { branchRef, push, type Remote, remoteTip } from '../git/remote.js';
import { commitOf } from '../git/run.js';
import { tagRefs, withTags } from '../git/tag-batch.js';
import type { NewTag } from '../git/tags.js';
import type { Package } from '../repository/model.js';
import { localEditsOf } from './checkout-state.js';
import { markedMessage } from './commit-marks.js';
import type { Committer } from './committer.js';

export interface Delivered {
  result: 'created' | 'updated' | 'unchanged' | 'skipped';
  /** Why it was skipped. */
  reason?: string;
  changes: FileChange[];
  pullRequest?: { number: number; url: string };
}

export interface Destination {
  remote: Remote;
  branch: string;
}

export const pathsOf = (changes: FileChange[]): string[] => changes.map(({ path }) => path);
const tagsOf = ({ cuts }: CutPlan): NewTag[] => cuts.map(({ tag, notes }) => ({ name: tag, message: notes }));

/** A connection can break after the remote has taken a push. Undoing the release would then be wrong. */
async function unlessItArrived(
  { remote, branch }: Destination,
  commit: string,
  pushing: Promise<unknown>,
): Promise<void> {
  try {
    await pushing;
  } catch (error) {
    if (commit === 'HEAD' || (await remoteTip(remote, branch).catch(() => undefined)) !== commit) throw error;
  }
}

/** The release is made, but git could not bring the checkout's index up to it. */
class IndexBehind extends Error {}

/** Applies the plan around `commit`, which returns the commit that it made. From then on nothing is undone. */
async function applyAndCommit(
  pkg: Package,
  plan: CutPlan,
  { tags, done }: { tags: NewTag[]; done: string },
  commit: (paths: string[]) => Promise<string>,
): Promise<FileChange[]> {
  const { root, report } = pkg;
  const head = await commitOf(root, 'HEAD');
  let [made, changes]: [string, FileChange[]] = ['HEAD', []];
  const afterwards = async (applied: FileChange[]): Promise<void> => {
    changes = applied;
    made = await commit(pathsOf(changes)).catch(async (error: unknown) => {
      await saveCopies(pkg, editedSince(root, plan.files));
      throw error;
    });
  };
  const finish = async (): Promise<void> => {
    if (changes.length === 0) return;
    await settleOn(root, made, pathsOf(changes)).catch((error: unknown) => {
      throw new IndexBehind(messageOf(error));
    });
  };
  try {
    await applyPlan(root, plan.files, { afterwards, finish, head, tags: { parent: head, list: tags } });
  } catch (error) {
    if (!(error instanceof IndexBehind)) throw error;
    const cause = error.message.split('\n')[0];
    const state = `The release is ${done}, but this checkout could not be brought up to it (${cause}).`;
    // Later steps go by HEAD, so they cannot go on from the commit before the release.
    if ((await commitOf(root, 'HEAD')) !== made) throw new TidingsError(`${state} Run again.`);
    report.warn(`${state} Mend that, and run "tidings prepare" before you commit: it finishes the work.`);
  }
  return changes;
}

/** The plan's files that someone has saved with other text, as while a hook ran. */
function editedSince(root: string, { writes }: Plan): Write[] {
  return writes.flatMap(({ path, content: planned }) => {
    const content = contentOf(root, path);
    return content && Buffer.compare(content, planned) !== 0 ? { path, content } : [];
  });
}

/** Writes the files, commits them as a person would, and perhaps tags and pushes. If git refuses, all is put back. */
export async function commitLocally(
  pkg: Package,
  plan: CutPlan,
  withTag: boolean,
  to?: Destination,
): Promise<Delivered> {
  const { root } = pkg;
  const head = await commitOf(root, 'HEAD');
  const edits = await localEditsOf(pkg, plan);
  const tags = withTag ? tagsOf(plan) : [];
  const send = (commit: string): Promise<void> | undefined =>
    to && unlessItArrived(to, commit, push(to.remote, [`${commit}:${branchRef(to.branch)}`, ...tagRefs(tags)]));
  const changes = await applyAndCommit(
    pkg,
    plan,
    { tags, done: to ? 'pushed and out' : 'committed' },
    async (paths) => {
      const commit = paths.length > 0 ? await ordinaryCommit(root, paths, plan.message, edits) : 'HEAD';
      try {
        await withTags(
          root,
          tags.map((tag) => ({ ...tag, commit })),
          async () => send(commit),
        );
      } catch (error) {
        if (paths.length > 0) await rewindTo(root, head);
        if (!(error instanceof BranchMoved)) throw error;
        throw new TidingsError('The branch has moved on origin, so nothing was pushed. Run "git pull", and try again.');
      }
      return commit;
    },
  );
  return { result: 'created', changes };
}

/** Commits without hooks, tags and pushes. The checkout's branch moves only once the remote has taken the commit. */
export async function pushCut(pkg: Package, plan: CutPlan, committer: Committer, branch: string): Promise<Delivered> {
  const { root } = pkg;
  const { signature, remote } = committer;
  const edits = await localEditsOf(pkg, plan);
  const tags = tagsOf(plan);
  let commit = 'HEAD';
  const tagAnd = (send: () => Promise<unknown>): Promise<void> =>
    withTags(
      root,
      tags.map((tag) => ({ ...tag, commit, env: signature.identity })),
      send,
    );
  const changes = await applyAndCommit(pkg, plan, { tags, done: 'pushed and out' }, async (paths) => {
    if (paths.length > 0) {
      const tree = await treeWith(root, paths, edits);
      const message = await markedMessage(root, plan, tree, { pushedOn: await commitOf(root, 'HEAD') });
      commit = await commitTree(root, { tree, message }, signature);
    }
    if (!committer.carriesTags) commit = await committer.advance(branch, commit);
    else
      await tagAnd(() => unlessItArrived({ remote, branch }, commit, committer.advance(branch, commit, tagRefs(tags))));
    return commit;
  });
  if (!committer.carriesTags) {
    await tagAnd(() => push(remote, tagRefs(tags))).catch((error: unknown) => {
      const state = `The release commit is on ${branch}, without its tag. A run of the mode "ship" or "tag" adds that.`;
      throw new TidingsError(`${messageOf(error)} ${state}`);
    });
  }
  return { result: 'created', changes };
}
