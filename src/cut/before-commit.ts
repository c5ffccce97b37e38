import { isDeepStrictEqual } from 'node:util';
import type { Plan } from '../files/plan.js';
import type { Package } from '../repository/model.js';
import { placeholdersOf } from './placeholders.js';
import type { PackageCut } from './plan-section.js';
import { rehearse } from './rehearse.js';
import { type Command, isPullRequestRun, runCommand, shownCommand } from './run-command.js';

/** A member's own commands run in its folder. Then the root's run once, for the packages that take theirs from it. */
function commandsFor(top: Package, cuts: PackageCut[]): Command[] {
  const at = (home: Package, covered: PackageCut[]): Command[] =>
    (home.settings['before-commit'] ?? []).map((line) => ({ line, home, values: placeholdersOf(covered) }));
  const inherits = ({ pkg }: PackageCut): boolean =>
    isDeepStrictEqual(pkg.settings['before-commit'], top.settings['before-commit']);
  return [
    ...cuts.flatMap((cut) => (inherits(cut) ? [] : at(cut.pkg, [cut]))),
    ...(cuts.some(inherits) ? at(top, cuts) : []),
  ];
}

/** The plan with what the `before-commit` commands change once it is applied. */
export async function withBeforeCommit(top: Package, cuts: PackageCut[], files: Plan, commits: boolean): Promise<Plan> {
  const commands = commandsFor(top, cuts);
  if (commands.length === 0) return files;
  if (top.options.dryRun) {
    for (const command of commands) top.report.info(`Would run ${shownCommand(command)}`);
    return files;
  }
  // A commit without their changes might not build, so there the refusal to run them stands.
  if (isPullRequestRun() && !commits) {
    top.report.warn('The "before-commit" commands are never run on a pull request event, and were left out.');
    return files;
  }
  return rehearse(top, files, [], async () => {
    for (const command of commands) await runCommand(command);
  });
}
