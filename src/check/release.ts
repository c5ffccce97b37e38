import { releasedSections, type Section } from '../changelog/outline.js';
import { headingDate } from '../changelog/summary.js';
import type { ChangeSet } from '../files/change-set.js';
import { partsBelow } from '../files/paths.js';
import { HOME_MADE_FOLDER, releaseNamed } from '../fragments/folder-names.js';
import type { Scheme } from '../fragments/layout.js';
import { changelogSourcesOf, cutCommandOf } from '../fragments/layout.js';
import { identify, pendingFiles, pendingFolderOf } from '../fragments/read.js';
import { manifestsOf } from '../manifests/index.js';
import { readChangelogFile } from '../repository/notes/changelog-file.js';
import { compareVersions, isPrerelease } from '../versions/compare.js';
import type { ChangedNotes } from './changed-notes.js';
import { unmatched } from './compare-lines.js';
import { keyOf } from './compare-notes.js';
import { removedFragments } from './fragment-changes.js';
import type { CheckedPackage } from './packages.js';
import { type TagOf, tagsOfSections } from './tagged.js';

/** `## 1.3.0` becomes `## 1.3.0 - 2031-03-04` while 1.3.0 has no tag. */
function datesTopSection({ before, after }: ChangedNotes, tagOf: TagOf): boolean {
  const [[was], [now]] = [releasedSections(before), releasedSections(after)];
  if (!was || !now || keyOf(was) !== keyOf(now) || tagOf(now)) return false;
  return !headingDate(before, was) && headingDate(after, now) !== undefined;
}

/** Whether the change starts one release's own file or folder, which some tools write in place of a changelog. */
function addsReleaseFile(base: string, scheme: Scheme, { files }: ChangeSet): boolean {
  return files.some(({ path, status }) => {
    if ((status !== 'added' && status !== 'renamed') || pendingFolderOf(scheme, path) !== undefined) return false;
    const parts = partsBelow(base, path) ?? [];
    return parts.some((name, index) => releaseNamed(name) && HOME_MADE_FOLDER.test(parts[index - 1] ?? ''));
  });
}

/** A release that rightly leaves the waiting fragments alone: one that was made elsewhere, or another tool's prerelease. */
function takesNoFragments(scheme: Scheme, { after }: ChangedNotes, section: Section, tagOf: TagOf): boolean {
  const { version } = section.label;
  const isOfOlderLine = releasedSections(after).some(({ label }) => compareVersions(label.version, version) > 0);
  return isOfOlderLine || tagOf(section) !== undefined || (cutCommandOf(scheme) !== undefined && isPrerelease(version));
}

/** Whether the pull request gives a version its notes. A release needs no entry of its own. */
export function isRelease(target: CheckedPackage, changes: ChangeSet, notes: ChangedNotes[], tagOf: TagOf): boolean {
  const { pkg, scheme } = target;
  const addsVersion = notes.some((file) => file.newSections.length > 0 || datesTopSection(file, tagOf));
  if (!scheme) return addsVersion;
  const used = new Set(removedFragments(scheme, changes));
  const isSource = changelogSourcesOf(scheme);
  if (isSource) {
    // What is typed into such a changelog is lost, a heading too. The release is in the files that it is written from.
    const editsSource = changes.files.some(({ path, status }) => status !== 'removed' && isSource(path));
    return editsSource && (used.size > 0 || addsVersion);
  }
  if (used.size > 0 && (addsVersion || addsReleaseFile(pkg.base, scheme, changes))) return true;
  if (notes.length === 0) return false;
  const areWaiting = pendingFiles(pkg.root, scheme).some((path) => identify(scheme, path) && !used.has(path));
  // All fragments went under Unreleased, as with "tidings merge", or under a heading that we cannot read.
  if (used.size > 0)
    return !areWaiting && notes.some(({ added }) => unmatched(added).some((line) => !tagOf(line.section)));
  const keepsUsedFragments = scheme.unreleased !== undefined || scheme.store?.upcoming !== undefined;
  if (!areWaiting || keepsUsedFragments) return addsVersion;
  return notes.some((file) => file.newSections.some((section) => takesNoFragments(scheme, file, section, tagOf)));
}

/** Where the changelog has no dates and `## 1.3.0` is written already, a release changes only the manifest's version. */
export async function givesManifestTopVersion(
  { pkg, changelog }: CheckedPackage,
  changes: ChangeSet,
): Promise<boolean> {
  const manifests = manifestsOf(pkg.repository, pkg.base).map(({ file }) => file);
  const edited = changes.files.find(({ path, status }) => status === 'modified' && manifests.includes(path));
  const [top] = edited && changelog ? (await readChangelogFile(pkg, changelog)).outline.sections : [];
  if (!edited || !top || top.label.pending) return false;
  const holdsIt = (content: Uint8Array | undefined): boolean => Buffer.from(content ?? []).includes(top.label.version);
  if (!holdsIt(await changes.after(edited.path)) || holdsIt(await changes.before(edited.path))) return false;
  return (await tagsOfSections(pkg, changes, [top]))(top) === undefined;
}
