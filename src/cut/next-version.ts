import { today } from '../changelog/headings/dates.js';
import { newestFirst } from '../changelog/order.js';
import { pendingSections, type Section } from '../changelog/outline.js';
import { headingDate } from '../changelog/summary.js';
import { WORKING_SUFFIX } from '../changelog/unfinished.js';
import { TidingsError } from '../errors.js';
import { declaredVersion } from '../repository/declared-version.js';
import { prereleaseStyleOf } from '../repository/version-files.js';
import type { Bump } from '../versions/bump.js';
import { bumped, isCompatible, isLevel, largestBump } from '../versions/bump.js';
import { calendarVersion } from '../versions/calendar.js';
import { compareVersions, highestVersion, isPrerelease } from '../versions/compare.js';
import { haveSameNumbers, nextPrerelease } from '../versions/prerelease.js';
import type { VersionTag } from '../versions/tags.js';
import { withoutV } from '../versions/tags.js';
import { isEmpty, type Pending } from './pending.js';
import { effectiveBump, pendingStep } from './step.js';
import { toolOf } from './tools.js';

/** The version that makes every open prerelease final. */
export const FINAL = 'final';

/** What was asked of the next version. */
export interface VersionRequest {
  /** A version, `major`, `minor`, `patch` or `final`. `core@2.0.0` is for one package. Default: from what is pending. */
  version?: string;
  /** Gives the next prerelease of this name, such as `rc`. */
  pre?: string;
  /** `YYYY-MM-DD`. Default: today. */
  date?: string;
}

/** A package's next version. */
export interface Choice {
  version: string;
  /** A sentence for people. */
  why: string;
  /** A person asked for it. */
  isChosen?: boolean;
}

/** Without the `calendar` setting, it refuses to count on from a version that is a date. */
function versionAfter(
  { pkg, changelog: { outline } }: Pending,
  current: string | undefined,
  bump: Bump,
  date = today(),
): string {
  if (pkg.settings.calendar) return calendarVersion(pkg.settings.calendar, date, current, bump);
  const [section, ...older] = newestFirst(outline);
  const isCalendar = (dated: Section): boolean =>
    headingDate(outline, dated)?.iso?.slice(2, 4) === dated.label.version.split('.')[0];
  const calendar = section !== undefined && older.length > 1 && [section, ...older.slice(0, 4)].every(isCalendar);
  return bumped(current ?? '0.0.0', bump, calendar);
}

/** The version that the project has already set aside: in a heading, a `-SNAPSHOT` or the name of the fragments' folder. */
export function announcedVersion({ pkg, scheme, changelog, last = '0.0.0' }: Pending): Choice | undefined {
  const upcoming = scheme?.store?.upcoming;
  if (upcoming) return { version: withoutV(upcoming), why: `The fragments are filed under it.` };
  const label = pendingSections(changelog.outline).find((section) => section.label.kind === 'dotted')?.label;
  const snapshot = /^(.+)-SNAPSHOT$/.exec(declaredVersion(pkg, pkg.repository)?.value ?? '')?.[1];
  const version = label ? label.version.replace(WORKING_SUFFIX, '') : snapshot;
  if (!version || compareVersions(version, last) <= 0) return undefined;
  return { version, why: `${label ? 'The pending heading' : "The manifest's -SNAPSHOT"} sets it aside.` };
}

/** changie's own count, unless `calendar` or `stay-below-one` is set. changesets cannot be told a version, so its count stands. */
function versionByTool(pending: Pending): Choice | undefined {
  const { pkg, scheme, fragments } = pending;
  const version = scheme?.nextVersions?.(fragments.changes)?.[''];
  const isOutranked = (pkg.settings.calendar || pkg.settings['stay-below-one']) && !toolOf(pending)?.topFolder;
  return version && !isOutranked ? { version: withoutV(version), why: `${scheme?.layout} counts it so.` } : undefined;
}

function computedVersion(pending: Pending, date?: string, least: Bump = 'none'): Choice | undefined {
  if (isEmpty(pending) && least === 'none') return undefined;
  const settled = versionByTool(pending) ?? announcedVersion(pending);
  if (settled) return settled;
  const step = pendingStep(pending);
  const bump = effectiveBump(pending, largestBump([step.bump, least]));
  if (bump === 'none') return undefined;
  const change = `${step.bump === 'major' ? 'a breaking change' : 'a change'}${step.file ? ` in ${step.file}` : ''}`;
  const stays = bump === step.bump ? '' : ', as "stay-below-one" is set';
  return { version: versionAfter(pending, pending.last, bump, date), why: `A ${bump} step, for ${change}${stays}.` };
}

