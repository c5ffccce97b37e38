import { applyRules, type Finding, type Rule, type TagSubject } from './rule.js';
import { damage } from './rules/damage.js';

const RULES: Rule<TagSubject>[] = [damage];

/** For `release` and `tag`. It starts no search of the tree or the history. */
export function inspectTag(subject: TagSubject): Promise<Finding[]> {
  return applyRules(RULES, subject);
}
