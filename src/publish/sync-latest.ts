import { isYanked } from '../changelog/headings/titles.js';
import type { GitHub } from '../github/client.js';
import { groupBy } from '../text/words.js';
import { isPrerelease } from '../versions/compare.js';
import { comesAfter } from './backports.js';
import { isNewestAmong, ofSamePackage } from './latest.js';
import { mainAmong, mainTagsBeside } from './main-package.js';
import { stableTags } from './other-releases.js';
import type { SyncPlan, SyncWrite } from './sync-plan.js';
import type { Tagged } from './tagged-notes.js';

function isYankedVersion({ notes }: Tagged): boolean {
  return isYanked(notes.section.heading.text);
}

/** Several packages may share a folder or a changelog. */
export function packageKey({ pkg, sectionName }: Tagged): string {
  return JSON.stringify([pkg.base, pkg.name, sectionName]);
}

function mayBeLatest(item: Tagged): boolean {
  return !isYankedVersion(item) && !isPrerelease(item.version);
}

/** A package's newest version is its highest, unless the numbering was restarted. Then it tops the changelog. */
async function newestOf(
  github: GitHub,
  lowestFirst: SyncWrite[],
  stable: string[],
  latest?: string,
): Promise<SyncWrite | undefined> {
  const [topmost] = lowestFirst.toSorted((a, b) => a.notes.section.heading.line - b.notes.section.heading.line);
  for (const write of new Set([topmost, lowestFirst.at(-1)]))
    if (write && (await isNewestAmong(github, write, stable, latest))) return write;
  return undefined;
}

/** The new release that takes "Latest". It never goes to an earlier release, nor from one package to another. */
export async function takerOfLatest(
  github: GitHub,
  { writes, releases }: SyncPlan,
  latest: string | undefined,
): Promise<SyncWrite | undefined> {
  const created = writes.filter((write) => !write.existing && mayBeLatest(write));
  const stable = [...created.map(({ tag }) => tag).reverse(), ...(latest ? [latest] : []), ...stableTags(releases)];
  const { repo } = github.repo;
  const candidates: SyncWrite[] = [];
  for (const ofPackage of groupBy(created, packageKey).values()) {
    const write = await newestOf(github, ofPackage, stable, latest);
    if (!write || (await mainTagsBeside(write, stable, repo)).length > 0) continue;
    const [holder] = ofSamePackage(write, latest ? [latest] : []);
    const isHeldByLater = holder && (await comesAfter(github, { ...write, ...holder, tag: holder.name }, write.tag));
    if (latest === undefined || (holder && !isHeldByLater)) candidates.push(write);
  }
  return mainAmong(candidates, repo);
}

/** `sync` never moves "Latest" to an older version, so it says how to. */
export function warnOfYankedLatest(tagged: Tagged[], latest: string | undefined): void {
  const yanked = tagged.find((item) => item.tag === latest && isYankedVersion(item));
  if (!yanked) return;
  const { source, section } = yanked.notes;
  const better =
    tagged.findLast((other) => packageKey(other) === packageKey(yanked) && mayBeLatest(other))?.tag ?? 'TAG';
  yanked.pkg.report.warn(
    `"Latest" is ${latest}, which is yanked. Move it with "tidings release ${better} --latest true", or run the action with "tag: ${latest}".`,
    { file: source.outline.file, line: section.heading.line + 1 },
  );
}
