import { pendingSection, readOutline } from '../changelog/outline.js';
import { hasEntries } from '../changelog/parts.js';
import { pendingOf } from '../cut/pending.js';
import { pendingNotes } from '../cut/pending-notes.js';
import { addressOf } from '../repository/address.js';
import type { Package } from '../repository/model.js';
import { findNotes, type Notes } from '../repository/notes/find-notes.js';
import { notesFilesOf } from '../repository/notes/notes-files.js';
import { renderOptions } from '../repository/notes/rendering.js';
import { sectionRenderer, textRenderer } from './render-body.js';
import type { NotesText } from './tag-notes.js';

async function unreleasedSection(pkg: Package): Promise<Notes | undefined> {
  if (!(await notesFilesOf(pkg)).some(({ outline }) => pendingSection(outline))) return undefined;
  const notes = await findNotes(pkg, 'Unreleased', true);
  return hasEntries(notes.source.outline, notes.section) ? notes : undefined;
}

/** For `if-missing: unreleased`: the Unreleased section and the fragments. Undefined when nothing is pending. */
export async function pendingText(pkg: Package, tag: string): Promise<NotesText | undefined> {
  const notes = await unreleasedSection(pkg);
  const pending = await pendingOf(pkg);
  const lines = pending.entries.length > 0 ? pendingNotes(pending) : [];
  if (lines.length === 0)
    return notes && { outgoing: notes, isPending: true, render: await sectionRenderer(notes, tag) };
  const { outline, path } = pending.changelog;
  const source = { pkg, outline, path: pending.hasChangelog ? path : undefined, why: 'what is pending' };
  const [section] = notes ? [notes.section] : readOutline('# Unreleased').sections;
  if (!section) return undefined;
  const options = renderOptions(source, section, (await addressOf(pkg))?.url, tag);
  return { outgoing: notes, isPending: true, render: await textRenderer(lines.join('\n'), options) };
}
