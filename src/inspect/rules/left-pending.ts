import { isSamePackage } from '../../changelog/lookup.js';
import { type Outline, pendingSections, type Section } from '../../changelog/outline.js';
import { unlessUserError } from '../../files/data.js';
import { readPending } from '../../fragments/read.js';
import { entriesOf } from '../../git/trees.js';
import { schemeOf } from '../../repository/layout.js';
import type { Notes } from '../../repository/notes/find-notes.js';
import { plural } from '../../text/words.js';
import { isPrerelease } from '../../versions/compare.js';
import { entryLines, outlineAt } from '../entries.js';
import type { Fault, Rule, TagSubject } from '../rule.js';
import { taggedCommitOf } from '../tagged-commit.js';

/** An Unreleased heading that was left behind several releases ago says nothing of this commit. */
function waitingSection(outline: Outline, packageName: string | undefined): Section | undefined {
  const { sections } = outline;
  const isBesideNewest = (section: Section): boolean =>
    sections.slice(0, sections.indexOf(section)).filter(({ label }) => !label.pending).length <= 1 ||
    section === sections.at(-1);
  return pendingSections(outline)
    .filter(({ label }) => !label.name || !packageName || isSamePackage(label.name, packageName))
    .find((section) => isBesideNewest(section) && entryLines(outline, section).length > 0);
}

async function entriesLeft(subject: TagSubject, { source, section }: Notes): Promise<Fault[]> {
  const { path, outline, pkg } = source;
  const name = section.label.name ?? pkg.name;
  const waiting = waitingSection(outline, name);
  const commit = path && waiting && (await taggedCommitOf(subject));
  if (!commit) return [];
  if (!commit.isCheckedOut) {
    // What counts was pending at the tag and still is: entries are added, and moved under their version, after tagging.
    const atTag = await outlineAt(source, commit.id);
    const then = new Set(entryLines(atTag, waitingSection(atTag, name)));
    if (!entryLines(outline, waiting).some((line) => then.has(line))) return [];
  }
  const cause = `These entries are still pending at ${subject.tag}, so its code has changes that its notes leave out.`;
  return [{ file: path, line: waiting.heading.line + 1, cause, fix: `Move them under ${subject.version}.` }];
}

async function fragmentFiles({ pkg }: TagSubject): Promise<string[]> {
  const scheme = await schemeOf(pkg);
  // Where a tag alone makes the release, the fragments at the tag are its notes.
  if (!scheme || scheme.cutting.by === 'tag') return [];
  const { changes } = await readPending(pkg.root, scheme);
  return [...new Set(changes.map(({ file }) => file))];
}

async function fragmentsLeft(subject: TagSubject): Promise<Fault[]> {
  // Most tools keep the fragments through the prereleases.
  if (isPrerelease(subject.version)) return [];
  // A layout that cannot be read is for "validate" to report.
  const files = (await unlessUserError(fragmentFiles(subject))) ?? [];
  const commit = files.length > 0 && (await taggedCommitOf(subject));
  if (!commit) return [];
  const folders = [...new Set(files.map((file) => file.slice(0, file.lastIndexOf('/') + 1)))];
  const tagged = new Set((await entriesOf(subject.pkg.root, commit.id, folders)).map(({ path }) => path));
  const [file, ...others] = files.filter((path) => tagged.has(path));
  if (!file) return [];
  const which = others.length > 0 ? `This fragment and ${plural(others.length, 'other')} are` : 'This fragment is';
  const cause = `${which} still pending at ${subject.tag}, so its code has changes that its notes leave out.`;
  return [{ file, line: 1, cause, fix: `Move the text under ${subject.version}, or cut the release again.` }];
}

/** A change that was merged between the cut and the tag ships now, and would be announced by the next release. */
export const leftPending: Rule<TagSubject> = {
  name: 'left-pending',
  async check(subject): Promise<Fault[]> {
    const { notes, takesPending } = subject;
    if (!notes || takesPending || notes.section.label.pending) return [];
    return [...(await entriesLeft(subject, notes)), ...(await fragmentsLeft(subject))];
  },
};
