import type { Outline } from '../changelog/outline.js';
import type { Part } from '../changelog/parts.js';
import { byteOrder, groupBy } from '../text/words.js';
import { compareCategories } from './categories.js';
import type { Change } from './change.js';
import { bulleted } from './entries.js';
import type { Scheme } from './layout.js';

export function byCategory(scheme: Scheme, changes: Change[]): Change[][] {
  const groups = [...groupBy(changes, ({ category }) => category.title).values()];
  return groups.sort(([a], [b]) => (a && b ? compareCategories(scheme, a.category, b.category) : 0)).map(inOrder);
}

function inOrder(changes: Change[]): Change[] {
  return changes.toSorted(({ sortKey: a = '' }, { sortKey: b = '' }) =>
    typeof a === 'number' && typeof b === 'number' ? a - b : byteOrder(String(a), String(b)),
  );
}

export interface Rendering {
  bullet: string;
  outline?: Outline;
  summary?: string;
}

/** Changes as the subsections of a release, in the layout's order. */
export function renderChanges(scheme: Scheme, changes: Change[], { summary, ...listing }: Rendering): Part[] {
  const polished = (lines: string[]): string[] => scheme.look?.polish?.(lines.join('\n')).split('\n') ?? lines;
  const list = (listed: Change[]): string[] => {
    const lines = scheme.look?.list?.(listed, listing) ?? listed.flatMap(({ text }) => bulleted(text, listing.bullet));
    return polished(listing.outline?.markup.list?.(lines) ?? lines);
  };
  const intro = summary ? polished(summary.split('\n')) : [];
  if (scheme.look?.flat) {
    const lines = [...intro, ...(summary && changes.length > 0 ? [''] : []), ...list(inOrder(changes))];
    return lines.length > 0 ? [{ lines }] : [];
  }
  const parts = [...groupBy(changes, ({ group }) => group)].flatMap(([group, grouped]): Part[] => {
    const depth = Number(group !== undefined);
    const sections = byCategory(scheme, grouped).map((same) => ({
      title: same[0]?.category.title,
      depth,
      lines: list(same),
    }));
    const filled = sections.filter(({ lines }) => lines.length > 0);
    return group === undefined || filled.length === 0 ? filled : [{ title: group, lines: [] }, ...filled];
  });
  return summary ? [{ lines: intro }, ...parts] : parts;
}
