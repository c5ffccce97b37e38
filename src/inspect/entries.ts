import { type Outline, readOutline, type Section } from '../changelog/outline.js';
import { writtenParts } from '../changelog/parts.js';
import { isFiller } from '../changelog/placeholders.js';
import { contentAt } from '../git/changes.js';
import { headingPatterns } from '../repository/notes/changelog-file.js';
import type { NotesFile } from '../repository/notes-sources/notes-source.js';
import { decode } from '../text/encoding.js';
import { escapeRegExp } from '../text/words.js';

/** A comment, or a quoted notice such as `> This file is generated.` */
const ASIDE = /^\s*(?:>|<!--)/;

/** The lines of a section that say something, without its subheadings, placeholders and link definitions. */
export function entryLines(outline: Outline, section: Section | undefined): string[] {
  const parts = section ? writtenParts(outline, section) : [];
  const isEntry = (line: string): boolean =>
    /\p{L}/u.test(line) && !ASIDE.test(line) && !isFiller(line) && !outline.markup.definition?.test(line);
  return parts.flatMap(({ lines }) => lines).filter(isEntry);
}

/** Whether the notes speak of a version. A link that compares with it does not count. */
export function mentions(notes: string, version: string): boolean {
  return new RegExp(String.raw`(?<!\d\.?)${escapeRegExp(version)}(?!\.?\d|\.{2})`).test(notes);
}

/** The same file as a commit holds it. It is empty where the commit has none. */
export async function outlineAt({ pkg, path = '' }: NotesFile, commit: string): Promise<Outline> {
  const content = await contentAt(pkg.root, commit, path);
  return readOutline(content ? decode(content, path).text : '', { file: path, patterns: await headingPatterns(pkg) });
}
