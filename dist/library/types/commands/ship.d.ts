import { type ShipOptions, type ShippedRelease } from '../deliver/ship-options.js';
import type { FileChange } from '../files/plan.js';
import { type PrepareResult } from './prepare.js';
export type { ShipOptions, ShippedRelease };
export interface ShipResult {
    /** `created` when something was published or a pull request opened; `unchanged` when nothing was written. */
    result: 'created' | 'updated' | 'unchanged' | 'skipped';
    /** Why it, or the cut, was skipped. */
    reason?: string;
    /** What this run published, each package before those that require it. In a dry run, what it would. */
    releases: ShippedRelease[];
    /** The cut that was proposed or pushed. */
    cut?: PrepareResult;
    feeds: FileChange[];
}
/** Tags and publishes what is cut, refreshes the feeds, and proposes or pushes the next release. It can always be repeated. */
export declare function ship(options?: ShipOptions): Promise<ShipResult>;
