import { TidingsError } from '../errors.js';
import { allPages, createOnce, type GitHub, NO_BLIND_RETRY } from './client.js';
import { orMissing } from './failures.js';

export interface RemoteRelease {
  id: number;
  tag_name: string;
  name: string | null;
  body?: string | null;
  draft: boolean;
  prerelease: boolean;
  immutable?: boolean;
  target_commitish?: string;
  html_url: string;
  upload_url: string;
  discussion_url?: string;
  assets: { name: string }[];
}

export interface ReleaseFields {
  name?: string;
  body?: string;
  prerelease?: boolean;
  draft?: boolean;
  make_latest?: 'true' | 'false' | 'legacy';
  target_commitish?: string;
  discussion_category_name?: string;
}

export function listReleases({ octokit, repo }: GitHub): Promise<RemoteRelease[]> {
  return allPages(octokit.paginate.iterator(octokit.rest.repos.listReleases, { ...repo, per_page: 100 }));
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

/** Every job ranks a tag's releases alike, so that all settle on one: the published one, else the oldest draft. */
export function releasesOfTag(releases: RemoteRelease[], tag: string): RemoteRelease[] {
  return releases
    .filter(({ tag_name }) => tag_name === tag)
    .sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id);
}

async function findRelease(github: GitHub, tag: string): Promise<RemoteRelease | undefined> {
  return (await publishedRelease(github, tag)) ?? releasesOfTag(await listReleases(github), tag)[0];
}

export function createRelease(github: GitHub, tag: string, fields: ReleaseFields): Promise<RemoteRelease> {
  const parameters = { ...github.repo, ...fields, tag_name: tag, request: NO_BLIND_RETRY };
  const create = async (): Promise<RemoteRelease> => (await github.octokit.rest.repos.createRelease(parameters)).data;
  return createOnce(create, () => findRelease(github, tag));
}

/** Always sends the tag: GitHub renames a draft to `untagged-…` when a change leaves it out. */
export async function updateRelease(
  { octokit, repo }: GitHub,
  release: RemoteRelease,
  fields: ReleaseFields,
): Promise<RemoteRelease> {
  const { data } = await octokit.rest.repos.updateRelease({
    ...repo,
    ...fields,
    release_id: release.id,
    tag_name: release.tag_name,
  });
  if (data.tag_name === release.tag_name) return data;
  throw new TidingsError(
    `GitHub filed the release under "${data.tag_name}", not "${release.tag_name}". Correct its tag at ${data.html_url}.`,
  );
}

export async function deleteDraft({ octokit, repo }: GitHub, id: number): Promise<void> {
  await orMissing(octokit.rest.repos.deleteRelease({ ...repo, release_id: id }));
}

export async function generateNotes({ octokit, repo }: GitHub, tag: string, target?: string): Promise<string> {
  return (await octokit.rest.repos.generateReleaseNotes({ ...repo, tag_name: tag, target_commitish: target })).data
    .body;
}

export function stableTags(releases: RemoteRelease[]): string[] {
  return releases.flatMap(({ tag_name, draft, prerelease }) => (draft || prerelease ? [] : tag_name));
}
