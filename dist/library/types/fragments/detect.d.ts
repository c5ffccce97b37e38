import type { Project } from '../project/project.js';
import type { Scheme } from './layout.js';
export interface OpenScheme extends Scheme {
    layout: string;
}
/** The project's fragment layout. Undefined when it uses no fragments. */
export declare function findScheme(project: Project): Promise<OpenScheme | undefined>;
export declare function schemeOrDefault(project: Project): Promise<OpenScheme>;
