import type { Package } from '../model.js';
export interface PackageChoice {
    /** Every package that is released. */
    all?: boolean;
    /** Several packages, in place of `package`. */
    packages?: string[];
    /** With `all`: the folders of members that are not covered. */
    leaveOut?: string[];
}
/** The packages that a run covers, and how they were chosen. */
export interface Coverage {
    /** The package whose settings speak for the whole run: the one that the others were reached from. */
    top: Package;
    packages: Package[];
    /** `start` is the starting package alone. `named` also stands for a member in whose folder the run began. */
    by: 'start' | 'named' | 'all';
}
/** The repository's one list: the starting package and all below it. `roleOf` says what each is. */
export declare function packagesOf(start: Package): Promise<Package[]>;
/** Those of the list that are released and keep notes. */
export declare function packagesWithNotes(start: Package): Promise<Package[]>;
/** The members that an entry should go to, where the package itself releases nothing. Empty elsewhere. */
export declare function membersInsteadOf(pkg: Package): Promise<Package[]>;
export declare function namesOneSource({ options }: Package): boolean;
/** The named packages. With `all`, or at a top that keeps no notes, every one that does. Otherwise `start` alone. */
export declare function coverageOf(start: Package, choice?: PackageChoice): Promise<Coverage>;
/** For commands that read: the covered packages that have sections. With none, `start`, so that its error is given. */
export declare function packagesToRead(start: Package, all?: boolean): Promise<Package[]>;
/** The folders below a package whose versions are not its own, since they are released by themselves or copied. */
export declare function foldersWithOwnVersions(pkg: Package): Promise<Set<string>>;
