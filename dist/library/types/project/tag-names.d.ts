import type { Project } from './project.js';
export interface VersionTag {
    name: string;
    version: string;
    prefix: string;
}
/** The version in a tag that fits a template such as `core-v{version}`. */
export declare function versionByTemplate(template: string | undefined, tag: string, packageName?: string): string | undefined;
/** The tags that mark this project's or package's releases, oldest version first. */
export declare function ownTags({ settings, package: packageName, root, base }: Project, names: string[]): VersionTag[];
export declare function localVersionTags(project: Project): Promise<VersionTag[]>;
export declare function tagsByVersion(tags: VersionTag[]): (version: string) => VersionTag | undefined;
/** The tag for a version: by the `tag` setting, else spelt like the newest tag, else with the given prefix. */
export declare function tagName(project: Project, version: string, tags: VersionTag[], prefix?: string): string;
