import { today } from '../changelog/headings/dates.js';
import { matchingSections } from '../changelog/lookup.js';
import { pendingSection, type Section } from '../changelog/outline.js';
import { hasEntries } from '../changelog/parts.js';
import { releaseOf } from '../changelog/summary.js';
import { requireVersion } from '../cut/next-version.js';
import { isEmpty, loadPending } from '../cut/pending.js';
import { pendingNotes } from '../cut/pending-notes.js';
import { commitToTag } from '../deliver/commit-to-tag.js';
import { newestFinished } from '../deliver/newest-versions.js';
import { isHighestStable } from '../deliver/prepare-result.js';
import { pushOf } from '../deliver/push-target.js';
import { TidingsError } from '../errors.js';
import { botIdentity, requireCommitted } from '../git/commit.js';
import { push } from '../git/remote.js';
import { commitOf, git, requireGit, requireRefName } from '../git/run.js';
import { changedTrackedFiles, requireNothingUnderWay } from '../git/state.js';
import { createTag, deleteTag } from '../git/tags.js';
import { inspectTag } from '../inspect/inspect-tag.js';
import { reportFindings } from '../inspect/report.js';
import type { Notes } from '../repository/notes/find-notes.js';
import { findNotes, mainNotesFile } from '../repository/notes/find-notes.js';
import type { NotesFile } from '../repository/notes-sources/notes-source.js';
import { openPackage } from '../repository/open.js';
import type { ProjectOptions } from '../repository/options.js';
import { packageFor } from '../repository/tag-to-package.js';
import { knownTags } from '../repository/tags/known.js';
import { ownTags } from '../repository/tags/own.js';
import { tagName } from '../repository/tags/spelling.js';
import { fill } from '../text/words.js';
import { isPrerelease } from '../versions/compare.js';
import { parseTag, tagsByVersion } from '../versions/tags.js';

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

/** Makes an annotated tag on HEAD, with the version's notes as its message. */
export async function tag(options: TagOptions = {}): Promise<TagResult> {
  const { version: typed, force, unattended, dryRun } = options;
  const source = await mainNotesFile(await packageFor(await openPackage(options), typed));
  const { pkg } = source;
  const { root } = pkg;
  requireGit(pkg);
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
  const isLocal = (await commitOf(root, `refs/tags/${name}`)) !== undefined;
  if (unattended && (options.push ? tagsByVersion(ownTags(pkg, published))(version) : isLocal))
    return { ...facts, result: 'unchanged' };
  if (!force && !unattended && (isLocal || published.includes(name))) {
    throw new TidingsError(`The tag "${name}" already exists. Choose another version, or replace it with --force.`);
  }
  await requireNothingUnderWay(root);
  const [dirty] = await changedTrackedFiles(root);
  if (dirty)
    throw new TidingsError('This file has uncommitted changes, which the tag would not hold. Commit or stash them.', {
      file: dirty,
    });
  const isNew = !isLocal || force;
  const place = async (): Promise<string> => {
    if (!isNew || !section) return 'HEAD';
    return commitToTag({ source, section }, unattended === true, unattended ? remote : undefined);
  };
  // A dry run fetches nothing, so it cannot find the commit that a workflow would tag.
  const commit = dryRun && unattended ? 'HEAD' : await place();
  const target = options.push ? await pushOf(pkg) : undefined;
  reportFindings(
    pkg,
    await inspectTag({ pkg, tag: name, version, notes: section && { source, section }, commit, push: target }),
  );
  if (dryRun) return { ...facts, result: 'skipped' };
  const replaced = isLocal ? await git(root, ['rev-parse', `refs/tags/${name}`]) : undefined;
  const env = unattended ? await botIdentity(root) : undefined;
  if (isNew) await createTag(root, { name, message, commit, sign: options.sign, force, env });
  try {
    if (remote) await push(remote, [`${force ? '+' : ''}refs/tags/${name}`]);
  } catch (error) {
    await (replaced ? git(root, ['update-ref', `refs/tags/${name}`, replaced]) : deleteTag(root, name));
    throw error;
  }
  return { ...facts, result: 'created' };
}
