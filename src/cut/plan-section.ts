import { bodyOf, notesOf } from '../changelog/body.js';
import { addSectionEdits } from '../changelog/edit/add-section.js';
import { withDateLine } from '../changelog/edit/date-line.js';
import { matchingSections } from '../changelog/lookup.js';
import { type Outline, pendingSection, pendingSections, type Section } from '../changelog/outline.js';
import { NO_CHANGES } from '../changelog/roll-up.js';
import { namesOf } from '../changelog/unfinished.js';
import { TidingsError } from '../errors.js';
import { markdownFeedWrites } from '../feed/markdown-feeds.js';
import type { Plan } from '../files/plan.js';
import { findCategory } from '../fragments/categories.js';
import { tidyText } from '../fragments/read.js';
import { requireRefName } from '../git/run.js';
import type { Package } from '../repository/model.js';
import { tagName } from '../repository/tags/spelling.js';
import type { LineEdit } from '../text/encoding.js';
import { isBlank, withUnixLineEnds } from '../text/lines.js';
import { compareVersions, highestVersion } from '../versions/compare.js';
import { tagsByVersion, type VersionTag } from '../versions/tags.js';
import { editChangelog, requireEditable } from './edit-changelog.js';
import type { Intent } from './intents.js';
import { promotedPrerelease, type VersionRequest } from './next-version.js';
import { isEmpty, type Pending, retireFragments, withStoredSections } from './pending.js';
import { pendingNotes } from './pending-notes.js';

export interface CutDetails extends VersionRequest {
  /** Free text for the end of the heading. */
  metadata?: string;
  /** Text for the top of the notes. */
  summary?: string;
}

/** One package's part in a plan. */
export interface PackageCut {
  pkg: Package;
  version: string;
  /** The version that this one follows. */
  previous?: string;
  /** The newest in the changelog, which may lag behind the tags. */
  lastListed?: string;
  /** Why it is this version, as a sentence of plain text. Set once the plan is whole, as is `isChosen`. */
  why?: string;
  /** A person asked for this version, in this run or an earlier one. */
  isChosen?: boolean;
  isBackport: boolean;
  /** Nothing is pending: a prerelease is made final. */
  isPromotion: boolean;
  tag: string;
  date: string;
  title: string;
  notes: string;
  fragments: string[];
  /** The changelog with the release in it. */
  outline: Outline;
}

export function requireUnlisted(outline: Outline, version: string): void {
  const [listed] = matchingSections(outline, version).filter(({ label }) => !label.pending);
  if (!listed) return;
  throw new TidingsError(`${version} already exists. Choose another version.`, {
    file: outline.file,
    line: listed.heading.line + 1,
  });
}

export function requireFreeVersion(tags: VersionTag[], version: string): void {
  const taken = tagsByVersion(tags)(version);
  if (!taken) return;
  throw new TidingsError(
    `The tag "${taken.name}" already exists. Choose another version, or if an earlier run pushed it, release that tag.`,
  );
}

/** Refuses to release a version again: `1.3.0 (unreleased)` when v1.3.0 is tagged already. */
function requireUntagged({ pkg, changelog, last }: Pending, tags: VersionTag[], version: string): void {
  const [tagOf, open, file] = [tagsByVersion(tags), pendingSection(changelog.outline), changelog.path];
  const [shipped] = open?.label.kind === 'dotted' ? namesOf(open).flatMap((name) => tagOf(name) ?? []) : [];
  if (open && shipped) {
    const reason = `This section reads as unreleased, but is tagged as ${shipped.name}. Give it its final version and date.`;
    throw new TidingsError(reason, { file, line: open.heading.line + 1 });
  }
  requireFreeVersion(tags, version);
  if (
    last &&
    compareVersions(last, version) > 0 &&
    matchingSections(changelog.outline, last).length === 0 &&
    tagOf(last)
  )
    pkg.report.warn(`The tag ${tagOf(last)?.name} is higher than ${version}, and has no section here.`, { file });
}

/** Refuses a version that exists, and a changelog that cannot take a new section. */
export function requireCuttable(pending: Pending, tags: VersionTag[], version: string): void {
  requireEditable(pending.changelog);
  requireUnlisted(pending.changelog.outline, version);
  requireUntagged(pending, tags, version);
}

/** What is known of a cut before its section is written. */
export function factsOf(pending: Pending, tags: VersionTag[], version: string, date: string): PackageCut {
  const { pkg, changelog, released, fragments } = pending;
  const current = pending.last;
  const isBackport = current !== undefined && compareVersions(version, current) < 0;
  return {
    pkg,
    version,
    previous: isBackport ? highestVersion(released.filter((other) => compareVersions(other, version) < 0)) : current,
    lastListed: isBackport ? undefined : released[0],
    isBackport,
    isPromotion: isEmpty(pending) && promotedPrerelease(pending, version) !== undefined,
    tag: requireRefName(tagName(pkg, version, tags, changelog.outline), 'tag'),
    date,
    title: version,
    notes: '',
    fragments: fragments.files,
    outline: changelog.outline,
  };
}

