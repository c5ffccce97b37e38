import type { GitHub } from './client.js';
import { recentReleases } from './release-list.js';
import { publishedRelease } from './releases.js';

export type ReleaseState = 'published' | 'draft' | 'missing';

const MOST_ASKED_SINGLY = 3;

/** How far each tag's release has come. Drafts are found only when asked for, since only the list shows them. */
export async function releaseStatesOf(
  github: GitHub,
  tags: string[],
  withDrafts: boolean,
): Promise<Map<string, ReleaseState>> {
  const needsList = tags.length > MOST_ASKED_SINGLY || (withDrafts && tags.length > 0);
  const listed = needsList ? (await recentReleases(github)).items : [];
  const states = new Map<string, ReleaseState>();
  for (const tag of tags) {
    const own = listed.filter(({ tag_name }) => tag_name === tag);
    // The list lags behind, so it only ever proves that a release is there.
    const isOut = own.some(({ draft }) => !draft) || (await publishedRelease(github, tag))?.draft === false;
    states.set(tag, isOut ? 'published' : own.length > 0 ? 'draft' : 'missing');
  }
  return states;
}
