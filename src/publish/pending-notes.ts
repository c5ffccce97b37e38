import { pendingSection, pendingSections } from '../changelog/outline.js';
import { hasEntries } from '../changelog/parts.js';
import { type Pending, pendingOf } from '../cut/pending.js';
import { pendingNotes } from '../cut/pending-notes.js';
import { TidingsError } from '../errors.js';
import { addressOf } from '../repository/address.js';
import type { Package } from '../repository/model.js';
import { findNotes, type Notes } from '../repository/notes/find-notes.js';
import { notesFilesOf } from '../repository/notes/notes-files.js';
import { renderOptions } from '../repository/notes/rendering.js';
import type { NotesText } from './notes-text.js';
import { sectionRenderer, textRenderer } from './render-body.js';

async function unreleasedSection(pkg: Package): Promise<Notes | undefined> {
  if (!(await notesFilesOf(pkg)).some(({ outline }) => pendingSection(outline))) return undefined;
  const notes = await findNotes(pkg, 'Unreleased', true);
  return hasEntries(notes.source.outline, notes.section) ? notes : undefined;
}

/** A fragment that cannot be read stops the run only if there is no Unreleased text to release. */
async function readablePending(pkg: Package, unreleased: Notes | undefined): Promise<Pending | undefined> {
  try {
    return await pendingOf(pkg);
  } catch (error) {
    if (!unreleased || !(error instanceof TidingsError)) throw error;
    pkg.report.warn(`The fragments are left out of the release. ${error.reason}`, error.place);
    return undefined;
  }
}

/** For `if-missing: unreleased`: the pending sections and the fragments. Undefined when nothing is pending. */
export async function pendingText(pkg: Package, tag: string): Promise<NotesText | undefined> {
  const notes = await unreleasedSection(pkg);
  const pending = await readablePending(pkg, notes);
  // One section alone goes out as it is written.
  const isMerged = pending && (pending.entries.length > 0 || pendingSections(pending.changelog.outline).length > 1);
  const lines = isMerged ? pendingNotes(pending) : [];
  if (!pending || lines.length === 0)
    return notes && { outgoing: notes, isPending: true, render: await sectionRenderer(notes, tag) };
  const { outline, path } = pending.changelog;
  const source = { pkg, outline, path: pending.hasChangelog ? path : undefined, why: 'what is pending' };
  const options = renderOptions(source, notes?.section, (await addressOf(pkg))?.url, tag);
  return { outgoing: notes, isPending: true, render: await textRenderer(lines.join('\n'), options) };
}
