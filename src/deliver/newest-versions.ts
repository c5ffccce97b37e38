import { isYanked } from '../changelog/headings/titles.js';
import { NoSection } from '../changelog/lookup.js';
import { looksUnfinished } from '../changelog/unfinished.js';
import type { TagsOf } from '../cut/selection.js';
import { fetchCommit, type Remote } from '../git/remote.js';
import { requireRefName } from '../git/run.js';
import { declaredVersion } from '../repository/declared-version.js';
import type { Package } from '../repository/model.js';
import { findNotes, type Notes } from '../repository/notes/find-notes.js';
import { hasVersion, notesFilesOf } from '../repository/notes/notes-files.js';
import { tagName } from '../repository/tags/spelling.js';
import { compareVersions } from '../versions/compare.js';
import type { VersionTag } from '../versions/tags.js';
import { parseTag, tagsByVersion, withoutV } from '../versions/tags.js';
import { isCutIn } from './cut-history.js';
import { previousVersion } from './other-branches.js';

/** A package's newest version that is cut. */
export interface Newest {
  pkg: Package;
  notes: Notes;
  version: string;
  tag: string;
  /** What its tag marks on the remote. Undefined while it has none there. */
  commit?: string;
}

/** There is a newest section, but it is not one to tag. */
class NotReady extends NoSection {}

/** With a page for each version, the newest is often a draft. The version files, or a tag, show how far the project is. */
async function newestCutPage(newest: Notes, tags: VersionTag[]): Promise<Notes> {
  const { source, section } = newest;
  const { version } = section.label;
  const declared = declaredVersion(source.pkg)?.value;
  if (tagsByVersion(tags)(version) || (declared && compareVersions(withoutV(declared), version) === 0)) return newest;
  if (declared && compareVersions(withoutV(declared), version) < 0 && (await hasVersion(source.pkg, declared)))
    return findNotes(source.pkg, declared, 'tagging');
  const reason = `${source.path} may be a draft, since no version file holds ${version}, so it is not tagged.`;
  throw new NotReady(reason);
}

/** The notes that a workflow tags when no version is named. Unfinished or yanked ones count as none. */
export async function newestFinished(pkg: Package, tags: VersionTag[] = []): Promise<Notes> {
  const newest = await findNotes(pkg, undefined, 'tagging');
  const notes = newest.section.wholePage ? await newestCutPage(newest, tags) : newest;
  const { source, section } = notes;
  if (!looksUnfinished(source.outline, section) && !isYanked(section.heading.text)) return notes;
  throw new NotReady(`The newest section, "${section.heading.text}", is unfinished or yanked, so it is not tagged.`);
}

/**
 * Why a version with no tag is to get none, going by the version file. One that is simply not kept up, at some other
 * version, says nothing.
 */
async function objectionTo(notes: Notes, tags: VersionTag[]): Promise<string | undefined> {
  const { pkg, path } = notes.source;
  const { version } = notes.section.label;
  const declared = declaredVersion(pkg);
  // With this setting, a cut may leave the manifest behind on purpose.
  if (!declared || !path || pkg.settings['version-files']) return undefined;
  const held = withoutV(declared.value);
  const reason = `${version} is not tagged, since the version ${declared.why} is`;
  if (compareVersions(held, version) > 0)
    return tagsByVersion(tags)(held) && `${reason} ${held}, which is later and has its tag.`;
  const previous = previousVersion(notes);
  return previous && compareVersions(held, previous) === 0
    ? `${reason} still ${held}. Raise it to release.`
    : undefined;
}

/** One for each of the packages that has cut a version. `published` holds the remote's tags and their commits. */
export async function newestVersions(
  packages: Package[],
  tagsOf: TagsOf,
  published: Map<string, string>,
): Promise<Newest[]> {
  const found = new Map<string, Newest>();
  for (const pkg of packages) {
    if ((await notesFilesOf(pkg)).length === 0) continue;
    const tags = tagsOf(pkg);
    const notes = await newestFinished(pkg, tags).catch((error: unknown) => {
      if (!(error instanceof NoSection)) throw error;
      if (error instanceof NotReady) pkg.report.info(error.message);
      return undefined;
    });
    if (!notes) continue;
    const { source, section } = notes;
    const { version } = section.label;
    const tag = requireRefName(tagName(pkg, version, tags, source.outline, 'v'), 'tag');
    const commit = published.get(tag);
    const objection = commit ? undefined : await objectionTo(notes, tags);
    if (objection) {
      pkg.report.info(objection);
      continue;
    }
    // A section that the root reaches through a link is the member's, which comes later.
    const place = source.path ? `${source.path}:${section.heading.line}` : tag;
    found.set(place, { pkg, notes, version, tag, commit });
  }
  return [...found.values()];
}

/**
 * Leaves out the versions that went out under a tag with no package's name, such as `v1.2.0`. A second tag would
 * announce them anew. The number alone may be a coincidence, so the tagged commit has to hold the version's notes.
 */
export async function withoutThoseOut(
  remote: Remote,
  versions: Newest[],
  published: Map<string, string>,
): Promise<Newest[]> {
  const nameless = tagsByVersion(
    [...published.keys()].flatMap((name) => {
      const parts = parseTag(name);
      return parts && !parts.name ? { ...parts, name } : [];
    }),
  );
  const left: Newest[] = [];
  for (const newest of versions) {
    const { pkg, notes, version, tag } = newest;
    const other = newest.commit || !parseTag(tag)?.name ? undefined : nameless(version)?.name;
    const commit = other && published.get(other);
    if (commit) await fetchCommit(remote, commit);
    if (commit && (await isCutIn(notes, commit)))
      pkg.report.info(`${tag} is not tagged, since that version is out as ${other}.`);
    else left.push(newest);
  }
  return left;
}
