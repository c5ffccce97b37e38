import { TidingsError } from '../../errors.js';
import { fetchCommit } from '../../git/remote.js';
import { commitOf, requireGit } from '../../git/run.js';
import type { Subject } from '../../history/commits/entries.js';
import { remembered } from '../../remember.js';
import { parseTag, tagsByVersion } from '../../versions/tags.js';
import type { Package, Repository } from '../model.js';
import { ownNames } from '../packages/names.js';
import type { TagOwner } from '../tag-to-package.js';
import { askOrigin, tagCommits, tagsOf } from '../tags/all.js';

export interface TaggedCommit {
  /** The package whose tags are the earlier releases. */
  pkg: Package;
  tag: string;
  commit: string;
  subject: Subject;
}

/** A member's files are those in its folder. A package at the root has all. */
export function subjectOf(pkg: Package, version?: string): Subject {
  const owns = pkg.base ? (path: string): boolean => path.startsWith(`${pkg.base}/`) : undefined;
  return { version, names: ownNames(pkg), owns };
}

/** A tag such as `docs-v1.2.0` whose name no package has still follows `docs-v1.1.0`. */
function lineOwner({ pkg, unknownName }: TagOwner): Package {
  return unknownName ? { ...pkg, name: unknownName, knownByNotes: true } : pkg;
}

/** The commit that a revision names. One that is given by its id is fetched if the clone lacks it. */
export const fetchedCommit = remembered(
  async (repository: Repository, revision: string): Promise<string | undefined> => {
    const held = await commitOf(repository.root, revision);
    if (held || !/^[\da-f]{40,64}$/.test(revision)) return held;
    await askOrigin(repository, (remote) => fetchCommit(remote, revision));
    return commitOf(repository.root, revision);
  },
);

/** Finds a tag's commit, and fetches it if need be. `target` stands in for a tag that does not exist yet. */
export async function taggedCommit(owner: TagOwner, request: string, target?: string): Promise<TaggedCommit> {
  const pkg = lineOwner(owner);
  const { repository } = pkg;
  requireGit(pkg);
  const commits = await tagCommits(repository);
  const isVersion = !commits.has(request) && !target && parseTag(request)?.prefix === '';
  const tag = (isVersion && tagsByVersion(await tagsOf(pkg))(request)?.name) || request;
  const wanted = commits.get(tag) ?? target;
  if (wanted === undefined)
    throw new TidingsError(`There is no tag "${request}" to read the commits of. Create or fetch it first.`);
  const commit = await fetchedCommit(repository, wanted);
  if (!commit) throw new TidingsError(`The commit of ${tag} is not in this clone. Check it out, or fetch it.`);
  return { pkg, tag, commit, subject: subjectOf(pkg, owner.version) };
}
