import type { Outline, Section } from './outline.js';
/** `@scope/core`, `packages/core` and `Core` name one package. */
export declare function isSamePackage(a: string, b: string): boolean;
/** The section under `kiln 2.3.0 / glaze 1.6.0` once for each package, labelled with its name and version. */
export declare function forEachPackage(section: Section): Section[];
/** The names in a file's headings. */
export declare const namesInHeadings: (owner: Outline) => string[];
/** Whether a heading names this package after another, which shows that it is not the main one. */
export declare function isNamedSecond({ sections }: Outline, name: string): boolean;
/** What the headings call a package. A tag may say `glaze` for `kiln-glaze` beside `kiln`, or the reverse. */
export declare function nameInHeadings(outline: Outline, name: string): string | undefined;
/**
 * Those of these sections that are a package's: the ones with its name, or else the ones with none.
 * With no name given, the ones with none, or else all.
 */
export declare function ofPackage(outline: Outline, sections: Section[], name: string | undefined): Section[];
