import type { ProjectOptions } from '../project/project.js';
/** The options of the commands that call GitHub. */
export interface GitHubOptions extends ProjectOptions {
    /** `owner/name`. Default: the repository that holds the changelog. */
    repository?: string;
    /** Default: the API of `serverUrl`. */
    apiUrl?: string;
}
