import { applyRules, type CutSubject, type Finding, type Rule } from './rule.js';
import { fragmentsAreGone, sectionSurvivesCommands } from './rules/cut-result.js';
import { damageInCut } from './rules/damage.js';
import { emptyNotesInCut } from './rules/empty-notes.js';
import { siblingRequirements } from './rules/sibling-requirements.js';
import { stableRequiresPrerelease } from './rules/stable-requires-prerelease.js';
import { staleLine } from './rules/stale-line.js';
import { unpushedBranch } from './rules/unpushed-branch.js';
import { versionOrder } from './rules/version-order.js';

const RULES: Rule<CutSubject>[] = [
  damageInCut,
  emptyNotesInCut,
  unpushedBranch,
  sectionSurvivesCommands,
  fragmentsAreGone,
  staleLine,
  versionOrder,
  siblingRequirements,
  stableRequiresPrerelease,
];

/** For `prepare` and `ship`: the files as the plan would leave them. */
export function inspectCut(subject: CutSubject): Promise<Finding[]> {
  return applyRules(RULES, subject);
}
