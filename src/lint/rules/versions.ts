import { compareVersions, numbersOf, versionKey } from '../../changelog/versions.js';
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

/** A lower version may follow a higher one in time, when it mends an older series. */
export function isBackport(lower: LintRelease, higher: LintRelease): boolean {
  if (!lower.date || !higher.date) return false;
  const series = ({ version }: LintRelease): string => numbersOf(version).slice(0, 2).join('.');
  return lower.date > higher.date || (lower.date === higher.date && series(lower) !== series(higher));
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
