import { type FileChange } from '../files/plan.js';
import type { Category } from '../fragments/change.js';
import type { ProjectOptions } from '../project/project.js';
export interface NewOptions extends ProjectOptions {
    category?: string;
    message?: string;
    /** The file's name. Default: from the issue, branch or text, with random digits. */
    id?: string;
    issue?: string | number;
    pullRequest?: string | number;
    component?: string;
    /** Default: git's author. */
    author?: string;
    /** The text in other languages, by language code. */
    translations?: Record<string, string>;
}
export interface NewResult {
    /** Relative to the repository's root. */
    path: string;
    changes: FileChange[];
}
/** What a fragment of this project can hold, for a front that asks the user. */
export interface FragmentForm {
    layout: string;
    categories: Category[];
    anyCategory: boolean;
    components: string[];
    needsComponent: boolean;
    mayOmitComponent: boolean;
    needsAuthor: boolean;
    /** The changelog's language comes first. */
    languages: string[];
}
export declare function fragmentForm(options?: ProjectOptions): Promise<FragmentForm>;
/** Writes a fragment in the project's layout. It never replaces a file. */
export declare function newFragment(options?: NewOptions): Promise<NewResult>;
