import { changeOf, type FileChange, stepsOf } from '../files/plan.js';
import { hasOrigin } from '../git/remote.js';
import { isShallow } from '../git/run.js';
import { openProject } from '../project/open.js';
import type { ProjectOptions } from '../project/project.js';
import { carryOut, openForChanges } from './changing.js';
import { type FeedChoices, planFeeds } from './feed-plan.js';

export interface FeedOptions extends ProjectOptions, FeedChoices {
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
  const project = await (check ? openProject : openForChanges)(options);
  const pushes = deliver === 'push' || (deliver === 'auto' && project.hasGit && (await hasOrigin(project.root)));
  if (pushes && !check && !dryRun) {
    const pushed = await (await import('./feed-push.js')).pushFeeds(project, options);
    return { ...pushed, result: resultOf(pushed.changes, false) };
  }
  if (project.hasGit && (await isShallow(project.root))) {
    project.report.warn(
      'This clone is shallow, so entries may lack the dates and links of their tags. Check out with "fetch-depth: 0".',
    );
  }
  const plan = await planFeeds(project, options);
  const changes = check ? stepsOf(project.root, plan).map(changeOf) : await carryOut(project, plan);
  const verdict = changes.length > 0 ? 'failed' : 'passed';
  return { result: check ? verdict : resultOf(changes, dryRun), paths: plan.paths, changes };
}
