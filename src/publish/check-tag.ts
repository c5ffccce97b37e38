import { TidingsError } from '../errors.js';
import type { GitHub } from '../github/client.js';
import { commitAt, findRef, isInHistoryOf, listBranches } from '../github/refs.js';
import type { RemoteRelease } from '../github/remote-release.js';
import type { KnownReleases } from './known-releases.js';
import type { Wanted } from './wanted.js';

/** Whether `target`, which is a commit's id, a branch or a tag, stands for this commit. */
async function isAtTarget(github: GitHub, commit: string, target: string): Promise<boolean> {
  if (target.length >= 4 && commit.startsWith(target.toLowerCase())) return true;
  if (/^[\da-f]{40,}$/i.test(target)) return false;
  const names = target.startsWith('refs/') ? [target.slice('refs/'.length)] : [`heads/${target}`, `tags/${target}`];
  for (const name of names) {
    const ref = await findRef(github, name);
    if (ref) return (await commitAt(github, ref)) === commit;
  }
  return false;
}

async function branchesMatching(github: GitHub, patterns: string[]): Promise<string[]> {
  const { default: picomatch } = await import('picomatch');
  if (!patterns.some((pattern) => picomatch.scan(pattern).isGlob)) return patterns;
  return (await listBranches(github)).filter((name) => picomatch.isMatch(name, patterns));
}

/** Refuses a commit that none of the branches, given by name or glob, contains. `name` is what the user calls it. */
async function requireOnBranch(github: GitHub, name: string, commit: string, patterns: string[]): Promise<void> {
  for (const branch of await branchesMatching(github, patterns))
    if (await isInHistoryOf(github, branch, commit)) return;
  throw new TidingsError(
    `"${name}" is not on the branch ${patterns.join(' or ')}. Tag a commit of that branch, or change "branch".`,
  );
}

/** Checks the tag against `target` and `branch`. Returns what to tag, if the tag does not exist yet. */
export async function checkTag(
  known: KnownReleases,
  wanted: Wanted,
  found: Promise<RemoteRelease | undefined>,
): Promise<string | undefined> {
  const { github } = known;
  const { tag, target, branches } = wanted;
  const needsCommit = target !== undefined || branches.length > 0;
  if (!needsCommit && known.allTags?.has(tag)) return undefined;
  const [ref, release] = await Promise.all([findRef(github, `tags/${tag}`), found]);
  const isPublished = release?.draft === false;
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
