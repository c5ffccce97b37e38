import type { Definition } from '../changelog/definitions.js';
import type { MarkupName } from '../changelog/markups/markup.js';
export type Definitions = ReadonlyMap<string, Definition>;
/** Read-only access to a repository. Paths are from its root, with forward slashes, and never climb out of it. */
export interface RepositoryFiles {
    /** Undefined when there is no such file, or it cannot be read. */
    read(path: string): string | undefined;
    /** Whether there is a file or a folder. */
    exists(path: string): boolean;
}
/** A parsed changelog fits this type, so it can be passed as it is. */
export interface RenderOptions {
    /** Default: `markdown`. */
    markup?: MarkupName;
    /** The link definitions of the whole file. */
    definitions?: Definitions;
    /** With this, relative links become absolute: `https://github.com/owner/name`. */
    repositoryUrl?: string;
    /** The tag or branch that relative links point at. Default: `HEAD`. */
    ref?: string;
    /** The changelog's path in the repository. */
    file?: string;
    /** With this, Sphinx's `conf.py` and included files are read, and links to docs pages lead to their source files. */
    files?: RepositoryFiles;
    /** The most characters of Markdown to produce. Default: 125,000 for GitHub, which takes no more, and else no limit. */
    limit?: number;
    /** Leaves wrapped lines as they are. */
    keepLines?: boolean;
    /** Puts `@name` in code, so that nobody is notified. */
    quietMentions?: boolean;
    warn?: (message: string) => void;
}
