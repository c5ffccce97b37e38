import { releasedSections } from '../changelog/outline.js';
import type { CutRequest } from '../cut/intents.js';
import { promotedPrerelease } from '../cut/next-version.js';
import { isEmpty, type Pending, pendingOf } from '../cut/pending.js';
import type { Selection } from '../cut/selection.js';
import { changedEntries } from '../git/trees.js';
import type { Package } from '../repository/model.js';
import { membersOf } from '../repository/packages/members.js';
import { compareVersions, numbersOf } from '../versions/compare.js';
import { haveSameNumbers } from '../versions/prerelease.js';
import type { MarkedVersion, Marks } from './commit-marks.js';
import { outlineAt } from './cut-history.js';

async function pendingIn({ top, pendings }: Selection, base: string): Promise<Pending | undefined> {
  const selected = pendings.find(({ pkg }) => pkg.base === base);
  const member = selected ? undefined : (await membersOf(top)).find((pkg) => pkg.base === base);
  return member ? pendingOf(member) : selected;
}

/** 2.0.0-rc.1 is out, or 2.0.0 is. A higher number may be from before the numbering started anew. */
function isOvertakenBy(proposed: string, released: string): boolean {
  return haveSameNumbers(proposed, released) && compareVersions(released, proposed) >= 0;
}

/** The marks without the versions that are out by now, as when one package was released by hand. */
export async function unreleasedMarks(marks: Marks | undefined, selection: Selection): Promise<Marks | undefined> {
  const versions: MarkedVersion[] = [];
  for (const marked of marks?.versions ?? []) {
    const pending = await pendingIn(selection, marked.base);
    if (pending?.released.some((version) => isOvertakenBy(marked.version, version))) continue;
    // A commit with no trailers does not say that it was asked to make a prerelease final.
    const isPromotion = !marks?.fingerprint && pending && promotedPrerelease(pending, marked.version) !== undefined;
    versions.push({ ...marked, isChosen: marked.isChosen || isPromotion === true });
  }
  return marks && versions.length > 0 ? { ...marks, versions } : undefined;
}

/** A version that one of the packages has gained since a commit. */
export async function releasedSince({ top, pendings }: Selection, commit: string): Promise<string | undefined> {
  const changed = new Set((await changedEntries(top.root, commit, 'HEAD')).map(({ path }) => path));
  const isChanged = (folder: string): boolean => [...changed].some((path) => path.startsWith(`${folder}/`));
  const members = (await membersOf(top)).filter(({ base }) => isChanged(base) && servesAll(pendings));
  for (const { pkg, changelog } of [...pendings, ...(await Promise.all(members.map(pendingOf)))]) {
    if (!changed.has(changelog.path)) continue;
    const before = await outlineAt({ pkg, path: changelog.path }, commit);
    const known = new Set(before && releasedSections(before).map(({ label }) => label.version));
    const section = releasedSections(changelog.outline).find(({ label }) => !known.has(label.version));
    if (section) return section.label.version;
  }
  return undefined;
}

/** One folder of fragments at the top, as changesets has, stands for every member. */
function servesAll(pendings: Pending[]): boolean {
  return pendings.some(({ scheme }) => scheme?.servesAll);
}

/** 2.0.0-rc.1 is large enough for changes that call for 2.0.0. */
function isLargeEnough(chosen: string, needed: string): boolean {
  return compareVersions(numbersOf(chosen).join('.'), numbersOf(needed).join('.')) >= 0;
}

/** The request for a release pull request. An earlier choice stays until another is made or a pending change needs more. */
export function requestInForce(
  { version, pre }: CutRequest,
  earlier: Marks | undefined,
  { pendings }: Selection,
): CutRequest {
  if (pre || !earlier) return { version, pre };
  const keep = (pkg: Package, computed: string | undefined): string | undefined => {
    const chosen = earlier.versions.find(({ base, isChosen }) => isChosen && base === pkg.base)?.version;
    const pending = pendings.find((candidate) => candidate.pkg === pkg);
    if (!chosen || !pending) return undefined;
    // With no change that calls for a version, a choice stands as long as there is anything to release.
    const stands = computed
      ? isLargeEnough(chosen, computed)
      : !isEmpty(pending) || promotedPrerelease(pending, chosen);
    if (!stands && computed)
      pkg.report.warn(`${chosen} was chosen, but a pending change needs ${computed}, which replaces it.`);
    return stands ? chosen : undefined;
  };
  return { version, pre: version ? undefined : earlier.pre, keep };
}
