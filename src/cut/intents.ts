import { posix } from 'node:path';
import { siblingEntry, speaksOnlyOfSiblings } from '../changelog/roll-up.js';
import type { Package } from '../repository/model.js';
import { candidateParts } from '../repository/notes/candidate-notes.js';
import { enterPackage } from '../repository/packages/enter.js';
import { membersOf } from '../repository/packages/members.js';
import { ownNames } from '../repository/packages/names.js';
import { canFollow } from '../repository/packages/roles.js';
import { groupBy } from '../text/words.js';
import { type Bump, largestBump } from '../versions/bump.js';
import { highestVersion, numbersOf } from '../versions/compare.js';
import { stageOf } from '../versions/prerelease.js';
import { withoutV } from '../versions/tags.js';
import { chooseVersion, pendingBump, promotedPrerelease, type VersionRequest } from './next-version.js';
import { isEmpty, type Pending, pendingOf, pendingWith } from './pending.js';
import type { Selection, TagsOf } from './selection.js';
import { toolOf } from './tools.js';
import { workspaceOf } from './workspace.js';

/** That one package is to be cut, and at which version. */
export interface Intent {
  pending: Pending;
  /** Unset for the root's package. */
  name?: string;
  version: string;
  /** What the package's section says of its siblings. */
  siblingEntries: string[];
  /** Set where one folder of fragments serves several packages: the package that it is in. */
  home?: Pending;
}

export interface Decision {
  intents: Intent[];
  /** Packages that keep no notes and get no tag, but whose version is shared with one that is cut. */
  carried: Map<Package, string>;
}

export interface CutRequest extends VersionRequest {
  /** Asked for each package when no version is given. Its answer stands in for the computed version. */
  keep?: (pkg: Package, computed: string | undefined) => string | undefined;
}

export function labelOf(pkg: Package): string {
  return ownNames(pkg)[0] ?? pkg.base;
}

/** A tool that follows the graph itself writes these lines in its own words. They stand in for those in a preview. */
async function withReasonsToFollow(top: Package, intents: Intent[]): Promise<Intent[]> {
  if (!intents.some(({ pending }) => isEmpty(pending))) return intents;
  const { requirementsOn } = await workspaceOf(
    top,
    intents.map(({ pending }) => pending.pkg),
  );
  const reasons = intents.flatMap(({ pending: { pkg }, version }) =>
    requirementsOn(pkg).map(({ dependent }) => ({ dependent, entry: siblingEntry(labelOf(pkg), version) })),
  );
  const byDependent = groupBy(reasons, ({ dependent }) => dependent);
  return intents.map((intent) => {
    const own = isEmpty(intent.pending) ? byDependent.get(intent.pending.pkg) : [];
    return { ...intent, siblingEntries: [...new Set(own?.map(({ entry }) => entry))] };
  });
}

/** Where the layout versions several packages itself: each one, with its share of the changes. */
async function intentsOfLayout(home: Pending): Promise<Intent[] | undefined> {
  const { pkg, scheme, fragments } = home;
  const versions = Object.entries((scheme?.servesAll && scheme.nextVersions?.(fragments.changes)) || {});
  if (!scheme || !versions.some(([name]) => name)) return undefined;
  const members = await membersOf(pkg);
  const memberNamed = (name: string): Package => {
    const folder = scheme.components?.folders?.get(name) ?? pkg.base;
    const known = members.find((own) => own.name === name) ?? members.find(({ base }) => base === folder);
    if (known || folder === pkg.base) return known ?? pkg;
    return enterPackage(pkg, {
      name,
      path: posix.relative(`/${pkg.base}`, `/${folder}`),
      why: `known to ${scheme.layout}`,
    });
  };
  const intents: Intent[] = [];
  for (const [name, version] of versions) {
    const own = fragments.changes.filter(({ component }) => component === name);
    const changes = own.map((change) => ({ ...change, group: undefined }));
    const share = { changes, files: [...new Set(own.map(({ file }) => file))], problems: [] };
    const pending = await pendingWith(memberNamed(name), { ...scheme, changelog: undefined }, share);
    intents.push({ pending, name, version: withoutV(version), siblingEntries: [], home });
  }
  return toolOf(home)?.topFolder ? withReasonsToFollow(pkg, intents) : intents;
}

/** The prerelease that a package is at, and whether only its siblings' prereleases brought it there. */
function openPrerelease({ last: latest = '', changelog }: Pending): { stage?: string; isForSiblings: boolean } {
  const stage = stageOf(latest);
  const parts = stage ? candidateParts([changelog.outline], numbersOf(latest).join('.')) : [];
  return { stage, isForSiblings: speaksOnlyOfSiblings(parts.flat()) };
}

