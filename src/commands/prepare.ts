import { isEmpty, type Pending } from '../cut/pending.js';
import { type CutPlan, planCuts } from '../cut/plan.js';
import type { CutDetails, PackageCut } from '../cut/plan-section.js';
import { namingCopiesOnFailure } from '../cut/put-back.js';
import type { ToolOptions } from '../cut/run-command.js';
import { type PackageChoice, pointToMembers, selectPackages, type TagsOf, tagReader } from '../cut/selection.js';
import { atTip, untilItHolds } from '../deliver/branch-tip.js';
import { requireWholeCheckout } from '../deliver/checkout-state.js';
import { commitLocally, type Delivered, pushCut } from '../deliver/commit-cut.js';
import type { CommitChoices } from '../deliver/committer.js';
import { openCommitter } from '../deliver/committer.js';
import type { Proposal } from '../deliver/propose-cut.js';
import { pushOf } from '../deliver/push-target.js';
import { TidingsError } from '../errors.js';
import type { FileChange } from '../files/plan.js';
import { requireCommitted } from '../git/commit.js';
import { type Remote, requireBranch } from '../git/remote.js';
import { requireGit } from '../git/run.js';
import { isAncestor, requireNothingUnderWay } from '../git/state.js';
import { inspectCut } from '../inspect/inspect-cut.js';
import { reportFindings } from '../inspect/report.js';
import { carryOut, openForChanges } from '../repository/changing.js';
import type { Package } from '../repository/model.js';
import { knownTags } from '../repository/tags/known.js';
import { isPrerelease } from '../versions/compare.js';
import { tagsByVersion, withoutV } from '../versions/tags.js';

export interface PrepareOptions extends CommitChoices, CutDetails, PackageChoice, ToolOptions {
  commit?: boolean;
  /** Commits, and makes an annotated tag for each package. */
  tag?: boolean;
  /** Commits and tags as `tag` does, with the repository's hooks, and pushes all of it or nothing. */
  push?: boolean;
  /** Default: `files`. `push` commits, tags and pushes. `pull-request` leaves the checkout as it is. */
  deliver?: 'files' | 'push' | 'pull-request';
  /** The branch to push or propose to when none is checked out. */
  branch?: string;
}

export interface PreparedRelease {
  /** Null for the root's package. */
  package: string | null;
  version: string;
  tag: string;
  date: string;
  title: string;
  prerelease: boolean;
  notes: string;
}

/** The fields from `version` to `notes` are set where one package is cut. */
export interface PrepareResult {
  result: 'created' | 'updated' | 'unchanged' | 'skipped';
  /** Why it was skipped. */
  reason?: string;
  version?: string;
  tag?: string;
  date?: string;
  title?: string;
  prerelease?: boolean;
  notes?: string;
  /** Each package that is cut. */
  releases?: PreparedRelease[];
  fragments: string[];
  changes: FileChange[];
  pullRequest?: { number: number; url: string };
}

function releaseOf({ pkg, version, tag, date, title, notes }: PackageCut): PreparedRelease {
  return { package: pkg.name ?? null, version, tag, date, title, notes, prerelease: isPrerelease(version) };
}

function resultOf({ cuts }: CutPlan): Omit<PrepareResult, 'result' | 'changes'> {
  const releases = cuts.map(releaseOf);
  const { package: name, ...facts } = (releases.length === 1 && releases[0]) || {};
  return { ...facts, releases, fragments: [...new Set(cuts.flatMap(({ fragments }) => fragments))] };
}

async function deliver(
  pkg: Package,
  plan: CutPlan,
  remote: Remote | undefined,
  options: PrepareOptions,
): Promise<Delivered> {
  if (options.dryRun || !(remote || options.commit || options.tag))
    return { result: 'created', changes: await carryOut(pkg, plan.files) };
  if (!remote) return commitLocally(pkg, plan, options.tag === true);
  const branch = await requireBranch(pkg.root, options.branch);
  return options.deliver === 'push'
    ? pushCut(pkg, plan, await openCommitter(pkg, remote, options), branch)
    : commitLocally(pkg, plan, true, { remote, branch });
}

