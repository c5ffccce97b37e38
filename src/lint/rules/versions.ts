import { findDate } from '../../changelog/dates.js';
import { compareVersions, isPrerelease, numbersOf, versionKey } from '../../changelog/versions.js';
import { groupBy } from '../../text/words.js';
import type { LintRelease, Report, Rule } from '../rule.js';

/** Each package of a shared changelog has its own line of versions. */
function byPackage(releases: LintRelease[]): LintRelease[][] {
  return [...groupBy(releases, ({ name }) => name?.toLowerCase()).values()];
}

export const versionRepetition: Rule = {
  name: 'version-repetition',
  check: ({ releases }) =>
    byPackage(releases)
      .flatMap((own) => [...groupBy(own, ({ version }) => versionKey(version)).values()])
      .flatMap(([first, ...later]) =>
        later.map(({ line, version }) => ({
          line,
          message: `${version} is already on line ${first?.line}. Merge the two, or correct the version.`,
        })),
      ),
};

/** `YYYY-MM-DD`, or `YYYY-MM` for a heading that names only the month. */
function whenReleased({ date, title }: LintRelease): string | undefined {
  const month = date ? undefined : /\b[a-z]{3,9}\.?,? \d{4}\b/i.exec(title)?.[0];
  return date ?? (month && findDate(`1 ${month}`)?.iso?.slice(0, 7));
}

/** A lower version may follow a higher one in time, when it mends an older series. */
export function isBackport(lower: LintRelease, higher: LintRelease): boolean {
  const series = ({ version }: LintRelease): string => numbersOf(version).slice(0, 2).join('.');
  const otherSeries = series(lower) !== series(higher);
  const [later, earlier] = [whenReleased(lower), whenReleased(higher)];
  if (later && earlier) return later.startsWith(earlier) || earlier.startsWith(later) ? otherSeries : later > earlier;
  // The next series' prereleases come out between this one's releases. An impossible date has a finding of its own.
  return otherSeries && (isPrerelease(higher.version) || [lower, higher].some(({ written }) => written?.impossible));
}

/** Perl's 0.5 comes after 0.45. */
function risesAsDecimal(older: string, newer: string): boolean {
  return /^\d+\.\d+$/.test(older) && /^\d+\.\d+$/.test(newer) && Number(newer) > Number(older);
}

export const versionOrder: Rule = {
  name: 'version-order',
  check: ({ releases, oldestFirst }) =>
    byPackage(oldestFirst ? releases.toReversed() : releases).flatMap((own) => {
      const reports: Report[] = [];
      let newer: LintRelease | undefined;
      for (const release of own) {
        const { line, version } = release;
        if (release.pending && numbersOf(version).length === 0) {
          const misplaced = newer !== undefined || (release !== own[0] && own[0]?.version === version);
          if (misplaced)
            reports.push({ line, message: `${version} is not ${oldestFirst ? 'last' : 'first'}. Move it there.` });
          continue;
        }
        if (
          newer &&
          compareVersions(version, newer.version) > 0 &&
          !isBackport(newer, release) &&
          !risesAsDecimal(version, newer.version)
        ) {
          reports.push({
            line,
            message: `${version} is higher than ${newer.version} on line ${newer.line}. Reorder them, or correct a version or date.`,
          });
        }
        newer = release;
      }
      return reports;
    }),
};

export const versionEmpty: Rule = {
  name: 'version-empty',
  severity: 'warning',
  check: ({ releases }) =>
    releases
      .filter(({ empty, pending }) => empty && !pending)
      .map(({ line, version }) => ({ line, message: `${version} has no changes listed. Say what changed.` })),
};
