import { findDate } from '../changelog/headings/dates.js';
import { remembered } from '../remember.js';
import { groupBy } from '../text/words.js';
import { compareVersions, isPrerelease, numbersOf } from '../versions/compare.js';
import type { LintRelease } from './rule.js';

/** `-rc.1`, `b2` or `-SNAPSHOT`. Rejects `-1` and `.fork.2`, which some projects put after the plain version. */
const PRERELEASE_WORD = /^[\d.]+[-_~ ]?(?:alpha|beta|rc|pre|dev|next|canary|nightly|snapshot|[abm]\d)/i;

/** `YYYY-MM-DD`, or `YYYY-MM` for a heading that names only the month. */
function whenReleased({ date, dateInNotes, title }: LintRelease): string | undefined {
  const month = date ? undefined : /\b[a-z]{3,9}\.?,? \d{4}\b/i.exec(title)?.[0];
  return date ?? (month && findDate(`1 ${month}`)?.iso?.slice(0, 7)) ?? dateInNotes;
}

/** Whether the one came out no earlier than the other. Undefined unless both are dated. */
function cameLater(one: LintRelease, other: LintRelease): boolean | undefined {
  const [later, earlier] = [whenReleased(one), whenReleased(other)];
  return later && earlier ? later >= earlier || earlier.startsWith(later) : undefined;
}

/** `1.9` for 1.9.4, and `7.0.8` for 7.0.8.1 and 7.0.8.post1. */
function seriesOf({ version }: LintRelease): string {
  const numbers = numbersOf(version);
  const isPost = compareVersions(version, numbers.join('.')) > 0;
  return numbers.slice(0, Math.max(2, numbers.length - Number(!isPost))).join('.');
}

/** A lower version may follow a higher one in time, when it mends an older series. */
export function isBackport(lower: LintRelease, higher: LintRelease): boolean {
  if (seriesOf(lower) === seriesOf(higher)) return false;
  // The next series' prereleases come out between this one's releases. An impossible date has a finding of its own.
  const mayBeLater = isPrerelease(higher.version) || [lower, higher].some(({ written }) => written?.impossible);
  return cameLater(lower, higher) ?? mayBeLater;
}

/** Those that follow a lower version of their own series, in a list that has the newest first. */
const continuersOf = remembered((releases: LintRelease[]): Set<LintRelease> => {
  const rises = (release: LintRelease, index: number, series: LintRelease[]): boolean =>
    compareVersions(release.version, series[index + 1]?.version ?? release.version) > 0;
  return new Set([...groupBy(releases, seriesOf).values()].flatMap((series) => series.filter(rises)));
});

/** With no dates to go by, 1.9.4 above 2.0.0 is taken for a backport when 1.9.3 stands further down. */
function continuesOlderSeries(lower: LintRelease, higher: LintRelease, all: LintRelease[]): boolean {
  return seriesOf(lower) !== seriesOf(higher) && cameLater(lower, higher) === undefined && continuersOf(all).has(lower);
}

/**
 * Dates decide where a version has a suffix. Without them, another version's prerelease may have come out at any
 * time, and only a word such as `rc` puts a version before the plain one.
 */
function suffixAllows(lower: LintRelease, higher: LintRelease): boolean {
  const versions = [lower.version, higher.version];
  const [numbers, other] = versions.map((version) => numbersOf(version).join('.'));
  if (numbers !== other) return versions.some(isPrerelease) && cameLater(lower, higher) !== false;
  return cameLater(lower, higher) ?? !versions.some((version) => PRERELEASE_WORD.test(version));
}

/** Whether a lower version may stand as newer than a higher one. `all` has the newest first. */
export function mayBeNewer(lower: LintRelease, higher: LintRelease, all: LintRelease[]): boolean {
  return isBackport(lower, higher) || suffixAllows(lower, higher) || continuesOlderSeries(lower, higher, all);
}
