import { notesOf } from './body.js';
import { type DayOrder, type FoundDate, findDate } from './dates.js';
import type { Entry, Outline } from './outline.js';
import { isYanked, plainTitle } from './titles.js';
import { isPrerelease } from './versions.js';

/** What a release's heading says. */
export interface ReleaseSummary {
  /** As written, without a prefix such as `v`; or `Unreleased`. */
  version: string;
  /** The heading's text as written. */
  title: string;
  /** `YYYY-MM-DD`, when the heading holds a complete, valid date. */
  date: string | null;
  /** The heading's line, counted from 1. */
  line: number;
  prerelease: boolean;
  yanked: boolean;
}

export interface Release extends ReleaseSummary {
  /** The text as written, with Unix line ends. */
  notes: string;
}

function dateIn({ heading, label }: Entry, order?: DayOrder): FoundDate | undefined {
  const before = label.dateFirst || label.kind === 'date';
  return findDate(before ? plainTitle(heading.text) : label.rest, order);
}

const dayOrders = new WeakMap<Outline, DayOrder | undefined>();

/** How the file orders `01/02/2024`, if its other dates prove it. */
export function dayOrderOf(outline: Outline): DayOrder | undefined {
  if (!dayOrders.has(outline)) {
    const proven = new Set(outline.entries.flatMap((entry) => dateIn(entry)?.proves ?? []));
    dayOrders.set(outline, proven.size === 1 ? [...proven][0] : undefined);
  }
  return dayOrders.get(outline);
}

export function headingDate(outline: Outline, entry: Entry): FoundDate | undefined {
  const date = dateIn(entry);
  return date?.ambiguous ? dateIn(entry, dayOrderOf(outline)) : date;
}

export function summaryOf(outline: Outline, entry: Entry): ReleaseSummary {
  const { heading, label } = entry;
  return {
    version: label.version,
    title: heading.text,
    date: headingDate(outline, entry)?.iso ?? null,
    line: heading.line + 1,
    prerelease: isPrerelease(label.version),
    yanked: isYanked(heading.text),
  };
}

export function releaseOf(outline: Outline, entry: Entry): Release {
  return { ...summaryOf(outline, entry), notes: notesOf(outline, entry) };
}
