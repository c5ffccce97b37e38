import { releasedSections } from '../../changelog/outline.js';
import { isSameVersion } from '../../manifests/new-value.js';
import type { Notes } from '../../repository/notes/find-notes.js';
import { haveSameNumbers } from '../../versions/prerelease.js';
import { declaredAt } from '../declared-at.js';
import { isPlaceholder } from '../filled-versions.js';
import type { Fault, Rule } from '../rule.js';

/** A version that was cut between two commits, such as a release pull request's base and its tip. */
export interface CommittedCut {
  notes: Notes;
  before: string;
  commit: string;
}

/** The cut raised package.json from 1.2.0 to 1.3.0, and someone then changed only the heading, to 2.0.0. */
export const editedHeading: Rule<CommittedCut> = {
  name: 'edited-heading',
  async check({ notes: { source, section }, before, commit }): Promise<Fault[]> {
    const { pkg, outline, path } = source;
    const { version } = section.label;
    const now = await declaredAt(pkg, commit);
    if (!now || isSameVersion(now.value, version) || isPlaceholder(now.value)) return [];
    if (now.isNumbersOnly && haveSameNumbers(now.value, version)) return [];
    const earlier = (await declaredAt(pkg, before))?.value;
    // A manifest that never went by the changelog's numbers says nothing.
    const wasInStep = releasedSections(outline).some(({ label }) => isSameVersion(label.version, earlier));
    if (!wasInStep || isSameVersion(now.value, earlier)) return [];
    const cause = `This heading says ${version}, but the release raises ${now.file} to ${now.value}, so it is not tagged.`;
    return [{ file: path, line: section.heading.line + 1, cause, fix: 'Give both the same version.', stops: true }];
  },
};
