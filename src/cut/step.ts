import { changeKind, usualBump } from '../changelog/change-kinds.js';
import { entryMarks } from '../changelog/entry-marks.js';
import type { Part } from '../changelog/parts.js';
import { categoryOfTitle } from '../fragments/categories.js';
import { remembered } from '../remember.js';
import { type Bump, largestBump } from '../versions/bump.js';
import { numbersOf } from '../versions/compare.js';
import type { Pending } from './pending.js';

/** How far a pending change raises the version. */
export interface Step {
  bump: Bump;
  /** The fragment or changelog that holds the change. */
  file?: string;
}

const CODE_BLOCK = /^[ \t]*(```|~~~)[\s\S]*?^[ \t]*\1/gm;
const START_OF_ENTRY = /\n\s*\n|\n(?=[ \t]*(?:[-*+]|\d+[.)]) )/;

/** An entry labelled `**Breaking:**` is so under any title, and at any depth of a list. */
function hasBreakingEntry(text: string): boolean {
  const entries = text.replace(CODE_BLOCK, '').split(START_OF_ENTRY);
  return entries.some((entry) => entryMarks(entry).includes('breaking'));
}

function bumpOfPart({ scheme }: Pending, { title = '', inner = [], lines }: Part): Bump {
  // A heading such as "CLI" only groups the kinds below it.
  const titles = changeKind(title) ? [title] : [title, ...inner.map((heading) => heading.title)];
  const bump = categoryOfTitle(scheme?.categories ?? [], title)?.bump ?? largestBump(titles.map(usualBump));
  return bump !== 'none' && hasBreakingEntry(lines.join('\n')) ? 'major' : bump;
}

/** The largest step that anything pending calls for. A category that is set to raise nothing never does. */
export const pendingStep = remembered((pending: Pending): Step => {
  const steps: Step[] = [
    ...[...pending.fragments.changes, ...pending.commits].map(({ category: { bump }, text, file }): Step => {
      return { bump: bump !== 'none' && hasBreakingEntry(text) ? 'major' : bump, file };
    }),
    ...pending.unreleased.map((part) => ({ bump: bumpOfPart(pending, part), file: pending.changelog.path })),
  ];
  const largest = largestBump(steps.map(({ bump }) => bump));
  return steps.find(({ bump }) => bump === largest) ?? { bump: 'none' };
});

/** The bump as it applies to this package: with `stay-below-one`, a breaking change at 0.x raises the minor. */
export function effectiveBump(pending: Pending, bump = pendingStep(pending).bump): Bump {
  const stays = pending.pkg.settings['stay-below-one'] && !numbersOf(pending.last ?? '0')[0];
  return bump === 'major' && stays ? 'minor' : bump;
}
