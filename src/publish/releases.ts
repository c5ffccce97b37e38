// From tags to their releases, for `release` and `ship`. Everything that can fail on its own is found by planning,
// before the first write.

import { TidingsError } from '../errors.js';
import { realFolder } from '../files/read.js';
import { explained } from '../github/failures.js';
import { createPacer } from '../github/pacer.js';
import { inspectTag } from '../inspect/inspect-tag.js';
import { reportFindings } from '../inspect/report.js';
import { connectTo } from '../repository/connection.js';
import type { Package } from '../repository/model.js';
import { plural } from '../text/words.js';
import { KnownReleases } from './known-releases.js';
import type { LocalAsset } from './local-assets.js';
import { mainAmong } from './main-package.js';
import { publish } from './publish.js';
import { dryRunResult, publishedResult, skippedResult } from './release-result.js';
import type { ReleaseOptions, ReleaseRequest, ReleaseResult } from './release-types.js';
import { notesOfTag, type Skipped } from './tag-notes.js';
import { type Wanted, wantedRelease } from './wanted.js';

export type ReleasePlan = Wanted | Skipped;

async function assetsOf({ cwd, files = [] }: ReleaseOptions): Promise<LocalAsset[]> {
  return files.length > 0 ? (await import('./local-assets.js')).findAssets(realFolder(cwd), files) : [];
}

/** Finds each tag's notes and files, and inspects them. It writes nothing. */
export async function planReleases(
  start: Package,
  requests: ReleaseRequest[],
  options: ReleaseOptions,
): Promise<ReleasePlan[]> {
  const plans: ReleasePlan[] = [];
  let assets: LocalAsset[] | undefined;
  for (const request of requests) {
    const found = await notesOfTag(start, request, options);
    if ('reason' in found) {
      plans.push(found);
      continue;
    }
    assets ??= await assetsOf(options);
    const wanted = await wantedRelease(found, request.commit, assets, options);
    const { pkg, tag, version, commit } = wanted;
    const { outgoing: notes, isPending: takesPending } = found;
    reportFindings(pkg, await inspectTag({ pkg, tag, version, notes, commit, takesPending }));
    // History that cannot be read should stop the run before there is a tag.
    if (commit) await wanted.standIn?.read();
    plans.push(wanted);
  }
  return plans;
}

/** What a dry run reports. */
export async function previewReleases(plans: ReleasePlan[]): Promise<ReleaseResult[]> {
  const results: ReleaseResult[] = [];
  for (const plan of plans) results.push('reason' in plan ? skippedResult(plan) : await dryRunResult(plan));
  return results;
}

/** GitHub answers these with the same 403 or 404 as a missing permission. */
function otherCauses({ discussionCategory, target }: ReleaseOptions): string {
  const discussion = ` The discussion category "${discussionCategory}" must exist, and needs "discussions: write".`;
  const workflows =
    ' A "target" whose workflow files differ from the default branch needs a token with the Workflows permission.';
  return (discussionCategory ? discussion : '') + (target ? workflows : '');
}

/** Publishes in the order given, within GitHub's limits on writes. Of several, only the main package may take "Latest". */
export async function publishReleases(
  plans: ReleasePlan[],
  options: ReleaseOptions,
  onRelease?: (result: ReleaseResult) => void,
): Promise<ReleaseResult[]> {
  const releases = plans.filter((plan): plan is Wanted => !('reason' in plan));
  const [first] = releases;
  if (!first) return previewReleases(plans);
  const github = await connectTo(first.pkg, options);
  const known = new KnownReleases(github);
  if (releases.length > 1) await explained('read the releases', '"contents: write"', () => known.readAll());
  const stable = releases.filter(
    ({ prerelease, prereleaseVersion, yanked }) => !((prerelease ?? prereleaseVersion) || yanked),
  );
  const main = await mainAmong(stable, github.repo.repo);
  const pacer = createPacer((seconds) => {
    github.report.info(`Waiting ${seconds} s to stay within GitHub's limits.`);
    known.forgetLatest();
  });
  const publishOne = async (wanted: Wanted): Promise<ReleaseResult> => {
    // A draft, each of its files, and publishing it.
    if (!(await pacer.takeTurn(wanted.assets.length > 0 ? wanted.assets.length + 2 : 1))) {
      const left = plural(releases.length - releases.indexOf(wanted), 'release');
      throw new TidingsError(`GitHub takes 500 writes an hour, so ${left} must wait. Run again in an hour.`);
    }
    const write = async (): Promise<ReleaseResult> =>
      publishedResult(known, wanted, await publish(known, wanted, !main || wanted === main));
    const result = await explained(`write the release ${wanted.tag}`, '"contents: write"', write, otherCauses(options));
    onRelease?.(result);
    return result;
  };
  const results: ReleaseResult[] = [];
  for (const plan of plans) results.push('reason' in plan ? skippedResult(plan) : await publishOne(plan));
  return results;
}
