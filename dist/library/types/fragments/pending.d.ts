import { type Bump } from '../changelog/change-kinds.js';
import { type Part } from '../changelog/parts.js';
import { type Style } from '../changelog/style.js';
import { type ChangelogFile } from '../project/changelog-file.js';
import type { Project } from '../project/project.js';
import { type VersionTag } from '../project/tag-names.js';
import type { Fragments } from './change.js';
import { type OpenScheme } from './detect.js';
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
}
export declare function pendingWith(project: Project, scheme: OpenScheme | undefined, fragments: Fragments): Promise<Pending>;
/** Fails on any broken fragment: leaving it out would lose its text without a word. */
export declare function loadPending(project: Project): Promise<Pending>;
export declare function isEmpty({ fragments, unreleased }: Pending): boolean;
export declare function pendingNotes({ scheme, fragments, changelog, style, unreleased }: Pending, summary?: string | undefined): string[];
export declare function pendingBump({ scheme, fragments, unreleased }: Pending): Bump;
/** The highest version in the changelog; where that has none, of the tags, or else the version files'. */
export declare function currentVersion({ project, changelog, scheme }: Pending, tags: VersionTag[]): string | undefined;
/** Undefined when nothing that is pending calls for a release. */
export declare function nextVersion(pending: Pending, tags: VersionTag[]): string | undefined;
/** The next version, or where packages are versioned together each one's, as `name@version`. */
export declare function nextVersions(pending: Pending): Promise<string[]>;
