import { type Outline, type Section } from '../changelog/outline.js';
import type { Plan } from '../files/plan.js';
import type { Package } from '../repository/model.js';
import { type VersionTag } from '../versions/tags.js';
import type { Intent } from './intents.js';
import { type VersionRequest } from './next-version.js';
import { type Pending } from './pending.js';
export interface CutDetails extends VersionRequest {
    /** Free text for the end of the heading. */
    metadata?: string;
    /** Text for the top of the notes. */
    summary?: string;
}
/** One package's part in a plan. */
export interface PackageCut {
    pkg: Package;
    version: string;
    /** The version that this one follows. */
    previous?: string;
    /** The newest in the changelog, which may lag behind the tags. */
    lastListed?: string;
    /** Why it is this version, as a sentence of plain text. Set once the plan is whole, as is `isChosen`. */
    why?: string;
    /** A person asked for this version, in this run or an earlier one. */
    isChosen?: boolean;
    isBackport: boolean;
    /** Nothing is pending: a prerelease is made final. */
    isPromotion: boolean;
    tag: string;
    date: string;
    title: string;
    notes: string;
    fragments: string[];
    /** The changelog with the release in it. */
    outline: Outline;
}
export declare function requireUnlisted(outline: Outline, version: string): void;
export declare function requireFreeVersion(tags: VersionTag[], version: string): void;
/** Refuses a version that exists, and a changelog that cannot take a new section. */
export declare function requireCuttable(pending: Pending, tags: VersionTag[], version: string): void;
/** What is known of a cut before its section is written. */
export declare function factsOf(pending: Pending, tags: VersionTag[], version: string, date: string): PackageCut;
export declare function withSection(cut: PackageCut, outline: Outline, section: Section): PackageCut;
/** The lines of an intent's section. One that nothing else would fill says why it is there. */
export declare function sectionNotes({ pending, version, siblingEntries }: Intent, summary?: string): string[];
export declare function reasonWithoutChanges(pending: Pending, version: string): string;
/** Works out what one package's cut does to its changelog, fragments and feeds, and changes nothing. */
export declare function planSection(intent: Intent, tags: VersionTag[], details: CutDetails & {
    date: string;
}): Promise<{
    cut: PackageCut;
    files: Plan;
}>;
