import type { Habits } from '../changelog/edit/style.js';
import type { Markup } from '../changelog/markups/markup.js';
import type { Outline } from '../changelog/outline.js';
import type { ChangeSet } from '../files/change-set.js';
import type { Plan } from '../files/plan.js';
import type { Category, Change, Fragments } from './change.js';
/** Where fragments wait. */
export interface Finding {
    folder: string;
    /** The changelog's path, where the tool fixes it. */
    changelog?: string;
    /** The folders of pending fragments. Default: `folder`. */
    pending?: string[];
    /** The pending folder that a path is in, where that folder need not exist yet. */
    pendingFolderOf?(path: string): string | undefined;
    /** Narrows the files in the pending folders to those not yet released. */
    unreleased?(files: string[]): Promise<string[]>;
    /** The tool's config. A pull request that edits it is judged by the new one. */
    config?: string;
    /** Sentences on what was assumed, where the config is code or a command. */
    assumed?: string[];
    /** One folder holds the fragments of every package. */
    servesAll?: boolean;
}
/** What a fragment says. */
export interface Reading {
    categories: Category[];
    /** Reads a path below a pending folder. Undefined for a file that the layout ignores. */
    identify(parts: string[], folder: string): Written | undefined;
    /** The shape of a fragment's path, for a layout that has no documentation of its own. */
    shape?: string;
    /** Whether an ignored file belongs where it is. Others that look like fragments get a warning. */
    expects?(parts: string[]): boolean;
    /** Default: the whole text, less any front matter, is one change. */
    parse?(text: string, file: string): Written[];
    /** Set where any category is allowed: how to title an unlisted one, and where it goes. */
    unlisted?: {
        title(name: string): string;
        order: 'first' | 'last' | 'by-title';
    };
    /** A fragment with no change in it is `valid`, or an error that is `droppable` at a cut. */
    whenEmpty?: 'valid' | 'droppable';
    /** Present where a fragment is in several languages. The changelog's comes first. */
    languages?: string[];
    /** How fragments are read once these changes are in, where they can alter that and may not be checked out. */
    readerAfter?(changes: ChangeSet): Promise<Partial<Reading & Writing>>;
    /** The next version of each package, where the layout versions them itself. A lone package's name is empty. */
    nextVersions?(changes: Change[]): Record<string, string> | undefined;
    /** How the changes look as notes. Default: a bullet each, under their category's title. */
    look?: Look;
}
export interface Look {
    habits?: Partial<Habits>;
    /** Categories get no headings. */
    flat?: boolean;
    /** The categories under Unreleased are put in the configured order. */
    reorders?: boolean;
    /** One category's lines. */
    list?(changes: Change[], listing: Listing): string[];
    /** The text above the pending changes. */
    summary?: string;
    /** Rewrites rendered text, as to link issue numbers. */
    polish?(text: string): string;
}
/** How a new fragment is written. */
export interface Writing {
    draft(draft: Draft): NewFile | Promise<NewFile>;
    /** Present where one file holds several changes. */
    draftAll?(drafts: [Draft, ...Draft[]]): NewFile;
    /** Present where a fragment can name a component. An empty list allows any. */
    components?: Components;
    hasAuthors?: boolean;
    /** Whether a fragment has to name an issue or pull request, or only should. */
    reference?: 'required' | 'usual';
    /** The further values that the tool's config asks of a category. */
    fields?(category: Category): Field[];
    /** The files that `init` writes so that the layout is recognised. */
    starters?: NewFile[];
    /** The README's name, where the layout's tool would take `README.md` for a fragment. */
    readme?: string;
}
export interface Components {
    choices: string[];
    required?: boolean;
    /** Where the components are packages: each one's folder. */
    folders?: ReadonlyMap<string, string>;
    /** One fragment can name several. */
    several?: boolean;
}
export interface Field {
    name: string;
    required: boolean;
    choices?: string[];
    /** What gives the value, unless the user does. */
    filledFrom?: 'reference' | 'author';
    /** A value that the tool accepts. */
    example: string;
}
/** Who turns the pending fragments into a release. */
export type Cutting = {
    /** Tidings writes the section. */
    by: 'tidings';
    /** What becomes of the fragments, in place of their removal. */
    retire?(cut: Cut): Plan;
    /** Where a backport goes, unless the settings say. */
    order?: 'version' | 'date';
} | {
    /** A tag alone does, as in hew. The fragments stay, and each belongs to the first tag after it. */
    by: 'tag';
    /** Set where the project's own tool writes any changelog, as reno does, so that `prepare` leaves it alone. */
    command?: string;
} | {
    by: 'tool';
    /** For people to read. */
    command: string;
    /** Present where the tool writes the whole changelog anew: whether a file is one that it is written from. */
    isChangelogSource?(path: string): boolean;
};
/** How a layout keeps fragments once they are released. */
export interface Storing {
    /** The newest first. */
    sections(archive: Archive): StoredSection[] | Promise<StoredSection[]>;
    /** The version that the pending fragments are already filed under. */
    upcoming?: string;
    /** The text around the sections, where the tool writes the whole changelog. */
    frame?(): {
        head: string;
        foot?: string;
        unreleased?: string;
        empty?: string;
    };
    /** Where the text from before the first stored section goes. */
    epilogue?: string;
}
/** What a fragment's path or text says about a change. */
export interface Written extends Partial<Omit<Change, 'category' | 'file'>> {
    category?: string;
    /** Makes the change invalid. */
    error?: string;
    /** The tool only leaves such a change out, so its error stops no preview. */
    droppable?: boolean;
    warning?: string;
    /** The layout shows only the change's issue. */
    mayBeEmpty?: boolean;
    /** The layout's config says that such a fragment does not satisfy the pull request check. */
    unchecked?: boolean;
}
/** A fragment that is about to be written. */
export interface Draft {
    category: Category;
    text: string;
    /** A file name without an extension. */
    name: string;
    /** Whether the user chose the name. */
    named: boolean;
    /** Counts the names that were already taken. */
    attempt: number;
    /** The branch as a file name, unless it is the main one. */
    branch?: string;
    reference?: {
        kind: 'issue' | 'pull_request';
        number: string;
    };
    repositoryUrl?: string;
    /** The changelog's. Default: Markdown. */
    markup?: Markup;
    component?: string;
    /** The rest, where a fragment names several. */
    otherComponents?: string[];
    author?: string;
    fields?: Record<string, string>;
    /** Default: now. A sample has its own, so that it is the same on every run. */
    time?: string;
    translations: Record<string, string>;
}
export interface NewFile {
    path: string;
    text: string;
    /** What its author still has to do. */
    unfinished?: string;
}
export interface Cut extends Fragments {
    version: string;
    /** The version as it was typed, if it was. */
    typed?: string;
    summary?: string;
}
export interface StoredSection {
    /** As the heading shows it, which may be with a `v`. */
    name: string;
    date?: string;
    summary?: string;
    changes: Change[];
}
export interface Listing {
    bullet: string;
    outline?: Outline;
}
export interface Archive {
    /** Reads the fragments of one folder, or just these files of it. */
    read(folder: string, files?: string[]): Change[];
    /** The same, but a broken fragment gets a warning and is left out. */
    readLeniently(folder: string, files: string[]): Change[];
    /** Turns records into changes. */
    adopt(file: string, written: Written[]): Change[];
    language?: string;
}
