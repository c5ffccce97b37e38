import { releasesOf } from '../../repository/last-release.js';
import { compareVersions } from '../../versions/compare.js';
import type { CutSubject, Fault, Rule } from '../rule.js';

/** 1.2.1 is cut on a branch that has released 2.0.0, and so ships the code of 2.0.0 under a lower number. */
export const versionOrder: Rule<CutSubject> = {
  name: 'version-order',
  async check({ plan }): Promise<Fault[]> {
    const faults: Fault[] = [];
    for (const { pkg, version, outline } of plan.cuts) {
      const { last, versions } = await releasesOf(pkg);
      // Before the first release, `last` is only what the manifest holds.
      if (!last || versions.length === 0 || compareVersions(version, last.value) >= 0) continue;
      faults.push({
        file: outline.file,
        cause: `${version} is lower than ${last.value}, which is ${last.why}. It would hold all the changes of ${last.value}.`,
        fix: 'Choose a higher version, or cut a backport on a branch that starts at the older tag.',
      });
    }
    return faults;
  },
};
