import { requireReleases } from '../changelog/lookup.js';
import { type Release, type ReleaseSummary, releaseOf, summaryOf } from '../changelog/release.js';
import type { ProjectOptions } from '../project/project.js';
import { chooseEntry, openSource } from './source.js';

/** The released versions, in file order. */
export async function list(options: ProjectOptions = {}): Promise<ReleaseSummary[]> {
  const { outline } = await openSource(options);
  return requireReleases(outline).map((entry) => summaryOf(outline, entry));
}

/** The first released version in the file. */
export async function latest(options: ProjectOptions = {}): Promise<ReleaseSummary> {
  const source = await openSource(options);
  return summaryOf(source.outline, chooseEntry(source, 'latest'));
}

/** Every release with its notes, pending work included. */
export async function allNotes(options: ProjectOptions = {}): Promise<Release[]> {
  const { outline } = await openSource(options);
  if (outline.entries.length === 0) requireReleases(outline);
  return outline.entries.map((entry) => releaseOf(outline, entry));
}
