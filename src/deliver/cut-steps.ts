// The steps of `prepare`, which the release pull request shares up to the delivery.

import type { CutRequest } from '../cut/intents.js';
import { isEmpty, type Pending } from '../cut/pending.js';
import { type CutPlan, planCuts } from '../cut/plan.js';
import { pointToMembers, type Selection, selectPackages, type TagsOf, tagReader } from '../cut/selection.js';
import { TidingsError } from '../errors.js';
import { requireCommitted } from '../git/commit.js';
import { requireBranch } from '../git/remote.js';
import { requireGit } from '../git/run.js';
import { requireNothingUnderWay } from '../git/state.js';
import { inspectCut } from '../inspect/inspect-cut.js';
import type { Finding } from '../inspect/rule.js';
import { openOrigin } from '../repository/address.js';
import { carryOut } from '../repository/changing.js';
import type { Package } from '../repository/model.js';
import { knownTags } from '../repository/tags/known.js';
import { tagsByVersion, withoutV } from '../versions/tags.js';
import { requireWholeCheckout } from './checkout-state.js';
import { commitLocally, type Delivered, pushCut } from './commit-cut.js';
import { openCommitter } from './committer.js';
import { noCut, type PrepareOptions, type PrepareResult } from './prepare-result.js';
import { pushOf } from './push-target.js';

/** How far a cut goes. Each step includes those after it here. */
function reachOf({
  push,
  deliver = 'files',
  tag,
  commit,
}: PrepareOptions): Record<'pushes' | 'tags' | 'commits', boolean> {
  const pushes = push === true || deliver !== 'files';
  const tags = pushes || tag === true;
  return { pushes, tags, commits: tags || commit === true };
}

/** The packages to cut, in a checkout that is fit for it. */
export async function selectForCut(pkg: Package, options: PrepareOptions): Promise<Selection> {
  const { tags, commits } = reachOf(options);
  if (commits) requireGit(pkg);
  if (commits) await requireNothingUnderWay(pkg.root);
  const selection = await selectPackages(pkg, options);
  const { pendings } = selection;
  await requireWholeCheckout(
    pendings.map((pending) => pending.pkg),
    selection.spreads && !options.packages,
  );
  for (const { scheme, fragments } of tags ? pendings : [])
    if (scheme?.cutting.by === 'tag') await requireCommitted(pkg.root, scheme.folder, fragments.files);
  return selection;
}

/** Skipping would let a caller believe that the tag it asked for is there. */
function requireNotLeftUntagged(pendings: Pending[], tagsOf: TagsOf, asked: string): void {
  const version = withoutV(asked);
  const cut = pendings.find(({ pkg, released }) => released.includes(version) && !tagsByVersion(tagsOf(pkg))(version));
  if (!cut) return;
  const reason = `${version} is already cut, and has no tag. Commit its files if you have not, and run "tidings tag ${version}".`;
  throw new TidingsError(reason, { file: cut.changelog.path });
}

/** Undefined when nothing calls for a release. */
export async function planSelected(
  pkg: Package,
  selection: Selection,
  options: PrepareOptions & CutRequest,
): Promise<CutPlan | undefined> {
  const { pushes, tags, commits } = reachOf(options);
  const { pendings } = selection;
  const isIdle = pendings.every(isEmpty) && !options.version && !options.keep;
  const tagsOf = await tagReader(pkg, isIdle ? [] : (await knownTags(pkg, pushes)).published);
  const plan = await planCuts(selection, tagsOf, { ...options, commits });
  if (!plan && tags && options.version && options.deliver !== 'pull-request')
    requireNotLeftUntagged(pendings, tagsOf, options.version);
  return plan;
}

export async function nothingToCut(selection: Selection): Promise<PrepareResult> {
  const { pendings } = selection;
  await pointToMembers(selection);
  const reason = pendings.every(isEmpty)
    ? 'Nothing is pending: there are no fragments, and no text under Unreleased.'
    : 'No pending change calls for a new version. To release anyway, give the version.';
  return noCut(
    reason,
    pendings.flatMap(({ fragments }) => fragments.files),
  );
}

export async function inspectPlan(pkg: Package, plan: CutPlan, options: PrepareOptions): Promise<Finding[]> {
  const pushesTags = reachOf(options).pushes && options.deliver !== 'pull-request';
  return inspectCut({ pkg, plan, push: pushesTags ? await pushOf(pkg, options.branch) : undefined });
}

/** Writes the files, and commits, tags and pushes as far as the options ask. */
export async function deliverCut(pkg: Package, plan: CutPlan, options: PrepareOptions): Promise<Delivered> {
  const { pushes, tags, commits } = reachOf(options);
  if (options.dryRun)
    return { result: 'skipped', reason: 'This was a dry run.', changes: await carryOut(pkg, plan.files) };
  if (plan.files.writes.length === 0 && !tags) {
    const reason = `No file changes in this layout. Release with "tidings tag ${plan.cuts[0]?.tag}".`;
    return { result: 'skipped', reason, changes: [] };
  }
  if (!commits) return { result: 'created', changes: await carryOut(pkg, plan.files) };
  if (!pushes) return commitLocally(pkg, plan, tags);
  const [remote, branch] = [await openOrigin(pkg), await requireBranch(pkg.root, options.branch)];
  return options.deliver === 'push'
    ? pushCut(pkg, plan, await openCommitter(pkg, remote, options), branch)
    : commitLocally(pkg, plan, true, { remote, branch });
}
