import { sinceVersion } from '../changelog/select.js';
import { explained } from '../github/failures.js';
import { listTags } from '../github/refs.js';
import { latestRelease } from '../github/releases.js';
import { takersOfLatest, warnOfYankedLatest } from '../publish/sync-latest.js';
import type { SyncWrite } from '../publish/sync-plan.js';
import { diffOf, planSync } from '../publish/sync-plan.js';
import { applySync, requireNoRefusals } from '../publish/sync-writes.js';
import { taggedNotes } from '../publish/tagged-notes.js';
import { addressOf } from '../repository/address.js';
import { connectTo } from '../repository/connection.js';
import { openPackage } from '../repository/open.js';
import type { GitHubOptions } from '../repository/options.js';
import { compareVersions } from '../versions/compare.js';

export interface SyncOptions extends GitHubOptions {
  /** Only versions later than this one. */
  since?: string;
}

export interface SyncChange {
  tag: string;
  action: 'create' | 'update';
  /** The change to the body, in a dry run. */
  diff?: string;
}

export interface SyncResult {
  result: 'created' | 'updated' | 'unchanged' | 'skipped';
  changes: SyncChange[];
  /** Changes left for a later run, because GitHub's hourly limit was near. */
  remaining: number;
}

function resultOf(writes: SyncWrite[], remaining: number, dryRun: boolean | undefined): SyncResult {
  const changes = writes.map(
    (write): SyncChange => ({
      tag: write.tag,
      action: write.existing ? 'update' : 'create',
      diff: dryRun ? diffOf(write) : undefined,
    }),
  );
  const wrote = changes.some(({ action }) => action === 'create') ? 'created' : 'updated';
  return { result: changes.length === 0 ? 'unchanged' : dryRun ? 'skipped' : wrote, changes, remaining };
}

/** Creates the missing release of each tagged version, and corrects bodies that differ from the changelog. */
export async function sync(options: SyncOptions = {}): Promise<SyncResult> {
  const pkg = await openPackage(options);
  const since = options.since && sinceVersion(options.since);
  const github = await connectTo(pkg, options, !options.dryRun);
  return explained('bring the releases in step', '"contents: write"', async () => {
    const tagged = await taggedNotes(pkg, await listTags(github));
    if (tagged.length === 0) pkg.report.warn('No tag matches a version in the changelog. Push the tags first.');
    const wanted = tagged.filter(({ section }) => !since || compareVersions(section.label.version, since) > 0);
    const plan = await planSync(github, wanted, (await addressOf(pkg))?.url);
    const latest = await latestRelease(github);
    const takers = await takersOfLatest(plan, latest?.tag_name);
    if (options.dryRun) {
      if (takers.size === 0) warnOfYankedLatest(tagged, latest?.tag_name);
      return resultOf(plan.writes, 0, true);
    }
    const applied = await applySync(github, plan, takers, latest);
    warnOfYankedLatest(tagged, applied.latest?.tag_name);
    requireNoRefusals(applied);
    return resultOf(applied.done, applied.remaining, false);
  });
}
