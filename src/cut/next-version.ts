import { changeKind, usualBump } from '../changelog/change-kinds.js';
import { today } from '../changelog/headings/dates.js';
import { newestFirst } from '../changelog/order.js';
import { pendingSections, type Section } from '../changelog/outline.js';
import { headingDate } from '../changelog/summary.js';
import { WORKING_SUFFIX } from '../changelog/unfinished.js';
import { TidingsError } from '../errors.js';
import { categoryOfTitle } from '../fragments/categories.js';
import { cutCommandOf } from '../fragments/layout.js';
import { declaredVersion } from '../repository/current-version.js';
import { prereleaseStyleOf } from '../repository/version-files.js';
import type { Bump } from '../versions/bump.js';
import { bumped, isCompatible, isLevel, largestBump } from '../versions/bump.js';
import { calendarVersion } from '../versions/calendar.js';
import { compareVersions, highestVersion, isPrerelease, numbersOf } from '../versions/compare.js';
import { haveSameNumbers, nextPrerelease } from '../versions/prerelease.js';
import type { VersionTag } from '../versions/tags.js';
import { withoutV } from '../versions/tags.js';
import { isEmpty, type Pending } from './pending.js';
import { toolOf } from './tools.js';

/** What was asked of the next version. */
export interface VersionRequest {
  /** A version, or `major`, `minor` or `patch`. Default: computed from what is pending. */
  version?: string;
  /** Gives the next prerelease of this name, such as `rc`. */
  pre?: string;
  /** `YYYY-MM-DD`. Default: today. */
  date?: string;
}

export function pendingBump({ scheme, fragments, unreleased }: Pending): Bump {
  const written = unreleased.flatMap(({ title = '', inner = [] }) => {
    const known = categoryOfTitle(scheme?.categories ?? [], title)?.bump;
    // A heading such as "CLI" only groups the kinds below it.
    const titles = changeKind(title) ? [title] : [title, ...inner.map((own) => own.title)];
    return known ?? titles.map(usualBump);
  });
  return largestBump([...written, ...fragments.changes.map(({ category }) => category.bump)]);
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
  const isCalendar = (own: Section): boolean =>
    headingDate(outline, own)?.iso?.slice(2, 4) === own.label.version.split('.')[0];
  const calendar = section !== undefined && older.length > 1 && [section, ...older.slice(0, 4)].every(isCalendar);
  return bumped(current ?? '0.0.0', bump, calendar);
}

/** The version that the project has already set aside, in a heading or a `-SNAPSHOT`. */
function announcedVersion({ pkg, changelog }: Pending): string | undefined {
  const label = pendingSections(changelog.outline).find((section) => section.label.kind === 'dotted')?.label;
  const snapshot = /^(.+)-SNAPSHOT$/.exec(declaredVersion(pkg, pkg.repository)?.value ?? '')?.[1];
  return label ? label.version.replace(WORKING_SUFFIX, '') : snapshot;
}

/** The bump as it applies to this package: with `stay-below-one`, a breaking change at 0.x raises the minor. */
export function effectiveBump(pending: Pending, bump = pendingBump(pending)): Bump {
  const stays = pending.pkg.settings['stay-below-one'] && !numbersOf(pending.last ?? '0')[0];
  return bump === 'major' && stays ? 'minor' : bump;
}

function computedVersion(pending: Pending, date?: string, least: Bump = 'none'): string | undefined {
  if (isEmpty(pending) && least === 'none') return undefined;
  const { scheme, fragments } = pending;
  const byLayout = scheme?.store?.upcoming ?? scheme?.nextVersions?.(fragments.changes)?.[''];
  const { calendar, 'stay-below-one': staysBelowOne } = pending.pkg.settings;
  // Our settings outrank the counting of a tool that can be told its version.
  const isOutranked = cutCommandOf(scheme) && (calendar || staysBelowOne) && !toolOf(pending)?.topFolder;
  if (byLayout && !isOutranked) return withoutV(byLayout);
  const current = pending.last;
  const announced = announcedVersion(pending);
  if (announced && compareVersions(announced, current ?? '0.0.0') > 0) return announced;
  const bump = effectiveBump(pending, largestBump([pendingBump(pending), least]));
  return bump === 'none' ? undefined : versionAfter(pending, current, bump, date);
}

export function requireVersion(typed: string): string {
  const version = withoutV(typed);
  if (/^\d[\w.+-]{0,99}$/.test(version) && !/\.\.|[.+-]$/.test(version)) return version;
  throw new TidingsError(`"${typed}" is not a version. Give one such as 1.2.0 or 2.0.0-rc.1.`);
}

/** The prerelease that the given version makes final, which it may do with no further change. */
export function promotedPrerelease({ last, released }: Pending, version = ''): string | undefined {
  const latest = released.find((one) => one === last);
  return latest && isPrerelease(latest) && !isPrerelease(version) && haveSameNumbers(latest, version)
    ? latest
    : undefined;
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
): string | undefined {
  const typed = given && !isLevel(given) ? requireVersion(given) : undefined;
  // A tool that reads no fragments, as one that goes by commits, finds out for itself what is pending.
  const isUnknown = !pending.scheme && pending.pkg.settings['cut-with'] !== undefined;
  if (isEmpty(pending) && least === 'none' && !isUnknown && (pre || !promotedPrerelease(pending, typed)))
    return undefined;
  const version =
    given && isLevel(given)
      ? versionAfter(pending, pending.last, given, date)
      : (typed ?? computedVersion(pending, date, least));
  if (!version || !pre) return version;
  const known = [...pending.released, ...tags.map((tag) => tag.version)];
  return nextPrerelease(version, pre, known, prereleaseStyleOf(pending.pkg));
}

/** Warns when a given version hides a breaking change from those who allow compatible updates. */
export function warnIfTooSmall(pending: Pending, tags: VersionTag[], version: string): void {
  const { pkg, released, fragments, changelog } = pending;
  if (pendingBump(pending) !== 'major' || pkg.settings.calendar) return;
  const known = released.length > 0 ? released : tags.map((tag) => tag.version);
  const stable = highestVersion(known.filter((own) => !isPrerelease(own) && compareVersions(own, version) < 0));
  if (!stable || !isCompatible(stable, version)) return;
  const place = fragments.changes.find(({ category }) => category.bump === 'major') ?? { file: changelog.path };
  const fitting = bumped(stable, effectiveBump(pending));
  pkg.report.warn(
    `A breaking change is pending, and ${version} is too small for it. After ${stable} it calls for ${fitting}.`,
    place,
  );
}

/** The next version, or where the layout versions several packages each one's, as `name@version`. */
export async function nextVersions(pending: Pending): Promise<string[]> {
  const byLayout = Object.entries(pending.scheme?.nextVersions?.(pending.fragments.changes) ?? {});
  if (byLayout.some(([name]) => name)) return byLayout.map(([name, version]) => `${name}@${version}`);
  const version = computedVersion(pending);
  return version ? [version] : [];
}
