import { sectionsOfPackage } from '../changelog/lookup.js';
import type { Section } from '../changelog/outline.js';
import { compareVersions } from '../versions/compare.js';
import type { TagSubject } from './rule.js';

/** The same package's sections below the tag's that have a lower version, the nearest first. */
export function earlierSections({ notes, version }: TagSubject, most: number): Section[] {
  if (!notes) return [];
  const { source, section } = notes;
  const all = sectionsOfPackage(source.outline, section.label.name);
  const start = all.findIndex(({ heading }) => heading.line === section.heading.line) + 1;
  const earlier: Section[] = [];
  for (const below of all.slice(start)) {
    if (compareVersions(below.label.version, version) < 0 && earlier.push(below) === most) break;
  }
  return earlier;
}
