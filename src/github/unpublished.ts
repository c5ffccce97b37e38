import type { GitHub } from './client.js';
import { askRepository } from './graphql.js';
import { inPages } from './pages.js';
import { recentReleases } from './release-list.js';
import type { ReleaseState } from './release-state.js';
import { publishedRelease } from './releases.js';
import type { RemoteRelease } from './remote-release.js';

const MOST_ASKED_SINGLY = 3;
const TAGS_IN_A_QUERY = 100;

/** The tags that have a published release, by one query for each hundred. Undefined where the server has no GraphQL. */
async function publishedByQuery(github: GitHub, tags: string[]): Promise<Set<string> | undefined> {
  const published = new Set<string>();
  for (let start = 0; start < tags.length; start += TAGS_IN_A_QUERY) {
    const part = tags.slice(start, start + TAGS_IN_A_QUERY);
    const fields = part.map((tag, index) => `r${index}: release(tagName: ${JSON.stringify(tag)}) { isDraft }`);
    const answer = await askRepository<Record<string, { isDraft: boolean } | null>>(github, fields.join(' '));
    if (!answer) return undefined;
    for (const [index, tag] of part.entries()) if (answer[`r${index}`]?.isDraft === false) published.add(tag);
  }
  return published;
}

/** Reads the list for as long as that is cheaper than asking for each tag that it has not shown yet. */
function publishedByList(github: GitHub, tags: string[]): Promise<Set<string>> {
  return inPages<RemoteRelease, Set<string>>(github, 'releases', async (read) => {
    const unseen = new Set(tags);
    for (let number = 1, hasNext = true; hasNext && unseen.size > Math.max(MOST_ASKED_SINGLY, number); number++) {
      const page = await read(number);
      for (const { tag_name, draft } of page?.items ?? []) if (!draft) unseen.delete(tag_name);
      hasNext = page?.hasNext === true;
    }
    return new Set(tags.filter((tag) => !unseen.has(tag)));
  });
}

async function publishedAmong(github: GitHub, tags: string[]): Promise<Set<string>> {
  const isMany = tags.length > MOST_ASKED_SINGLY;
  const queried = isMany ? await publishedByQuery(github, tags) : undefined;
  if (queried) return queried;
  const published = isMany ? await publishedByList(github, tags) : new Set<string>();
  // The list lags behind, so it only ever proves that a release is there.
  for (const tag of tags)
    if (!published.has(tag) && (await publishedRelease(github, tag))?.draft === false) published.add(tag);
  return published;
}

/** How far each tag's release has come. Drafts are found only when asked for, since only the list shows them. */
export async function releaseStatesOf(
  github: GitHub,
  tags: string[],
  withDrafts: boolean,
): Promise<Map<string, ReleaseState>> {
  const published = await publishedAmong(github, tags);
  const listed = withDrafts && published.size < tags.length ? (await recentReleases(github)).items : [];
  const drafts = new Set(listed.map(({ tag_name }) => tag_name));
  return new Map(tags.map((tag) => [tag, published.has(tag) ? 'published' : drafts.has(tag) ? 'draft' : 'missing']));
}
