import type { ReleaseOptions, ReleaseResult } from '../publish/release-types.js';
export type { ReleaseOptions, ReleaseResult };
/** Creates or updates the GitHub release of a tag. Everything that can be checked is checked before the first write. */
export declare function release(options?: ReleaseOptions): Promise<ReleaseResult>;
