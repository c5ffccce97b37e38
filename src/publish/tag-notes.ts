import { MissingVersion, newestSection } from '../changelog/lookup.js';
import { hasEntries } from '../changelog/parts.js';
import type { TidingsError } from '../errors.js';
import type { Package } from '../repository/model.js';
import { MissingChangelog } from '../repository/notes/changelog-file.js';
import type { Notes } from '../repository/notes/find-notes.js';
import { findNotes, mainNotesFile } from '../repository/notes/find-notes.js';
import type { TagOwner } from '../repository/tag-to-package.js';
import { resolveTag } from '../repository/tag-to-package.js';
import { localVersionTags } from '../repository/tags/own.js';
import { tagName } from '../repository/tags/spelling.js';
import { parseTag } from '../versions/tags.js';
import type { ReleaseOptions } from './release-types.js';

export async function tagOfLatest(pkg: Package): Promise<string> {
  const source = await mainNotesFile(pkg);
  const { version } = newestSection(source.outline, pkg.name).label;
  const tags = await localVersionTags(pkg);
  return tagName(pkg, version, tags, source.outline);
}

/** A tag that is to be released. It has no notes where `if-missing` lets it go without. */
export interface TagNotes {
  tag: string;
  owner: TagOwner;
  notes?: Notes;
}

/** The notes are not written yet. A changelog that the user named and that is not there is another matter. */
export function isMissingNotes(error: unknown, { changelog }: Package): error is TidingsError {
  const isNamed = changelog !== undefined && !changelog.includes('{');
  return error instanceof MissingVersion || (error instanceof MissingChangelog && !isNamed);
}

async function unreleasedNotes(pkg: Package, tag: string): Promise<Notes> {
  const notes = await findNotes(pkg, 'Unreleased', true);
  const { source, section } = notes;
  if (hasEntries(source.outline, section)) return notes;
  const reason = `There is no section for "${tag}", and Unreleased is empty. Write the notes in one of them.`;
  throw new MissingVersion(reason, { file: source.outline.file, line: section.heading.line + 1 });
}

async function notesOrStandIn(pkg: Package, tag: string, { ifMissing }: ReleaseOptions): Promise<Notes | undefined> {
  try {
    // These two are words for the reading commands, but here they would be tags that borrow another release's notes.
    if (/^(?:latest|unreleased)$/i.test(tag))
      throw new MissingVersion(`The tag "${tag}" names no version. Use a tag such as v1.2.0.`);
    return await findNotes(pkg, tag, true);
  } catch (error) {
    if (!isMissingNotes(error, pkg)) throw error;
    if (ifMissing === 'unreleased') return unreleasedNotes(pkg, tag);
    if (ifMissing !== 'generate' && ifMissing !== 'empty') throw error;
    pkg.report.warn(`The changelog has no notes for ${tag}. Releasing anyway, as if-missing is "${ifMissing}".`);
    return undefined;
  }
}

async function reasonToSkip(
  pkg: Package,
  tag: string,
  version: string | undefined,
  options: ReleaseOptions,
): Promise<string | undefined> {
  if (options.ifMissing === 'skip') return `The changelog has no notes for ${tag}, and if-missing is "skip".`;
  if (version === undefined && options.skipUnversioned) return `The tag ${tag} has no version in it.`;
  const fuller = await (await import('./moving-tags.js')).fullerTag(pkg, tag, options);
  return fuller && `The tag ${tag} has no notes of its own, and is taken for a moving tag beside ${fuller}.`;
}

/** Finds the notes to release a tag with, or the reason why the tag is no release. */
export async function notesOfTag(
  start: Package,
  tag: string,
  options: ReleaseOptions,
): Promise<TagNotes | { reason: string; version?: string }> {
  let owner: TagOwner | undefined;
  try {
    owner = await resolveTag(start, tag);
    return { tag, owner, notes: await notesOrStandIn(owner.pkg, tag, options) };
  } catch (error) {
    if (!isMissingNotes(error, owner?.pkg ?? start)) throw error;
    const version = owner?.version ?? parseTag(tag)?.version;
    const reason = await reasonToSkip(start, tag, version, options);
    if (!reason) throw error;
    return { reason: `${reason} Nothing is released.`, version };
  }
}
