import type { CutRequest } from '../cut/intents.js';
import { promotedPrerelease } from '../cut/next-version.js';
import { isEmpty, type Pending, pendingOf } from '../cut/pending.js';
import type { Selection } from '../cut/selection.js';
import type { Package } from '../repository/model.js';
import { membersOf } from '../repository/packages/members.js';
import { compareVersions, numbersOf } from '../versions/compare.js';
import type { Marks } from './commit-marks.js';

async function pendingIn({ top, pendings }: Selection, base: string): Promise<Pending | undefined> {
  const selected = pendings.find(({ pkg }) => pkg.base === base);
  const member = selected ? undefined : (await membersOf(top)).find((pkg) => pkg.base === base);
  return member ? pendingOf(member) : selected;
}

/** Whether what a branch proposed is out already. A merged pull request may leave its branch behind. */
export async function isSpent(marks: Marks | undefined, selection: Selection): Promise<boolean> {
  for (const { base, version } of marks?.versions ?? []) {
    const released = (await pendingIn(selection, base))?.released ?? [];
    if (released.some((own) => compareVersions(own, version) >= 0)) return true;
  }
  return false;
}

/** 2.0.0-rc.1 is large enough for changes that call for 2.0.0. */
function isLargeEnough(chosen: string, needed: string): boolean {
  return compareVersions(numbersOf(chosen).join('.'), numbersOf(needed).join('.')) >= 0;
}

/**
 * The request for a release pull request. What was chosen for it earlier stays, until something else is chosen or a
 * pending change needs more. `isChosen` says afterwards which versions are to be remembered in their turn.
 */
export function requestInForce(
  asked: CutRequest,
  earlier: Marks | undefined,
  { pendings }: Selection,
): CutRequest & { isChosen(pkg: Package): boolean } {
  if (asked.version || asked.pre || !earlier) return { ...asked, isChosen: () => Boolean(asked.version) };
  const kept = new Set<Package>();
  const keep = (pkg: Package, computed: string | undefined): string | undefined => {
    const chosen = earlier.versions.find(({ base, isChosen }) => isChosen && base === pkg.base)?.version;
    const pending = pendings.find((own) => own.pkg === pkg);
    if (!chosen || !pending) return undefined;
    // With no change that calls for a version, a choice stands as long as there is anything to release.
    const stands = computed
      ? isLargeEnough(chosen, computed)
      : !isEmpty(pending) || promotedPrerelease(pending, chosen);
    if (stands) kept.add(pkg);
    else if (computed)
      pkg.report.warn(`${chosen} was chosen, but a pending change needs ${computed}, which replaces it.`);
    return stands ? chosen : undefined;
  };
  return { ...asked, pre: earlier.pre, keep, isChosen: (pkg) => kept.has(pkg) };
}
