// A version in this branch's changelog may be another branch's: a backport whose section was copied here, or a
// number that two branches both used.

import { releasedSections } from '../changelog/outline.js';
import { writtenParts } from '../changelog/parts.js';
import { fetchCommit, type Remote, remoteBranches } from '../git/remote.js';
import { declaredAt } from '../inspect/declared-at.js';
import { isSameVersion } from '../manifests/new-value.js';
import type { Notes } from '../repository/notes/find-notes.js';
import { tagsOf } from '../repository/tags/all.js';
import { compareVersions, highestVersion, isPrerelease, numbersOf } from '../versions/compare.js';
import { haveSameNumbers } from '../versions/prerelease.js';
import { tagsByVersion } from '../versions/tags.js';
import { type CutCommits, notesAt, wasCutHere } from './cut-history.js';

/** The package's other versions in the changelog. */
export function otherVersions({ source, section }: Notes): string[] {
  const { name, version } = section.label;
  return releasedSections(source.outline).flatMap(({ label }) =>
    label.name === name && label.version !== version ? label.version : [],
  );
}

export function previousVersion(notes: Notes): string | undefined {
  return highestVersion(
    otherVersions(notes).filter((other) => compareVersions(other, notes.section.label.version) < 0),
  );
}

/** For 1.2.1 above `2.0.0, 1.2.0`: 2.0.0. Rejects `1.2.0, 2019.1`, where the numbering started anew. */
function versionThatEndedSeries(notes: Notes): string | undefined {
  const [versions, previous] = [otherVersions(notes), previousVersion(notes)];
  const { version } = notes.section.label;
  const index = versions.findIndex((other) => !isPrerelease(other) && compareVersions(other, version) > 0);
  const isInSeries = (other: string): boolean => numbersOf(other)[0] === numbersOf(version)[0];
  return previous && index >= 0 && versions.slice(index + 1).some(isInSeries) ? versions[index] : undefined;
}

/** A manifest that has moved on since the previous release, as to 1.3.0-dev beside the section of 1.2.1. */
async function laterManifest(remote: Remote, notes: Notes, commit: string): Promise<string | undefined> {
  const { pkg } = notes.source;
  const { version } = notes.section.label;
  const held = await declaredAt(pkg, commit);
  if (!held || haveSameNumbers(held.value, version) || compareVersions(held.value, version) < 0) return undefined;
  const previous = tagsByVersion(await tagsOf(pkg))(previousVersion(notes) ?? '');
  const tagged = (await tagsOf(pkg)).find(({ name }) => name === previous?.name)?.commit;
  if (!tagged) return undefined;
  await fetchCommit(remote, tagged);
  const wasInStep = isSameVersion(previous?.version ?? '', (await declaredAt(pkg, tagged))?.value);
  return wasInStep ? `${held.file} is at ${held.value} here` : undefined;
}

/** For 1.2.1: a branch such as `1.x`, `v1`, `release/1.2` or `1.2-stable` that has the same section. */
async function seriesBranch(remote: Remote, notes: Notes, branch: string, commit: string): Promise<string | undefined> {
  const [major, minor, patch] = numbersOf(notes.section.label.version);
  // The branch of a series is often made from its first release.
  if (!patch) return undefined;
  const series = new RegExp(`(?:^|[/_-])v?${major}(?:[.-]${minor})?(?:\\.x|-stable|-maintenance)?$`);
  for (const [name, tip] of series.test(branch) ? [] : await remoteBranches(remote, `*${major}*`)) {
    if (!series.test(name) || tip === commit) continue;
    await fetchCommit(remote, tip);
    if (await notesAt(notes, tip)) return `the branch ${name} has it too`;
  }
  return undefined;
}

/** What shows that a section with no tag was only copied here, so that a tag would mark the wrong code. */
export async function signOfBackport(
  remote: Remote,
  notes: Notes,
  branch: string,
  cut: CutCommits,
): Promise<string | undefined> {
  const { version } = notes.section.label;
  if (isSameVersion(version, (await declaredAt(notes.source.pkg, cut.arrival))?.value)) return undefined;
  if (await wasCutHere(notes, cut)) return undefined;
  const higher = versionThatEndedSeries(notes);
  if (higher) return `this branch has released ${higher}`;
  return (await laterManifest(remote, notes, cut.commit)) ?? seriesBranch(remote, notes, branch, cut.commit);
}

function entriesOf(notes: Notes | undefined): string[] {
  const lines = notes ? writtenParts(notes.source.outline, notes.section).flatMap((part) => part.lines) : [];
  return lines.map((line) => line.replace(/^\W+/, '').trim()).filter(Boolean);
}

/** Whether this branch cut the version with entries that the tag, which is on another branch, does not have. */
export async function isCutTwice(remote: Remote, notes: Notes, cut: CutCommits, tagged: string): Promise<boolean> {
  if (!(await wasCutHere(notes, cut))) return false;
  await fetchCommit(remote, tagged);
  const released = new Set(entriesOf(await notesAt(notes, tagged)));
  const unreleased = new Set(entriesOf(await notesAt(notes, cut.commit)).filter((entry) => !released.has(entry)));
  // Entries that have since been moved out of the section are on their way to another release.
  return released.size > 0 && entriesOf(notes).some((entry) => unreleased.has(entry));
}
