import type { Reporter } from '../errors.js';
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
    /** For `release`, `prepare`, `tag` and `ship`: a warning of the inspection stops the run. Default: the setting. */
    strict?: boolean;
    report?: Reporter;
}
/** The options of the commands that call GitHub. */
export interface GitHubOptions extends ProjectOptions {
    /** `owner/name`. Default: the repository that holds the changelog. */
    repository?: string;
    /** Default: the API of `serverUrl`. */
    apiUrl?: string;
}
