import { type Outline, releasedSections, type Section } from '../../changelog/outline.js';
import { debug } from '../../debug.js';
import { readAncestors } from '../../git/ancestors.js';
import { readLineEdits } from '../../git/line-edits.js';
import { logOf, type Range } from '../../git/log.js';
import { commitOf, tryGit } from '../../git/run.js';
import { remembered } from '../../remember.js';
import { compareVersions } from '../../versions/compare.js';
import { tagsByVersion } from '../../versions/tags.js';
import type { Package, Repository } from '../model.js';
import { placeOf } from '../packages/names.js';
import { isShallowClone, type ReleaseTag, tagsOf } from '../tags/all.js';
import { fetchAncestors, releasesOnLine } from '../tags/line.js';
import { tooShallow } from './commit-notes.js';
import { fetchedCommit } from './tagged-commit.js';

/** With no tag to stop at, a shallow clone fetches this many commits. */
const MOST_WITHOUT_TAG = 20_000;
/** How many commits may land while a release pull request is out of date. */
const MOST_LATE_COMMITS = 200;

const headOf = remembered(({ root }: Repository): Promise<string | undefined> => commitOf(root, 'HEAD'));

/**
 * The commit that a release was planned from. A release pull request may be merged after further commits, which its
 * notes then lack. Its commit names the tree that it was built on, so those commits wait for the next release.
 */
const plannedFrom = remembered(async ({ root }: Repository, release: string): Promise<string> => {
  const log = await logOf(root, { tips: [release], most: MOST_LATE_COMMITS }, ['-z', '--format=%H %T %P%n%B']);
  const commits = log.split('\0').map((text) => {
    const [id, tree, , merged] = (text.split('\n', 1)[0] ?? '').split(' ');
    return { id, tree, merged, builtOn: /^Tidings-Built-On: (\w+)\r?$/m.exec(text)?.[1] };
  });
  const builtOn = commits[0]?.builtOn ?? commits.find(({ id }) => id === commits[0]?.merged)?.builtOn;
  return (builtOn && commits.find(({ tree }) => tree?.startsWith(builtOn))?.id) || release;
});

async function requireWholeHistory({ repository, root }: Package, head: string): Promise<void> {
  if (!(await isShallowClone(repository))) return;
  await fetchAncestors(repository, head, MOST_WITHOUT_TAG);
  if ((await readAncestors(root, head, MOST_WITHOUT_TAG)).ends.length > 0) throw tooShallow('the commits to release');
}

/** A release that was tagged on a branch of its own still holds the commits that this branch shares with it. */
async function fetchOtherLine(pkg: Package, { commit }: ReleaseTag): Promise<boolean> {
  if (!(await fetchedCommit(pkg.repository, commit))) return false;
  if (await isShallowClone(pkg.repository))
    await releasesOnLine(pkg, commit, (tags) => tags.find((tag) => tag.commit !== commit));
  return true;
}

/** The commit that added a section which has no tag yet. That is HEAD while the section is not committed. */
async function commitThatAdded(pkg: Package, range: Range, outline: Outline, section: Section): Promise<string[]> {
  const { file = '', lines } = outline;
  // A date may be corrected later.
  const withoutDate = (line = ''): string => line.replace(/\d{4}-\d\d-\d\d/, '').trim();
  const isHeading = (line: string): boolean => withoutDate(line) === withoutDate(lines[section.heading.line]);
  const edits = await readLineEdits(pkg.root, range, [file]);
  const added = edits.find(({ hunks }) => hunks.some((hunk) => hunk.added.some(isHeading)));
  if (added) return [await plannedFrom(pkg.repository, added.commit)];
  const committed = await tryGit(pkg.root, ['cat-file', 'blob', `HEAD:${file}`]);
  return committed?.split(/[\r\n]/).some(isHeading) ? [] : range.tips;
}

/** The sections above the last tag on this branch, highest first. Their tags are on other branches, or still to come. */
function sectionsAbove(outline: Outline, last: ReleaseTag | undefined): Section[] {
  return releasedSections(outline)
    .filter(({ label }) => !last || compareVersions(label.version, last.version) > 0)
    .sort((a, b) => compareVersions(b.label.version, a.label.version));
}

/** The commits that no release of the package holds yet, a prerelease included. Undefined before the first commit. */
export async function sinceLastRelease(pkg: Package, changelog: Outline): Promise<Range | undefined> {
  const head = await headOf(pkg.repository);
  if (!head) return undefined;
  const [tags, line] = await Promise.all([tagsOf(pkg), releasesOnLine(pkg)]);
  const [last] = line.tags;
  if (!last) await requireWholeHistory(pkg, head);
  else if (!line.isComplete) throw tooShallow(`the commits since ${last.name}`);
  const excluded = last ? [await plannedFrom(pkg.repository, last.commit)] : [];
  const tagOf = tagsByVersion(tags);
  const newer = sectionsAbove(changelog, last);
  const [elsewhere] = newer.flatMap(({ label }) => tags.filter((tag) => tag === tagOf(label.version)));
  if (elsewhere && (await fetchOtherLine(pkg, elsewhere))) excluded.push(elsewhere.commit);
  const untagged = newer.find(({ label }) => !tagOf(label.version));
  if (untagged) excluded.push(...(await commitThatAdded(pkg, { tips: [head], excluded }, changelog, untagged)));
  debug('history', `The unreleased commits of ${placeOf(pkg)} follow ${excluded.join(' and ') || 'nothing'}.`);
  return { tips: [head], excluded };
}
