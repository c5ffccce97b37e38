import type { Package } from '../repository/model.js';
import { type PackageChoice } from '../repository/packages/list.js';
import type { VersionTag } from '../versions/tags.js';
import { type Pending } from './pending.js';
export type { PackageChoice };
/** What is pending in the packages that a run covers. */
export interface Selection {
    /** The package whose settings speak for the whole run: the one that the others were reached from. */
    top: Package;
    pendings: Pending[];
    /** Whether the packages were asked for by name. */
    isNamed?: boolean;
    /** The folders of the named packages, where their fragments are read with all others by `top`. */
    only?: Set<string>;
    /** The folders of members that the caller keeps from being released, even to follow another. */
    leftOut?: string[];
    /** Whether packages that have to follow these are released too. */
    spreads: boolean;
    /** Whether the result is a list, however long it turns out. */
    isList: boolean;
}
export type TagsOf = (pkg: Package) => VersionTag[];
/** Each package's tags among those that the model knows and the `published` ones. */
export declare function tagReader({ repository }: Package, published?: string[]): Promise<TagsOf>;
/** Where a package was taken alone and has nothing pending, names the members below it that have. */
export declare function pointToMembers({ top, pendings, spreads, isNamed }: Selection): Promise<void>;
/** Reads what is pending in the packages that `coverageOf` chooses. */
export declare function selectPackages(start: Package, choice: PackageChoice & {
    version?: string;
}): Promise<Selection>;
