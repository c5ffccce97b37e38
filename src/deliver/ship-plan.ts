// The decisions of `ship`. They read nothing and write nothing: `ship-state.ts` observes, and `ship-releases.ts` acts.

import type { Place } from '../errors.js';
import type { ReleaseState } from '../github/release-state.js';
import type { Finding } from '../inspect/rule.js';

/** What is known of a package's newest version at the run's commit. Of one that is published, only the first few. */
export interface VersionState {
  tag: string;
  /** Its heading. */
  place: Place;
  release: ReleaseState;
  isTagged: boolean;
  /** The commit that its tag marks, or would mark. */
  commit?: string;
  /** This branch cut the version, and another branch did too, and has the tag. */
  isCutTwice?: boolean;
  /** The branch has since reverted or yanked it. */
  isWithdrawn?: boolean;
  /** Why it looks like another branch's version. */
  signOfBackport?: string;
  /** How the commit came here. With `this-push`, or where the run's push is not known, the run answers for it. */
  came?: 'this-push' | 'earlier-push' | 'other-branch' | 'unpushed';
  /** The checkout differs from the commit in more than notes and workflows. */
  hasOtherCode?: boolean;
  /** What the inspection says of the commit. */
  findings?: Finding[];
}

export interface ShipState {
  branch: string;
  /** The run's commit. */
  head: string;
  /** The branch has commits of other people's that the run's commit lacks. */
  isBehind: boolean;
  versions: VersionState[];
}

export interface ShipRequest {
  deliver: 'pull-request' | 'push';
  wantsDraft: boolean;
  uploadsFiles: boolean;
}

export interface ShipPlan {
  /** In the order of the state's versions. Those with no tag get one first. */
  publish: VersionState[];
  /** Why other versions are passed over. */
  notices: { text: string; isWarning?: boolean }[];
  findings: Finding[];
  /** What happens to pending changes, or why nothing does. */
  cut: ShipRequest['deliver'] | { reason: string };
}

type Verdict = Partial<Pick<ShipPlan, 'notices' | 'findings'>> & { publishes?: boolean };

const short = (commit = ''): string => commit.slice(0, 12);
const passOver = (text: string, isWarning = false): Verdict => ({ notices: [{ text, isWarning }] });

function finding({ place }: VersionState, rule: string, cause: string, fix: string, stops = true): Finding {
  return { ...place, rule, cause, fix, stops };
}

/** A draft that was asked for counts as made, and someone may be editing it. Only its own commit's run adds files. */
export function isDone({ release, commit }: VersionState, head: string, request: ShipRequest): boolean {
  if (release === 'draft' && request.wantsDraft) return commit !== head || !request.uploadsFiles;
  return release === 'published';
}

function verdictOn(version: VersionState, { branch, head }: ShipState, request: ShipRequest): Verdict {
  const { tag, commit, came, hasOtherCode, signOfBackport, findings = [] } = version;
  if (came === 'unpushed') {
    const cause = `${tag} was cut in ${commit}, which is not on the remote's branch.`;
    return { findings: [finding(version, 'unpushed-commit', cause, 'Push it first.')] };
  }
  if (version.isWithdrawn) return passOver(`${tag} is not published, since ${branch} has reverted or yanked it.`);
  if (version.isCutTwice) {
    const cause = `${tag} is already tagged on another branch, with other notes, so the changes in this section are in no release.`;
    const fix = 'Give this section and the version files a version that is free.';
    return { findings: [finding(version, 'version-taken', cause, fix)] };
  }
  if (isDone(version, head, request)) return {};
  if (signOfBackport)
    return passOver(
      `${tag} is not tagged on ${branch}. It looks like a backport, since ${signOfBackport}. If it is none, tag it by hand.`,
      true,
    );
  if (came === 'other-branch' && hasOtherCode) return passOver(`${tag} is on another branch, whose run publishes it.`);
  if (!request.uploadsFiles || !hasOtherCode) return { publishes: true, findings };
  if (came === 'earlier-push')
    return passOver(
      `${tag} is left to the run of the push that brought ${short(commit)}, since this run built its files from later code. If that run failed or was cancelled, repeat it. To publish with the later files, start the workflow by hand, with no version.`,
      true,
    );
  const cause = `${tag} is on another commit than the checkout, from which its files were built.`;
  const fix = 'Check that the difference does not matter to them.';
  return { publishes: true, findings: [...findings, finding(version, 'files-of-other-commit', cause, fix, false)] };
}

/** A run acts for its own commit. The branch's tip can forbid a release, but never adds one. */
export function decideShipping(state: ShipState, request: ShipRequest): ShipPlan {
  const verdicts = state.versions.map((version) => verdictOn(version, state, request));
  const leavesCut = request.deliver === 'push' && state.isBehind;
  return {
    publish: state.versions.filter((_, index) => verdicts[index]?.publishes),
    notices: verdicts.flatMap(({ notices = [] }) => notices),
    findings: verdicts.flatMap(({ findings = [] }) => findings),
    cut: leavesCut
      ? { reason: `${state.branch} has newer commits than this run has seen, so the release is left to their run.` }
      : request.deliver,
  };
}

/** The release pull request's branch, beside the one that the run has built. */
export interface BranchState {
  isOpen: boolean;
  isSame: boolean;
  /** Why people's work on it cannot be made again on the new release commit. */
  obstacle?: string;
  /** Its release commit has no fingerprint, so it may hold a person's edits. */
  isUnproven: boolean;
}

/** What Tidings cannot prove to be its own stays where it is while its pull request is open, and is saved otherwise. */
export function decideBranch({ isOpen, isSame, obstacle, isUnproven }: BranchState): {
  move: boolean;
  saveBecause?: string;
  frozenBecause?: string;
} {
  if (obstacle) return isOpen ? { move: false, frozenBecause: obstacle } : { move: true, saveBecause: obstacle };
  if (isUnproven)
    return { move: true, saveBecause: 'its release commit has no trailers, so it may be the work of a person' };
  // With no open pull request the old commit may be merged already, and GitHub would open none for it.
  return { move: !(isOpen && isSame) };
}
