import { remembered } from '../remember.js';
import { allPages, type GitHub } from './client.js';
import { hasStatus, orMissing } from './failures.js';
import { readList } from './pages.js';

export interface Ref {
  ref: string;
  object?: { type: string; sha: string };
}

/** Undefined when the server has no such list, which is also how Gitea says that nothing matches. */
async function refsStartingWith({ octokit, repo, isGitea }: GitHub, start: string): Promise<Ref[] | undefined> {
  const route = `GET /repos/{owner}/{repo}/git/${isGitea ? 'refs' : 'matching-refs'}/{ref}`;
  try {
    return await allPages(octokit.paginate.iterator<Ref>(route, { ...repo, ref: start }));
  } catch (error) {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  }
}

/** Finds `tags/NAME` or `heads/NAME`. Gitea only lists refs by how they start, so `v1.2` brings `v1.2.0` too. */
export async function findRef(github: GitHub, name: string): Promise<Ref | undefined> {
  const exact = await orMissing(github.octokit.rest.git.getRef({ ...github.repo, ref: name }));
  if (exact || !github.isGitea) return exact;
  return (await refsStartingWith(github, name))?.find(({ ref }) => ref === `refs/${name}`);
}

/** The commit that a ref leads to, through any annotated tags. */
export async function commitAt({ octokit, repo }: GitHub, { object }: Ref): Promise<string | undefined> {
  let at = object;
  while (at?.type === 'tag') at = (await orMissing(octokit.rest.git.getTag({ ...repo, tag_sha: at.sha })))?.object;
  return at?.sha;
}

function tagNames(refs: Ref[]): string[] {
  return refs.map(({ ref }) => ref.slice('refs/tags/'.length));
}

/** Every tag. Where GitHub cuts the list of tags, the list of refs still has them all. */
export async function listTags(github: GitHub): Promise<string[]> {
  const { items, complete } = await readList<{ name: string }>(github, 'tags');
  const refs = complete ? undefined : await refsStartingWith(github, 'tags/');
  if (!complete && !refs) github.report.warn(`The server lists only ${items.length} tags. The others are left out.`);
  return refs ? tagNames(refs) : items.map(({ name }) => name);
}

/** One request, however many tags there are. */
export const tagsStartingWith = remembered(async (github: GitHub, start: string): Promise<string[]> => {
  const refs = await refsStartingWith(github, `tags/${start}`);
  const names = refs
    ? tagNames(refs)
    : (await readList<{ name: string }>(github, 'tags', 3)).items.map(({ name }) => name);
  return names.filter((name) => name.startsWith(start));
});

export async function listBranches(github: GitHub): Promise<string[]> {
  return (await readList<{ name: string }>(github, 'branches')).items.map(({ name }) => name);
}

/** Whether `commit` is in the history of `tip`. Each may be an id, a tag or a branch. Undefined if either is unknown. */
export async function isInHistoryOf(
  { octokit, repo }: GitHub,
  tip: string,
  commit: string,
): Promise<boolean | undefined> {
  const comparison = await orMissing(
    octokit.rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${tip}...${commit}`, per_page: 1 }),
  );
  // Gitea gives no status, only the commits that the tip lacks.
  return (
    comparison &&
    (comparison.status ? ['behind', 'identical'].includes(comparison.status) : comparison.total_commits === 0)
  );
}
