import { groupBy } from '../../text/words.js';
import { compareVersions, numbersOf, UNRELEASED, versionKey } from '../../versions/compare.js';
import { mayBeNewer } from '../order-exceptions.js';
import type { LintRelease, Report, Rule } from '../rule.js';

/** Each package of a shared changelog has its own line of versions. */
function byPackage(releases: LintRelease[]): LintRelease[][] {
  return [...groupBy(releases, ({ name }) => name?.toLowerCase()).values()];
}

/** An empty Unreleased heading that a release tool has pushed down hides nothing, wherever it stands. */
function withoutEmptyUnreleased(releases: LintRelease[]): LintRelease[] {
  return releases.filter(({ version, empty }) => !(empty && version === UNRELEASED));
}

function repetitions(releases: LintRelease[]): Report[] {
  const keyOf = ({ version, range }: LintRelease): string => range?.join(' ') ?? versionKey(version);
  return byPackage(releases)
    .flatMap((ofOnePackage) => [...groupBy(ofOnePackage, keyOf).values()])
    .flatMap(([first, ...later]) =>
      later.map(({ line, version }) => ({
        line,
        message: `${version} is already on line ${first?.line}. Merge the two, or correct the version.`,
      })),
    );
}

export const versionRepetition: Rule = {
  name: 'version-repetition',
  check: ({ releases }) => repetitions(withoutEmptyUnreleased(releases)),
};

/** Perl's 0.5 comes after 0.45. */
function compareAsDecimals(a: string, b: string): number {
  return /^\d+\.\d+$/.test(a) && /^\d+\.\d+$/.test(b) ? Number(a) - Number(b) : compareVersions(a, b);
}

function disorder(
  releases: LintRelease[],
  oldestFirst: boolean,
  compare: typeof compareVersions,
  isAllowed = mayBeNewer,
): Report[] {
  const reports: Report[] = [];
  let newer: LintRelease | undefined;
  let followsReleased = false;
  for (const release of releases) {
    const { line, version } = release;
    // A range may sum up versions that also have sections of their own.
    if (release.range) continue;
    if (release.pending && numbersOf(version).length === 0) {
      // A version that is still being planned, such as `5.0.0 - TBD`, may come first.
      const misplaced = followsReleased || (release !== releases[0] && releases[0]?.version === version);
      if (misplaced)
        reports.push({ line, message: `${version} is not ${oldestFirst ? 'last' : 'first'}. Move it there.` });
      continue;
    }
    if (newer && compare(version, newer.version) > 0 && !isAllowed(newer, release, releases)) {
      const message = `${version} is higher than ${newer.version} on line ${newer.line}. Reorder them, or correct a version or date.`;
      reports.push({ line, message });
    }
    newer = release;
    followsReleased ||= !release.pending;
  }
  return reports;
}

export const versionOrder: Rule = {
  name: 'version-order',
  check: ({ releases, oldestFirst }) =>
    byPackage(withoutEmptyUnreleased(oldestFirst ? releases.toReversed() : releases)).flatMap((ofOnePackage) => {
      const usual = disorder(ofOnePackage, oldestFirst, compareVersions);
      const decimal = usual.length > 0 ? disorder(ofOnePackage, oldestFirst, compareAsDecimals) : usual;
      return decimal.length < usual.length ? decimal : usual;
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

/** changelog-lint's meaning: by the numbers alone. */
export const strictVersionOrder: Rule = {
  name: versionOrder.name,
  check: ({ releases }) => disorder(releases, false, compareVersions, () => false),
};

/** changelog-lint's meaning: a second Unreleased counts even when it is empty. */
export const strictVersionRepetition: Rule = {
  name: versionRepetition.name,
  check: ({ releases }) => repetitions(releases),
};
