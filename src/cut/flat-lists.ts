import { bodyOf, subsectionsOf } from '../changelog/body.js';
import { changeKind } from '../changelog/change-kinds.js';
import { type EntryMark, entryMarks } from '../changelog/entry-marks.js';
import { newestFirst } from '../changelog/order.js';
import type { Outline, Section } from '../changelog/outline.js';
import type { Part } from '../changelog/parts.js';
import { capitalise } from '../text/words.js';
import type { Pending } from './pending.js';

// A changelog whose sections are plain lists gets a plain list, whatever folders the fragments were in.

const SAMPLES = 5;
/** Other layouts have a tool whose config asks for headings. */
const LAYOUTS_THAT_ADAPT = ['folders', 'pattern'];
/** `**Fixed**` or `Bug fixes:` on a line of its own stands for a subheading. */
const LABEL_LINE = /^(?:\*\*[^*]+\*\*:?|\w[\w ]{0,30}:)\s*$/;
/** Without its heading, such an entry has to say so itself. */
const LABELLED_KINDS: EntryMark[] = ['breaking', 'security'];

function isFlat(outline: Outline, section: Section): boolean {
  const body = bodyOf(outline, section);
  const lines = outline.lines.slice(body.start, body.end);
  return subsectionsOf(outline, body).length === 0 && !lines.some((line) => LABEL_LINE.test(line));
}

/** One section shows no habit, since a first release often says only that it is the first. */
export function keepsFlatLists({ pkg, scheme, changelog: { outline } }: Pending): boolean {
  if (pkg.settings.categories || (scheme && !LAYOUTS_THAT_ADAPT.includes(scheme.layout))) return false;
  const recent = newestFirst(outline).slice(0, SAMPLES);
  const pending = outline.sections.filter(({ label }) => label.pending);
  return recent.length > 1 && [...pending, ...recent].every((section) => isFlat(outline, section));
}

function labelled({ title = '', lines }: Part, bullet: string): string[] {
  const kind = LABELLED_KINDS.find((mark) => mark === changeKind(title));
  return lines.map((line) => {
    const entry = line.slice(bullet.length);
    const needsLabel = kind && line.startsWith(bullet) && !entryMarks(entry).includes(kind);
    return needsLabel ? `${bullet}**${capitalise(kind)}:** ${entry}` : line;
  });
}

/** The parts' entries in their order, as one list below any summary. The headings of components stay. */
export function asFlatList(parts: Part[], bullet: string): Part[] {
  const titled = parts.filter(({ title }) => title !== undefined);
  if (titled.length === 0 || parts.some(({ depth }) => depth)) return parts;
  const intro = parts.flatMap(({ title, lines }) => (title === undefined ? lines : []));
  const isList = intro.some((line) => line.startsWith(bullet));
  const gap = intro.length > 0 && !isList ? [''] : [];
  return [{ lines: [...intro, ...gap, ...titled.flatMap((part) => labelled(part, bullet))] }];
}
