import { type Release, type ReleaseSummary } from '../changelog/release.js';
import type { ProjectOptions } from '../project/project.js';
/** The released versions, in file order. */
export declare function list(options?: ProjectOptions): Promise<ReleaseSummary[]>;
/** The first released version in the file. */
export declare function latest(options?: ProjectOptions): Promise<ReleaseSummary>;
/** Every release with its notes, pending work included. */
export declare function allNotes(options?: ProjectOptions): Promise<Release[]>;
