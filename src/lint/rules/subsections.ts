import { byteOrder, groupBy, nameKey, unknownChoice } from '../../text/words.js';
import type { LintSection, Rule } from '../rule.js';

const KEEP_A_CHANGELOG = ['Added', 'Changed', 'Deprecated', 'Removed', 'Fixed', 'Security'];

export const subsectionEmpty: Rule = {
  name: 'subsection-empty',
  severity: 'warning',
  check: ({ releases }) =>
    releases
      .flatMap(({ sections }) => sections.filter(({ empty }) => empty))
      .map(({ line, name }) => ({ line, message: `"${name}" has no entries. Add one, or remove the heading.` })),
};

export function sameNamed(sections: LintSection[]): LintSection[][] {
  return [...groupBy(sections, ({ name }) => name.toLowerCase()).values()];
}

export const subsectionRepetition: Rule = {
  name: 'subsection-repetition',
  severity: 'warning',
  check: ({ releases }) =>
    releases
      .flatMap(({ sections }) => sameNamed(sections))
      .flatMap(([first, ...later]) =>
        later.map(({ line, name }) => ({
          line,
          message: `"${name}" is already on line ${first?.line}. Merge the two.`,
        })),
      ),
};

export const subsectionNaming: Rule = {
  name: 'subsection-naming',
  arguments: KEEP_A_CHANGELOG,
  check: ({ releases }, names) =>
    releases
      .flatMap(({ sections }) => sections.filter(({ name }) => !names.includes(name)))
      .map(({ line, name }) => ({ line, message: unknownChoice('subsection', name, names) })),
};

export interface SectionOrder {
  /** Whether the order says where this subsection goes. */
  covers(section: LintSection): boolean;
  compare(a: LintSection, b: LintSection): number;
}

/** By the list of names, or with an empty list by the alphabet. */
export function sectionOrder(names: string[]): SectionOrder {
  const keys = names.map(nameKey);
  const rank = ({ name }: LintSection): number => keys.indexOf(nameKey(name));
  return {
    covers: (section) => keys.length === 0 || rank(section) >= 0,
    compare: (a, b) => (keys.length > 0 ? rank(a) - rank(b) : byteOrder(a.name, b.name)),
  };
}

export const subsectionOrder: Rule = {
  name: 'subsection-order',
  arguments: KEEP_A_CHANGELOG,
  check: ({ releases }, names) => {
    const { covers, compare } = sectionOrder(names);
    return releases.flatMap(({ sections }) =>
      sections.filter(covers).flatMap((section, index, all) => {
        const above = all[index - 1];
        return above && compare(section, above) < 0
          ? { line: section.line, message: `"${section.name}" goes before "${above.name}". Move it up.` }
          : [];
      }),
    );
  },
};
