import { fetchTags, hasOrigin, remoteTags } from '../../git/remote.js';
import { isShallow, requireGit } from '../../git/run.js';
import type { GitTag } from '../../git/tags.js';
import { localTags } from '../../git/tags.js';
import { groupBy } from '../../text/words.js';
import type { VersionTag } from '../../versions/tags.js';
import { openOrigin } from '../address.js';
import type { Package } from '../model.js';
import { ownTags } from './own.js';

/** A `fetch-depth` that reaches the first commit leaves a clone that is not shallow, and still has no tags. */
async function fetchMissingTags(pkg: Package): Promise<void> {
  const { root, options } = pkg;
  if (!options.workspace || !options.token || !(await hasOrigin(root)) || (await isShallow(root))) return;
  const remote = await openOrigin(pkg);
  const local = new Set((await localTags(root)).map(({ name }) => name));
  const names = ownTags(pkg, await remoteTags(remote)).map(({ name }) => name);
  await fetchTags(
    remote,
    names.filter((name) => !local.has(name)),
  );
}

/** The package's tags with their commits, oldest version first and one for each version. */
export async function tagsWithCommits(pkg: Package): Promise<(GitTag & VersionTag)[]> {
  requireGit(pkg);
  await fetchMissingTags(pkg);
  const all = new Map((await localTags(pkg.root)).map((tag) => [tag.name, tag]));
  const spellings = groupBy(ownTags(pkg, [...all.keys()]), ({ version }) => version);
  return [...spellings.values()].flatMap(([first]) => {
    const tag = first && all.get(first.name);
    return tag ? { ...tag, ...first } : [];
  });
}
