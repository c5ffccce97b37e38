import { commitToTag } from '../deliver/commit-to-tag.js';
import { makeTag, requireCleanCheckout, requireNotWithdrawn } from '../deliver/make-tag.js';
import { planTag, type TagOptions, type TagResult } from '../deliver/plan-tag.js';
import { pushOf } from '../deliver/push-target.js';
import { requireGit } from '../git/run.js';
import { inspectTag } from '../inspect/inspect-tag.js';
import { reportFindings } from '../inspect/report.js';
import { mainNotesFile } from '../repository/notes/find-notes.js';
import { openPackage } from '../repository/open.js';
import { packageFor } from '../repository/tag-to-package.js';

export type { TagOptions, TagResult };

/** Makes an annotated tag on HEAD, with the version's notes as its message. */
export async function tag(options: TagOptions = {}): Promise<TagResult> {
  const { force, unattended = false, dryRun } = options;
  const source = await mainNotesFile(await packageFor(await openPackage(options), options.version));
  const { pkg } = source;
  requireGit(pkg);
  const plan = await planTag(source, options);
  const { facts, notes, remote } = plan;
  if (plan.isDone) return { ...facts, result: 'unchanged' };
  await requireCleanCheckout(pkg.root);
  if (unattended && notes && remote) await requireNotWithdrawn(notes, remote);
  // A dry run has no remote to fetch from, so it cannot find the commit that a workflow would tag.
  const isPlaced = notes && (!plan.isLocal || force) && !(dryRun && unattended);
  const commit = isPlaced ? await commitToTag(notes, unattended, unattended ? remote : undefined) : 'HEAD';
  const push = options.push ? await pushOf(pkg) : undefined;
  reportFindings(pkg, await inspectTag({ pkg, tag: facts.tag, version: facts.version, notes, commit, push }));
  if (dryRun) return { ...facts, result: 'skipped' };
  await makeTag(pkg.root, plan, commit, options);
  return { ...facts, result: 'created' };
}
