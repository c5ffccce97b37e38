import { type Damage, damageOf } from '../../changelog/damage.js';
import type { Rule } from '../rule.js';

function damageRule(name: Damage['rule']): Rule {
  return {
    name,
    check: ({ outline }) =>
      damageOf(outline).flatMap(({ rule, lines, cause, fix }) =>
        rule === name ? lines.map((line) => ({ line, message: `${cause} ${fix}` })) : [],
      ),
  };
}

export const conflictMarker = damageRule('conflict-marker');
export const unclosedBlock = damageRule('unclosed-block');
