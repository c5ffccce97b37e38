import { TidingsError } from '../../errors.js';
import { deepen, fetchTags, hasOrigin, type Remote, remoteTagCommits } from '../../git/remote.js';
import { isShallow, tryGit } from '../../git/run.js';
import { type GitTag, localTags } from '../../git/tags.js';
import { remembered } from '../../remember.js';
import type { VersionTag } from '../../versions/tags.js';
import { openOrigin } from '../address.js';
import type { Package, Repository } from '../model.js';
import { tagFinder } from './own.js';

/** Name it to git by its commit, since a shallow clone may lack the tag itself. */
export interface ReleaseTag extends VersionTag {
  commit: string;
}

export const isShallowClone = remembered(({ root, hasGit }: Repository): Promise<boolean> | boolean =>
  hasGit ? isShallow(root) : false,
);

const unreachable = new WeakSet<Repository>();

/** Gets what the clone lacks. Where origin does not answer, the run warns once and goes on with what is here. */
export async function askOrigin<Answer>(
  repository: Repository,
  ask: (remote: Remote) => Promise<Answer>,
): Promise<Answer | undefined> {
  if (unreachable.has(repository) || !(await hasOrigin(repository.root))) return undefined;
  try {
    return await ask(await openOrigin(repository));
  } catch (error) {
    if (!(error instanceof TidingsError)) throw error;
    unreachable.add(repository);
    if (await isShallowClone(repository))
      repository.report.warn(`This clone is shallow, and earlier releases could not be fetched. ${error.message}`);
    return undefined;
  }
}

/** A runner's checkout has no tags, even where its depth reaches the first commit. Nor has a clone with `--no-tags`. */
async function mayLackTags(repository: Repository, local: GitTag[]): Promise<boolean> {
  const { root, options } = repository;
  if ((options.workspace && options.token) || (await isShallowClone(repository))) return true;
  return local.length === 0 && (await tryGit(root, ['config', '--get', 'remote.origin.tagOpt'])) === '--no-tags';
}

/** Each tag's commit: those of this clone, and where it may lack some those of its origin. */
export const tagCommits = remembered(async (repository: Repository): Promise<Map<string, string>> => {
  if (!repository.hasGit) return new Map();
  const [local] = await Promise.all([localTags(repository.root), isShallowClone(repository)]);
  const published = (await mayLackTags(repository, local)) ? await askOrigin(repository, remoteTagCommits) : undefined;
  return new Map([...(published ?? []), ...local.map(({ name, commit }): [string, string] => [name, commit])]);
});

/** Fetches more history. A clone that this makes whole gets the tags too, or the next run would think that it has none. */
export async function deepenClone(repository: Repository, commits: number, tip: string): Promise<void> {
  const { root } = repository;
  const known = await tagCommits(repository);
  await askOrigin(repository, async (remote) => {
    await deepen(remote, commits, [tip]);
    if (await isShallow(root)) return;
    const local = new Set((await localTags(root)).map(({ name }) => name));
    await fetchTags(
      remote,
      [...known.keys()].filter((name) => !local.has(name)),
    );
  });
}

const finderOf = remembered(async (repository: Repository) => tagFinder([...(await tagCommits(repository)).keys()]));

/** The package's tags on any branch, lowest version first. A shallow clone gives the same as a full one. */
export const tagsOf = remembered(async (pkg: Package): Promise<ReleaseTag[]> => {
  const [commits, find] = await Promise.all([tagCommits(pkg.repository), finderOf(pkg.repository)]);
  return find(pkg).map((tag) => ({ ...tag, commit: commits.get(tag.name) ?? '' }));
});
