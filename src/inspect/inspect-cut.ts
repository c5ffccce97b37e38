import { applyRules, type CutSubject, type Finding, type Rule } from './rule.js';
import { fragmentsAreGone, sectionSurvivesCommands } from './rules/cut-result.js';
import { damageInCut } from './rules/damage.js';
import { emptyNotesInCut } from './rules/empty-notes.js';
import { stableRequiresPrerelease } from './rules/stable-requires-prerelease.js';
import { staleLine } from './rules/stale-line.js';
import { unpushedBranch } from './rules/unpushed-branch.js';

const RULES: Rule<CutSubject>[] = [
  damageInCut,
  emptyNotesInCut,
  unpushedBranch,
  sectionSurvivesCommands,
  fragmentsAreGone,
  staleLine,
  stableRequiresPrerelease,
];

/** For `prepare` and `ship`: the files as the plan would leave them. */
export function inspectCut(subject: CutSubject): Promise<Finding[]> {
  return applyRules(RULES, subject);
}
