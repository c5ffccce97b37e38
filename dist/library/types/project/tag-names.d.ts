import type { Outline } from '../changelog/outline.js';
import type { Project } from './project.js';
export interface VersionTag {
    name: string;
    version: string;
    prefix: string;
}
/** The tags that mark this project's or package's releases, oldest version first. */
export declare function ownTags(project: Project, names: string[]): VersionTag[];
export declare function localVersionTags(project: Project): Promise<VersionTag[]>;
export declare function tagsByVersion(tags: VersionTag[]): (version: string) => VersionTag | undefined;
/** The tag for a version: by the `tag` setting, else spelt like the newest tag or link to one, else with the given prefix. */
export declare function tagName(project: Project, version: string, tags: VersionTag[], outline: Outline, prefix?: string): string;
/** The versions of the tags that mark releases of the same thing as `tag`, however each is spelt. */
export declare function rivalVersions(project: Project, tag: string, others: string[]): string[];
