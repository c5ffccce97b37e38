import type { Outline, Section } from '../changelog/outline.js';
import { summaryOf } from '../changelog/summary.js';
import { looksUnfinished, namesOf } from '../changelog/unfinished.js';
import { compareVersions, versionKey } from '../versions/compare.js';
import { tagsByVersion, withoutV } from '../versions/tags.js';
import { declaredVersion } from './declared-version.js';
import type { Package } from './model.js';
import { tagsOf } from './tags/all.js';
import { releasesOnLine } from './tags/line.js';

/** `1.3.0-SNAPSHOT` says that it is unfinished, and is so until this branch has its tag. */
async function saysSoAndHasNoTag(pkg: Package, outline: Outline, top: Section): Promise<boolean> {
  if (!looksUnfinished(outline, top)) return false;
  const isItsTag = ({ version }: { version: string }): boolean => namesOf(top).includes(version);
  return !(await tagsOf(pkg)).some(isItsTag) || !(await releasesOnLine(pkg)).tags.some(isItsTag);
}

/**
 * A bare `1.3.0` above a tagged `1.2.0` may be cut and waiting for its tag. It is still being written if a cut would
 * have left a trace: a date like that of 1.2.0, or a manifest that has moved on from 1.2.0.
 */
async function lacksTracesOfCut(pkg: Package, outline: Outline, top: Section): Promise<boolean> {
  const below = outline.sections[1];
  if (!below || top.wholePage || top.label.name !== below.label.name || summaryOf(outline, top).date) return false;
  const [version, previous] = [top.label.version, below.label.version];
  const tagOf = tagsByVersion(await tagsOf(pkg));
  if (compareVersions(version, previous) <= 0 || tagOf(version) || !tagOf(previous)) return false;
  // With this setting, a cut may leave the manifest behind on purpose.
  const declared = pkg.settings['version-files'] ? undefined : declaredVersion(pkg)?.value;
  const holds = (other: string): boolean => versionKey(withoutV(declared ?? '')) === versionKey(other);
  return !holds(version) && (holds(previous) || summaryOf(outline, below).date !== null);
}

/** The outline with its top section marked as pending, where that reads as released but is still being written. */
export async function withUnfinishedReopened(pkg: Package, outline: Outline): Promise<Outline> {
  const [top, ...others] = outline.sections;
  if (!top || top.label.pending) return outline;
  const isOpen = (await saysSoAndHasNoTag(pkg, outline, top)) || (await lacksTracesOfCut(pkg, outline, top));
  return isOpen ? { ...outline, sections: [{ ...top, label: { ...top.label, pending: true } }, ...others] } : outline;
}
