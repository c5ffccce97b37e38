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
    notices: {
        text: string;
        isWarning?: boolean;
    }[];
    findings: Finding[];
    /** What happens to pending changes, or why nothing does. */
    cut: ShipRequest['deliver'] | {
        reason: string;
    };
}
/** A draft that was asked for counts as made, and someone may be editing it. Only its own commit's run adds files. */
export declare function isDone({ release, commit }: VersionState, head: string, request: ShipRequest): boolean;
/** A run acts for its own commit. The branch's tip can forbid a release, but never adds one. */
export declare function decideShipping(state: ShipState, request: ShipRequest): ShipPlan;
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
export declare function decideBranch({ isOpen, isSame, obstacle, isUnproven }: BranchState): {
    move: boolean;
    saveBecause?: string;
    frozenBecause?: string;
};
