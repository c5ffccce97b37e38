import type { Role } from '../model.js';
/** A line outside the manifests that holds the version. */
export interface VersionLineFacts {
    file: string;
    line: number;
    /** Whether a release edits it when `version-files` is not set. Otherwise a warning names it. */
    isEdited: boolean;
    why: string;
}
/** What `explain` says of one package. Paths are from the repository's root, whose own is `.`. */
export interface PackageFacts {
    name: string | null;
    path: string;
    role: Role;
    /** The last release on this line. */
    version: string | null;
    changelog: string | null;
    layout: string | null;
    /** The fragments' folder. */
    fragments: string | null;
    versionFiles: string[];
    versionLines: VersionLineFacts[];
    /** How its tags are spelt, as in `v{version}`. */
    tag: string;
    /** The evidence for each answer, or what stood in its way. */
    why: Record<'package' | 'role' | 'version' | 'changelog' | 'layout' | 'versionFiles' | 'tag', string>;
}
