import { staleCopies } from '../../cut/stale-copies.js';
import { isCutByCommand } from '../../cut/write-version.js';
import type { Package } from '../../repository/model.js';
import type { CutSubject, Fault, Rule } from '../rule.js';

async function runsCommands(pkg: Package): Promise<boolean> {
  return Boolean(pkg.settings['before-commit']?.length) || isCutByCommand(pkg);
}

/** A line that 1.1.0 and 1.2.0 both raised, and that the commit for 1.3.0 leaves at 1.2.0. */
export const staleLine: Rule<CutSubject> = {
  name: 'stale-line',
  async check({ pkg: top, plan }): Promise<Fault[]> {
    const faults: Fault[] = [];
    // A dry run cannot tell what the commands would update.
    for (const { pkg, isLearned, ...fault } of await staleCopies(top, plan.cuts, plan.files))
      if (isLearned && !(top.options.dryRun && (await runsCommands(pkg)))) faults.push(fault);
    return faults;
  },
};
