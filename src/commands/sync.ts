import { sinceVersion } from '../changelog/select.js';
import { explained } from '../github/failures.js';
import { listTags } from '../github/refs.js';
import { latestRelease } from '../github/releases.js';
import { inspectTag } from '../inspect/inspect-tag.js';
import { reportFindings } from '../inspect/report.js';
import type { ReleaseOptions } from '../publish/release-types.js';
import { packageKey, takerOfLatest, warnOfYankedLatest } from '../publish/sync-latest.js';
import type { SyncWrite } from '../publish/sync-plan.js';
import { diffOf, planSync } from '../publish/sync-plan.js';
import { applySync, requireNoRefusals } from '../publish/sync-writes.js';
import { taggedNotes, withoutDamagedNotes } from '../publish/tagged-notes.js';
import { namesPreviousTag } from '../publish/templates.js';
import { connectTo } from '../repository/connection.js';
import { openPackage } from '../repository/open.js';
import type { GitHubOptions } from '../repository/options.js';
import { fetchAncestors } from '../repository/tags/line.js';
import { compareVersions } from '../versions/compare.js';

export interface SyncOptions extends GitHubOptions, Pick<ReleaseOptions, 'header' | 'footer'> {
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

/** Only each package's newest new release: what was amiss at an old tag can no longer be mended. */
async function inspectNewest(writes: SyncWrite[]): Promise<void> {
  const newest = new Map(writes.flatMap((write) => (write.existing ? [] : [[packageKey(write), write] as const])));
  for (const { pkg, tag, version, notes } of newest.values()) {
    const findings = await inspectTag({ pkg, tag, version, notes });
    // Damage has been reported already, with the releases that it keeps out.
    reportFindings(
      pkg,
      findings.filter(({ rule }) => rule !== 'damage'),
    );
  }
}

/** Creates the missing release of each tagged version, and corrects bodies that differ from the changelog. */
export async function sync(options: SyncOptions = {}): Promise<SyncResult> {
  const pkg = await openPackage(options);
  const since = options.since && sinceVersion(options.since);
  const github = await connectTo(pkg, options, !options.dryRun);
  return explained('bring the releases in step', '"contents: write"', async () => {
    const tagged = await taggedNotes(pkg, await listTags(github));
    if (tagged.length === 0) pkg.report.warn('No tag matches a version in the changelog. Push the tags first.');
    const wanted = tagged.filter(({ version }) => !since || compareVersions(version, since) > 0);
    // A shallow clone would otherwise fetch the history of each tag on its own.
    if (namesPreviousTag(pkg, options)) await fetchAncestors(pkg.repository, 'HEAD', Infinity);
    const plan = await planSync(github, withoutDamagedNotes(wanted, pkg.report), options);
    await inspectNewest(plan.writes);
    const latest = await latestRelease(github);
    const taker = await takerOfLatest(github, plan, latest?.tag_name);
    if (options.dryRun) {
      if (!taker) warnOfYankedLatest(tagged, latest?.tag_name);
      return resultOf(plan.writes, 0, true);
    }
    const applied = await applySync(github, plan, taker, latest);
    warnOfYankedLatest(tagged, applied.latest?.tag_name);
    requireNoRefusals(applied);
    return resultOf(applied.done, applied.remaining, false);
  });
}
