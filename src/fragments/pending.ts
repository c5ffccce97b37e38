import { hasNotes } from '../changelog/body.js';
import { type Bump, usualBump } from '../changelog/change-kinds.js';
import { pendingEntry, releasedEntries } from '../changelog/outline.js';
import { mergeParts, type Part, partLines, readParts } from '../changelog/parts.js';
import { type Style, styleOf } from '../changelog/style.js';
import { compareVersions, highestVersion } from '../changelog/versions.js';
import { type ChangelogFile, findChangelogFile, missingChangelog } from '../project/changelog-file.js';
import { newChangelog } from '../project/edit-changelog.js';
import type { Project } from '../project/project.js';
import { localVersionTags, type VersionTag } from '../project/tag-names.js';
import { declaredVersion } from '../project/version-files.js';
import { bumped, largestBump } from './bump.js';
import { categoryOfTitle } from './categories.js';
import type { Fragments } from './change.js';
import { findScheme, type OpenScheme } from './detect.js';
import { noFragments, readPending, requireValid } from './read.js';
import { renderChanges } from './render.js';

/** Everything that waits for the next release: fragments, and text under Unreleased. */
export interface Pending {
  project: Project;
  scheme?: OpenScheme;
  fragments: Fragments;
  /** A file with only a title, when the project has no changelog yet. */
  changelog: ChangelogFile;
  hasChangelog: boolean;
  style: Style;
  unreleased: Part[];
}

export async function pendingWith(
  project: Project,
  scheme: OpenScheme | undefined,
  fragments: Fragments,
): Promise<Pending> {
  const file = await findChangelogFile(project, scheme?.changelog);
  if (!file && !scheme) throw missingChangelog(project);
  const changelog = file ?? newChangelog(project, scheme?.changelog);
  const { outline } = changelog;
  const entry = pendingEntry(outline);
  const unreleased = entry && hasNotes(outline, entry) ? readParts(outline, entry).parts : [];
  return {
    project,
    scheme,
    fragments,
    changelog,
    hasChangelog: file !== undefined,
    style: styleOf(outline, scheme?.habits),
    unreleased,
  };
}

/** Fails on any broken fragment: leaving it out would lose its text without a word. */
export async function loadPending(project: Project): Promise<Pending> {
  const scheme = await findScheme(project);
  const fragments = scheme ? await readPending(project.root, scheme) : noFragments();
  for (const problem of requireValid(fragments.problems)) project.report.warn(problem.message, problem);
  return pendingWith(project, scheme, fragments);
}

export function isEmpty({ fragments, unreleased }: Pending): boolean {
  return fragments.changes.length === 0 && unreleased.length === 0;
}

export function pendingNotes(
  { scheme, fragments, changelog, style, unreleased }: Pending,
  summary = scheme?.summary,
): string[] {
  const categories = scheme?.categories ?? [];
  const rank = (title: string): number | undefined => {
    const category = categoryOfTitle(categories, title);
    return category && categories.indexOf(category);
  };
  const rendering = { bullet: style.bullet, outline: changelog.outline, summary };
  const added = scheme ? renderChanges(scheme, fragments.changes, rendering) : [{ lines: summary?.split('\n') ?? [] }];
  const parts = mergeParts(unreleased, added, rank);
  if (!scheme?.reorders) return partLines(parts, style);
  // Headings of no known category keep their places.
  const rankOf = ({ title }: Part): number => (title === undefined ? -1 : (rank(title) ?? -1));
  const known = parts.filter((part) => rankOf(part) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
  return partLines(
    parts.map((part) => (rankOf(part) < 0 ? part : (known.shift() ?? part))),
    style,
  );
}

export function pendingBump({ scheme, fragments, unreleased }: Pending): Bump {
  const written = unreleased.map(
    ({ title = '' }) => categoryOfTitle(scheme?.categories ?? [], title)?.bump ?? usualBump(title),
  );
  return largestBump([...written, ...fragments.changes.map(({ category }) => category.bump)]);
}

/** The highest version in the changelog; where that has none, of the tags, or else the version files'. */
export function currentVersion({ project, changelog, scheme }: Pending, tags: VersionTag[]): string | undefined {
  const listed = releasedEntries(changelog.outline).map(({ label }) => label.version);
  const tagged = listed.length === 0 || scheme?.releasedByTag ? tags.map(({ version }) => version) : [];
  return highestVersion([...listed, ...tagged]) ?? declaredVersion(project);
}

/** The version that the project has already set aside, in a heading, a folder or a `-SNAPSHOT`. */
function announcedVersion({ project, changelog, scheme }: Pending): string | undefined {
  const label = pendingEntry(changelog.outline)?.label;
  const snapshot = /^(.+)-SNAPSHOT$/.exec(declaredVersion(project) ?? '')?.[1];
  return scheme?.upcoming ?? (label?.kind === 'dotted' ? label.version : snapshot);
}

/** Undefined when nothing that is pending calls for a release. */
export function nextVersion(pending: Pending, tags: VersionTag[]): string | undefined {
  if (isEmpty(pending)) return undefined;
  const current = currentVersion(pending, tags) ?? '0.0.0';
  const announced = announcedVersion(pending);
  if (announced && compareVersions(announced, current) > 0) return announced;
  const bump = pendingBump(pending);
  return bump === 'none' ? undefined : bumped(current, bump);
}

/** The next version, or where packages are versioned together each one's, as `name@version`. */
export async function nextVersions(pending: Pending): Promise<string[]> {
  const own = pending.scheme?.nextVersions?.(pending.fragments.changes);
  if (own) return Object.entries(own).map(([name, version]) => (name ? `${name}@${version}` : version));
  const version = nextVersion(pending, await localVersionTags(pending.project));
  return version ? [version] : [];
}
