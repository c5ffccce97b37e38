import { unlessUserError } from '../../files/data.js';
import type { VersionSpan } from '../../manifests/ecosystem.js';
import { versionsOfFolder } from '../../manifests/find-versions.js';
import { manifestsOf } from '../../manifests/index.js';
import { isSameVersion } from '../../manifests/new-value.js';
import { type Sources, textOf } from '../../manifests/sources.js';
import { isOwnName } from '../../repository/packages/names.js';
import { lineAt } from '../../text/lines.js';
import { compareVersions, numbersOf } from '../../versions/compare.js';
import { haveSameNumbers } from '../../versions/prerelease.js';
import { parseTag } from '../../versions/tags.js';
import { earlierSections } from '../earlier-sections.js';
import { isPlaceholder, workflowSetsVersion } from '../filled-versions.js';
import type { Fault, Rule, TagSubject } from '../rule.js';
import { taggedCommitOf } from '../tagged-commit.js';

/** A manifest that is further behind than this is not kept up at all. */
const MOST_RELEASES_BEHIND = 3;
/** What `npm init` and its like write. */
const STARTING_VERSION = /^(?:1\.0|0\.1|0\.0\.1)(?:\.0)?$/;

async function versionSpans({ pkg }: TagSubject, sources: Sources): Promise<VersionSpan[]> {
  const spans = versionsOfFolder(sources, pkg.base).filter(({ isCopy }) => !isCopy);
  if (!pkg.settings['version-files']) return spans;
  const listed = await unlessUserError((await import('../../repository/version-files.js')).listedFilesOf(pkg));
  return spans.filter((span) => listed?.some(({ file }) => file === span.file));
}

/** Rejects the tag `core-v1.2.0` where the notes of `core` are in the root's changelog, and so is the manifest. */
function isTagOfManifest({ pkg, tag }: TagSubject): boolean {
  const name = parseTag(tag)?.name;
  return !pkg.knownByNotes && (!name || pkg.settings.tag !== undefined || isOwnName(pkg, name));
}

/**
 * Whether a value shows a forgotten step, and not a number that the project has stopped keeping. A file that may only
 * configure tools, because it is private or another manifest is right, has to hold exactly the previous release.
 */
function looksForgotten(held: string, subject: TagSubject, mayBeForTools: boolean): boolean {
  const earlier = earlierSections(subject, MOST_RELEASES_BEHIND).map(({ label }) => label.version);
  if (mayBeForTools || STARTING_VERSION.test(held)) return isSameVersion(held, earlier[0]);
  if (earlier.some((version) => isSameVersion(held, version))) return true;
  const majorsApart = Math.abs((numbersOf(held)[0] ?? 0) - (numbersOf(subject.version)[0] ?? 0));
  return majorsApart <= 1 && compareVersions(held, earlier.at(-1) ?? '0') > 0;
}

/** The tag v1.3.0 on a commit whose package.json still says 1.2.0. */
export const manifestVersion: Rule<TagSubject> = {
  name: 'manifest-version',
  async check(subject): Promise<Fault[]> {
    const { pkg, tag, version } = subject;
    const isRight = ({ value, isNumbersOnly }: VersionSpan): boolean =>
      isSameVersion(value, version) || (isNumbersOnly === true && haveSameNumbers(value, version));
    const onDisk = numbersOf(version).length > 0 ? await versionSpans(subject, { root: pkg.root }) : [];
    const commit = onDisk.length > 0 && isTagOfManifest(subject) ? await taggedCommitOf(subject) : undefined;
    // An earlier step of the job may have filled the version in.
    if (!commit || (commit.isCheckedOut && onDisk.every(isRight))) return [];
    const texts = new Map<string, string>();
    for (const { file } of onDisk) texts.set(file, (await commit.read(file)) ?? '');
    const sources = { root: pkg.root, texts };
    const spans = await versionSpans(subject, sources);
    const mayBeForTools = ({ file }: VersionSpan): boolean =>
      spans.some(isRight) || manifestsOf(sources, pkg.base).some((found) => found.file === file && found.private);
    const wrong = spans.filter(
      (span) =>
        !isRight(span) && !isPlaceholder(span.value) && looksForgotten(span.value, subject, mayBeForTools(span)),
    );
    if (wrong.length === 0 || workflowSetsVersion(pkg.root)) return [];
    return wrong.map(({ file, offset, value }) => ({
      file,
      line: lineAt(textOf(sources, file) ?? '', offset),
      cause: `At ${tag} this file holds the version ${value}, so what is built from the tag calls itself that.`,
      fix: `Set it to ${version}, and tag that commit.`,
    }));
  },
};
