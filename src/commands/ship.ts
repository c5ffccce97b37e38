import picomatch from 'picomatch';
import { tagReader } from '../cut/selection.js';
import { untilItHolds } from '../deliver/branch-tip.js';
import { catchUp } from '../deliver/catch-up.js';
import { type Newest, newestVersions, tagCuts, withoutThoseOut } from '../deliver/newest-versions.js';
import { commitOptions, releaseOptions, type ShipOptions, type ShippedRelease } from '../deliver/ship-options.js';
import type { Coverage } from '../deliver/shipped-packages.js';
import { shippedPackages } from '../deliver/shipped-packages.js';
import { TidingsError } from '../errors.js';
import type { FeedChoices } from '../feed/plan.js';
import type { FileChange } from '../files/plan.js';
import { BranchMoved, Forbidden, OWN_BRANCHES } from '../git/refusals.js';
import { type Remote, remoteTagCommits, remoteTip, requireBranch } from '../git/remote.js';
import { git, requireGit } from '../git/run.js';
import { requireNothingUnderWay } from '../git/state.js';
import { haveSameFiles } from '../git/trees.js';
import { explained } from '../github/failures.js';
import { releaseStatesOf } from '../github/unpublished.js';
import { openOrigin } from '../repository/address.js';
import { openForChanges } from '../repository/changing.js';
import { connectTo } from '../repository/connection.js';
import { MissingChangelog } from '../repository/notes/changelog-file.js';
import { hasSections } from '../repository/notes/notes-files.js';
import { openPackage } from '../repository/open.js';
import { feed } from './feed.js';
import { type PrepareResult, prepare } from './prepare.js';
import { type ReleaseResult, release } from './release.js';

export type { ShipOptions, ShippedRelease };

export interface ShipResult {
  /** `created` when something was published or a pull request opened; `unchanged` when nothing was written. */
  result: 'created' | 'updated' | 'unchanged' | 'skipped';
  /** Why it, or the cut, was skipped. */
  reason?: string;
  /** What this run published. In a dry run, what it would. */
  releases: ShippedRelease[];
  /** The cut that was proposed or pushed. */
  cut?: PrepareResult;
  feeds: FileChange[];
}

interface Run {
  options: ShipOptions;
  remote: Remote;
  branch: string;
  releases: ShippedRelease[];
  coverage?: Coverage;
}

/** Runs a step that another run may get in the way of, and asks for a new start if the remote shows that one did. */
async function unlessOvertaken<Result>(step: Promise<Result>, wasOvertaken: () => Promise<boolean>): Promise<Result> {
  try {
    return await step;
  } catch (error) {
    throw error instanceof TidingsError && (await wasOvertaken().catch(() => false)) ? new BranchMoved() : error;
  }
}

/** The versions whose release is still to be made. A draft that was asked for counts as made, once it has its files. */
async function stillDue({ options, remote }: Run, versions: Newest[]): Promise<Newest[]> {
  const [first] = versions;
  if (!first) return [];
  const github = await connectTo(first.pkg, options, !options.dryRun);
  const tagged = versions.flatMap(({ tag, commit }) => (commit ? tag : []));
  const states = await explained('read the releases', '"contents: write"', () =>
    releaseStatesOf(github, tagged, options.draft === true),
  );
  const head = await git(remote.root, ['rev-parse', 'HEAD']);
  return versions.filter(({ tag, commit }) => {
    const state = states.get(tag);
    if (state === 'draft' && options.draft) return commit === head && Boolean(options.files?.length);
    return state !== 'published';
  });
}

/** Tags and publishes each package's newest version, where that is not done yet. */
async function publishWhatIsCut(run: Run, branchTip: string): Promise<void> {
  const { options, remote } = run;
  // Opened afresh each time, since the run changes the files.
  const start = await openPackage(options);
  const published = await remoteTagCommits(remote);
  const tagsOf = await tagReader(start, [...published.keys()]);
  const coverage = await shippedPackages(start, options.packages);
  for (const folder of run.coverage ? [] : (coverage.choice.leaveOut ?? []))
    start.report.info(
      `${folder}/ has no tag and may be a copied library, so it is left out. To ship it, list it under [[packages]].`,
    );
  run.coverage = coverage;
  const newest = await newestVersions(coverage.packages, tagsOf, published);
  const due = await stillDue(run, await withoutThoseOut(remote, newest, published));
  const untagged = due.filter(({ commit }) => !commit);
  const publish = ({ tag }: Newest, dryRun = options.dryRun): Promise<ReleaseResult> =>
    release({ ...releaseOptions(options), tag, dryRun });
  // A release that is bound to fail, as for a missing file, is found out before there is a tag.
  for (const version of options.dryRun ? [] : untagged) await publish(version, true);
  const isTaken = async (): Promise<boolean> => {
    const now = await remoteTagCommits(remote);
    return untagged.some(({ tag }) => now.has(tag));
  };
  const made = options.dryRun ? undefined : await unlessOvertaken(tagCuts(remote, untagged, branchTip), isTaken);
  for (const version of due) {
    const { pkg, tag, commit = made?.get(tag) } = version;
    if (commit && options.files?.length && !(await haveSameFiles(remote.root, commit, 'HEAD').catch(() => false)))
      pkg.report.warn(`${tag} is on another commit than the checkout, from which its files were built.`);
    const outcome = { ...(await publish(version)), package: pkg.name ?? null };
    if (outcome.reason || outcome.result === 'unchanged') continue;
    run.releases.push(outcome);
    if (!options.dryRun) options.onRelease?.(outcome);
  }
}