export function withSection(cut: PackageCut, outline: Outline, section: Section): PackageCut {
  return { ...cut, title: section.heading.text, notes: notesOf(outline, section), outline };
}

/** The lines of an intent's section. One that nothing else would fill says why it is there. */
export function sectionNotes({ pending, version, siblingEntries }: Intent, summary?: string): string[] {
  const title = findCategory(pending.scheme?.categories ?? [], 'changed')?.title ?? 'Changed';
  const more = siblingEntries.length > 0 ? { title, entries: siblingEntries } : undefined;
  const notes = pendingNotes(pending, { summary, version, more });
  return notes.length > 0 || !isEmpty(pending) ? notes : [reasonWithoutChanges(pending, version)];
}

export function reasonWithoutChanges(pending: Pending, version: string): string {
  const promoted = promotedPrerelease(pending, version);
  return promoted ? `${NO_CHANGES} ${promoted}.` : 'Released with the packages that share its version.';
}

/** A layout that rebuilds the changelog keeps only fragments and a summary. */
function isRebuilt({ scheme }: Pending): boolean {
  return scheme?.cutting.by === 'tidings' && scheme.store !== undefined;
}

function warnOfUnreleasedText(pending: Pending, { version, isBackport }: PackageCut): void {
  const { pkg, changelog, unreleased } = pending;
  if (pending.commits.length > 0 && isRebuilt(pending))
    pkg.report.warn('Entries from commits are in no fragment, so "tidings build --write" would drop them.', {
      file: changelog.path,
    });
  if (unreleased.length === 0) return;
  const warn = (why: string): void =>
    pkg.report.warn(`The text under Unreleased goes into ${version}, ${why}.`, { file: changelog.path });
  if (isBackport) warn(`which is lower than ${pending.last}`);
  if (isRebuilt(pending)) warn('but is in no fragment, so "tidings build --write" would drop it');
}

/** A second pending section goes, heading and all, once its text is in the release. */
function furtherPendingRemovals(outline: Outline): LineEdit[] {
  return pendingSections(outline)
    .slice(1)
    .map((section) => {
      let end = Math.max(bodyOf(outline, section).end, section.heading.last + 1);
      while (end < outline.lines.length - 1 && isBlank(outline.lines[end])) end++;
      return { start: section.heading.first, end, lines: [] };
    });
}

/** Works out what one package's cut does to its changelog, fragments and feeds, and changes nothing. */
export async function planSection(
  intent: Intent,
  tags: VersionTag[],
  details: CutDetails & { date: string },
): Promise<{ cut: PackageCut; files: Plan }> {
  const { version, typed, siblingEntries } = intent;
  const pending = await withStoredSections(intent.pending);
  const { pkg, scheme, fragments, changelog, style } = pending;
  const { date, metadata } = details;
  requireCuttable(pending, tags, version);
  const facts = factsOf(pending, tags, version, date);
  warnOfUnreleasedText(pending, facts);
  const paragraphs = (...texts: (string | undefined)[]): string | undefined =>
    texts.filter(Boolean).join('\n\n') || undefined;
  const given = details.summary && tidyText(withUnixLineEnds(details.summary));
  const summary = given ? paragraphs(given, scheme?.look?.summary) : undefined;
  const notes = sectionNotes({ ...intent, pending }, summary);
  const addition = {
    version,
    date,
    metadata,
    tag: facts.tag,
    notes: isRebuilt(pending) ? notes : withDateLine(changelog.outline, notes, date),
    byDate: (pkg.settings.order ?? (scheme?.cutting.by === 'tidings' && scheme.cutting.order)) === 'date',
  };
  const edits = [...addSectionEdits(changelog.outline, style, addition), ...furtherPendingRemovals(changelog.outline)];
  const edited = await editChangelog(pkg, changelog, edits, version);
  const cut = withSection(facts, edited.outline, edited.section);
  if (scheme?.cutting.by === 'tag' && !pending.hasChangelog) return { cut, files: { writes: [] } };
  // A line such as "Requires core 2.0.0." is in no fragment. In the stored summary it survives a rebuild.
  const unsaid =
    paragraphs(...siblingEntries) ?? (isEmpty(pending) && !given ? reasonWithoutChanges(pending, version) : '');
  const kept = unsaid ? paragraphs(summary ?? scheme?.look?.summary, unsaid) : summary;
  const retired = retireFragments(scheme, { ...fragments, version, typed, summary: kept });
  const writes = [
    ...retired.writes,
    { path: edited.path, content: edited.content },
    ...markdownFeedWrites(pkg, edited.outline),
  ];
  return { cut, files: { writes, removals: retired.removals, tidyBelow: scheme?.folder } };
}
