import type { Section } from '../../changelog/outline.js';
import { headingLines, sectionsSince, selectedNotes } from '../../changelog/select.js';
import type { Package } from '../model.js';
import type { NotesFile } from '../notes-sources/notes-source.js';
import type { Notes } from './find-notes.js';
import { notesFilesOf } from './notes-files.js';

/** The sections after one version and up to another, under their headings: one text for each file that has some. */
export async function laterNotes(
  pkg: Package,
  since: string,
  upTo: Notes | undefined,
  subsection: string | undefined,
): Promise<{ source: NotesFile; text: string }[]> {
  return (await notesFilesOf(pkg)).flatMap((source) => {
    const { outline } = source;
    const titled = (section: Section): string[] => {
      const notes = selectedNotes(outline, section, subsection);
      const heading = section.wholePage
        ? outline.markup.heading(section.label.version, 1)
        : headingLines(outline, section);
      return subsection && notes === '' ? [] : [[...heading, '', notes].join('\n').trimEnd()];
    };
    const later = sectionsSince(outline, since, upTo?.section).filter((section) => outline.sections.includes(section));
    const text = later.flatMap(titled).join('\n\n');
    return text === '' ? [] : { source, text };
  });
}
