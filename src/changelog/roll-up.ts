import { isBlank, trimBlankLines } from '../text/lines.js';
import { findDate } from './headings/dates.js';
import { itemKey } from './items.js';
import { itemsOf, mergeParts, type Part } from './parts.js';

/** How the notes of a promoted prerelease start, where they do not list its changes. */
export const NO_CHANGES = 'No changes since';

const SAYS_NO_CHANGES =
  /^[-*+_\s]*no (?:(?:significant|notable|further|functional|code) )?changes(?: (?:since|from|compared to) (?:the )?(?:(?:last |previous )?(?:release candidate|pre-?release)|(?:version )?\S*\d\S*))?[._*\s]*$/i;

const AROUND_DATE = /^[_*`(>\s]*(?:released?(?: on| date)?|date)?[\W_]*$/i;

/** Whether an item says only when its section was released, or that nothing changed in it. */
function isAboutSection([line = '', ...rest]: string[]): boolean {
  if (line.length > 200 || !rest.every(isBlank)) return false;
  const date = findDate(line);
  const isDateLine = date !== undefined && AROUND_DATE.test(line.slice(0, date.start) + line.slice(date.end));
  return isDateLine || SAYS_NO_CHANGES.test(line);
}

export function saysOnlyNoChanges(notes: string): boolean {
  const lines = notes.split('\n').filter((line) => !isBlank(line));
  return lines.some((line) => SAYS_NO_CHANGES.test(line)) && lines.every((line) => isAboutSection([line]));
}

const SIBLING_ENTRY = /^(Requires \S+) \d\S*\.$/;

export function siblingEntry(name: string, version: string): string {
  return `Requires ${name} ${version}.`;
}

export function speaksOnlyOfSiblings(parts: Part[]): boolean {
  const items = parts.flatMap(({ lines }) => itemsOf(lines)).filter((item) => !isAboutSection(item));
  return items.length > 0 && items.every((item) => SIBLING_ENTRY.test(itemKey(item.join('\n'))));
}

/** A later line about a sibling's version takes the place of an earlier one. */
function keyOf(item: string[]): string {
  return itemKey(item.join('\n')).replace(SIBLING_ENTRY, '$1');
}

/** Leaves out the items that `said` holds. Below a deeper heading an item may mean something else, so those stay. */
function withoutSaid(part: Part, said: Set<string>): Part {
  const at = part.inner?.[0]?.at ?? part.lines.length;
  const items = itemsOf(part.lines.slice(0, at)).filter((item) => !said.has(keyOf(item)) && !isAboutSection(item));
  const lines = trimBlankLines([...items.flat(), ...part.lines.slice(at)]);
  return {
    ...part,
    lines,
    inner: part.inner?.map((deeper) => ({ ...deeper, at: deeper.at + lines.length - part.lines.length })),
  };
}

/**
 * The parts of several sections, oldest first, as those of one. An entry that is repeated, there or in `later`,
 * stands only where it was last filed.
 */
export function rolledUp(sections: Part[][], later: Part[], rank: (title: string) => number | undefined): Part[] {
  const said = new Set<string>();
  const note = (parts: Part[]): void => {
    for (const item of parts.flatMap(({ lines }) => itemsOf(lines))) said.add(keyOf(item));
  };
  note(later);
  const distinct = sections.toReversed().map((parts) => {
    const kept = parts.map((part) => withoutSaid(part, said)).filter(({ lines }) => lines.length > 0);
    note(kept);
    return kept;
  });
  return distinct.reduceRight((merged, parts) => mergeParts(merged, parts, rank), []);
}
