import { hasNotes } from '../changelog/body.js';
import { type Outline, pendingEntry, releasedEntries } from '../changelog/outline.js';
import { mergeParts, type Part, partLines, readParts } from '../changelog/parts.js';
import { type Style, styleOf } from '../changelog/style.js';
import { reachedTags } from '../git/tags.js';
import { type ChangelogFile, findChangelogFile, missingChangelog } from '../project/changelog-file.js';
import { newChangelog } from '../project/edit-changelog.js';
import type { Project } from '../project/project.js';
import { ownTags } from '../project/tag-names.js';
import { canBump } from './bump.js';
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
  /** The versions that this branch has released: those in the changelog, and those tagged in its history. */
  released: string[];
}

async function releasedVersions(project: Project, outline: Outline): Promise<string[]> {
  const listed = releasedEntries(outline).map(({ label }) => label.version);
  const tagged = project.hasGit ? ownTags(project, await reachedTags(project.root)).map(({ version }) => version) : [];
  // Beside a changelog, a tag of another shape, such as a date, is something else.
  return [...listed, ...tagged.filter((version) => listed.length === 0 || canBump(version))];
}

export async function pendingWith(
  project: Project,
  scheme: OpenScheme | undefined,
  fragments: Fragments,
  given?: ChangelogFile,
): Promise<Pending> {
  const file = given ?? (await findChangelogFile(project, scheme?.changelog));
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
    released: await releasedVersions(project, outline),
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
