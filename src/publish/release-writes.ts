import { createOnce, type GitHub } from '../github/client.js';
import { isTransient } from '../github/failures.js';
import { normalBody } from '../github/release-body.js';
import { recentReleases } from '../github/release-list.js';
import { createRelease, publishedRelease, type ReleaseFields, updateRelease } from '../github/releases.js';
import type { RemoteRelease } from '../github/remote-release.js';
import { losesText } from './body.js';

/** Every job ranks a tag's releases alike, so that all settle on one: the published one, else the oldest draft. */
export function releasesOfTag(releases: RemoteRelease[], tag: string): RemoteRelease[] {
  return releases
    .filter(({ tag_name }) => tag_name === tag)
    .sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id);
}

async function findRelease(github: GitHub, tag: string): Promise<RemoteRelease | undefined> {
  return (await publishedRelease(github, tag)) ?? releasesOfTag((await recentReleases(github)).items, tag)[0];
}

export function createReleaseOnce(github: GitHub, tag: string, fields: ReleaseFields): Promise<RemoteRelease> {
  return createOnce(
    () => createRelease(github, tag, fields),
    () => findRelease(github, tag),
  );
}

function saveOldBody({ report }: GitHub, { tag_name, body }: RemoteRelease): void {
  const title = `The earlier text of the release ${tag_name}`;
  report.warn(
    `The release ${tag_name} had text that is not in the changelog. It is replaced, and kept in the log and the job summary. To keep such text on the release, put it in the changelog.`,
  );
  report.info(`${title}:\n\n${normalBody(body)}\n`);
  report.keep?.(title, normalBody(body));
}

/** Changes a release. GitHub keeps no history of a body, so text that this removes is saved in the log. */
export async function editRelease(
  github: GitHub,
  release: RemoteRelease,
  fields: ReleaseFields,
): Promise<RemoteRelease> {
  const loses = fields.body !== undefined && losesText(release.body, fields.body);
  const edited = await updateRelease(github, release, fields).catch((error: unknown) => {
    // A write whose answer was lost may have worked.
    if (loses && isTransient(error)) saveOldBody(github, release);
    throw error;
  });
  if (loses) saveOldBody(github, release);
  return edited;
}
