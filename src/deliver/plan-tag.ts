// What `tag` is to make: the version, the name and the message.

import { today } from '../changelog/headings/dates.js';
import { matchingSections } from '../changelog/lookup.js';
import { pendingSection, type Section } from '../changelog/outline.js';
import { hasEntries } from '../changelog/parts.js';
import { releaseOf } from '../changelog/summary.js';
import { requireVersion } from '../cut/next-version.js';
import { isEmpty, loadPending } from '../cut/pending.js';
import { pendingNotes } from '../cut/pending-notes.js';
import { TidingsError } from '../errors.js';
import { requireCommitted } from '../git/commit.js';
import type { Remote } from '../git/remote.js';
import { commitOf, requireRefName } from '../git/run.js';
import { findNotes, type Notes } from '../repository/notes/find-notes.js';
import type { NotesFile } from '../repository/notes-sources/notes-source.js';
import type { ProjectOptions } from '../repository/options.js';
import { knownTags } from '../repository/tags/known.js';
import { ownTags } from '../repository/tags/own.js';
import { tagName } from '../repository/tags/spelling.js';
import { fill } from '../text/words.js';
import { isPrerelease } from '../versions/compare.js';
import { parseTag, tagsByVersion } from '../versions/tags.js';
import { newestFinished } from './newest-versions.js';
import { isHighestStable } from './prepare-result.js';

export interface TagOptions extends ProjectOptions {
  /** A version, or a whole tag. Default: the latest version. */
  version?: string;
  addV?: boolean;
  /** A first paragraph, which may hold `{date}`, `{version}` and `{tag}`. */
  message?: string;
  sign?: boolean;
  /** Replaces an existing tag. */
  force?: boolean;
  push?: boolean;
  /** For a workflow: a version that has its tag is left alone, a first tag starts with `v`, and git needs no identity. */
  unattended?: boolean;
}

export interface TagResult {
  result: 'created' | 'unchanged' | 'skipped';
  /** Set for a member of a monorepo. */
  package?: string;
  tag: string;
  version: string;
  date: string | null;
  prerelease: boolean;
  /** The package's folder, from the repository's root. `.` for the root. */
  path: string;
  /** It is the package's highest stable version. */
  latest: boolean;
  notes: string;
  message: string;
}

export interface TagPlan {
  facts: Omit<TagResult, 'result'>;
  /** Undefined where the pending notes are tagged. */
  notes?: Notes;
  /** An unattended run finds the version tagged. */
  isDone: boolean;
  /** The checkout has the tag already. */
  isLocal: boolean;
  /** Set when the tag is going to be pushed. */
  remote?: Remote;
}

type Subject = Pick<TagResult, 'version' | 'date' | 'notes'> & { section?: Section };

/** Where a tag alone makes the release, a new version takes the pending notes. */
async function pendingSubject({ pkg, outline }: NotesFile, request: string): Promise<Subject | undefined> {
  if (matchingSections(outline, request).length > 0 || !parseTag(request)) return undefined;
  const pending = await loadPending(pkg);
  if (pending.scheme?.cutting.by !== 'tag' || isEmpty(pending)) return undefined;
  await requireCommitted(pkg.root, pending.scheme.folder, pending.fragments.files);
  return {
    version: requireVersion(parseTag(request)?.version ?? request),
    date: today(),
    notes: pendingNotes(pending).join('\n'),
  };
}

async function subjectOf(source: NotesFile, { version, unattended }: TagOptions): Promise<Subject> {
  const { outline } = source;
  const fresh = version ? await pendingSubject(source, version) : undefined;
  if (fresh) return fresh;
  const pending = pendingSection(outline);
  const onTop = !version && !unattended && pending && hasEntries(outline, pending);
  const find = (): Promise<Notes> =>
    unattended && !version ? newestFinished(source.pkg) : findNotes(source.pkg, version, 'tagging');
  const section = onTop ? pending : (await find()).section;
  if (!section.label.pending) return { ...releaseOf(outline, section), section };
  const reason =
    'Unreleased changes cannot be tagged. Release them with "tidings prepare" or "tidings update", or name a version.';
  throw new TidingsError(reason, { file: outline.file, line: section.heading.line + 1 });
}

export async function planTag(source: NotesFile, options: TagOptions): Promise<TagPlan> {
  const { version: typed, force, unattended } = options;
  const { pkg } = source;
  const { version, date, notes, section } = await subjectOf(source, options);
  const { tags, published, remote } = await knownTags(pkg, options.push === true);
  const usual = tagName(pkg, version, tags, source.outline, unattended ? 'v' : '');
  const name = requireRefName(typed && parseTag(typed)?.prefix ? typed : options.addV ? `v${version}` : usual, 'tag');
  const opening = options.message && fill(options.message, { date: date ?? '', version, tag: name });
  const message = [opening, notes].filter(Boolean).join('\n\n') || `Release ${name}`;
  const facts = {
    ...(pkg.name && { package: pkg.name }),
    tag: name,
    version,
    date,
    prerelease: isPrerelease(version),
    path: pkg.base || '.',
    latest: isHighestStable(version, tags),
    notes,
    message,
  };
  const isLocal = (await commitOf(pkg.root, `refs/tags/${name}`)) !== undefined;
  if (!force && !unattended && (isLocal || published.includes(name)))
    throw new TidingsError(`The tag "${name}" already exists. Choose another version, or replace it with --force.`);
  const isTagged = options.push ? tagsByVersion(ownTags(pkg, published))(version) !== undefined : isLocal;
  return { facts, notes: section && { source, section }, isDone: unattended === true && isTagged, isLocal, remote };
}
