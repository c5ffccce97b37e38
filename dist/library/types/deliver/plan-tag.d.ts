import type { Remote } from '../git/remote.js';
import { type Notes } from '../repository/notes/find-notes.js';
import type { NotesFile } from '../repository/notes-sources/notes-source.js';
import type { ProjectOptions } from '../repository/options.js';
export interface TagOptions extends ProjectOptions {
    /** A version, or a whole tag. Default: the latest version. */
    version?: string;
    addV?: boolean;
    /** A first paragraph, which may hold `{date}`, `{version}` and `{tag}`. */
    message?: string;
    sign?: boolean;
    /** Replaces an existing tag. */
    force?: boolean;
    push?: boolean;
    /** For a workflow: a version that has its tag is left alone, a first tag starts with `v`, and git needs no identity. */
    unattended?: boolean;
}
export interface TagResult {
    result: 'created' | 'unchanged' | 'skipped';
    /** Set for a member of a monorepo. */
    package?: string;
    tag: string;
    version: string;
    date: string | null;
    prerelease: boolean;
    /** The package's folder, from the repository's root. `.` for the root. */
    path: string;
    /** It is the package's highest stable version. */
    latest: boolean;
    notes: string;
    message: string;
}
export interface TagPlan {
    facts: Omit<TagResult, 'result'>;
    /** Undefined where the pending notes are tagged. */
    notes?: Notes;
    /** An unattended run finds the version tagged. */
    isDone: boolean;
    /** The checkout has the tag already. */
    isLocal: boolean;
    /** Set when the tag is going to be pushed. */
    remote?: Remote;
}
export declare function planTag(source: NotesFile, options: TagOptions): Promise<TagPlan>;
