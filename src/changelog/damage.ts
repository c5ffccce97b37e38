import type { Reporter } from '../errors.js';
import { remembered } from '../remember.js';
import { conflictsOf } from './conflicts.js';
import type { Outline, Section } from './outline.js';
import { swallowedSections } from './runaways.js';

/** Something in a changelog that nobody meant to write, and that makes the text around it unfit to publish. */
export interface Damage {
  rule: 'conflict-marker' | 'unclosed-block';
  /** Where it starts and ends, counted from 1. */
  line: number;
  lastLine: number;
  /** Each line that has to go or change. */
  lines: number[];
  cause: string;
  fix: string;
}

/** All damage in a file, by line. The inspection, the check and `lint` share it. */
export const damageOf = remembered((outline: Outline): Damage[] => {
  const conflicts = conflictsOf(outline).map(
    ({ first, last, markers }): Damage => ({
      rule: 'conflict-marker',
      line: first + 1,
      lastLine: last + 1,
      lines: markers.map((index) => index + 1),
      cause: 'This is a merge conflict marker.',
      fix: 'Resolve the conflict.',
    }),
  );
  // On a page for one version, no other release can be swallowed.
  const unclosed = (outline.sections[0]?.wholePage ? [] : swallowedSections(outline)).map(
    ({ line, cause }): Damage => ({
      rule: 'unclosed-block',
      line,
      lastLine: line,
      lines: [line],
      cause,
      fix: 'Close it.',
    }),
  );
  return [...conflicts, ...unclosed].sort((a, b) => a.line - b.line);
});

/** A conflict may start above a section's heading and end below its last line. */
function touches({ line, lastLine }: Damage, { heading, limit }: Section): boolean {
  return line <= limit && lastLine > heading.first;
}

export function damageIn(outline: Outline, section: Section): Damage[] {
  return damageOf(outline).filter((damage) => touches(damage, section));
}

/** For feeds and `sync`, which go on without a damaged release. Warns once of each damage in the file. */
export function withoutDamaged(outline: Outline, sections: Section[], report: Reporter): Section[] {
  const all = damageOf(outline);
  if (all.length === 0) return sections;
  for (const damage of all) {
    const versions = sections.flatMap((section) => (touches(damage, section) ? section.label.version : []));
    const passedOver = versions.length > 0 ? ` Until then this is left out: ${[...new Set(versions)].join(', ')}.` : '';
    report.warn(`${damage.cause} ${damage.fix}${passedOver}`, { file: outline.file, line: damage.line });
  }
  return sections.filter((section) => damageIn(outline, section).length === 0);
}
