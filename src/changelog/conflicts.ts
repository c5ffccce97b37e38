import { readLabel } from './headings/labels.js';
import { headingsBetween, type Outline } from './outline.js';

/** What a merge left behind, from `first` to `last`. Lines count from 0. */
export interface Conflict {
  first: number;
  last: number;
  /** The lines that hold a marker. Of a whole conflict, the divider is not among them. */
  markers: number[];
}

/** `<<<<<<< HEAD`, `||||||| base` or `>>>>>>> topic`. */
const AS_GIT_WRITES = /^(?:<{7}|\|{7}|>{7})(?: |$)/;
/** A formatter makes `# <<<<<<< HEAD` and `> > > > > > > topic` of them, or indents them under a list item. */
const AS_FORMATTED = /^\s*(?:(?:#{1,2} |[-*+] )?(?:<{7}|>{7})|>(?: >){6}) [^\s<>]/;
const DIVIDER = /^={7}\s*$/;
const LIST_ITEM = /^\s*[-*+] /;
/** A quick test, since every line of the file is read. */
const MAY_BE_MARKER = /^\s*(?:#{1,2} |[-*+] )?[<>|=]/;

/** An example in a code block is no conflict. A block that never closes hides nothing. */
function isQuoted({ hidden, runaways }: Outline, index: number): boolean {
  return hidden[index] !== 0 && !runaways.some(({ start, end }) => start < index && index < end);
}

/** `=======` beside a list item, after the other markers were deleted. Rejects the underline of a title. */
function isLeftDivider(outline: Outline, index: number): boolean {
  const { lines } = outline;
  if (![lines[index - 1], lines[index + 1]].some((line) => LIST_ITEM.test(line ?? ''))) return false;
  const above = lines[index - 1] ?? '';
  // In plain text, `* Version 1.2` is a title and no list item.
  const label = readLabel(above);
  const isTitle = /^(?!\s|```)./.test(above) && (!LIST_ITEM.test(above) || (label?.kind === 'dotted' && !label.name));
  const isAdornment = headingsBetween(outline, index - 2, index + 1).some(({ last }) => last >= index);
  return !isTitle && !isAdornment;
}

/** The character of the marker on a line, if it has one. */
function markerAt(outline: Outline, index: number): string | undefined {
  const line = outline.lines[index] ?? '';
  if (!MAY_BE_MARKER.test(line) || isQuoted(outline, index)) return undefined;
  const isFormatted = outline.markup.name === 'markdown' && AS_FORMATTED.test(line);
  return DIVIDER.test(line) || AS_GIT_WRITES.test(line) || isFormatted ? /[<>|=]/.exec(line)?.[0] : undefined;
}

/** Each unresolved conflict, and each marker that was left alone. */
export function conflictsOf(outline: Outline): Conflict[] {
  const conflicts: Conflict[] = [];
  let open: Conflict | undefined;
  let isDivided = false;
  for (let index = 0; index < outline.lines.length; index++) {
    const marker = markerAt(outline, index);
    if (!marker) continue;
    const alone: Conflict = { first: index, last: index, markers: [index] };
    if (marker === '=') {
      // Only the first is the conflict's. If its end was deleted, the next may underline a title far below.
      if (open && !isDivided) [open.last, isDivided] = [index, true];
      else if (isLeftDivider(outline, index)) conflicts.push(alone);
    } else if (marker === '<' || !open) {
      conflicts.push(alone);
      [open, isDivided] = [alone, false];
    } else {
      open.markers.push(index);
      open.last = index;
    }
    if (marker === '>') open = undefined;
  }
  return conflicts;
}
