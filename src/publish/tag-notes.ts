// Which notes a tag is released with: its section, or what `if-missing` puts in its place.

import { hasNotes } from '../changelog/body.js';
import { MissingVersion, newestSection } from '../changelog/lookup.js';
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
import type { NotesText, StandIn } from './notes-text.js';
import type { ReleaseOptions, ReleaseRequest } from './release-types.js';
import { sectionRenderer } from './render-body.js';

/** A tag that is to be released. */
export interface TagNotes extends NotesText {
  tag: string;
  owner: TagOwner;
  /** The version's own section. It may be empty. */
  notes?: Notes;
}

/** A tag that is no release. */
export interface Skipped {
  tag: string;
  reason: string;
  version?: string;
}

/** The notes are not written yet. A changelog that the user named and that is not there is another matter. */
export function isMissingNotes(error: unknown, { changelog }: Package): error is TidingsError {
  const isNamed = changelog !== undefined && !changelog.includes('{');
  return error instanceof MissingVersion || (error instanceof MissingChangelog && !isNamed);
}

/** The tag of the changelog's newest version. Without a changelog, the newest tag in the checkout's history. */
export async function tagOfLatest(pkg: Package): Promise<string> {
  try {
    const source = await mainNotesFile(pkg);
    const { version } = newestSection(source.outline, pkg.name).label;
    return tagName(pkg, version, await localVersionTags(pkg), source.outline);
  } catch (error) {
    if (!isMissingNotes(error, pkg)) throw error;
    const [newest] = (await (await import('../repository/tags/line.js')).releasesOnLine(pkg)).tags;
    if (!newest) throw error;
    return newest.name;
  }
}

function findSectionOf(pkg: Package, tag: string): Promise<Notes> {
  // These two are words for the reading commands, but here they would be tags that borrow another release's notes.
  if (/^(?:latest|unreleased)$/i.test(tag))
    throw new MissingVersion(`The tag "${tag}" names no version. Use a tag such as v1.2.0.`);
  return findNotes(pkg, tag, true);
}

/** An empty section is no reason to fail, and none to wipe what someone wrote on the release. */
function emptySection(notes: Notes, tag: string): StandIn {
  return {
    read: async () => ({ render: await sectionRenderer(notes, tag) }),
    keptNotice: `The section for ${tag} is empty, so the release keeps its text.`,
  };
}

async function inPlaceOfEmpty(
  owner: TagOwner,
  notes: Notes,
  request: ReleaseRequest,
  options: ReleaseOptions,
): Promise<NotesText> {
  const { tag } = request;
  const why = `The section for ${tag} is empty.`;
  if (options.ifMissing === 'generate') return { generate: true };
  if (options.ifMissing === 'commits')
    return { standIn: (await import('./unwritten-notes.js')).fromHistory(owner, request, options, why) };
  const pending =
    options.ifMissing === 'unreleased' && (await (await import('./pending-notes.js')).pendingText(owner.pkg, tag));
  return pending || { standIn: emptySection(notes, tag), outgoing: notes };
}

async function reasonToSkipMoving(pkg: Package, tag: string, options: ReleaseOptions): Promise<string | undefined> {
  const fuller = await (await import('./moving-tags.js')).fullerTag(pkg, tag, options);
  return fuller && `The tag ${tag} has no notes of its own. It is a moving tag beside ${fuller}.`;
}

function skipped(tag: string, { version }: TagOwner, reason: string): Skipped {
  return { tag, version, reason: `${reason} Nothing is released.` };
}

async function reasonToSkip(
  pkg: Package,
  tag: string,
  version: string | undefined,
  options: ReleaseOptions,
): Promise<string | undefined> {
  if (options.ifMissing === 'skip') return `The changelog has no notes for ${tag}, and if-missing is "skip".`;
  if (version === undefined && options.skipUnversioned) return `The tag ${tag} has no version in it.`;
  return reasonToSkipMoving(pkg, tag, options);
}

/** For a tag with no section. `missing` says where Tidings looked, and is thrown if nothing stands in. */
async function inPlaceOfMissing(
  owner: TagOwner,
  missing: TidingsError,
  request: ReleaseRequest,
  options: ReleaseOptions,
): Promise<NotesText | Skipped> {
  const { pkg, version } = owner;
  const { tag } = request;
  const { ifMissing = 'auto' } = options;
  if (ifMissing === 'generate' || ifMissing === 'empty') {
    pkg.report.warn(`The changelog has no notes for ${tag}. Releasing anyway, as if-missing is "${ifMissing}".`);
    return { generate: ifMissing === 'generate' };
  }
  const pending = ifMissing === 'unreleased' && (await (await import('./pending-notes.js')).pendingText(pkg, tag));
  if (pending) return pending;
  const reason = await reasonToSkip(pkg, tag, version, options);
  if (reason) return skipped(tag, owner, reason);
  if (ifMissing === 'unreleased') {
    const nothing = `There is no section for "${tag}", and Unreleased is empty. Write the notes in one of them.`;
    throw missing instanceof MissingVersion ? new MissingVersion(nothing, missing.place) : missing;
  }
  return { standIn: await (await import('./unwritten-notes.js')).historyOrError(owner, missing, request, options) };
}

/** Finds the notes to release a tag with, or the reason why the tag is no release. */
export async function notesOfTag(
  start: Package,
  request: ReleaseRequest,
  options: ReleaseOptions,
): Promise<TagNotes | Skipped> {
  const { tag } = request;
  let owner: TagOwner = { pkg: request.pkg ?? start, version: parseTag(tag)?.version, why: 'the run started there' };
  let notes: Notes;
  try {
    owner = await resolveTag(owner.pkg, tag);
    notes = await findSectionOf(owner.pkg, tag);
  } catch (error) {
    if (!isMissingNotes(error, owner.pkg)) throw error;
    const text = await inPlaceOfMissing(owner, error, request, options);
    return 'reason' in text ? text : { tag, owner, ...text };
  }
  // `v4.4` finds the section 4.4.0, but only GitHub may know of a v4.4.1 that it moves with.
  const isShort = notes.section.label.version === `${owner.version}.0`;
  const moving = isShort && (await reasonToSkipMoving(owner.pkg, tag, options));
  if (moving) return skipped(tag, owner, moving);
  const text = hasNotes(notes.source.outline, notes.section)
    ? { outgoing: notes, render: await sectionRenderer(notes, tag) }
    : await inPlaceOfEmpty(owner, notes, request, options);
  return { tag, owner, notes, ...text };
}
