import { releasedSections } from '../changelog/outline.js';
import { TidingsError } from '../errors.js';
import { countsFrom } from '../repository/commits/commit-notes.js';
import { taggedCommit } from '../repository/commits/tagged-commit.js';
import { notesFilesOf } from '../repository/notes/notes-files.js';
import { resolveTag } from '../repository/tag-to-package.js';
import { type ReleaseTag, tagCommits } from '../repository/tags/all.js';
import { releasesOnLine } from '../repository/tags/line.js';
import { previousByVersion } from './other-releases.js';
import type { Subject } from './subject.js';

/** Without history, the next lower version will do: of the tags, or where there are none of the changelog. */
async function previousWithoutHistory(subject: Subject): Promise<string | undefined> {
  const { pkg, tag, version } = subject;
  const tags = [...(await tagCommits(pkg.repository)).keys()];
  if (tags.length > 0) return previousByVersion(subject, tags);
  const sections = (await notesFilesOf(pkg)).flatMap(({ outline }) => releasedSections(outline));
  const ofPackage = sections.filter(({ label }) => label.name === subject.sectionName);
  return previousByVersion(
    subject,
    ofPackage.map(({ label }) => tag.replace(version, () => label.version)),
  );
}

/** The release that this one counts from, as notes from commits do. */
export async function previousOnLine(subject: Subject): Promise<string | undefined> {
  try {
    const tagged = await taggedCommit(await resolveTag(subject.pkg, subject.tag), subject.tag, subject.commit);
    const lastOf = (tags: ReleaseTag[]): ReleaseTag | undefined => tags.find((other) => countsFrom(tagged, other));
    const { tags, isComplete } = await releasesOnLine(tagged.pkg, tagged.commit, lastOf);
    if (isComplete) return lastOf(tags)?.name;
  } catch (error) {
    if (!(error instanceof TidingsError)) throw error;
  }
  return previousWithoutHistory(subject);
}
