import { type Plan } from '../files/plan.js';
import { type CutRequest } from './intents.js';
import { type CutDetails, type PackageCut } from './plan-section.js';
import type { Selection, TagsOf } from './selection.js';
/** A release of one package or many, as data. Applying `files` is all that is left to do to the working tree. */
export interface CutPlan {
    cuts: PackageCut[];
    /** Every change, with those of a cutting tool and of `before-commit`. */
    files: Plan;
    /** The changelogs and fragments. They are committed whole, with any uncommitted text. */
    notesFiles: string[];
    /** For the commit. Its first line titles a pull request. */
    message: string;
}
/**
 * Works out a release, and leaves every file as it is. Commands are run to learn what they change, except in a dry
 * run. Undefined when nothing calls for a release.
 */
export declare function planCuts(selection: Selection, tagsOf: TagsOf, options: CutDetails & CutRequest & {
    commits?: boolean;
}): Promise<CutPlan | undefined>;
