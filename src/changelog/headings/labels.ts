import type { Pattern } from '../../text/pattern.js';
import { UNRELEASED } from '../../versions/compare.js';
import type { Heading } from '../markups/markup.js';
import { withoutBraces } from './braces.js';
import { pattern } from './compose.js';
import { type FoundVersion, findVersions } from './find-version.js';
import { type Lead, readLead } from './lead.js';
import { isPendingRemark, isPendingTitle, isVagueTitle } from './pending-words.js';
import { withoutOldVersion } from './steps.js';
import { withoutStruckVersions } from './struck.js';
import { LONGEST_TITLE, plainTitle } from './titles.js';

/** What one heading says by itself. Whether it starts a section also depends on the headings around it. */
export interface Label extends Lead {
  kind: FoundVersion['kind'] | 'series' | 'pending';
  version: string;
  /** Where the heading spells it otherwise: the `1.2.0` of `1.2.0 (RC 1)`, or `6.5.{10,11}`. */
  written?: string;
  /** The text after the version. */
  rest: string;
  /** Names no finished version: `Unreleased`, or `1.3.0 (unreleased)`. */
  pending?: boolean;
  /** A word such as `master`, which means pending work only above the first version. */
  vague?: boolean;
  /** The versions that the heading strikes out in favour of its own. */
  struck?: string[];
}

export interface Labelled {
  heading: Heading;
  label: Label;
}

/** The user's own description of the headings that start sections. */
export interface HeadingPatterns {
  prefix?: Pattern;
  version?: Pattern;
}

/** `[v1.2.0](address)` or `v1.2.0`. Each form has a group for the `v` and one for the version. */
const USUAL_VERSION = /(?:\[(v?)(\d{1,3}\.\d+\.\d{1,3})\](?:\([^()\s]*\))?|(v?)(\d{1,3}\.\d+\.\d{1,3}))/;
/** ` - 2031-03-04` or ` (2031-03-04)`. */
const USUAL_DATE = /( - \d{4}-\d\d-\d\d| \(\d{4}-\d\d-\d\d\))?/;
const USUAL_HEADING = pattern([/^/, USUAL_VERSION, USUAL_DATE, /$/]);

/** `1.x` or `1.2.*`. */
const OPEN_NUMBER = /\.[x*](?:\.|$)/i;
/** The rest of `1.2 maintenance branch`. Rejects that of `1.2.1 branch released 2031-03-04`. */
const SERIES_WORDS = /^(?:-| )(?:(?:maintenance|stable|release) )?(?:series|branch|releases|line)\b(?! released)/i;
/** `Unreleased (since 1.2.0)` is pending, whatever version follows. */
const OPENS_UNRELEASED = /^\W*unreleased/i;
/** The `core` of `core (unreleased)`. */
const NAME_BEFORE_UNRELEASED = /^([\w@/.-]+) \W*unreleased/i;

/** A short cut for the form that most headings have. */
function usualLabel(heading: string): Label | undefined {
  const usual = USUAL_HEADING.exec(heading);
  if (!usual) return undefined;
  const lead = usual[1] ?? usual[3] ?? '';
  return { kind: 'dotted', version: usual[2] ?? usual[4] ?? '', rest: usual[5] ?? '', lead, pending: false };
}

function labelAround(title: string, { kind, start, version }: FoundVersion): Label | undefined {
  const before = readLead(title.slice(0, start));
  if (!before) return undefined;
  const { lead, name, dateFirst } = before;
  const rest = title.slice(start + version.length);
  const isSeries = OPEN_NUMBER.test(version) || SERIES_WORDS.test(rest);
  const pending = isPendingRemark(rest) || title.startsWith('??') || (name !== undefined && isPendingRemark(name));
  return { kind: isSeries ? 'series' : kind, version, rest, lead, name, dateFirst, pending };
}

function numberedLabel(title: string): Label | undefined {
  if (!/\d/.test(title) || OPENS_UNRELEASED.test(title)) return undefined;
  for (const found of findVersions(title)) {
    const label = labelAround(title, found);
    if (label) return label;
  }
  return undefined;
}

function pendingLabel(title: string): Label | undefined {
  const vague = !isPendingTitle(title);
  if (vague && !isVagueTitle(title)) return undefined;
  const name = NAME_BEFORE_UNRELEASED.exec(title)?.[1];
  return { kind: 'pending', version: UNRELEASED, lead: '', rest: '', name, pending: true, vague };
}

/** `~~1.2.0~~ 1.2.1` is 1.2.1. Rejects `~~1.2.0~~ (use 1.2.1)` and `~~1.2.0~~ 2031.03.04`, which stay 1.2.0. */
function replacingLabel(heading: string, asWritten: Label | undefined): Label | undefined {
  const replacement = withoutStruckVersions(heading);
  const label = replacement && numberedLabel(plainTitle(replacement.heading));
  if (label?.kind !== 'dotted' || (label.name !== undefined && label.name !== asWritten?.name)) return undefined;
  const struck = replacement?.struck ?? [];
  const isNear = (version: string): boolean => Math.abs(parseInt(version, 10) - parseInt(label.version, 10)) <= 1;
  return struck.some(isNear) ? { ...label, struck } : undefined;
}

export function readLabel(heading: string): Label | undefined {
  if (heading.length > LONGEST_TITLE) return undefined;
  const usual = usualLabel(heading);
  if (usual) return usual;
  const { title, written } = withoutBraces(withoutOldVersion(plainTitle(heading)));
  const asWritten = numberedLabel(title);
  if (written && asWritten) return { ...asWritten, written };
  return replacingLabel(heading, asWritten) ?? asWritten ?? pendingLabel(title);
}

export function labelHeadings(headings: Heading[], read = readLabel): Labelled[] {
  // Subsection titles repeat thousands of times in a large file.
  const unlabelled = new Set<string>();
  const labelled: Labelled[] = [];
  for (const heading of headings) {
    const label = unlabelled.has(heading.text) ? undefined : read(heading.text);
    if (label) labelled.push({ heading, label });
    else unlabelled.add(heading.text);
  }
  return labelled;
}

export function inFileOrder(a: Labelled, b: Labelled): number {
  return a.heading.line - b.heading.line;
}
