import { matchingSections } from '../../changelog/lookup.js';
import { readOutline } from '../../changelog/outline.js';
import { hasEntries } from '../../changelog/parts.js';
import type { PackageCut } from '../../cut/plan-section.js';
import { hasCommands } from '../../cut/run-command.js';
import { contentOf, type Plan, targetOf } from '../../files/plan.js';
import { schemeOf } from '../../repository/layout.js';
import { headingPatterns } from '../../repository/notes/changelog-file.js';
import { decode } from '../../text/encoding.js';
import { plural } from '../../text/words.js';
import { isPrerelease } from '../../versions/compare.js';
import type { CutSubject, Fault, Rule } from '../rule.js';

const SETTINGS = '"before-commit" and "cut-with"';

/** A dry run starts no command, so its plan does not show what they would leave. */
async function ranCommands({ pkg, plan }: CutSubject): Promise<boolean> {
  if (pkg.options.dryRun) return false;
  for (const covered of [pkg, ...plan.cuts.map((cut) => cut.pkg)]) if (await hasCommands(covered)) return true;
  return false;
}

/** Reads files as the plan would leave them. */
function readerAfter(root: string, { writes, removals = [] }: Plan): (path: string) => Uint8Array | undefined {
  const written = new Map(writes.map(({ path, content }) => [targetOf(root, path), content]));
  const removed = new Set(removals);
  return (path) => (removed.has(path) ? undefined : (written.get(targetOf(root, path)) ?? contentOf(root, path)));
}

async function lostSection({ pkg, outline, version }: PackageCut, content: Uint8Array | undefined): Promise<Fault[]> {
  const { file } = outline;
  const [planned] = matchingSections(outline, version, pkg.name);
  if (!file || !planned) return [];
  const after = content && readOutline(decode(content, file).text, { file, patterns: await headingPatterns(pkg) });
  const [section] = after ? matchingSections(after, version, pkg.name) : [];
  if (after && section && (hasEntries(after, section) || !hasEntries(outline, planned))) return [];
  const cause = `A command took the notes of ${version} out of this file, so nothing was changed.`;
  return [{ file, cause, fix: `Check the commands under ${SETTINGS}.`, stops: true }];
}

/** For example, `cp site/history.md CHANGELOG.md` overwrites the new section, while its fragments are removed. */
export const sectionSurvivesCommands: Rule<CutSubject> = {
  name: 'section-lost',
  check: async (subject) => {
    if (!(await ranCommands(subject))) return [];
    const read = readerAfter(subject.pkg.root, subject.plan.files);
    // In a layout that a tag alone releases, the section is in no file.
    const isInFile = async ({ pkg }: PackageCut): Promise<boolean> => (await schemeOf(pkg))?.cutting.by !== 'tag';
    const faults: Fault[] = [];
    for (const cut of subject.plan.cuts)
      if (cut.outline.file && (await isInFile(cut))) faults.push(...(await lostSection(cut, read(cut.outline.file))));
    return faults;
  },
};

/** A fragment that a command leaves or brings back would be released a second time. */
export const fragmentsAreGone: Rule<CutSubject> = {
  name: 'fragments-left',
  check: async (subject) => {
    if (!(await ranCommands(subject))) return [];
    const read = readerAfter(subject.pkg.root, subject.plan.files);
    const faults: Fault[] = [];
    for (const { pkg, version, fragments } of subject.plan.cuts) {
      // Tools keep a prerelease's fragments for the final release, and some layouts keep all of theirs.
      if ((await schemeOf(pkg))?.store || isPrerelease(version)) continue;
      const left = fragments.filter((file) => read(file) !== undefined);
      const cause = `${version} leaves ${plural(left.length, 'released fragment')} pending, which the next release would list again.`;
      if (left[0]) faults.push({ file: left[0], cause, fix: `Remove them, and check the commands under ${SETTINGS}.` });
    }
    return faults;
  },
};
