// Keeps a branch's one release pull request in step with what is pending.

import type { CutPlan } from '../cut/plan.js';
import type { Selection } from '../cut/selection.js';
import { debug } from '../debug.js';
import { TidingsError } from '../errors.js';
import { applyPlan } from '../files/apply.js';
import type { FileChange } from '../files/plan.js';
import { commitTree, treeWith } from '../git/commit.js';
import { BranchMoved, InMergeQueue, OWN_BRANCHES } from '../git/refusals.js';
import { branchRef, push, remoteTip, requireBranch } from '../git/remote.js';
import { Conflict, replay } from '../git/replay.js';
import { git, requireGit } from '../git/run.js';
import { isAncestor } from '../git/state.js';
import { haveSameFiles } from '../git/trees.js';
import { explained } from '../github/failures.js';
import { PULL_BODY_LIMIT } from '../github/pulls.js';
import { closePullRequest, isInMergeQueue, keepPullRequest } from '../github/release-pull.js';
import { findingText, reportFindings } from '../inspect/report.js';
import type { Finding } from '../inspect/rule.js';
import { openOrigin } from '../repository/address.js';
import { connectTo } from '../repository/connection.js';
import type { Package } from '../repository/model.js';
import { atTip, unlessOvertaken, untilItHolds } from './branch-tip.js';
import { localEditsOf } from './checkout-state.js';
import { releasedSince, requestInForce, unreleasedMarks } from './chosen-versions.js';
import { type Delivered, pathsOf } from './commit-cut.js';
import { markedMessage } from './commit-marks.js';
import { type Committer, openCommitter } from './committer.js';
import { inspectPlan, nothingToCut, planSelected, selectForCut } from './cut-steps.js';
import { describeCuts, noCut, type PrepareOptions, type PrepareResult } from './prepare-result.js';
import {
  findPull,
  isOvertaken,
  observeProposal,
  type ProposalState,
  PULL_PERMISSION,
  rivalFindings,
} from './proposal-state.js';
import { pullBody, pullTitle } from './proposal-text.js';
import { plannedRelease, releasesOnBranch } from './proposed-releases.js';
import { inDependencyOrder } from './release-order.js';
import { decideBranch } from './ship-plan.js';

interface Proposal extends ProposalState {
  committer: Committer;
  /** The commit that the run started from. */
  runCommit: string;
}

/** The branch as it would be now. It is made locally, and no branch holds it yet. */
interface Rebuilt {
  tip: string;
  changes: FileChange[];
  hasAdditions: boolean;
  /** Why people's work is not on top of it. */
  obstacle?: string;
  isSame: boolean;
}

async function rebuild(
  pkg: Package,
  plan: CutPlan,
  pre: string | undefined,
  { branch, committer }: Proposal,
): Promise<Rebuilt> {
  const { root } = pkg;
  if (plan.files.writes.length === 0)
    throw new TidingsError(
      'A tag alone makes a release in this layout, so there is nothing to propose. Use "deliver: push".',
    );
  const edits = await localEditsOf(pkg, plan);
  let tree = '';
  const afterwards = async (changes: FileChange[]): Promise<void> => {
    tree = await treeWith(root, pathsOf(changes), edits);
  };
  const changes = await applyPlan(root, plan.files, { afterwards, temporary: true });
  const message = await markedMessage(root, plan, tree, {
    pre,
    builtOn: await git(root, ['rev-parse', 'HEAD^{tree}']),
  });
  const commit = await commitTree(root, { tree, message }, committer.signature);
  const alone = { tip: commit, changes, hasAdditions: false, isSame: false };
  if (!branch || branch.obstacle) return { ...alone, obstacle: branch?.obstacle };
  try {
    const tip = await replay(root, branch.additions, commit, committer.signature);
    const isSame = branch.releaseCommit?.message.trimEnd() === message && (await haveSameFiles(root, branch.tip, tip));
    return { tip, changes, hasAdditions: tip !== commit, isSame };
  } catch (error) {
    if (!(error instanceof Conflict)) throw error;
    return { ...alone, obstacle: `the commit ${error.message}` };
  }
}

async function saveBranch({ report }: Package, { remote, head }: Proposal, tip: string, why: string): Promise<void> {
  const name = `${OWN_BRANCHES}saved-${tip.slice(0, 12)}`;
  await push(remote, [`${tip}:${branchRef(name)}`]);
  report.warn(
    `${head} starts afresh: ${why}. What it held is saved as the branch ${name}. Delete that once you have what you need.`,
  );
}

/** The commits are built first and the branch moves once: a branch that equals its base, even briefly, closes its pull request. */
async function moveBranch(proposal: Proposal, tip: string): Promise<string> {
  const { github, committer, head, base, baseTip, branch, pull } = proposal;
  if (pull && (await isInMergeQueue(github, pull))) throw new InMergeQueue();
  // The run that pushed the branch may have opened its pull request since, with a chosen version.
  if (branch && !pull && (await findPull(github, head, base))) throw new BranchMoved();
  return committer.replace(head, branch?.tip, tip, baseTip);
}

function addressOfPull({ pull }: Pick<Proposal, 'pull'>): Delivered['pullRequest'] {
  return pull && { number: pull.number, url: pull.html_url };
}

