import { TidingsError } from '../errors.js';
import { type GitHub, NO_BLIND_RETRY } from './client.js';
import { hasStatus, orMissing } from './failures.js';
import type { RemoteRelease } from './remote-release.js';

export interface ReleaseFields {
  name?: string;
  body?: string;
  prerelease?: boolean;
  draft?: boolean;
  make_latest?: 'true' | 'false' | 'legacy';
  target_commitish?: string;
  discussion_category_name?: string;
}

export function publishedRelease({ octokit, repo }: GitHub, tag: string): Promise<RemoteRelease | undefined> {
  return orMissing(octokit.rest.repos.getReleaseByTag({ ...repo, tag }));
}

export function releaseById({ octokit, repo }: GitHub, id: number): Promise<RemoteRelease | undefined> {
  return orMissing(octokit.rest.repos.getRelease({ ...repo, release_id: id }));
}

export function latestRelease({ octokit, repo }: GitHub): Promise<RemoteRelease | undefined> {
  return orMissing(octokit.rest.repos.getLatestRelease(repo));
}

/** Sent once only: a request that failed may have worked, so the caller looks before it repeats it. */
export async function createRelease(
  { octokit, repo }: GitHub,
  tag: string,
  fields: ReleaseFields,
): Promise<RemoteRelease> {
  return (await octokit.rest.repos.createRelease({ ...repo, ...fields, tag_name: tag, request: NO_BLIND_RETRY })).data;
}

/** Always sends the tag: GitHub renames a draft to `untagged-…` when a change leaves it out. */
export async function updateRelease(
  github: GitHub,
  release: RemoteRelease,
  fields: ReleaseFields,
): Promise<RemoteRelease> {
  const parameters = { ...github.repo, ...fields, release_id: release.id, tag_name: release.tag_name };
  const { data } = await github.octokit.rest.repos.updateRelease(parameters);
  if (data.tag_name === release.tag_name) return data;
  throw new TidingsError(
    `GitHub filed the release under "${data.tag_name}", not "${release.tag_name}". Correct its tag at ${data.html_url}.`,
  );
}

export async function deleteDraft({ octokit, repo }: GitHub, id: number): Promise<void> {
  await orMissing(octokit.rest.repos.deleteRelease({ ...repo, release_id: id }));
}

export async function generateNotes(
  { octokit, repo, isGitea }: GitHub,
  fields: { tag_name: string; target_commitish?: string; previous_tag_name?: string },
): Promise<string> {
  try {
    return (await octokit.rest.repos.generateReleaseNotes({ ...repo, ...fields })).data.body;
  } catch (error) {
    if (!isGitea || !hasStatus(error, 404, 405)) throw error;
    throw new TidingsError('This server generates no notes. Leave out "generate-notes" and "if-missing: generate".');
  }
}
