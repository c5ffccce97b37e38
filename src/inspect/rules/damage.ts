import { damageIn, damageOf } from '../../changelog/damage.js';
import { matchingSections } from '../../changelog/lookup.js';
import type { Outline, Section } from '../../changelog/outline.js';
import type { CutSubject, Fault, Rule, TagSubject } from '../rule.js';

/** Damage in the section that goes out stops the run. Elsewhere in the file it warns. */
function faultsOf(outline: Outline, section: Section | undefined): Fault[] {
  const goingOut = section ? damageIn(outline, section) : [];
  return damageOf(outline).map((damage) => {
    const { line, cause, fix } = damage;
    return { file: outline.file, line, cause, fix, stops: goingOut.includes(damage) };
  });
}

export const damage: Rule<TagSubject> = {
  name: 'damage',
  check: ({ notes }) => (notes ? faultsOf(notes.source.outline, notes.section) : []),
};

export const damageInCut: Rule<CutSubject> = {
  name: 'damage',
  check: ({ plan }) =>
    plan.cuts.flatMap(({ pkg, outline, version }) =>
      faultsOf(outline, matchingSections(outline, version, pkg.name)[0]),
    ),
};
