import { MissingVersion } from '../../changelog/lookup.js';
import type { Section } from '../../changelog/outline.js';
import type { Package } from '../model.js';
import type { NotesFile } from '../notes-sources/notes-source.js';
/** One version's section, and the file that holds it. */
export interface Notes {
    source: NotesFile;
    section: Section;
}
/** The package's changelog, or where it has several files the newest. */
export declare function mainNotesFile(pkg: Package): Promise<NotesFile>;
/** What the notes are for. `true` is a release, which refuses a pointer to another page, and `false` is reading. */
export type Purpose = boolean | 'tagging';
/** The version has a section or a page, but its notes are not there. */
export declare class NotesElsewhere extends MissingVersion {
}
/** The notes of a version, a tag, `latest` (the default) or `Unreleased`. It never settles for others. */
export declare function findNotes(pkg: Package, request?: string, purpose?: Purpose): Promise<Notes>;
export declare function requireNotesFiles(pkg: Package): Promise<[NotesFile, ...NotesFile[]]>;
