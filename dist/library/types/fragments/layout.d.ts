import type { Cutting, Finding, Reading, Storing, Writing } from './roles.js';
import type { Site } from './site.js';
/** One package's use of a layout, with that tool's own config applied. */
export interface Scheme extends Finding, Reading, Writing {
    cutting: Cutting;
    store?: Storing;
}
/** The command with which people cut this layout's releases. Undefined where Tidings does. */
export declare function cutCommandOf(scheme: Scheme | undefined): string | undefined;
/** Where a tool writes the whole changelog anew: the test for the files that it writes it from. */
export declare function changelogSourcesOf(scheme: Scheme | undefined): ((path: string) => boolean) | undefined;
/** What shows that a layout is in use. */
export interface Sign {
    folder: string;
    /** The evidence, such as "named in .changie.yaml". */
    why: string;
    /** A tool's config says that the folder is its own, whatever the files in it look like. */
    claimed?: boolean;
    /** Only the pull request under check shows it. */
    isNew?: boolean;
}
export interface Layout {
    detect(site: Site): Sign | undefined | Promise<Sign | undefined>;
    open(site: Site): Scheme | Promise<Scheme>;
}
export declare function namedIn(config: string, folder: string): Sign;
export declare function shownBy(evidence: string, folder: string): Sign;
/** The sign that one name in the folder gives, if there is such a name. */
export declare function shownByName(name: string | undefined, folder: string): Sign | undefined;
