import type { CommitChoices } from '../deliver/committer.js';
import { type FeedChoices, planFeeds } from '../feed/plan.js';
import { changeOf, type FileChange, stepsOf } from '../files/plan.js';
import { hasOrigin } from '../git/remote.js';
import { carryOut, openForChanges } from '../repository/changing.js';
import { openPackage } from '../repository/open.js';

export interface FeedOptions extends CommitChoices, FeedChoices {
  /** Writes nothing, and fails when a file is stale. */
  check?: boolean;
  /** Default: `files`. `auto` pushes if the checkout has a remote. */
  deliver?: 'files' | 'push' | 'auto';
  /** The branch to push to when none is checked out. */
  branch?: string;
}

export interface FeedResult {
  result: 'created' | 'updated' | 'unchanged' | 'skipped' | 'passed' | 'failed';
  paths: string[];
  /** With `check`: the stale files. */
  changes: FileChange[];
}

function resultOf(changes: FileChange[], dryRun: boolean | undefined): FeedResult['result'] {
  if (changes.length === 0) return 'unchanged';
  if (dryRun) return 'skipped';
  return changes.every(({ action }) => action === 'create') ? 'created' : 'updated';
}

/** Writes the feeds and the release notes page. The same input gives the same bytes. */
export async function feed(options: FeedOptions = {}): Promise<FeedResult> {
  const { check, dryRun, deliver } = options;
  const pkg = await (check ? openPackage : openForChanges)(options);
  const pushes = deliver === 'push' || (deliver === 'auto' && pkg.hasGit && (await hasOrigin(pkg.root)));
  if (pushes && !check && !dryRun) {
    const pushed = await (await import('../deliver/push-feeds.js')).pushFeeds(pkg, options);
    return { ...pushed, result: resultOf(pushed.changes, false) };
  }
  const plan = await planFeeds(pkg, options);
  const changes = check ? stepsOf(pkg.root, plan).map(changeOf) : await carryOut(pkg, plan);
  const verdict = changes.length > 0 ? 'failed' : 'passed';
  return { result: check ? verdict : resultOf(changes, dryRun), paths: plan.paths, changes };
}
