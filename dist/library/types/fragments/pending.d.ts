import { type Part } from '../changelog/parts.js';
import { type Style } from '../changelog/style.js';
import type { Plan } from '../files/plan.js';
import { type ChangelogFile } from '../project/changelog-file.js';
import type { Project } from '../project/project.js';
import type { Fragments } from './change.js';
import { type OpenScheme } from './detect.js';
import type { Cut, Scheme } from './layout.js';
/** Everything that waits for the next release: fragments, and text under Unreleased. */
export interface Pending {
    project: Project;
    scheme?: OpenScheme;
    fragments: Fragments;
    /** A file with only a title, when the project has no changelog yet. */
    changelog: ChangelogFile;
    hasChangelog: boolean;
    style: Style;
    unreleased: Part[];
    /** The versions that this branch has released: by its changelog, or where that cannot say by its tags. */
    released: string[];
}
export declare function pendingWith(project: Project, scheme: OpenScheme | undefined, fragments: Fragments, given?: ChangelogFile): Promise<Pending>;
/** Fails on any broken fragment: leaving it out would lose its text without a word. */
export declare function loadPending(project: Project): Promise<Pending>;
/** What becomes of fragments that are used up: they are removed, unless the layout keeps them. */
export declare function retireFragments(scheme: Scheme | undefined, cut: Cut): Plan;
export declare function isEmpty({ fragments, unreleased }: Pending): boolean;
export declare function pendingNotes({ scheme, fragments, changelog, style, unreleased }: Pending, summary?: string | undefined): string[];
