import type { PackageCut } from './plan-section.js';
export type Placeholders = Record<'tag' | 'version' | 'package' | 'date', string>;
/** What `{tag}` and the like stand for in a message or a command. With several packages they are lists with commas. */
export declare function placeholdersOf(cuts: PackageCut[]): Placeholders;
