import { matchingSections } from '../../changelog/lookup.js';
import { fetchCommit } from '../../git/remote.js';
import { commitOf } from '../../git/run.js';
import { askOrigin, type ReleaseTag, tagsOf } from '../../repository/tags/all.js';
import { releasesOnLine } from '../../repository/tags/line.js';
import { compareVersions, isPrerelease } from '../../versions/compare.js';
import { entryLines, mentions, outlineAt } from '../entries.js';
import type { Fault, Rule, TagSubject } from '../rule.js';
import { taggedCommitOf } from '../tagged-commit.js';

async function follows(subject: TagSubject, earlier: ReleaseTag): Promise<boolean> {
  const commit = await taggedCommitOf(subject);
  const among = (tags: ReleaseTag[]): ReleaseTag | undefined =>
    tags.find(({ version }) => compareVersions(version, earlier.version) <= 0);
  return (
    commit !== undefined && among((await releasesOnLine(subject.pkg, commit.id, among)).tags)?.name === earlier.name
  );
}

/** A merge dropped the line `## 1.2.0`, so that release's entries now read as part of 1.3.0. */
export const lostHeading: Rule<TagSubject> = {
  name: 'lost-heading',
  async check(subject): Promise<Fault[]> {
    const { pkg, version, notes } = subject;
    if (!notes?.source.path || notes.section.wholePage) return [];
    const { source, section } = notes;
    const { outline } = source;
    const { name } = section.label;
    // A prerelease's entries belong in the final notes.
    const previous = (await tagsOf(pkg)).findLast(
      (tag) => !isPrerelease(tag.version) && compareVersions(tag.version, version) < 0,
    );
    if (!previous || matchingSections(outline, previous.version, name).length > 0) return [];
    if (!(await commitOf(pkg.root, previous.commit)))
      await askOrigin(pkg.repository, (remote) => fetchCommit(remote, previous.commit));
    const before = await outlineAt(source, previous.commit);
    const [lost] = matchingSections(before, previous.version, name).filter(({ label }) => !label.pending);
    const released = entryLines(before, lost);
    const goingOut = new Set(entryLines(outline, section));
    const [first, ...others] = released.filter((line) => goingOut.has(line));
    if (first === undefined || (others.length + 1) * 2 < released.length) return [];
    const isDeliberate = [...goingOut].some((line) => !released.includes(line) && mentions(line, previous.version));
    // A backport from another branch lists the same fixes.
    if (isDeliberate || !(await follows(subject, previous))) return [];
    const cause = `This was released with ${previous.name}, whose heading is gone, so it would go out again with ${version}.`;
    const line = outline.lines.indexOf(first, section.heading.line) + 1;
    return [{ file: outline.file, line, cause, fix: `Put the heading of ${previous.version} back.` }];
  },
};
