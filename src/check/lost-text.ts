import { newestFirst } from '../changelog/order.js';
import type { Section } from '../changelog/outline.js';
import type { Problem } from '../errors.js';
import type { ChangeSet } from '../files/change-set.js';
import { decode } from '../text/encoding.js';
import { groupBy, plural } from '../text/words.js';
import { isPrerelease } from '../versions/compare.js';
import { haveSameNumbers } from '../versions/prerelease.js';
import type { ChangedNotes } from './changed-notes.js';
import { unmatched } from './compare-lines.js';
import { keyOf, type NotesLine } from './compare-notes.js';
import type { TagOf } from './tagged.js';

/** `CHANGELOG-1.x.md` or `docs/history/2030.md`: where old sections are moved to. */
const ARCHIVE = /change|history|news|release|archive/i;
const MOST_ARCHIVES = 20;
const MOST_NAMED = 5;

export interface LostText {
  problems: Problem[];
  /** The other files that old sections were moved to. */
  archives: string[];
}

/** The text of each other changed file that may have taken sections over. */
async function archiveTexts({ path }: ChangedNotes, changes: ChangeSet): Promise<Map<string, string>> {
  const files = changes.files.filter(
    (file) => file.path !== path && file.status !== 'removed' && ARCHIVE.test(file.path),
  );
  const texts = new Map<string, string>();
  for (const file of files
    .filter(({ path: name }) => /\.(?:md|rst|adoc|txt)$|^[^.]*$/i.test(name))
    .slice(0, MOST_ARCHIVES))
    texts.set(file.path, decode((await changes.after(file.path)) ?? new Uint8Array(), file.path).text);
  return texts;
}

/** A final release may gather its prereleases' sections into its own. */
function isRolledUp({ after }: ChangedNotes, { label: { version } }: Section): boolean {
  return isPrerelease(version) && after.sections.some(({ label }) => haveSameNumbers(label.version, version));
}

/** `See [the 1.6 branch](address) for earlier changes.` */
function pointsToOlderNotes({ text }: NotesLine): boolean {
  return /\]\(|https?:/.test(text) && /\b(?:older|earlier|previous|archived?|branch)\b/i.test(text);
}

/** Some projects drop the old sections as they start a version, or leave a link to them. A bad merge loses new ones. */
function isTrimmed({ before, after, added, newSections }: ChangedNotes, lost: Section[]): boolean {
  const oldest = newestFirst(before).at(-1);
  if (!oldest || !lost.includes(oldest)) return false;
  const known = new Set(before.sections.map(keyOf));
  const startsVersion = after.sections.some(
    (section) => section.label.kind !== 'pending' && !known.has(keyOf(section)),
  );
  return startsVersion || newSections.length > 0 || unmatched(added).some(pointsToOlderNotes);
}

/** A release that went wrong is often made again under the next number, with the same notes. */
function isRenumbered({ newSections, removed }: ChangedNotes, lost: Section[]): boolean {
  const losesText = unmatched(removed).some((line) => line.section === lost[0]);
  return lost.length === 1 && newSections.length > 0 && !losesText;
}

function lostSectionsProblem(notes: ChangedNotes, lost: Section[]): Problem {
  const versions = lost.slice(0, MOST_NAMED).map(({ label }) => label.version);
  const more = lost.length > MOST_NAMED ? ` and ${lost.length - MOST_NAMED} more` : '';
  const [what, it] = lost.length > 1 ? ['sections of tagged versions', 'them'] : ['section of a tagged version', 'it'];
  const message = `This removes the ${what}: ${versions.join(', ')}${more}. Put ${it} back, as the base branch has ${it}.`;
  return {
    severity: isTrimmed(notes, lost) || isRenumbered(notes, lost) ? 'warning' : 'error',
    file: notes.path,
    message,
  };
}

/** Lines that a tagged section loses. One that the file still has elsewhere was a duplicate. */
function lostLines({ path, after, removed, linesAfter }: ChangedNotes, tagOf: TagOf): Problem[] {
  const remaining = new Set(linesAfter.map(({ words }) => words.join(' ')));
  const lost = unmatched(removed).filter((line) => !remaining.has(line.words.join(' ')));
  const sectionsAfter = new Map(after.sections.map((section) => [keyOf(section), section]));
  return [...groupBy(lost, ({ section }) => section)].flatMap(([section, lines]): Problem[] => {
    const [tag, kept] = [tagOf(section), sectionsAfter.get(keyOf(section))];
    if (!tag || !kept) return [];
    const sample = lines[0]?.text.trim().slice(0, 80);
    const message = `This removes ${plural(lines.length, 'line')} from ${kept.label.version}, which is already tagged as ${tag}: "${sample}". Put the text back, unless it was wrong.`;
    return [{ severity: 'warning', file: path, line: kept.heading.line + 1, message }];
  });
}

/** What the file no longer says about tagged versions. A bad merge is the usual cause. */
export async function lostTextOf(notes: ChangedNotes, tagOf: TagOf, changes: ChangeSet): Promise<LostText> {
  const gone = notes.goneSections.filter((section) => tagOf(section) && !isRolledUp(notes, section));
  const texts = gone.length > 0 ? [...(await archiveTexts(notes, changes))] : [];
  const firstLines = new Map(notes.linesBefore.toReversed().map(({ section, text }) => [section, text.trim()]));
  const archiveOf = (section: Section): string | undefined =>
    texts.find(
      ([path, text]) => (path + text).includes(section.label.version) && text.includes(firstLines.get(section) ?? ''),
    )?.[0];
  const byArchive = groupBy(gone, archiveOf);
  const lost = byArchive.get(undefined);
  return {
    problems: [...(lost ? [lostSectionsProblem(notes, lost)] : []), ...lostLines(notes, tagOf)],
    archives: [...byArchive.keys()].flatMap((path) => path ?? []),
  };
}
