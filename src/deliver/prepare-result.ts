import type { CutPlan } from '../cut/plan.js';
import type { CutDetails, PackageCut } from '../cut/plan-section.js';
import type { ToolOptions } from '../cut/run-command.js';
import type { PackageChoice } from '../cut/selection.js';
import type { FileChange } from '../files/plan.js';
import type { Package } from '../repository/model.js';
import { tagsOf } from '../repository/tags/all.js';
import { compareVersions, isPrerelease } from '../versions/compare.js';
import type { VersionTag } from '../versions/tags.js';
import type { CommitChoices } from './committer.js';
import { inDependencyOrder } from './release-order.js';

export interface PrepareOptions extends CommitChoices, CutDetails, PackageChoice, ToolOptions {
  commit?: boolean;
  /** Commits, and makes an annotated tag for each package. */
  tag?: boolean;
  /** Commits and tags as `tag` does, with the repository's hooks, and pushes all of it or nothing. */
  push?: boolean;
  /** Default: `files`. `push` commits, tags and pushes. `pull-request` leaves the checkout as it is. */
  deliver?: 'files' | 'push' | 'pull-request';
  /** The branch to push or propose to when none is checked out. */
  branch?: string;
}

export interface PreparedRelease {
  /** Null for the root's package. */
  package: string | null;
  version: string;
  tag: string;
  date: string;
  title: string;
  prerelease: boolean;
  /** The package's folder, from the repository's root. `.` for the root. */
  path: string;
  /** It is the package's newest stable version. */
  latest: boolean;
  notes: string;
}

/** The fields from `version` to `notes` are set where one package is cut. */
export interface PrepareResult {
  result: 'created' | 'updated' | 'unchanged' | 'skipped';
  /** Why it was skipped. */
  reason?: string;
  version?: string;
  tag?: string;
  date?: string;
  title?: string;
  prerelease?: boolean;
  notes?: string;
  /** Each package that is cut, before those that require it. */
  releases?: PreparedRelease[];
  fragments: string[];
  changes: FileChange[];
  pullRequest?: { number: number; url: string };
}

export function noCut(reason: string, fragments: string[] = []): PrepareResult {
  return { result: 'skipped', reason, fragments, changes: [] };
}

export function isHighestStable(version: string, tags: VersionTag[]): boolean {
  const isAbove = (tag: VersionTag): boolean => !isPrerelease(tag.version) && compareVersions(tag.version, version) > 0;
  return !isPrerelease(version) && !tags.some(isAbove);
}

async function releaseOf({ pkg, version, tag, date, title, notes, isBackport }: PackageCut): Promise<PreparedRelease> {
  const latest = !isBackport && isHighestStable(version, await tagsOf(pkg));
  const facts = { version, tag, date, title, notes, prerelease: isPrerelease(version) };
  return { package: pkg.name ?? null, ...facts, path: pkg.base || '.', latest };
}

/** What a result says of a plan, however that is delivered. */
export async function describeCuts(
  top: Package,
  { cuts }: CutPlan,
): Promise<Omit<PrepareResult, 'result' | 'changes'>> {
  const releases = await Promise.all((await inDependencyOrder(top, cuts)).map(releaseOf));
  const { package: name, path, latest, ...facts } = (releases.length === 1 && releases[0]) || {};
  return { ...facts, releases, fragments: [...new Set(cuts.flatMap(({ fragments }) => fragments))] };
}