/** Skipping would let a caller believe that the tag it asked for is there. */
function requireNotLeftUntagged(pendings: Pending[], tagsOf: TagsOf, asked: string): void {
  const version = withoutV(asked);
  const cut = pendings.find(({ pkg, released }) => released.includes(version) && !tagsByVersion(tagsOf(pkg))(version));
  if (!cut) return;
  const reason = `${version} is already cut, and has no tag. Commit its files if you have not, and run "tidings tag ${version}".`;
  throw new TidingsError(reason, { file: cut.changelog.path });
}

async function cut(pkg: Package, options: PrepareOptions, proposal?: Proposal): Promise<PrepareResult> {
  const pushes = options.push === true || (options.deliver ?? 'files') !== 'files';
  const tags = pushes || options.tag === true;
  const commits = tags || options.commit === true;
  if (commits) requireGit(pkg);
  if (commits) await requireNothingUnderWay(pkg.root);
  const selection = await selectPackages(pkg, options);
  const { pendings } = selection;
  await requireWholeCheckout(
    pendings.map((own) => own.pkg),
    selection.spreads && !options.packages,
  );
  for (const { scheme, fragments } of tags ? pendings : [])
    if (scheme?.cutting.by === 'tag') await requireCommitted(pkg.root, scheme.folder, fragments.files);
  const isIdle = pendings.every(isEmpty);
  const request = (await proposal?.request(options, selection)) ?? options;
  const { published, remote } =
    isIdle && !request.version && !('keep' in request)
      ? { published: [], remote: undefined }
      : await knownTags(pkg, pushes);
  const tagsOf = await tagReader(pkg, published);
  const plan = await planCuts(selection, tagsOf, {
    ...options,
    ...request,
    commits,
  });
  if (!plan) {
    const reason = isIdle
      ? 'Nothing is pending: there are no fragments, and no text under Unreleased.'
      : 'No pending change calls for a new version. To release anyway, give the version.';
    if (tags && options.version && options.deliver !== 'pull-request')
      requireNotLeftUntagged(pendings, tagsOf, options.version);
    await pointToMembers(selection);
    await proposal?.withdraw(pkg);
    return { result: 'skipped', reason, fragments: pendings.flatMap(({ fragments }) => fragments.files), changes: [] };
  }
  const common = resultOf(plan);
  if (plan.files.writes.length === 0 && !tags && !options.dryRun) {
    const reason = `No file changes in this layout. Release with "tidings tag ${plan.cuts[0]?.tag}".`;
    return { ...common, result: 'skipped', reason, changes: [] };
  }
  const push = pushes && options.deliver !== 'pull-request' ? await pushOf(pkg, options.branch) : undefined;
  reportFindings(pkg, await inspectCut({ pkg, plan, push }));
  const labels = (plan.cuts.length === 1 ? plan.cuts[0]?.pkg : selection.top)?.settings['pull-request-labels'] ?? [];
  const delivered = await (proposal ? proposal.deliver(pkg, plan, labels) : deliver(pkg, plan, remote, options));
  return { ...common, ...delivered, ...(options.dryRun && { result: 'skipped', reason: 'This was a dry run.' }) };
}

async function propose(pkg: Package, options: PrepareOptions): Promise<PrepareResult> {
  requireGit(pkg);
  const branch = await requireBranch(pkg.root, options.branch);
  const { Proposal } = await import('../deliver/propose-cut.js');
  return untilItHolds(pkg, async () => {
    const proposal = await Proposal.open(pkg, branch, options);
    // Commits that earlier steps made on top of the tip belong in the proposal.
    if (await isAncestor(pkg.root, proposal.baseTip, 'HEAD')) return cut(pkg, options, proposal);
    pkg.report.info(`${branch} has moved, so the release is built from its tip.`);
    return atTip(pkg, proposal.baseTip, (current) => cut(current, options, proposal));
  });
}

/** Gathers the fragments and any Unreleased text into a new release. It changes all of its files or none. */
export async function prepare(options: PrepareOptions = {}): Promise<PrepareResult> {
  const pkg = await openForChanges(options);
  const proposes = options.deliver === 'pull-request' && !options.dryRun;
  return namingCopiesOnFailure(pkg, () => (proposes ? propose : cut)(pkg, options));
}
