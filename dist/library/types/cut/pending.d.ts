import { type Style } from '../changelog/edit/style.js';
import { type Part } from '../changelog/parts.js';
import type { Plan } from '../files/plan.js';
import type { Change, Fragments } from '../fragments/change.js';
import type { OpenScheme } from '../fragments/detect.js';
import type { Scheme } from '../fragments/layout.js';
import type { Cut } from '../fragments/roles.js';
import type { Package } from '../repository/model.js';
import { type ChangelogFile } from '../repository/notes/changelog-file.js';
/** Everything that waits for the next release: fragments, and text under Unreleased. */
export interface Pending {
    pkg: Package;
    scheme?: OpenScheme;
    fragments: Fragments;
    /** The fragments' changes, in the changelog's markup. */
    entries: Change[];
    /** With `from-commits`: the conventional commits that brought no entry, likewise. */
    commits: Change[];
    /** A file with only a title, when the project has no changelog yet. */
    changelog: ChangelogFile;
    hasChangelog: boolean;
    style: Style;
    unreleased: Part[];
    /** The last release on this line. Before the first, the manifest's version. */
    last?: string;
    /** The versions that this line has released. */
    released: string[];
}
export declare function pendingWith(pkg: Package, scheme: OpenScheme | undefined, fragments: Fragments, given?: ChangelogFile): Promise<Pending>;
/** Whether the package has nowhere to say what changed: no changelog, and no fragment layout. */
export declare function lacksChangelogAndFragments({ hasChangelog, scheme }: Pending): boolean;
/** Fails on any broken fragment: leaving it out would lose its text without a word. */
export declare const pendingOf: (owner: Package) => Promise<Pending>;
/** The same for a package that has to keep notes. */
export declare function loadPending(pkg: Package): Promise<Pending>;
/** What becomes of fragments that are used up: they are removed, unless the layout keeps them. */
export declare function retireFragments(scheme: Scheme | undefined, cut: Cut): Plan;
export declare function isEmpty({ fragments, commits, unreleased }: Pending): boolean;
export declare function requireOwnCutting({ scheme }: Pending): void;
/** A changelog that does not exist yet starts with the releases that the layout stores. */
export declare function withStoredSections(pending: Pending): Promise<Pending>;
