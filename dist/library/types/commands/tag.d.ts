import { type TagOptions, type TagResult } from '../deliver/plan-tag.js';
export type { TagOptions, TagResult };
/** Makes an annotated tag on HEAD, with the version's notes as its message. */
export declare function tag(options?: TagOptions): Promise<TagResult>;
