import { type Place, TidingsError } from '../errors.js';
import type { RuleSettings } from '../repository/settings/settings.js';
import { unknownChoice } from '../text/words.js';
import type { Rule } from './rule.js';
import { conflictMarker, unclosedBlock } from './rules/damage.js';
import { dateFormat, dateInvalid } from './rules/dates.js';
import { missedRelease } from './rules/missed-release.js';
import { subsectionEmpty, subsectionNaming, subsectionOrder, subsectionRepetition } from './rules/subsections.js';
import { undefinedLink } from './rules/undefined-link.js';
import {
  strictVersionOrder,
  strictVersionRepetition,
  versionEmpty,
  versionOrder,
  versionRepetition,
} from './rules/versions.js';

export const CHANGELOG_LINT = 'changelog-lint';

const STRUCTURE = [versionEmpty, subsectionEmpty, subsectionRepetition];
const DEFAULT = [
  ...STRUCTURE,
  versionRepetition,
  versionOrder,
  dateInvalid,
  conflictMarker,
  unclosedBlock,
  undefinedLink,
  missedRelease,
];
const ALL = [...DEFAULT, subsectionNaming, subsectionOrder, dateFormat];

const PRESETS = new Map<string, Rule[]>([
  ['default', DEFAULT],
  ['keep-a-changelog', ALL],
  [
    CHANGELOG_LINT,
    [
      ...STRUCTURE,
      strictVersionRepetition,
      strictVersionOrder,
      subsectionNaming,
      { ...subsectionOrder, arguments: [] },
    ].map((rule) => ({
      ...rule,
      severity: 'error',
    })),
  ],
]);

export interface RuleSource {
  rules: Record<string, RuleSettings>;
  placeOf(name: string): Place;
}

/** The preset's rules and the caller's own, as the settings switch and tune them. Later sources win. */
export function chooseRules(preset: string, custom: Rule[], sources: RuleSource[]): Rule[] {
  const base = PRESETS.get(preset);
  if (!base) throw new TidingsError(unknownChoice('preset', preset, [...PRESETS.keys()]));
  const known = new Map([...ALL, ...base, ...custom].map((rule) => [rule.name, rule]));
  const active = new Map([...base, ...custom].map((rule) => [rule.name, rule]));
  for (const { rules, placeOf } of sources) {
    for (const [name, { enabled = true, severity, arguments: given }] of Object.entries(rules)) {
      const rule = active.get(name) ?? known.get(name);
      // It runs when a release is named, and only then.
      if (name === 'release') continue;
      if (!rule) throw new TidingsError(unknownChoice('rule', name, [...known.keys()]), placeOf(name));
      if (given && !rule.arguments && preset !== CHANGELOG_LINT && !custom.includes(rule))
        throw new TidingsError(`The rule "${name}" takes no arguments. Remove them.`, placeOf(name));
      if (enabled)
        active.set(name, { ...rule, severity: severity ?? rule.severity, arguments: given ?? rule.arguments });
      else active.delete(name);
    }
  }
  return [...active.values()];
}
