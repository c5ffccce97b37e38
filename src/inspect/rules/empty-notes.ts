import { bodyOf, hasNotes, notesOf } from '../../changelog/body.js';
import { plainTitle } from '../../changelog/headings/titles.js';
import { matchingSections } from '../../changelog/lookup.js';
import { headingsBetween, type Outline, type Section } from '../../changelog/outline.js';
import type { CutSubject, Fault, Rule, TagSubject } from '../rule.js';

/** Some projects write each entry as a heading: `### Skip files that have no JSX (#12)`. */
function hasEntryAsHeading(outline: Outline, section: Section): boolean {
  const { start, end } = bodyOf(outline, section);
  return headingsBetween(outline, start, end).some(({ text }) => plainTitle(text).split(' ').length > 4);
}

function faultsOf(outline: Outline, section: Section, version: string): Fault[] {
  if (hasNotes(outline, section) || hasEntryAsHeading(outline, section)) return [];
  const lack = notesOf(outline, section) === '' ? 'are empty' : 'hold no entry, only headings or comments';
  const cause = `The notes of ${version} ${lack}.`;
  return [{ file: outline.file, line: section.heading.line + 1, cause, fix: 'Say what changed.' }];
}

/** A version's heading was added, and the entries never were. */
export const emptyNotes: Rule<TagSubject> = {
  name: 'empty-notes',
  check: ({ notes, version, takesPending }) =>
    notes && !takesPending ? faultsOf(notes.source.outline, notes.section, version) : [],
};

export const emptyNotesInCut: Rule<CutSubject> = {
  name: emptyNotes.name,
  check: ({ plan }) =>
    plan.cuts.flatMap(({ pkg, outline, version, notes }) => {
      const [section] = notes.trim() === '' ? matchingSections(outline, version, pkg.name) : [];
      return section ? faultsOf(outline, section, version) : [];
    }),
};
