import type { CutPlan } from '../cut/plan.js';
import { messageOf, TidingsError } from '../errors.js';
import { applyPlan } from '../files/apply.js';
import type { FileChange } from '../files/plan.js';
import { commitTree, ordinaryCommit, rewindTo, settleOn, treeWith } from '../git/commit.js';
import { BranchMoved } from '../git/refusals.js';
import { branchRef, push, type Remote } from '../git/remote.js';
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

/** Writes the files, commits them as a person would, and perhaps tags and pushes. If git refuses, all is put back. */
export async function commitLocally(pkg: Package, plan: CutPlan, tags: boolean, to?: Destination): Promise<Delivered> {
  const { root } = pkg;
  const head = await commitOf(root, 'HEAD');
  const edits = await localEditsOf(pkg, plan);
  const list = tags ? tagsOf(plan) : [];
  const afterwards = async (changes: FileChange[]): Promise<void> => {
    const commit = changes.length > 0 ? await ordinaryCommit(root, pathsOf(changes), plan.message, edits) : 'HEAD';
    const send = to && ((): Promise<void> => push(to.remote, [`${commit}:${branchRef(to.branch)}`, ...tagRefs(list)]));
    try {
      await withTags(
        root,
        list.map((tag) => ({ ...tag, commit })),
        send,
      );
    } catch (error) {
      if (changes.length > 0) await rewindTo(root, head);
      if (!(error instanceof BranchMoved)) throw error;
      throw new TidingsError('The branch has moved on origin, so nothing was pushed. Run "git pull", and try again.');
    }
    if (changes.length > 0) await settleOn(root, commit, pathsOf(changes));
  };
  return {
    result: 'created',
    changes: await applyPlan(root, plan.files, { afterwards, head, tags: { parent: head, list } }),
  };
}

/** Commits without hooks, tags and pushes. The checkout's branch moves only once the remote has taken the commit. */
export async function pushCut(pkg: Package, plan: CutPlan, committer: Committer, branch: string): Promise<Delivered> {
  const { root } = pkg;
  const { signature, remote } = committer;
  const edits = await localEditsOf(pkg, plan);
  const tags = { parent: await commitOf(root, 'HEAD'), list: tagsOf(plan) };
  let commit = 'HEAD';
  const tagAnd = (send: () => Promise<unknown>): Promise<void> =>
    withTags(
      root,
      tags.list.map((tag) => ({ ...tag, commit, env: signature.identity })),
      send,
    );
  const afterwards = async (changes: FileChange[]): Promise<void> => {
    if (changes.length > 0) {
      const tree = await treeWith(root, pathsOf(changes), edits);
      commit = await commitTree(root, { tree, message: await markedMessage(root, plan, tree) }, signature);
    }
    if (committer.carriesTags) await tagAnd(() => committer.advance(branch, commit, tagRefs(tags.list)));
    else commit = await committer.advance(branch, commit);
  };
  const changes = await applyPlan(root, plan.files, { afterwards, tags });
  if (changes.length > 0) await settleOn(root, commit, pathsOf(changes));
  if (!committer.carriesTags) {
    await tagAnd(() => push(remote, tagRefs(tags.list))).catch((error: unknown) => {
      const state = `The release commit is on ${branch}, without its tag. A run of the mode "ship" or "tag" adds that.`;
      throw new TidingsError(`${messageOf(error)} ${state}`);
    });
  }
  return { result: 'created', changes };
}
