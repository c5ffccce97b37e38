import { createOnce, type GitHub } from '../github/client.js';
import { isTransient } from '../github/failures.js';
import { normalBody } from '../github/release-body.js';
import { recentReleases } from '../github/release-list.js';
import { createRelease, publishedRelease, type ReleaseFields, updateRelease } from '../github/releases.js';
import type { RemoteRelease } from '../github/remote-release.js';
import type { Notes } from '../repository/notes/find-notes.js';
import type { Subject } from './subject.js';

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

/** The release that an edit is for, and the file that its notes come from. */
export interface Edited extends Subject {
  notes?: Notes;
}

/** GitHub keeps no history of a body. Text that was written there gets a warning, and a correction does not. */
async function saveOldBody(
  { report }: GitHub,
  edited: Edited,
  { tag_name, body }: RemoteRelease,
  newBody: string,
): Promise<void> {
  const { isCorrection, lostLines } = await import('./corrections.js');
  if (lostLines(body, newBody).length === 0) return;
  const title = `The earlier text of the release ${tag_name}`;
  report.info(`${title}:\n\n${normalBody(body)}\n`);
  if (await isCorrection(edited, edited.notes?.source, body, newBody)) return;
  report.warn(
    `The release ${tag_name} had text that is not in the changelog. It is replaced, and kept in the log and the job summary. To keep such text on the release, put it in the changelog, the header or the footer.`,
  );
  report.keep?.(title, normalBody(body));
}

/** Changes a release, and saves any text that this removes. */
export async function editRelease(
  github: GitHub,
  edited: Edited,
  release: RemoteRelease,
  fields: ReleaseFields,
): Promise<RemoteRelease> {
  const save = async (): Promise<void> => {
    if (fields.body !== undefined) await saveOldBody(github, edited, release, fields.body);
  };
  const changed = await updateRelease(github, release, fields).catch(async (error: unknown) => {
    // A write whose answer was lost may have worked.
    if (isTransient(error)) await save();
    throw error;
  });
  await save();
  return changed;
}
