import type { Package } from '../repository/model.js';
import { type Choice, type VersionRequest } from './next-version.js';
import { type Pending } from './pending.js';
import type { Selection, TagsOf } from './selection.js';
/** That one package is to be cut, and at which version. */
export interface Intent extends Choice {
    pending: Pending;
    /** Unset for the root's package. */
    name?: string;
    /** The version as it was typed, if it was. */
    typed?: string;
    /** What the package's section says of its siblings. */
    siblingEntries: string[];
    /** Set where one folder of fragments serves several packages: the package that it is in. */
    home?: Pending;
}
export interface Decision {
    intents: Intent[];
    /** Packages that keep no notes and get no tag, but whose version is shared with one that is cut. */
    carried: Map<Package, string>;
}
export interface CutRequest extends VersionRequest {
    /** Text for the top of the notes. With it, a version that is asked for needs nothing else pending. */
    summary?: string;
    /** Asked for each package that is given no version. Its answer stands in for the computed version. */
    keep?: (pkg: Package, computed: string | undefined) => string | undefined;
}
/** Which packages are cut, and at which versions. It reads, and changes nothing. */
export declare function decide(selection: Selection, tagsOf: TagsOf, request: CutRequest): Promise<Decision>;
