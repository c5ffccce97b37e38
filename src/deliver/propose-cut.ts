import type { CutRequest } from '../cut/intents.js';
import type { CutPlan } from '../cut/plan.js';
import type { Selection } from '../cut/selection.js';
import { TidingsError } from '../errors.js';
import { applyPlan } from '../files/apply.js';
import type { FileChange } from '../files/plan.js';
import { commitTree, treeWith } from '../git/commit.js';
import { OWN_BRANCHES } from '../git/refusals.js';
import { fetchBranch, remoteTip } from '../git/remote.js';
import { Conflict, replay } from '../git/replay.js';
import { haveSameFiles } from '../git/trees.js';
import type { GitHub } from '../github/client.js';
import { explained } from '../github/failures.js';
import { PULL_BODY_LIMIT } from '../github/pulls.js';
import { closePullRequest, keepPullRequest, openPullRequest, type PullRequest } from '../github/release-pull.js';
import { openOrigin } from '../repository/address.js';
import { connectTo } from '../repository/connection.js';
import type { Package } from '../repository/model.js';
import { slug } from '../text/words.js';
import { localEditsOf } from './checkout-state.js';
import { isSpent, requestInForce } from './chosen-versions.js';
import { type Delivered, pathsOf } from './commit-cut.js';
import { type Choices, markedMessage } from './commit-marks.js';
import { type CommitChoices, type Committer, openCommitter } from './committer.js';
import { type ProposalBranch, readProposalBranch } from './proposal-branch.js';
import { isPromotionBody, pullBody, pullTitle } from './proposal-text.js';

const PERMISSION = '"pull-requests: write"';

interface Found {
  github: GitHub;
  committer: Committer;
  head: string;
  base: string;
  baseTip: string;
  branch?: ProposalBranch;
  pull?: PullRequest;
}

/** The one release pull request of a branch, as a run found it, and what the run can do with it. */
export class Proposal {
  private isSpent = false;
  private choicesOf: (plan: CutPlan) => Choices = () => ({ chosen: new Set() });

  private constructor(private readonly found: Found) {}

  static async open(pkg: Package, base: string, options: CommitChoices): Promise<Proposal> {
    const part = pkg.name ?? pkg.base;
    const head = `${OWN_BRANCHES}release-${base.replaceAll('/', '-')}${part ? `-${slug(part)}` : ''}`;
    const remote = await openOrigin(pkg);
    // In this order, a run that replaces the branch has built on a base at least as new as the branch's own.
    const seen = await remoteTip(remote, head);
    const baseTip = await fetchBranch(remote, base);
    const branch = seen ? await readProposalBranch(remote, seen, baseTip, pkg.base) : undefined;
    const github = await connectTo(pkg, options);
    const find = (): Promise<PullRequest | undefined> => openPullRequest(github, head, base);
    const pull = seen ? await explained('find the release pull request', PERMISSION, find) : undefined;
    return new Proposal({
      github,
      committer: await openCommitter(pkg, remote, options),
      head,
      base,
      baseTip,
      branch,
      pull,
    });
  }

  get baseTip(): string {
    return this.found.baseTip;
  }

  /** What to plan with. Choices end with the pull request that they were made for. */
  async request(asked: CutRequest, selection: Selection): Promise<CutRequest> {
    const { branch, pull } = this.found;
    this.isSpent = await isSpent(branch?.marks, selection);
    const { isChosen, ...request } = requestInForce(
      asked,
      pull && !this.isSpent ? branch?.marks : undefined,
      selection,
    );
    this.choicesOf = ({ cuts }) => ({
      chosen: new Set(cuts.flatMap(({ pkg }) => (isChosen(pkg) ? pkg.base : []))),
      pre: request.version ? undefined : request.pre,
    });
    return request;
  }

  /** With nothing pending, an open pull request would release changes that were taken back. Its branch stays. */
  async withdraw({ report }: Package): Promise<void> {
    const { github, pull } = this.found;
    if (!pull || isPromotionBody(pull.body)) return;
    await explained('close the release pull request', PERMISSION, () => closePullRequest(github, pull));
    report.info(`Closed ${pull.html_url}, as there is nothing left to release.`);
  }

  /** The release commit with people's commits on top, or what keeps them from being put there. */
  private async withAdditions(
    { root, report }: Package,
    commit: string,
  ): Promise<{ tip: string } | { obstacle: string }> {
    const { branch, committer, head } = this.found;
    let obstacle = branch?.obstacle;
    try {
      if (!obstacle) return { tip: await replay(root, branch?.additions ?? [], commit, committer.signature) };
    } catch (error) {
      if (!(error instanceof Conflict)) throw error;
      obstacle = `the commit ${error.message}`;
    }
    if (!this.isSpent) return { obstacle };
    report.info(`${head} was left from a release that is out, and starts afresh. Its tip was ${branch?.tip}.`);
    return { tip: commit };
  }

  /** The commits are built first and the branch moves once: a branch that equals its base, even briefly, closes its pull request. */
  async deliver(pkg: Package, plan: CutPlan, labels: string[]): Promise<Delivered> {
    const { root, report } = pkg;
    const { github, committer, head, base, baseTip, branch, pull: open } = this.found;
    if (plan.files.writes.length === 0) {
      throw new TidingsError(
        'A tag alone makes a release in this layout, so there is nothing to propose. Use "deliver: push".',
      );
    }
    const edits = await localEditsOf(pkg, plan);
    let tree = '';
    const afterwards = async (changes: FileChange[]): Promise<void> => {
      tree = await treeWith(root, pathsOf(changes), edits);
    };
    const changes = await applyPlan(root, plan.files, { afterwards, temporary: true });
    const message = await markedMessage(root, plan, tree, this.choicesOf(plan));
    const built = await this.withAdditions(pkg, await commitTree(root, { tree, message }, committer.signature));
    if ('obstacle' in built) {
      const reason = `The branch ${head} was left alone, and may be out of date: ${built.obstacle}. Merge it as it is, or bring that work to ${base} and delete the branch.`;
      report.warn(reason);
      return {
        result: 'skipped',
        reason,
        changes: [],
        pullRequest: open && { number: open.number, url: open.html_url },
      };
    }
    const isSame = branch?.own?.message.trimEnd() === message && (await haveSameFiles(root, branch.tip, built.tip));
    if (!isSame) await committer.replace(head, branch?.tip, built.tip, baseTip);
    const wanted = {
      head,
      base,
      title: pullTitle(plan),
      body: await pullBody(pkg, plan, head, PULL_BODY_LIMIT),
      labels,
    };
    const { pull, result } = await explained('open the release pull request', PERMISSION, () =>
      keepPullRequest(github, wanted),
    );
    return {
      result: result === 'unchanged' && !isSame ? 'updated' : result,
      changes,
      pullRequest: { number: pull.number, url: pull.html_url },
    };
  }
}
