import type { Bump } from '../versions/bump.js';
import type { VersionTag } from '../versions/tags.js';
import { type Pending } from './pending.js';
/** The version that makes every open prerelease final. */
export declare const FINAL = "final";
/** What was asked of the next version. */
export interface VersionRequest {
    /** A version, `major`, `minor`, `patch` or `final`. `core@2.0.0` is for one package. Default: from what is pending. */
    version?: string;
    /** Gives the next prerelease of this name, such as `rc`. */
    pre?: string;
    /** `YYYY-MM-DD`. Default: today. */
    date?: string;
}
/** A package's next version. */
export interface Choice {
    version: string;
    /** A sentence for people. */
    why: string;
    /** A person asked for it. */
    isChosen?: boolean;
}
/** The version that the project has already set aside: in a heading, a `-SNAPSHOT` or the name of the fragments' folder. */
export declare function announcedVersion({ pkg, scheme, changelog, last }: Pending): Choice | undefined;
export declare function requireVersion(typed: string): string;
/** The last release, if that was a prerelease. A manifest's `1.0.0-dev` is none. */
export declare function openPrerelease({ last, released }: Pending): string | undefined;
/** The prerelease that the given version makes final, which it may do with no further change. */
export declare function promotedPrerelease(pending: Pending, version?: string): string | undefined;
export declare function asPrerelease(pending: Pending, tags: VersionTag[], final: string, stage: string): string;
/**
 * The version to cut, raised at least by `least`. Undefined when nothing calls for one: a given version too needs
 * something pending, unless it makes a prerelease final.
 */
export declare function chooseVersion(pending: Pending, tags: VersionTag[], { version: given, pre, date }: VersionRequest, least?: Bump): Choice | undefined;
/** Warns when a version that was given or set aside hides a breaking change from those who allow compatible updates. */
export declare function warnIfTooSmall(pending: Pending, tags: VersionTag[], version: string): void;
/** The next version, or where the layout versions several packages each one's, as `name@version`. */
export declare function nextVersions(pending: Pending): Promise<string[]>;
