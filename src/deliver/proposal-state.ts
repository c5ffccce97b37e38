// What a run finds of its branch's release pull request.

import type { CutPlan } from '../cut/plan.js';
import { OWN_BRANCHES } from '../git/refusals.js';
import { fetchBranch, fetchCommit, type Remote, remoteBranches } from '../git/remote.js';
import { changedEntries, readCommit } from '../git/trees.js';
import type { GitHub } from '../github/client.js';
import { explained } from '../github/failures.js';
import { openPullRequest, type PullRequest } from '../github/release-pull.js';
import type { Finding } from '../inspect/rule.js';
import type { Package } from '../repository/model.js';
import { slug } from '../text/words.js';
import { unlessOvertaken } from './branch-tip.js';
import { marksOf } from './commit-marks.js';
import { type ProposalBranch, readProposalBranch } from './proposal-branch.js';

export const PULL_PERMISSION = '"pull-requests: write"';
const RELEASE_BRANCHES = `${OWN_BRANCHES}release-`;

export interface ProposalState {
  remote: Remote;
  github: GitHub;
  /** The names of the pull request's branch, and of the one that it goes into. */
  head: string;
  base: string;
  baseTip: string;
  branch?: ProposalBranch;
  /** Only an open one. */
  pull?: PullRequest;
  /** The tips of the repository's other release branches, by name. */
  others: Map<string, string>;
}

export function findPull(github: GitHub, head: string, base?: string): Promise<PullRequest | undefined> {
  return explained('find the release pull request', PULL_PERMISSION, () => openPullRequest(github, head, base));
}

export async function observeProposal(
  pkg: Package,
  remote: Remote,
  github: GitHub,
  base: string,
): Promise<ProposalState> {
  // Open pull requests keep the name of their branch, which for a working directory is its folder.
  const part = pkg.isWorkingDirectory ? pkg.base : (pkg.name ?? pkg.base);
  const head = `${RELEASE_BRANCHES}${base.replaceAll('/', '-')}${part ? `-${slug(part)}` : ''}`;
  // In this order, a run that replaces the branch has built on a base at least as new as the branch's own.
  const others = await remoteBranches(remote, `${RELEASE_BRANCHES}*`);
  const tip = others.get(head);
  others.delete(head);
  const baseTip = await fetchBranch(remote, base);
  const state = { remote, github, head, base, baseTip, others };
  if (!tip) return state;
  // It may be merged and deleted while it is being read.
  const hasMoved = async (): Promise<boolean> => (await remoteBranches(remote, head)).get(head) !== tip;
  const branch = await unlessOvertaken(readProposalBranch(remote, tip, baseTip, pkg.base), hasMoved);
  return { ...state, branch, pull: await findPull(github, head, base) };
}

/**
 * Whether the state no longer holds: the branch is not at `tip`, or a release has landed on the base. Other commits
 * do not count, or a run on a busy branch would never end.
 */
export async function isOvertaken(
  state: ProposalState,
  tip: string | undefined,
  changelogs: string[],
): Promise<boolean> {
  const { remote, head, base, baseTip } = state;
  const tips = await remoteBranches(remote, head, base);
  if (tips.get(head) !== tip) return true;
  if (tips.get(base) === baseTip) return false;
  const changes = await changedEntries(remote.root, baseTip, await fetchBranch(remote, base));
  return changes.some(({ path }) => changelogs.includes(path));
}

/** `main` and `1.x` may both propose 1.2.1. Only one of them can have the tag. */
export async function rivalFindings(
  { remote, github, others, baseTip }: ProposalState,
  { cuts }: CutPlan,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [name, tip] of others) {
    // That branch may be gone by now, which is no concern of this run.
    const commit = await fetchCommit(remote, tip, baseTip)
      .then(() => readCommit(remote.root, tip))
      .catch(() => undefined);
    const proposed = marksOf(commit?.message ?? '')?.versions ?? [];
    const cut = cuts.find(({ pkg, version }) =>
      proposed.some((other) => other.base === pkg.base && other.version === version),
    );
    const rival = cut && (await findPull(github, name));
    if (!rival) continue;
    const cause = `${rival.html_url} proposes ${cut.tag} too, and only one of the two can be released as that.`;
    findings.push({
      rule: 'version-proposed-twice',
      cause,
      fix: 'Choose another version for one of them.',
      stops: false,
    });
  }
  return findings;
}