async function deliver(
  pkg: Package,
  selection: Selection,
  plan: CutPlan,
  built: Rebuilt,
  findings: Finding[],
  proposal: Proposal,
): Promise<Delivered> {
  const { github, head, base, baseTip, branch, pull: open } = proposal;
  const isUnproven = branch?.releaseCommit !== undefined && !branch.marks?.fingerprint;
  const { move, saveBecause, frozenBecause } = decideBranch({ ...built, isOpen: open !== undefined, isUnproven });
  debug('ship', `${head} ${move ? 'is rebuilt' : 'stays'}`);
  const frozen =
    frozenBecause &&
    `The branch ${head} was left alone, and may be out of date: ${frozenBecause}. Merge it as it is, or bring that work to ${base} and delete the branch.`;
  const cuts = await inDependencyOrder(selection.top, plan.cuts);
  const edited = frozen ? branch?.tip : built.hasAdditions && built.tip;
  const shown = edited
    ? await releasesOnBranch(cuts, edited, baseTip)
    : { releases: cuts.map(plannedRelease), findings: [] };
  // These are faults of people's commits, which they mend in the pull request. So they do not keep it from being shown.
  for (const finding of shown.findings) pkg.report.warn(findingText(finding), finding);
  const body = await pullBody(
    { head, releases: shown.releases, findings: [...shown.findings, ...findings], frozen },
    PULL_BODY_LIMIT,
  );
  const changelogs = cuts.flatMap(({ outline }) => outline.file ?? []);
  if (await isOvertaken(proposal, branch?.tip, changelogs)) throw new BranchMoved();
  if (branch && saveBecause) await saveBranch(pkg, proposal, branch.tip, saveBecause);
  const tip = move ? await moveBranch(proposal, built.tip) : branch?.tip;
  const labels = ((cuts.length === 1 && cuts[0]?.pkg) || selection.top).settings['pull-request-labels'] ?? [];
  const wanted = { head, base, body, labels, title: (frozen && open?.title) || pullTitle(plan) };
  const isOutdated = (): Promise<boolean> => isOvertaken(proposal, tip, changelogs);
  const keeping = explained('open the release pull request', PULL_PERMISSION, () => keepPullRequest(github, wanted));
  const { pull, result } = await unlessOvertaken(keeping, isOutdated);
  // What was just written may have covered a newer run's text, or proposed a release that has landed meanwhile.
  if ((move || result !== 'unchanged') && (await isOutdated())) throw new BranchMoved();
  const pullRequest = addressOfPull({ pull });
  if (!frozen)
    return { result: result === 'unchanged' && move ? 'updated' : result, changes: built.changes, pullRequest };
  pkg.report.warn(frozen);
  return { result: 'skipped', reason: frozen, changes: [], pullRequest };
}

/** With nothing pending, an open pull request would release changes that were taken back. Its branch stays. */
async function withdraw({ report }: Package, proposal: Proposal): Promise<void> {
  const { github, pull, branch, baseTip, remote, base } = proposal;
  if (!pull) return;
  if (await isInMergeQueue(github, pull)) throw new InMergeQueue();
  // A newer commit's run may have rebuilt it by now.
  if ((await isOvertaken(proposal, branch?.tip, [])) || (await remoteTip(remote, base)) !== baseTip)
    throw new BranchMoved();
  await explained('close the release pull request', PULL_PERMISSION, () => closePullRequest(github, pull));
  report.info(`Closed ${pull.html_url}, as there is nothing left to release.`);
}

/** `pkg` is at the tip of the base branch, or ahead of it. */
async function proposeFrom(pkg: Package, options: PrepareOptions, proposal: Proposal): Promise<PrepareResult> {
  const { branch, pull, runCommit } = proposal;
  const selection = await selectForCut(pkg, options);
  const overtakenBy = (options.version || options.pre) && (await releasedSince(selection, runCommit));
  if (overtakenBy) {
    const reason = `The version that this run asks for is not applied, since ${overtakenBy} was cut after the run's commit. To choose the next one, start a new run.`;
    pkg.report.warn(reason);
    return { ...noCut(reason), pullRequest: addressOfPull(proposal) };
  }
  // A choice ends with the pull request that it was made for.
  const request = requestInForce(options, pull && (await unreleasedMarks(branch?.marks, selection)), selection);
  const plan = await planSelected(pkg, selection, { ...options, ...request });
  if (!plan) return withdraw(pkg, proposal).then(() => nothingToCut(selection));
  const findings = [...(await inspectPlan(pkg, plan, options)), ...(await rivalFindings(proposal, plan))];
  reportFindings(pkg, findings);
  const built = await rebuild(pkg, plan, request.version ? undefined : request.pre, proposal);
  return {
    ...(await describeCuts(selection.top, plan)),
    ...(await deliver(pkg, selection, plan, built, findings, proposal)),
  };
}

export async function proposeCut(pkg: Package, options: PrepareOptions): Promise<PrepareResult> {
  requireGit(pkg);
  const { root, report } = pkg;
  const base = await requireBranch(root, options.branch);
  const [remote, github] = [await openOrigin(pkg), await connectTo(pkg, options)];
  const shared = {
    committer: await openCommitter(pkg, remote, options),
    runCommit: await git(root, ['rev-parse', 'HEAD']),
  };
  return untilItHolds(pkg, async () => {
    const proposal = { ...(await observeProposal(pkg, remote, github, base)), ...shared };
    try {
      // Commits that earlier steps made on top of the tip belong in the proposal.
      if (await isAncestor(root, proposal.baseTip, 'HEAD')) return await proposeFrom(pkg, options, proposal);
      report.info(`${base} has moved, so the release is built from its tip.`);
      return await atTip(pkg, proposal.baseTip, (current) => proposeFrom(current, options, proposal));
    } catch (error) {
      if (!(error instanceof InMergeQueue)) throw error;
      const reason = 'The release pull request is in a merge queue, so it was left alone.';
      if (options.version || options.pre)
        report.warn(`${reason} To change its version, take it out of the queue and run again.`);
      return { ...noCut(reason), pullRequest: addressOfPull(proposal) };
    }
  });
}
