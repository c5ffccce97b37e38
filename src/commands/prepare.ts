import { namingCopiesOnFailure } from '../cut/put-back.js';
import { deliverCut, inspectPlan, nothingToCut, planSelected, selectForCut } from '../deliver/cut-steps.js';
import {
  describeCuts,
  type PreparedRelease,
  type PrepareOptions,
  type PrepareResult,
} from '../deliver/prepare-result.js';
import { reportFindings } from '../inspect/report.js';
import { openForChanges } from '../repository/changing.js';
import type { Package } from '../repository/model.js';

export type { PreparedRelease, PrepareOptions, PrepareResult };

async function cut(pkg: Package, options: PrepareOptions): Promise<PrepareResult> {
  if (options.deliver === 'pull-request' && !options.dryRun)
    return (await import('../deliver/propose-cut.js')).proposeCut(pkg, options);
  const selection = await selectForCut(pkg, options);
  const plan = await planSelected(pkg, selection, options);
  if (!plan) return nothingToCut(selection);
  reportFindings(pkg, await inspectPlan(pkg, plan, options));
  return { ...(await describeCuts(selection.top, plan)), ...(await deliverCut(pkg, plan, options)) };
}

/** Gathers the fragments and any Unreleased text into a new release. It changes all of its files or none. */
export async function prepare(options: PrepareOptions = {}): Promise<PrepareResult> {
  const pkg = await openForChanges(options);
  return namingCopiesOnFailure(pkg, () => cut(pkg, options));
}
