import { TidingsError } from '../../errors.js';
import { hasOrigin, type Remote, remoteTagCommits } from '../../git/remote.js';
import { isShallow } from '../../git/run.js';
import { localTags } from '../../git/tags.js';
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

/** Each tag's commit. A shallow clone lacks tags, and so does a runner's checkout of a short history. */
export const tagCommits = remembered(async (repository: Repository): Promise<Map<string, string>> => {
  const { root, hasGit, options } = repository;
  if (!hasGit) return new Map();
  const [local, shallow] = await Promise.all([localTags(root), isShallowClone(repository)]);
  const lacksTags = shallow || (options.workspace !== undefined && options.token !== undefined);
  const published = lacksTags ? await askOrigin(repository, remoteTagCommits) : undefined;
  return new Map([...(published ?? []), ...local.map(({ name, commit }): [string, string] => [name, commit])]);
});

const finderOf = remembered(async (repository: Repository) => tagFinder([...(await tagCommits(repository)).keys()]));

/** The package's tags on any branch, lowest version first. A shallow clone gives the same as a full one. */
export const tagsOf = remembered(async (pkg: Package): Promise<ReleaseTag[]> => {
  const [commits, find] = await Promise.all([tagCommits(pkg.repository), finderOf(pkg.repository)]);
  return find(pkg).map((tag) => ({ ...tag, commit: commits.get(tag.name) ?? '' }));
});
