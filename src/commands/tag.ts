import { today } from '../changelog/dates.js';
import { matchingEntries, NoRelease } from '../changelog/lookup.js';
import { type Entry, pendingEntry } from '../changelog/outline.js';
import { hasEntries } from '../changelog/parts.js';
import { releaseOf } from '../changelog/release.js';
import { isYanked } from '../changelog/titles.js';
import { looksUnfinished } from '../changelog/unfinished.js';
import { isPrerelease, parseTag } from '../changelog/versions.js';
import { TidingsError } from '../errors.js';
import { isEmpty, loadPending, pendingNotes } from '../fragments/pending.js';
import { botIdentity, changedTrackedFiles, requireCommitted } from '../git/commit.js';
import { push } from '../git/remote.js';
import { commitOf, requireGit, requireRefName } from '../git/run.js';
import { createTag, deleteTag } from '../git/tags.js';
import type { ProjectOptions } from '../project/project.js';
import { ownTags, tagName, tagsByVersion } from '../project/tag-names.js';
import { fill } from '../text/words.js';
import { knownTags } from './known-tags.js';
import { requireVersion } from './release-plan.js';
import { chooseEntry, openSource, type Source } from './source.js';
import { commitToTag } from './tag-target.js';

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
  tag: string;
  version: string;
  date: string | null;
  prerelease: boolean;
  notes: string;
  message: string;
}

type Subject = Pick<TagResult, 'version' | 'date' | 'notes'> & { entry?: Entry };

/** Where a tag alone makes the release, a new version takes the pending notes. */
async function pendingSubject({ project, outline }: Source, request: string): Promise<Subject | undefined> {
  if (matchingEntries(outline, request).length > 0 || !parseTag(request)) return undefined;
  const pending = await loadPending(project);
  if (!pending.scheme?.releasedByTag || isEmpty(pending)) return undefined;
  await requireCommitted(project.root, pending.scheme.folder, pending.fragments.files);
  return {
    version: requireVersion(parseTag(request)?.version ?? request),
    date: today(),
    notes: pendingNotes(pending).join('\n'),
  };
}

async function subjectOf(source: Source, { version, unattended }: TagOptions): Promise<Subject> {
  const { outline } = source;
  const fresh = version ? await pendingSubject(source, version) : undefined;
  if (fresh) return fresh;
  const pending = pendingEntry(outline);
  const onTop = !version && !unattended && pending && hasEntries(outline, pending);
  const entry = onTop ? pending : chooseEntry(source, version, true);
  if (unattended && !version && (looksUnfinished(outline, entry) || isYanked(entry.heading.text))) {
    throw new NoRelease(`The newest section, "${entry.heading.text}", is unfinished or yanked, so it is not tagged.`);
  }
  if (!entry.label.pending) return { ...releaseOf(outline, entry), entry };
  const reason =
    'Unreleased changes cannot be tagged. Release them with "tidings prepare" or "tidings update", or name a version.';
  throw new TidingsError(reason, { file: outline.file, line: entry.heading.line + 1 });
}

/** Makes an annotated tag on HEAD, with the version's notes as its message. */
export async function tag(options: TagOptions = {}): Promise<TagResult> {
  const { version: typed, force, unattended, dryRun } = options;
  const source = await openSource(options, typed);
  const { project } = source;
  const { root } = project;
  requireGit(project);
  const { version, date, notes, entry } = await subjectOf(source, options);
  const { tags, published, remote } = await knownTags(project, options.push === true);
  const usual =
    tagsByVersion(tags)(version)?.name ?? tagName(project, version, tags, source.outline, unattended ? 'v' : '');
  const name = requireRefName(typed && parseTag(typed)?.prefix ? typed : options.addV ? `v${version}` : usual, 'tag');
  const opening = options.message && fill(options.message, { date: date ?? '', version, tag: name });
  const message = [opening, notes].filter(Boolean).join('\n\n') || `Release ${name}`;
  const facts = { tag: name, version, date, prerelease: isPrerelease(version), notes, message };
  const isLocal = (await commitOf(root, `refs/tags/${name}`)) !== undefined;
  if (unattended && (options.push ? tagsByVersion(ownTags(project, published))(version) : isLocal))
    return { ...facts, result: 'unchanged' };
  if (!force && !unattended && (isLocal || published.includes(name))) {
    throw new TidingsError(`The tag "${name}" already exists. Choose another version, or replace it with --force.`);
  }
  const [dirty] = await changedTrackedFiles(root);
  if (dirty)
    throw new TidingsError('This file has uncommitted changes, which the tag would not hold. Commit or stash them.', {
      file: dirty,
    });
  if (dryRun) return { ...facts, result: 'skipped' };
  const env = unattended ? await botIdentity(root) : undefined;
  if (!isLocal || force) {
    const commit = unattended && entry ? await commitToTag(source, entry, remote) : 'HEAD';
    await createTag(root, { name, message, commit, sign: options.sign, force, env });
  }
  try {
    if (remote) await push(remote, [`${force ? '+' : ''}refs/tags/${name}`]);
  } catch (error) {
    if (!isLocal) await deleteTag(root, name);
    throw error;
  }
  return { ...facts, result: 'created' };
}
