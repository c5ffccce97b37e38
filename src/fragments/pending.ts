import { type Outline, pendingEntry, releasedEntries } from '../changelog/outline.js';
import { mergeParts, type Part, partLines, writtenParts } from '../changelog/parts.js';
import { type Style, styleOf } from '../changelog/style.js';
import { looksUnfinished, namesOf } from '../changelog/unfinished.js';
import type { Plan } from '../files/plan.js';
import { reachedTags } from '../git/tags.js';
import { type ChangelogFile, findChangelogFile, missingChangelog } from '../project/changelog-file.js';
import { newChangelog } from '../project/edit-changelog.js';
import type { Project } from '../project/project.js';
import { ownTags } from '../project/tag-names.js';
import { categoryOfTitle } from './categories.js';
import type { Fragments } from './change.js';
import { findScheme, type OpenScheme } from './detect.js';
import type { Cut, Scheme } from './layout.js';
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
  /** The versions that this branch has released: by its changelog, or where that cannot say by its tags. */
  released: string[];
}

async function taggedVersions(project: Project): Promise<string[]> {
  return project.hasGit ? ownTags(project, await reachedTags(project.root)).map(({ version }) => version) : [];
}

/** An untagged top section such as `1.3.0-SNAPSHOT` reads as a release, but is the one that is being written. */
async function reopenUnfinished(project: Project, outline: Outline): Promise<void> {
  const [top] = outline.entries;
  if (!top || top.label.pending || !looksUnfinished(outline, top)) return;
  top.label.pending = !(await taggedVersions(project)).some((version) => namesOf(top).includes(version));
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
  await reopenUnfinished(project, outline);
  const listed = releasedEntries(outline).map(({ label }) => label.version);
  const entry = pendingEntry(outline);
  const unreleased = entry ? writtenParts(outline, entry) : [];
  return {
    project,
    scheme,
    fragments,
    changelog,
    hasChangelog: file !== undefined,
    style: styleOf(outline, scheme?.habits),
    unreleased,
    released: listed.length === 0 || scheme?.releasedByTag ? [...listed, ...(await taggedVersions(project))] : listed,
  };
}

/** Fails on any broken fragment: leaving it out would lose its text without a word. */
export async function loadPending(project: Project): Promise<Pending> {
  const scheme = await findScheme(project);
  const fragments = scheme ? await readPending(project.root, scheme) : noFragments();
  for (const problem of requireValid(fragments.problems)) project.report.warn(problem.message, problem);
  return pendingWith(project, scheme, fragments);
}

/** What becomes of fragments that are used up: they are removed, unless the layout keeps them. */
export function retireFragments(scheme: Scheme | undefined, cut: Cut): Plan {
  return scheme?.release?.(cut) ?? { writes: [], removals: cut.files };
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
