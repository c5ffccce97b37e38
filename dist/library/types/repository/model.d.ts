import type { Reporter } from '../errors.js';
import type { ProjectOptions } from './options.js';
import type { Settings } from './settings/settings.js';
export interface Repository {
    /** The repository's folder. Every other path is relative to it. */
    root: string;
    hasGit: boolean;
    options: ProjectOptions;
    report: Reporter;
}
/** Something that is released under versions of its own. It repeats its repository's facts, to spare an argument. */
export interface Package extends Repository {
    repository: Repository;
    /** The package's folder. Empty at the repository's root. */
    base: string;
    /** Set for a member of a monorepo, as are `parent` and `foundBy`. */
    name?: string;
    parent?: Package;
    /** The surest source that lists it: `[[packages]]`, a workspace's or a tool's config, or only a search of the tree. */
    foundBy?: 'settings' | 'config' | 'search';
    /** The command began in this member's folder, and did not name it. */
    isWorkingDirectory?: boolean;
    /** Only the files that carry its name are its notes, since its folder is another package's. */
    knownByNotes?: boolean;
    /** Other names that its tags may carry. */
    aliases?: string[];
    /** How another tool's config spells its tags, up to the version. */
    usualTag?: Explained<string>;
    /** What shows that this is a package. */
    why: string;
    settings: Settings;
    settingsFile?: string;
    /** As named by an option or a setting. */
    changelog?: string;
    /** In place of `changelog`: a path with placeholders, such as `docs/{version}.md`. */
    notesTemplate?: string;
    fragments?: string;
    layout?: string;
}
/** Only a `released` package gets sections and tags. */
export type Role = 'released' | 'moves-with-parent' | 'holds-others' | 'copied' | 'sample';
/** An answer with its evidence, in words that complete "because it is ...". */
export interface Explained<Value> {
    value: Value;
    why: string;
}
