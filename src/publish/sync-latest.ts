import { isYanked } from '../changelog/headings/titles.js';
import { isBackport, rivalVersions } from '../repository/tags/own.js';
import { isPrerelease } from '../versions/compare.js';
import { rootTagsBeside, stableTags } from './other-releases.js';
import type { SyncPlan, SyncWrite } from './sync-plan.js';
import type { Tagged } from './tagged-notes.js';

function stands({ section }: Tagged): boolean {
  return !isYanked(section.heading.text);
}

/** Several packages may share a folder or a changelog. */
function seriesKey({ source, section }: Tagged): string {
  return JSON.stringify([source.pkg.base, source.pkg.name, section.label.name]);
}

function canLead(item: Tagged): boolean {
  return stands(item) && !isPrerelease(item.section.label.version);
}

/** The new releases that take "Latest": only a version above all others, and never from another package. */
export async function takersOfLatest(
  { writes, releases }: SyncPlan,
  current: string | undefined,
): Promise<Set<SyncWrite>> {
  const created = writes.filter((write) => !write.existing && canLead(write));
  const stable = [...stableTags(releases), ...created.map(({ tag }) => tag), ...(current ? [current] : [])];
  const takers = new Set<SyncWrite>();
  // The plan goes from old to new, so the last of a package is the one that stays in the map.
  const newest = new Map(created.map((write) => [seriesKey(write), write]));
  for (const write of newest.values()) {
    const { tag, source, section } = write;
    const { version, name: sectionName } = section.label;
    const { pkg } = source;
    if (current !== undefined && rivalVersions(pkg, tag, [current]).length === 0) continue;
    if (isBackport(pkg, tag, version, stable)) continue;
    if ((await rootTagsBeside({ pkg, tag, version, sectionName }, stable)).length === 0) takers.add(write);
  }
  return takers;
}

/** `sync` never moves "Latest" to an older version, so it says how to. */
export function warnOfYankedLatest(tagged: Tagged[], current: string | undefined): void {
  const yanked = tagged.find((item) => item.tag === current && !stands(item));
  if (!yanked) return;
  const { source, section } = yanked;
  const better = tagged.findLast((other) => seriesKey(other) === seriesKey(yanked) && canLead(other))?.tag ?? 'TAG';
  source.pkg.report.warn(
    `"Latest" is ${current}, which is yanked. Move it with "tidings release ${better} --latest true", or edit that release on GitHub.`,
    { file: source.outline.file, line: section.heading.line + 1 },
  );
}
