import { applyRules, type Finding, type Rule, type TagSubject } from './rule.js';
import { damage } from './rules/damage.js';
import { emptyNotes } from './rules/empty-notes.js';
import { leftPending } from './rules/left-pending.js';
import { lostHeading } from './rules/lost-heading.js';
import { manifestVersion } from './rules/manifest-version.js';
import { unpushedBranch } from './rules/unpushed-branch.js';
import { untaggedSection } from './rules/untagged-section.js';

const RULES: Rule<TagSubject>[] = [
  damage,
  emptyNotes,
  manifestVersion,
  leftPending,
  untaggedSection,
  lostHeading,
  unpushedBranch,
];

/** For `release` and `tag`. For a sound tag it reads the manifest and the list of tags, and no history. */
export function inspectTag(subject: TagSubject): Promise<Finding[]> {
  return applyRules(RULES, subject);
}
