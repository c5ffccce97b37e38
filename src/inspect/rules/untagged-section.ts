import { hasNotes, notesOf } from '../../changelog/body.js';
import { alsoNamed, rangeOf } from '../../changelog/headings/several-versions.js';
import { isYanked } from '../../changelog/headings/titles.js';
import type { Section } from '../../changelog/outline.js';
import { tagCommits } from '../../repository/tags/all.js';
import { localVersionTags, rivalVersions } from '../../repository/tags/own.js';
import { compareVersions, isPrerelease } from '../../versions/compare.js';
import { earlierSections } from '../earlier-sections.js';
import { mentions } from '../entries.js';
import type { Fault, Rule, TagSubject } from '../rule.js';

/** How far down a tagged section is looked for, to show that the project tags its releases. */
const SECTIONS_READ = 4;

function isAmong(versions: string[], { label }: Section): boolean {
  const named = [label.version, ...alsoNamed(label), ...(label.struck ?? []), ...(rangeOf(label)?.ends ?? [])];
  return named.some((version) => versions.some((tagged) => compareVersions(tagged, version) === 0));
}

/** 1.3.0 failed to build and was never tagged. 1.3.1 says "Mend the build", and nobody hears of the features in 1.3.0. */
export const untaggedSection: Rule<TagSubject> = {
  name: 'untagged-section',
  async check(subject): Promise<Fault[]> {
    const { pkg, tag, version, notes } = subject;
    const [below, ...older] = earlierSections(subject, SECTIONS_READ);
    if (!notes || !below || older.length === 0 || isPrerelease(below.label.version)) return [];
    const { outline } = notes.source;
    // The tag of a yanked version is often deleted.
    if (isYanked(below.heading.text) || !hasNotes(outline, below)) return [];
    const skipped = below.label.version;
    if (mentions(notesOf(outline, notes.section), skipped)) return [];
    const here = (await localVersionTags(pkg)).map((local) => local.version);
    if (isAmong(here, below)) return [];
    // A shallow clone asks its origin. Where that does not answer, no older tag is known either.
    const tagged = rivalVersions(pkg, tag, [...(await tagCommits(pkg.repository)).keys()]);
    if (isAmong(tagged, below) || !older.some((section) => isAmong(tagged, section))) return [];
    const cause = `${skipped} was never tagged, so its changes first ship with ${version}, whose notes leave them out.`;
    const fix = `Tag ${skipped}, move its entries under ${version}, or mention it there.`;
    return [{ file: outline.file, line: below.heading.line + 1, cause, fix }];
  },
};
