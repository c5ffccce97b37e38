import type { VersionRequest } from '../cut/next-version.js';
import type { PackageChoice } from '../cut/selection.js';
import type { FeedChoices } from '../feed/plan.js';
import type { ReleaseOptions, ReleaseResult } from '../publish/release-types.js';
import type { CommitChoices } from './committer.js';
import type { ShipRequest } from './ship-plan.js';
export interface ShipOptions extends Omit<ReleaseOptions, 'tag' | 'skipUnversioned'>, CommitChoices, Pick<PackageChoice, 'packages'>, VersionRequest {
    /** Default: `pull-request`. `push` cuts, pushes and publishes at once. */
    deliver?: 'pull-request' | 'push';
    /** The branch to ship from when none is checked out. */
    base?: string;
    /** Where the branch stood before the push that started the run. With it, files go only to a release that this push brought. */
    before?: string;
    /** In place of the `[[feeds]]` of the settings. */
    feeds?: FeedChoices;
    /** Hears of each release as soon as it is out, and so also in a run that fails later. */
    onRelease?: (release: ShippedRelease) => void;
}
export interface ShippedRelease extends ReleaseResult {
    /** Null for the root's package. */
    package: string | null;
}
export declare function reasonToStayOut(branch: string, { branch: allowed }: ShipOptions): string | undefined;
export declare function shipRequest({ deliver, draft, files }: ShipOptions): ShipRequest;
/** For the cut and the feeds. They stay in the checkout's repository, even where `repository` sends the releases elsewhere. */
export declare function commitOptions(options: ShipOptions): CommitChoices;
/** `branch` is not among them: `ship` has checked it once for all releases. */
export declare function releaseOptions(options: ShipOptions): ReleaseOptions;
