import type { CutPlan } from '../cut/plan.js';
import type { Place } from '../errors.js';
import type { Remote } from '../git/remote.js';
import type { Package } from '../repository/model.js';
import type { Notes } from '../repository/notes/find-notes.js';
/** Something wrong with a result, as plain data. */
export interface Finding extends Place {
    rule: string;
    /** Whole sentences. */
    cause: string;
    fix: string;
    /** It stops the run. Otherwise it warns, and stops only a strict run. */
    stops: boolean;
}
/** What a rule says. It warns unless it sets `stops`. */
export type Fault = Omit<Finding, 'rule' | 'stops'> & {
    stops?: boolean;
};
/** Looks at a result, and not at how it was reached. */
export interface Rule<Subject> {
    name: string;
    check(subject: Subject): Fault[] | Promise<Fault[]>;
}
/** Where a run pushes its tags from. */
export interface Push {
    remote: Remote;
    /** Undefined when no branch is checked out. */
    branch?: string;
}
/** A tag that is about to be made, or to get its release. */
export interface TagSubject {
    pkg: Package;
    tag: string;
    version: string;
    /** Undefined where no section of the changelog goes out, as with generated notes. */
    notes?: Notes;
    /** The notes are the pending ones, so none are left behind. */
    takesPending?: boolean;
    /** The commit that is to be tagged. Default: that of the existing tag. */
    commit?: string;
    push?: Push;
}
/** A cut that is planned. No file is written yet: `plan.files` has what would change. */
export interface CutSubject {
    /** Where the command started. */
    pkg: Package;
    plan: CutPlan;
    push?: Push;
}
export declare function applyRules<Subject>(rules: Rule<Subject>[], subject: Subject): Promise<Finding[]>;