const noCut = (reason: string): PrepareResult => ({ result: 'skipped', reason, fragments: [], changes: [] });

async function cut({ options, branch, coverage }: Run): Promise<PrepareResult> {
  const { deliver = 'pull-request', version, pre, date } = options;
  try {
    return await prepare({ ...commitOptions(options), ...coverage?.choice, version, pre, date, deliver, branch });
  } catch (error) {
    const [pkg] = coverage?.packages ?? [];
    if (!(error instanceof MissingChangelog && pkg && (await hasSections(pkg)))) throw error;
    return noCut('Nothing is pending: each version has a page of its own, and there are no fragments.');
  }
}

/** Finishes what earlier runs left, and with `deliver: push` cuts and publishes what is pending. */
async function publishAndPush(run: Run): Promise<PrepareResult | undefined> {
  const { options, remote, branch } = run;
  const { tip, isBehind } = await catchUp(remote, branch);
  await publishWhatIsCut(run, tip);
  if (options.deliver !== 'push') return undefined;
  if (isBehind)
    return noCut(`${branch} has newer commits than this run has seen, so the release is left to their run.`);
  const pushed = await unlessOvertaken(cut(run), async () => (await remoteTip(remote, branch)) !== tip);
  if (pushed.result !== 'skipped') await publishWhatIsCut(run, 'HEAD');
  return pushed;
}

async function refreshFeeds(run: Run): Promise<FileChange[]> {
  const { options, branch } = run;
  const start = await openPackage(options);
  const members = (run.coverage?.packages ?? []).filter(
    ({ base, settings }) => base !== start.base && settings.feeds?.length,
  );
  const changes: FileChange[] = [];
  const refresh = async (choices: FeedChoices & { package?: string }): Promise<void> => {
    try {
      changes.push(...(await feed({ ...commitOptions(options), ...choices, deliver: 'push', branch })).changes);
    } catch (error) {
      // The first release makes the changelog, so it must not wait for the feeds.
      if (error instanceof MissingChangelog)
        return start.report.info('The feeds are left for later, as there is no changelog yet.');
      // A protected branch is the usual reason for a release pull request, and must not hold that up.
      if (!(error instanceof Forbidden) || options.deliver === 'push') throw error;
      start.report.warn(`The feeds were not refreshed. ${error.message}`);
    }
  };
  if (options.feeds?.paths?.length || start.settings.feeds?.length) await refresh(options.feeds ?? {});
  for (const { name } of members) await refresh({ package: name });
  return changes;
}

function reasonToStayOut(branch: string, { branch: allowed = [] }: ShipOptions): string | undefined {
  if (branch.startsWith(OWN_BRANCHES))
    return `${branch} is a release pull request's branch. It ships once it is merged.`;
  if (allowed.length === 0 || picomatch.isMatch(branch, allowed)) return undefined;
  return `${branch} is not among the branches that ship: ${allowed.join(', ')}.`;
}

function resultOf({ releases }: Run, prepared: PrepareResult, feeds: FileChange[]): ShipResult['result'] {
  if (releases.length > 0 || prepared.result === 'created') return 'created';
  return feeds.length > 0 || prepared.result === 'updated' ? 'updated' : 'unchanged';
}

/** Tags and publishes what is cut, refreshes the feeds, and proposes or pushes the next release. It can always be repeated. */
export async function ship(options: ShipOptions = {}): Promise<ShipResult> {
  const pkg = await openForChanges(options);
  requireGit(pkg);
  await requireNothingUnderWay(pkg.root);
  const branch = await requireBranch(pkg.root, options.base);
  const reason = reasonToStayOut(branch, options);
  if (reason) return { result: 'skipped', reason, releases: [], feeds: [] };
  const run: Run = { options, remote: await openOrigin(pkg), branch, releases: [] };
  const { releases } = run;
  if (options.dryRun) {
    await publishWhatIsCut(run, 'HEAD');
    return {
      result: 'skipped',
      reason: 'This was a dry run.',
      releases,
      feeds: await refreshFeeds(run),
      cut: await cut(run),
    };
  }
  const pushed = await untilItHolds(pkg, () => publishAndPush(run));
  // Before the pull request, which would otherwise be behind its base at once.
  const feeds = await refreshFeeds(run);
  const prepared = pushed ?? (await cut(run));
  return { result: resultOf(run, prepared, feeds), reason: prepared.reason, releases, cut: prepared, feeds };
}
