import { unlessOvertaken, untilItHolds } from '../deliver/branch-tip.js';
import { catchUp, positionOf } from '../deliver/catch-up.js';
import { noCut } from '../deliver/prepare-result.js';
import { refreshFeeds } from '../deliver/ship-feeds.js';
import {
  commitOptions,
  reasonToStayOut,
  type ShipOptions,
  type ShippedRelease,
  shipRequest,
} from '../deliver/ship-options.js';
import { decideShipping } from '../deliver/ship-plan.js';
import { publishPlanned, type Shipped } from '../deliver/ship-releases.js';
import { type Observation, observe, type Run } from '../deliver/ship-state.js';
import type { FileChange } from '../files/plan.js';
import { remoteTip, requireBranch } from '../git/remote.js';
import { git, requireGit } from '../git/run.js';
import { requireNothingUnderWay } from '../git/state.js';
import { openOrigin } from '../repository/address.js';
import { openForChanges } from '../repository/changing.js';
import { MissingChangelog } from '../repository/notes/changelog-file.js';
import { hasSections } from '../repository/notes/notes-files.js';
import { type PrepareResult, prepare } from './prepare.js';

export type { ShipOptions, ShippedRelease };

export interface ShipResult {
  /** `created` when something was published or a pull request opened; `unchanged` when nothing was written. */
  result: 'created' | 'updated' | 'unchanged' | 'skipped';
  /** Why it, or the cut, was skipped. */
  reason?: string;
  /** What this run published, each package before those that require it. In a dry run, what it would. */
  releases: ShippedRelease[];
  /** The cut that was proposed or pushed. */
  cut?: PrepareResult;
  feeds: FileChange[];
}

async function cutPending({ options, branch }: Run, { coverage }: Observation): Promise<PrepareResult> {
  const { deliver = 'pull-request', version, pre, date } = options;
  try {
    return await prepare({ ...commitOptions(options), ...coverage.choice, version, pre, date, deliver, branch });
  } catch (error) {
    const [pkg] = coverage.packages;
    if (!(error instanceof MissingChangelog && pkg && (await hasSections(pkg)))) throw error;
    return noCut('Nothing is pending: each version has a page of its own, and there are no fragments.');
  }
}

/** Observes, decides and publishes. With `deliver: push` it then cuts what is pending, and publishes that too. */
async function publishAndPush(run: Run, shipped: Shipped): Promise<{ seen: Observation; pushed?: PrepareResult }> {
  const { options, remote, branch } = run;
  const position = await (options.dryRun ? positionOf(remote, branch) : catchUp(remote, branch, options.deliver));
  const seen = await observe(run, position);
  const plan = decideShipping(seen.state, shipRequest(options));
  await publishPlanned(run, seen, plan, shipped);
  if (plan.cut !== 'push') return { seen, pushed: plan.cut === 'pull-request' ? undefined : noCut(plan.cut.reason) };
  // A newer version would bury the one that waits for its tag.
  if (shipped.refusal) throw shipped.refusal;
  const pushed = await unlessOvertaken(
    cutPending(run, seen),
    async () => (await remoteTip(remote, branch)) !== position.tip,
  );
  if (pushed.result === 'skipped') return { seen, pushed };
  const head = await git(remote.root, ['rev-parse', 'HEAD']);
  const afterPush = await observe(run, { head, tip: head, isBehind: false });
  await publishPlanned(run, afterPush, decideShipping(afterPush.state, shipRequest(options)), shipped);
  return { seen, pushed };
}

function resultOf(releases: ShippedRelease[], cut: PrepareResult, feeds: FileChange[]): ShipResult['result'] {
  if (releases.length > 0 || cut.result === 'created') return 'created';
  return feeds.length > 0 || cut.result === 'updated' ? 'updated' : 'unchanged';
}

/** Tags and publishes what is cut, refreshes the feeds, and proposes or pushes the next release. It can always be repeated. */
export async function ship(options: ShipOptions = {}): Promise<ShipResult> {
  const pkg = await openForChanges(options);
  requireGit(pkg);
  await requireNothingUnderWay(pkg.root);
  const branch = await requireBranch(pkg.root, options.base);
  const reason = reasonToStayOut(branch, options);
  if (reason) return { result: 'skipped', reason, releases: [], feeds: [] };
  const run: Run = { options, remote: await openOrigin(pkg), branch };
  const shipped: Shipped = { releases: [] };
  const { seen, pushed } = await untilItHolds(pkg, () => publishAndPush(run, shipped));
  for (const folder of seen.coverage.choice.leaveOut ?? [])
    pkg.report.info(
      `${folder}/ has no tag and may be a copied library, so it is left out. To ship it, list it under [[packages]].`,
    );
  // Before the pull request, which would otherwise be behind its base at once.
  const feeds = await refreshFeeds(run, seen);
  const cut = pushed ?? (await cutPending(run, seen));
  const { releases, refusal } = shipped;
  if (refusal) throw refusal;
  if (options.dryRun) return { result: 'skipped', reason: 'This was a dry run.', releases, cut, feeds };
  return { result: resultOf(releases, cut, feeds), reason: cut.reason, releases, cut, feeds };
}
