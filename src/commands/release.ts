import { requireRefName } from '../git/run.js';
import type { ReleaseOptions, ReleaseResult } from '../publish/release-types.js';
import { planReleases, previewReleases, publishReleases } from '../publish/releases.js';
import { tagOfLatest } from '../publish/tag-notes.js';
import { openPackage } from '../repository/open.js';

export type { ReleaseOptions, ReleaseResult };

/** Creates or updates the GitHub release of a tag. Everything that can be checked is checked before the first write. */
export async function release(options: ReleaseOptions = {}): Promise<ReleaseResult> {
  const start = await openPackage(options);
  const tag = requireRefName((options.tag ?? (await tagOfLatest(start))).replace(/^refs\/tags\//, ''), 'tag');
  const plans = await planReleases(start, [{ tag, commit: options.target }], options);
  const [result] = await (options.dryRun ? previewReleases(plans) : publishReleases(plans, options));
  return result as ReleaseResult;
}
