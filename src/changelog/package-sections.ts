import { remembered } from '../remember.js';
import { nameKey } from '../text/words.js';
import { packagesNamed } from './headings/several-packages.js';
import type { Outline, Section } from './outline.js';

// In a changelog that packages share, the headings say whose each section is.

/** `@scope/core`, `packages/core` and `Core` name one package. */
export function isSamePackage(a: string, b: string): boolean {
  const short = (name: string): string => nameKey(name.slice(name.lastIndexOf('/') + 1));
  return nameKey(a) === nameKey(b) || (a.includes('/') !== b.includes('/') && short(a) === short(b));
}

const splitByPackage = remembered((section: Section): Section[] => {
  const all = packagesNamed(section).map(({ name, version }) =>
    name === section.label.name ? section : { ...section, label: { ...section.label, name, version } },
  );
  return all.length > 0 ? all : [section];
});

/** The section under `kiln 2.3.0 / glaze 1.6.0` once for each package, labelled with its name and version. */
export function forEachPackage(section: Section): Section[] {
  // Not the remembered function itself, which would take flatMap's index and array for keys.
  return splitByPackage(section);
}

/** The names in a file's headings. */
export const namesInHeadings = remembered(({ sections }: Outline): string[] => [
  ...new Set(sections.flatMap(forEachPackage).flatMap(({ label }) => label.name ?? [])),
]);

/** Whether a heading names this package after another, which shows that it is not the main one. */
export function isNamedSecond({ sections }: Outline, name: string): boolean {
  return sections.some((section) =>
    forEachPackage(section).some(({ label }, index) => index > 0 && isSamePackage(label.name ?? '', name)),
  );
}

/** What the headings call a package. A tag may say `glaze` for `kiln-glaze` beside `kiln`, or the reverse. */
export function nameInHeadings(outline: Outline, name: string): string | undefined {
  const names = namesInHeadings(outline);
  const lacksPrefix = (full: string): boolean => names.some((main) => isSamePackage(`${main}-${name}`, full));
  const addsPrefix = (short: string): boolean =>
    name.toLowerCase().replaceAll('_', '-').endsWith(`-${short.toLowerCase()}`) && isNamedSecond(outline, short);
  return names.find((known) => isSamePackage(known, name)) ?? names.find(lacksPrefix) ?? names.find(addsPrefix);
}

/**
 * Those of these sections that are a package's: the ones with its name, or else the ones with none.
 * With no name given, the ones with none, or else all.
 */
export function ofPackage(outline: Outline, sections: Section[], name: string | undefined): Section[] {
  const unnamed = sections.filter(({ label }) => label.name === undefined);
  if (name === undefined) return unnamed.length > 0 ? unnamed : sections;
  const called = nameInHeadings(outline, name);
  if (called === undefined) return unnamed;
  const spelling = isSamePackage(called, name) ? name : called;
  const named = sections.filter(({ label }) => label.name !== undefined && isSamePackage(label.name, spelling));
  return named.length > 0 || isNamedSecond(outline, called) ? named : unnamed;
}