export function requireVersion(typed: string): string {
  const version = withoutV(typed);
  if (/^\d[\w.+-]{0,99}$/.test(version) && !/\.\.|[.+-]$/.test(version)) return version;
  throw new TidingsError(`"${typed}" is not a version. Give one such as 1.2.0 or 2.0.0-rc.1.`);
}

/** The last release, if that was a prerelease. A manifest's `1.0.0-dev` is none. */
export function openPrerelease({ last, released }: Pending): string | undefined {
  return last && isPrerelease(last) && released.includes(last) ? last : undefined;
}

/** The prerelease that the given version makes final, which it may do with no further change. */
export function promotedPrerelease(pending: Pending, version = ''): string | undefined {
  const open = openPrerelease(pending);
  return open && !isPrerelease(version) && haveSameNumbers(open, version) ? open : undefined;
}

export function asPrerelease(pending: Pending, tags: VersionTag[], final: string, stage: string): string {
  const known = [...pending.released, ...tags.map((tag) => tag.version)];
  return nextPrerelease(final, stage, known, prereleaseStyleOf(pending.pkg));
}

/** 1.3.0-rc.1 becomes 1.3.0, or 2.0.0 if a breaking change has come since. */
function finalVersion(pending: Pending, date?: string): Choice | undefined {
  const [open, computed] = [openPrerelease(pending), computedVersion(pending, date)];
  if (!open) return computed;
  const final = /^[\d.]*\d/.exec(open)?.[0] ?? open;
  const needsMore = computed && compareVersions(computed.version, final) > 0;
  return { ...(needsMore ? computed : { version: final, why: `It makes ${open} final.` }), isChosen: true };
}

function givenVersion(pending: Pending, given: string, date?: string): Choice {
  const version = isLevel(given) ? versionAfter(pending, pending.last, given, date) : requireVersion(given);
  return { version, why: isLevel(given) ? `A ${given} step was asked for.` : 'It was asked for.', isChosen: true };
}

/**
 * The version to cut, raised at least by `least`. Undefined when nothing calls for one: a given version too needs
 * something pending, unless it makes a prerelease final.
 */
export function chooseVersion(
  pending: Pending,
  tags: VersionTag[],
  { version: given, pre, date }: VersionRequest,
  least: Bump = 'none',
): Choice | undefined {
  if (given === FINAL && pre) throw new TidingsError('"final" ends the prereleases. Leave it or --pre out.');
  if (given === FINAL) return finalVersion(pending, date);
  const typed = given && !isLevel(given) ? requireVersion(given) : undefined;
  // A tool that reads no fragments, as one that goes by commits, finds out for itself what is pending.
  const isUnknown = !pending.scheme && pending.pkg.settings['cut-with'] !== undefined;
  if (isEmpty(pending) && least === 'none' && !isUnknown && (pre || !promotedPrerelease(pending, typed)))
    return undefined;
  const choice = given ? givenVersion(pending, given, date) : computedVersion(pending, date, least);
  return choice && pre ? { ...choice, version: asPrerelease(pending, tags, choice.version, pre) } : choice;
}

/** Warns when a version that was given or set aside hides a breaking change from those who allow compatible updates. */
export function warnIfTooSmall(pending: Pending, tags: VersionTag[], version: string): void {
  const { pkg, released } = pending;
  const { bump, file } = pendingStep(pending);
  if (bump !== 'major' || pkg.settings.calendar) return;
  const known = released.length > 0 ? released : tags.map((tag) => tag.version);
  const stable = highestVersion(known.filter((other) => !isPrerelease(other) && compareVersions(other, version) < 0));
  if (!stable || !isCompatible(stable, version)) return;
  const fitting = bumped(stable, effectiveBump(pending));
  pkg.report.warn(
    `A breaking change is pending, and ${version} is too small for it. After ${stable} it calls for ${fitting}.`,
    { file },
  );
}

/** The next version, or where the layout versions several packages each one's, as `name@version`. */
export async function nextVersions(pending: Pending): Promise<string[]> {
  const byLayout = Object.entries(pending.scheme?.nextVersions?.(pending.fragments.changes) ?? {});
  if (byLayout.some(([name]) => name)) return byLayout.map(([name, version]) => `${name}@${version}`);
  const choice = computedVersion(pending);
  return choice ? [choice.version] : [];
}