/** A sibling's release does not end a package's own series of prereleases. */
function followerRequest(pending: Pending, { pre, date }: VersionRequest): VersionRequest {
  const { stage, isForSiblings } = openPrerelease(pending);
  return { date, pre: stage && !isForSiblings ? stage : pre };
}

/** Follows shared versions and requirements that no longer fit, from the packages that `versions` starts with. */
async function spread(
  { top, leftOut = [] }: Selection,
  versions: Map<Package, string>,
  kept: Map<Package, string>,
  tagsOf: TagsOf,
  request: VersionRequest,
): Promise<Decision> {
  const { sharing, requirementsOn } = await workspaceOf(top, [...versions.keys()]);
  const asked = new Set(versions.keys());
  const settled = new Set<Package>();
  const settle = async (pkg: Package): Promise<void> => {
    const group = sharing(pkg);
    const pendings = await Promise.all(group.map(pendingOf));
    const chosen = group.flatMap((own) => versions.get(own) ?? []);
    const bump: Bump = largestBump(['patch', ...pendings.map(pendingBump)]);
    const isFixed = chosen.length > 0 && (group.length === 1 || request.version !== undefined);
    const requestOf = (own: Pending): VersionRequest =>
      chosen.length > 0 ? { ...request, version: undefined } : followerRequest(own, request);
    const counted = isFixed
      ? []
      : pendings.flatMap((own) => chooseVersion(own, tagsOf(own.pkg), requestOf(own), bump) ?? []);
    const version =
      highestVersion(group.flatMap((own) => kept.get(own) ?? [])) ?? highestVersion([...chosen, ...counted]) ?? '';
    for (const own of group) {
      versions.set(own, version);
      settled.add(own);
    }
  };
  for (const pkg of [...versions.keys()]) if (!settled.has(pkg)) await settle(pkg);
  const required = new Map<Package, Set<string>>();
  // The map grows while it is walked, which carries the walk through the graph.
  for (const [pkg, version] of versions) {
    for (const { dependent, fits } of requirementsOn(pkg)) {
      const endsPrerelease = promotedPrerelease(await pendingOf(pkg), version) !== undefined;
      const mustFollow = !fits(version) || (endsPrerelease && openPrerelease(await pendingOf(dependent)).isForSiblings);
      if (!mustFollow || leftOut.includes(dependent.base) || !(await canFollow(dependent))) continue;
      required.set(dependent, (required.get(dependent) ?? new Set()).add(siblingEntry(labelOf(pkg), version)));
      if (!settled.has(dependent)) await settle(dependent);
    }
  }
  const decision: Decision = { intents: [], carried: new Map() };
  for (const [pkg, version] of versions) {
    const pending = await pendingOf(pkg);
    const siblingEntries = [...(required.get(pkg) ?? [])].sort();
    if (!asked.has(pkg) && !(await canFollow(pkg))) decision.carried.set(pkg, version);
    else decision.intents.push({ pending, name: pkg.name, version, siblingEntries });
  }
  return decision;
}

/** Which packages are cut, and at which versions. It reads, and changes nothing. */
export async function decide(selection: Selection, tagsOf: TagsOf, request: CutRequest): Promise<Decision> {
  const { pendings, spreads, only } = selection;
  const byLayout: Intent[] = [];
  const own: Intent[] = [];
  const kept = new Map<Package, string>();
  for (const pending of pendings) {
    const { pkg } = pending;
    const several = await intentsOfLayout(pending);
    const isCovered = ({ pending: own }: Intent): boolean =>
      !only || only.has(own.pkg.base) || (spreads && isEmpty(own));
    byLayout.push(...(several ?? []).filter(isCovered));
    if (several) continue;
    const computed = chooseVersion(pending, tagsOf(pkg), request);
    const answer = request.version || request.pre ? undefined : request.keep?.(pkg, computed);
    if (answer && answer !== computed) kept.set(pkg, answer);
    const version = answer ?? computed;
    // Such a tool follows the graph itself.
    const list = toolOf(pending)?.topFolder ? byLayout : own;
    if (version) list.push({ pending, name: pkg.name, version, siblingEntries: [] });
  }
  const versions = new Map(own.map(({ pending, version }) => [pending.pkg, version]));
  const { intents, carried } =
    spreads && own.length > 0
      ? await spread(selection, versions, kept, tagsOf, request)
      : { intents: own, carried: new Map() };
  return { intents: [...byLayout, ...intents], carried };
}
