import { withoutDamaged } from '../changelog/damage.js';
import { MissingVersion, matchingSections } from '../changelog/lookup.js';
import { type Reporter, TidingsError } from '../errors.js';
import type { Package } from '../repository/model.js';
import { MissingChangelog } from '../repository/notes/changelog-file.js';
import type { Notes } from '../repository/notes/find-notes.js';
import { findNotes, NotesElsewhere } from '../repository/notes/find-notes.js';
import { notesFilesOf } from '../repository/notes/notes-files.js';
import { ForeignTag, resolveTag } from '../repository/tag-to-package.js';
import { ownTags } from '../repository/tags/own.js';
import { groupBy } from '../text/words.js';
import { compareVersions } from '../versions/compare.js';
import type { Subject } from './subject.js';
import { isMissingNotes } from './tag-notes.js';
import { subjectOf } from './wanted.js';

/** A tag, and the section that it is released with. */
export interface Tagged extends Subject {
  notes: Notes;
}

/** In a changelog that several packages share, the heading says whose a section is. */
async function hasNamedSection(pkg: Package, tag: string): Promise<boolean> {
  return (await notesFilesOf(pkg)).some(({ outline }) => matchingSections(outline, tag)[0]?.label.name);
}

/** Pairs each tag that has notes with its section, oldest version first. */
export async function taggedNotes(start: Package, tags: string[]): Promise<Tagged[]> {
  const startsTags = new Set(ownTags(start, tags).map(({ name }) => name));
  const found: Tagged[] = [];
  let lacksChangelog: TidingsError | undefined;
  for (const [index, tag] of tags.entries()) {
    start.report.progress?.(index + 1, tags.length, 'Finding the notes of each tag');
    let owner: Package | undefined;
    try {
      const tagOwner = await resolveTag(start, tag);
      owner = tagOwner.pkg;
      if (owner === start && !startsTags.has(tag) && !(await hasNamedSection(start, tag))) continue;
      const notes = await findNotes(owner, tag, true);
      if (notes.section.label.kind !== 'pending') found.push({ ...subjectOf({ tag, owner: tagOwner, notes }), notes });
    } catch (error) {
      if (!(error instanceof TidingsError)) throw error;
      // A changelog that cannot be read at all is no fault of one tag.
      if (owner && !(error instanceof MissingChangelog)) await notesFilesOf(owner);
      if (error instanceof MissingChangelog) lacksChangelog ??= startsTags.has(tag) ? error : undefined;
      else if (error instanceof NotesElsewhere || !(error instanceof MissingVersion || error instanceof ForeignTag))
        start.report.warn(`${tag} is left out. ${error.reason}`, error.place);
    }
  }
  // A monorepo may have tags from the time when its root had a changelog.
  if (lacksChangelog && (found.length === 0 || !isMissingNotes(lacksChangelog, start))) throw lacksChangelog;
  return found.sort((a, b) => compareVersions(a.version, b.version));
}

/** Warns of each damaged section, and leaves its tags out. */
export function withoutDamagedNotes(tagged: Tagged[], report: Reporter): Tagged[] {
  const sound = new Set(
    Array.from(groupBy(tagged, ({ notes }) => notes.source.outline)).flatMap(([outline, inFile]) =>
      withoutDamaged(
        outline,
        inFile.map(({ notes }) => notes.section),
        report,
      ),
    ),
  );
  return tagged.filter(({ notes }) => sound.has(notes.section));
}
