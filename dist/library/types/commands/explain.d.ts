import type { PackageFacts } from '../repository/explain/facts.js';
import type { ProjectOptions } from '../repository/options.js';
export interface ExplainOptions extends ProjectOptions {
    /** Follows this tag to its notes, in place of describing the packages. */
    tag?: string;
}
export interface ExplainResult {
    packages: PackageFacts[];
}
export interface ExplainTagResult {
    /** Null for the root. */
    package: string | null;
    version: string;
    file: string | null;
    /** The line of the section's heading, counted from 1. */
    line: number;
    /** Why the tag is that package's, and that file its notes. */
    why: {
        package: string;
        file: string;
    };
}
/** What Tidings finds in the repository, and why. It changes no file. Only a shallow clone asks its origin. */
export declare function explain(options: ExplainOptions & {
    tag: string;
}): Promise<ExplainTagResult>;
export declare function explain(options?: ProjectOptions): Promise<ExplainResult>;
