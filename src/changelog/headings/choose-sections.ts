import { groupBy } from '../../text/words.js';
import type { Heading } from '../markups/markup.js';
import type { Label, Labelled } from './labels.js';
import { isSiblingOf, isStranger, restates } from './neighbours.js';
import { isAboutVersion, isDated, runsOn, standsAlone } from './remarks.js';
import { headsSeries } from './series.js';

export interface Choice {
  sections: Labelled[];
  /** Headings that end the notes above them without starting a section: a series, or a bare date. */
  dividers: Heading[];
}

/** What a heading does: start a section, only end the one above, or stay in its notes. */
type Role = 'section' | 'divider' | 'notes';

/** How the whole file writes its headings. */
interface Conventions {
  numbering: Label['kind'];
  firstVersion?: Heading;
  byName: Map<string | undefined, Labelled[]>;
  /** The levels at which sections have started so far. */
  levels: Set<number>;
}

/** Where a heading stands. */
interface Place {
  /** The section above it. */
  above?: Labelled;
  /** The next heading that has a label. */
  below?: Labelled;
  /** It is deeper than the heading of a section that is still open. */
  nested: boolean;
  headsSeries: boolean;
}

/** A file numbers its sections in one way. Whole numbers and dates count only where they are that way. */
function numberingOf(candidates: Labelled[]): Label['kind'] {
  const count = (kind: Label['kind']): number =>
    candidates.reduce((sum, { label }) => sum + Number(label.kind === kind), 0);
  const [dotted, dates] = [count('dotted'), count('date')];
  // A name before a whole number, as in `Angular 17`, starts a section only where nothing else does.
  const counts = (label: Label): boolean => !runsOn(label) && (!label.name || dotted + dates === 0);
  const integers = candidates.filter(({ label }) => label.kind === 'integer' && counts(label)).length;
  if (integers > dotted) return 'integer';
  return dotted === 0 && dates > 0 ? 'date' : 'dotted';
}

function conventionsOf(candidates: Labelled[]): Conventions {
  const numbering = numberingOf(candidates);
  const named = candidates.filter(({ label }) => label.name);
  return {
    numbering,
    firstVersion: candidates.find(({ label }) => label.kind === numbering)?.heading,
    byName: groupBy(named, ({ label }) => label.name),
    levels: new Set(),
  };
}

/** `## mill@2.5.0` below `# mill-sieve@1.5.2`, where other headings show that the one above has a `#` too few. */
function followsShallowHeading(
  { heading, label }: Labelled,
  above: Labelled,
  { byName, levels }: Conventions,
): boolean {
  if (!label.name || !above.label.name || label.kind !== 'dotted' || !standsAlone(label)) return false;
  if (label.version === above.label.version) return false;
  const namesakes = byName.get(above.label.name) ?? [];
  const atLevel = (level: number): number => namesakes.filter((other) => other.heading.level === level).length;
  return atLevel(above.heading.level) === 1 && (levels.has(heading.level) || atLevel(heading.level) > 0);
}

/** A deeper heading is a subsection, unless it looks like the one above or is dated and at a level that sections have. */
function isSubsection(candidate: Labelled, { above, nested }: Place, conventions: Conventions): boolean {
  if (!above || !nested || followsShallowHeading(candidate, above, conventions)) return false;
  const { heading, label } = candidate;
  return !isSiblingOf(above.label, label) && !(conventions.levels.has(heading.level) && isDated(label));
}

/** `Unreleased` starts a section anywhere, and `Development` only above the first version. */
function roleOfPending({ heading, label }: Labelled, { firstVersion }: Conventions): Role {
  if (!label.vague || !firstVersion) return 'section';
  // `# Recent changes` above `## 1.2.0` is the title of the file.
  const isTitle = heading.level < firstVersion.level && /(?:latest|recent|current|new) changes/i.test(heading.text);
  return isTitle || heading.line > firstVersion.line ? 'notes' : 'section';
}

/** Among dotted versions, `Version 2` at their level starts a section. A bare `2` does not, nor does `2 new checks`. */
function roleOfInteger({ heading, label }: Labelled, { numbering, firstVersion, byName, levels }: Conventions): Role {
  const hasKnownName = !label.name || byName.get(label.name)?.some((other) => other.label.kind === numbering);
  const isAtSectionLevel = levels.has(heading.level) || heading.level === firstVersion?.level;
  const isAnnounced = label.lead !== '' && hasKnownName && isAtSectionLevel;
  return !runsOn(label) && (numbering === 'integer' || isAnnounced) ? 'section' : 'notes';
}

/** A version starts a section, unless it repeats a neighbour's or belongs to a thing that no other heading names. */
function roleOfVersion(candidate: Labelled, { above, below }: Place, { byName }: Conventions): Role {
  const { label } = candidate;
  if (restates(label, above?.label) || (runsOn(label) && above?.label.version === label.version)) return 'notes';
  if (restates(label, below?.label)) return 'divider';
  const hasLoneName = label.name && byName.get(label.name)?.length === 1;
  return hasLoneName && isStranger(candidate, above, below) ? 'notes' : 'section';
}

function roleOf(candidate: Labelled, place: Place, conventions: Conventions): Role {
  const { kind } = candidate.label;
  if (kind === 'series' || place.headsSeries) return place.nested ? 'notes' : 'divider';
  if (isSubsection(candidate, place, conventions)) return 'notes';
  if (kind === 'pending') return roleOfPending(candidate, conventions);
  if (kind === 'integer') return roleOfInteger(candidate, conventions);
  if (kind === 'date' && conventions.numbering !== 'date') return 'divider';
  return roleOfVersion(candidate, place, conventions);
}

/** Decides which labelled headings start sections, from the way that the whole file writes them. */
export function chooseSections(labelled: Labelled[], lines: string[]): Choice {
  const candidates = labelled.filter(
    ({ label }, index) => !isAboutVersion(label) || headsSeries(labelled, index, lines),
  );
  const conventions = conventionsOf(candidates);
  const sections: Labelled[] = [];
  const dividers: Heading[] = [];
  let open: Heading | undefined;
  candidates.forEach((candidate, index) => {
    const { heading } = candidate;
    const place: Place = {
      above: sections.at(-1),
      below: candidates[index + 1],
      nested: open !== undefined && heading.level > open.level,
      headsSeries: headsSeries(candidates, index, lines),
    };
    const role = roleOf(candidate, place, conventions);
    if (role === 'section') {
      sections.push(candidate);
      conventions.levels.add(heading.level);
      open = heading;
    } else if (role === 'divider') {
      dividers.push(heading);
      open = undefined;
    }
  });
  return { sections, dividers };
}
