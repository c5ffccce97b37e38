import { type Style, styleOf } from '../changelog/edit/style.js';
import { type Outline, pendingSections } from '../changelog/outline.js';
import { mergeParts, type Part, writtenParts } from '../changelog/parts.js';
import { TidingsError } from '../errors.js';
import type { Plan } from '../files/plan.js';
import type { Change, Fragments } from '../fragments/change.js';
import type { OpenScheme } from '../fragments/detect.js';
import type { Scheme } from '../fragments/layout.js';
import { cutCommandOf } from '../fragments/layout.js';
import { noFragments, readPending, requireValid } from '../fragments/read.js';
import type { Cut } from '../fragments/roles.js';
import { buildChangelog, readStored } from '../fragments/stored-changelog.js';
import { remembered } from '../remember.js';
import { readReleases, releasesOf } from '../repository/last-release.js';
import { schemeOf, schemeOrDefault } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { type ChangelogFile, findChangelogFile, missingChangelog } from '../repository/notes/changelog-file.js';
import { withUnfinishedReopened } from '../repository/unfinished-section.js';
import { changelogOf, newChangelog } from './edit-changelog.js';

/** Everything that waits for the next release: fragments, and text under Unreleased. */
export interface Pending {
  pkg: Package;
  scheme?: OpenScheme;
  fragments: Fragments;
  /** The fragments' changes, in the changelog's markup. */
  entries: Change[];
  /** With `from-commits`: the conventional commits that brought no entry, likewise. */
  commits: Change[];
  /** A file with only a title, when the project has no changelog yet. */
  changelog: ChangelogFile;
  hasChangelog: boolean;
  style: Style;
  unreleased: Part[];
  /** The last release on this line. Before the first, the manifest's version. */
  last?: string;
  /** The versions that this line has released. */
  released: string[];
}

async function inMarkupOf({ outline }: ChangelogFile, changes: Change[], { report }: Package): Promise<Change[]> {
  const { name, extensions } = outline.markup;
  const isForeign = ({ file, markup }: Change): boolean =>
    markup !== name && !extensions.some((extension) => file.endsWith(`.${extension}`));
  if ((name !== 'rst' && name !== 'asciidoc') || !changes.some(isForeign)) return changes;
  const { fromMarkdown } = await import('../notes/from-markdown/index.js');
  return changes.map((change) =>
    isForeign(change)
      ? { ...change, text: fromMarkdown(change.text, name, (message) => report.warn(message, change)) }
      : change,
  );
}

/** The text of all pending sections as one, with subsections of the same title joined. */
function unreleasedParts(outline: Outline): Part[] {
  const [first = [], ...others] = pendingSections(outline).map((section) => writtenParts(outline, section));
  return others.reduce((merged, parts) => mergeParts(merged, parts, () => undefined), first);
}

export async function pendingWith(
  pkg: Package,
  scheme: OpenScheme | undefined,
  fragments: Fragments,
  given?: ChangelogFile,
): Promise<Pending> {
  const file = given ?? (await findChangelogFile(pkg, scheme?.changelog));
  const found = file ?? newChangelog(pkg, scheme?.changelog);
  const outline = await withUnfinishedReopened(pkg, found.outline);
  const changelog = { ...found, outline };
  const { last, versions } = await (given ? readReleases(pkg, given.outline) : releasesOf(pkg));
  return {
    pkg,
    scheme,
    fragments,
    entries: await inMarkupOf(changelog, fragments.changes, pkg),
    commits: [],
    changelog,
    hasChangelog: file !== undefined,
    style: styleOf(outline, scheme?.look?.habits),
    unreleased: unreleasedParts(outline),
    last: last?.value,
    released: versions,
  };
}

/** Whether the package has nowhere to say what changed: no changelog, and no fragment layout. */
export function lacksChangelogAndFragments({ hasChangelog, scheme }: Pending): boolean {
  return !hasChangelog && !scheme;
}

/** Fails on any broken fragment: leaving it out would lose its text without a word. */
export const pendingOf = remembered(async (pkg: Package): Promise<Pending> => {
  const { 'from-commits': fromCommits, 'cut-with': cutWith, credit } = pkg.settings;
  // Commits need categories, also where there has never been a fragment.
  const scheme = await (fromCommits && !cutWith ? schemeOrDefault : schemeOf)(pkg);
  const fragments = scheme ? await readPending(pkg.root, scheme) : noFragments();
  for (const problem of requireValid(fragments.problems)) pkg.report.warn(problem.message, problem);
  const written = await pendingWith(pkg, scheme, fragments);
  if (!fromCommits && !credit) return written;
  const pending = await (await import('./with-history.js')).withHistory(written);
  return { ...pending, commits: await inMarkupOf(pending.changelog, pending.commits, pkg) };
});

/** The same for a package that has to keep notes. */
export async function loadPending(pkg: Package): Promise<Pending> {
  const pending = await pendingOf(pkg);
  if (lacksChangelogAndFragments(pending)) throw missingChangelog(pkg);
  return pending;
}

/** What becomes of fragments that are used up: they are removed, unless the layout keeps them. */
export function retireFragments(scheme: Scheme | undefined, cut: Cut): Plan {
  if (scheme?.cutting.by === 'tag') return { writes: [] };
  const retire = scheme?.cutting.by === 'tidings' ? scheme.cutting.retire : undefined;
  return retire?.(cut) ?? { writes: [], removals: cut.files };
}

export function isEmpty({ fragments, commits, unreleased }: Pending): boolean {
  return fragments.changes.length === 0 && commits.length === 0 && unreleased.length === 0;
}

export function requireOwnCutting({ scheme }: Pending): void {
  const command = cutCommandOf(scheme);
  if (!scheme || !command) return;
  throw new TidingsError(
    `This project uses ${scheme.layout}, so cut the release with "${command}". Tidings then publishes it from the changelog. To have "tidings prepare" run the tool, set "cut-with" in tidings.toml.`,
  );
}

/** A changelog that does not exist yet starts with the releases that the layout stores. */
export async function withStoredSections(pending: Pending): Promise<Pending> {
  const { pkg, scheme, changelog, hasChangelog } = pending;
  if (hasChangelog || !scheme?.store || scheme.cutting.by === 'tag') return pending;
  const { sections, problems } = await readStored(pkg, scheme);
  requireValid(problems);
  const text = buildChangelog(
    scheme,
    sections.filter(({ name }) => name !== scheme.store?.upcoming),
    {},
  );
  if (sections.length === 0) return pending;
  const { fragments, entries, commits } = pending;
  return { ...(await pendingWith(pkg, scheme, fragments, changelogOf(changelog.path, text))), entries, commits };
}
