import type { Outline } from '../../changelog/outline.js';
import type { Package } from '../model.js';
/** A text that holds sections: a changelog, or what stands in for one. */
export interface NotesFile {
    pkg: Package;
    outline: Outline;
    /** Its path in the repository, if it has one. */
    path?: string;
    why: string;
    /** Two files of one rank are equally good, so a version that is in both is refused. */
    rank?: string;
}
/** One way in which a package can keep its notes. */
export interface NotesSource {
    /** The files that it keeps this way, the best first. With a version, only those that may hold it. */
    read(pkg: Package, version?: string): Promise<NotesFile[]>;
}
/** Whether an option or a setting says where the notes are, so that nothing else is looked for. */
export declare function isToldWhere({ changelog, notesTemplate, options }: Package): boolean;
export declare function toldBy({ options, settings, settingsFile }: Package): string;
