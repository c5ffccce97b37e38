import { requireRefName } from '../git/run.js';
import { explained } from '../github/failures.js';
import { publish } from '../publish/publish.js';
import { dryRunResult, noRelease, publishedResult } from '../publish/release-result.js';
import type { ReleaseOptions, ReleaseResult } from '../publish/release-types.js';
import { notesOfTag, tagOfLatest } from '../publish/tag-notes.js';
import { wantedRelease } from '../publish/wanted.js';
import { connectTo } from '../repository/connection.js';
import { openPackage } from '../repository/open.js';

export type { ReleaseOptions, ReleaseResult };

/** GitHub answers these with the same 403 or 404 as a missing permission. */
function otherCauses({ discussionCategory, target }: ReleaseOptions): string {
  const discussion = ` The discussion category "${discussionCategory}" must exist, and needs "discussions: write".`;
  const workflows =
    ' A "target" whose workflow files differ from the default branch needs a token with the Workflows permission.';
  return (discussionCategory ? discussion : '') + (target ? workflows : '');
}

/** Creates or updates the GitHub release of a tag. Everything that can be checked is checked before the first write. */
export async function release(options: ReleaseOptions = {}): Promise<ReleaseResult> {
  const start = await openPackage(options);
  const tag = requireRefName((options.tag ?? (await tagOfLatest(start))).replace(/^refs\/tags\//, ''), 'tag');
  const found = await notesOfTag(start, tag, options);
  if ('reason' in found) return noRelease(tag, found);
  const wanted = await wantedRelease(found, options);
  if (options.dryRun) return dryRunResult(wanted);
  const github = await connectTo(wanted.pkg, options);
  const write = async (): Promise<ReleaseResult> => publishedResult(github, wanted, await publish(github, wanted));
  return explained(`write the release ${tag}`, '"contents: write"', write, otherCauses(options));
}
