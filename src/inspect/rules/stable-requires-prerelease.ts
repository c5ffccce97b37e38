import { requiredPrerelease } from '../../cut/followers.js';
import { workspaceOf } from '../../cut/workspace.js';
import { unlessUserError } from '../../files/data.js';
import { labelOf } from '../../repository/packages/names.js';
import { isPrerelease } from '../../versions/compare.js';
import type { CutSubject, Fault, Rule } from '../rule.js';

/** Whoever installs a stable cli 1.2.1 that requires core 2.0.0-rc.1 gets a prerelease without asking for one. */
export const stableRequiresPrerelease: Rule<CutSubject> = {
  name: 'stable-requires-prerelease',
  check: async ({ pkg: start, plan: { cuts } }) => {
    const stable = cuts.filter(({ version }) => !isPrerelease(version));
    const packages = cuts.map(({ pkg }) => pkg);
    const workspace =
      stable.length > 0 ? await unlessUserError(workspaceOf(start.parent ?? start, packages)) : undefined;
    const versions = new Map(cuts.map((cut) => [cut.pkg, cut]));
    const faults: Fault[] = [];
    for (const { pkg, version } of stable) {
      for (const requirement of workspace?.requirementsOf(pkg) ?? []) {
        const required = await unlessUserError(requiredPrerelease(requirement, versions));
        const sibling = labelOf(requirement.dependency);
        if (required)
          faults.push({
            file: requirement.file,
            cause: `${labelOf(pkg)} ${version} is stable, but requires the prerelease ${sibling} ${required}.`,
            fix: `Release ${sibling} with it, as "prepare final --all" does, or cut a prerelease with --pre.`,
          });
      }
    }
    return faults;
  },
};
