import { type Reporter } from '../errors.js';
import type { PackageSettings, Settings } from './settings.js';
/** The options that every command takes. Paths are relative to `cwd`. */
export interface ProjectOptions {
    /** The project's folder. Default: the current one. */
    cwd?: string;
    changelog?: string;
    /** The changelog's content, in place of a file. */
    input?: Uint8Array | string;
    config?: string;
    layout?: string;
    fragments?: string;
    prefixFormat?: string;
    versionFormat?: string;
    package?: string;
    /** `owner/name` of the repository that holds the changelog. Default: from the git remote. */
    sourceRepository?: string;
    /** Default: `https://github.com`, or the host of the git remote. */
    serverUrl?: string;
    /** The repository's root, for a checkout without `.git`. */
    workspace?: string;
    /** For GitHub, and for git's remote. Default for git: its own credentials. */
    token?: string;
    dryRun?: boolean;
    report?: Reporter;
}
export interface Project {
    /** The repository's folder. Every other path is relative to it. */
    root: string;
    /** The project's or package's folder. */
    base: string;
    hasGit: boolean;
    settings: Settings;
    settingsFile?: string;
    /** The files named by an option or a setting. */
    changelog?: string;
    fragments?: string;
    layout?: string;
    package?: string;
    options: ProjectOptions;
    report: Reporter;
}
/** The path of something that the settings, or another file of the project, name. */
export declare function pathIn(project: Project, path: string, file?: string | undefined): string;
export declare function withPaths(project: Project): Project;
export declare function realFolder(folder?: string): string;
/** The same repository, seen from one package. Categories and the layout carry over; paths do not. */
export declare function enterPackage(project: Project, { name, path, ...own }: PackageSettings): Project;
/** The project, then each of its `[[packages]]`. */
export declare function withPackages(project: Project): Project[];
