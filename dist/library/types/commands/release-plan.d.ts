import type { Outline } from '../changelog/outline.js';
import type { Plan } from '../files/plan.js';
import { type Pending } from '../fragments/pending.js';
import { type VersionTag } from '../project/tag-names.js';
export interface ReleaseDetails {
    /** A version, or `major`, `minor` or `patch`. Default: computed from what is pending. */
    version?: string;
    /** `YYYY-MM-DD`. Default: today. */
    date?: string;
    /** Free text for the end of the heading. */
    metadata?: string;
    /** Text for the top of the notes. */
    summary?: string;
}
export interface PlannedRelease {
    plan: Plan;
    version: string;
    tag: string;
    date: string;
    title: string;
    notes: string;
    /** The changelog with the release in it. */
    outline: Outline;
}
export declare function requireVersion(typed: string): string;
export declare function requireUnlisted(outline: Outline, version: string): void;
/** How the notes of a promoted prerelease start. */
export declare const NO_CHANGES = "No changes since";
/** The prerelease that the given version makes final, which it may do with no further change. */
export declare function promotedPrerelease({ released }: Pending, given?: string): string | undefined;
/** The version to cut. Undefined when it is not given and no pending change calls for one. */
export declare function chooseVersion(pending: Pending, tags: VersionTag[], given: string | undefined): string | undefined;
/** Works out every change to files that a release makes, and makes none. */
export declare function planRelease(pending: Pending, tags: VersionTag[], version: string, details: ReleaseDetails): Promise<PlannedRelease>;
