import { TidingsError } from '../errors.js';
import type { GitHub } from '../github/client.js';
import { commitAt, findRef, isAtTarget, requireOnBranch } from '../github/refs.js';
import type { Wanted } from './wanted.js';

/** Checks the tag against `target` and `branch`. Returns what to tag, if the tag does not exist yet. */
export async function checkTag(github: GitHub, wanted: Wanted, isPublished: boolean): Promise<string | undefined> {
  const { tag, target, branches } = wanted;
  const needsCommit = target !== undefined || branches.length > 0;
  if (isPublished && !needsCommit) return undefined;
  const ref = await findRef(github, `tags/${tag}`);
  if (!ref && !isPublished) {
    const { owner, repo } = github.repo;
    if (!target) {
      throw new TidingsError(
        `The tag "${tag}" does not exist in ${owner}/${repo}. Push it first, or set "target" to the commit to tag.`,
      );
    }
    if (branches.length > 0) await requireOnBranch(github, target, target, branches);
    return target;
  }
  const commit = ref && needsCommit ? await commitAt(github, ref) : undefined;
  if (branches.length > 0) await requireOnBranch(github, tag, commit ?? tag, branches);
  if (target && commit && !(await isAtTarget(github, commit, target))) {
    github.report.warn(
      `The tag ${tag} exists at ${commit.slice(0, 12)}, which is not the target "${target}". The release is for the tag as it is. If that is the wrong commit, release a new version.`,
    );
  }
  return undefined;
}
