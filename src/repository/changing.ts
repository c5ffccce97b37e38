import { TidingsError } from '../errors.js';
import { applyPlan, type Transaction } from '../files/apply.js';
import { JOURNAL, readJournal } from '../files/journal.js';
import { describePlan, type FileChange, type Plan } from '../files/plan.js';
import { isFile } from '../files/read.js';
import type { Package } from './model.js';
import { openPackage } from './open.js';
import type { ProjectOptions } from './options.js';
import type { Arrival } from './start.js';

/** Opens the project for a command that changes files, after finishing or undoing any run that was interrupted. */
export async function openForChanges(options: ProjectOptions, arrival?: Arrival): Promise<Package> {
  const pkg = await openPackage(options, arrival);
  if (isFile(pkg.root, JOURNAL)) await (await import('./recovery.js')).requireUncommittedJournal(pkg);
  const journal = readJournal(pkg.root);
  if (!journal) return pkg;
  if (options.dryRun) {
    throw new TidingsError('An earlier run was interrupted. Run without --dry-run to finish it.', { file: JOURNAL });
  }
  await (await import('./recovery.js')).recover(pkg, journal);
  // What the model has read so far may have been put back.
  return openPackage(options, arrival);
}

/** Applies the plan, or in a dry run describes it. */
export function carryOut({ root, options }: Package, plan: Plan, transaction?: Transaction): Promise<FileChange[]> {
  return options.dryRun ? describePlan(root, plan) : applyPlan(root, plan, transaction);
}
