import { TidingsError } from '../errors.js';
import { type Outline, type Section } from './outline.js';
/** The changelog has no section for what was asked. */
export declare class MissingVersion extends TidingsError {
}
export declare class NoSection extends MissingVersion {
}
export { isSamePackage } from './package-sections.js';
/** A package's released sections, the newest first. */
export declare function sectionsOfPackage(outline: Outline, name: string | undefined): Section[];
/** Every section that a version or tag could mean, from the closest kind of match that finds any. */
export declare function matchingSections(outline: Outline, request: string, packageName?: string): Section[];
export declare function requireSections(outline: Outline): [Section, ...Section[]];
/** What a tag or release is made for when no version is named. `latest` is the file's first, as in the tools we replace. */
export declare function newestSection(outline: Outline, packageName?: string): Section;
/** The one section for a version, a tag, `latest` or `Unreleased`. It never falls back to another. */
export declare function findSection(outline: Outline, request?: string, packageName?: string): Section;
