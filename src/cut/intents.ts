import { posix } from 'node:path';
import { siblingEntry } from '../changelog/roll-up.js';
import type { Package } from '../repository/model.js';
import { enterPackage } from '../repository/packages/enter.js';
import { membersOf } from '../repository/packages/members.js';
import { labelOf } from '../repository/packages/names.js';
import { canFollow } from '../repository/packages/roles.js';
import { groupBy } from '../text/words.js';
import { isLevel } from '../versions/bump.js';
import { withoutV } from '../versions/tags.js';
import { addressedVersions } from './addressed-versions.js';
import { spreadVersions } from './followers.js';
import { type Choice, chooseVersion, FINAL, type VersionRequest } from './next-version.js';
import { isEmpty, type Pending, pendingOf, pendingWith } from './pending.js';
import type { Selection, TagsOf } from './selection.js';
import { toolOf } from './tools.js';
import { workspaceOf } from './workspace.js';

/** That one package is to be cut, and at which version. */
export interface Intent extends Choice {
  pending: Pending;
  /** Unset for the root's package. */
  name?: string;
  /** The version as it was typed, if it was. */
  typed?: string;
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
  /** Text for the top of the notes. With it, a version that is asked for needs nothing else pending. */
  summary?: string;
  /** Asked for each package that is given no version. Its answer stands in for the computed version. */
  keep?: (pkg: Package, computed: string | undefined) => string | undefined;
}

/** changesets writes its own "Updated dependencies" lines. A preview shows "Requires core 2.0.0." in their place. */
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
    const causes = isEmpty(intent.pending) ? byDependent.get(intent.pending.pkg) : [];
    return { ...intent, siblingEntries: [...new Set(causes?.map(({ entry }) => entry))] };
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
    const known = members.find((member) => member.name === name) ?? members.find(({ base }) => base === folder);
    if (known || folder === pkg.base) return known ?? pkg;
    return enterPackage(pkg, {
      name,
      path: posix.relative(`/${pkg.base}`, `/${folder}`),
      why: `known to ${scheme.layout}`,
    });
  };
  const intents: Intent[] = [];
  for (const [name, version] of versions) {
    const named = fragments.changes.filter(({ component }) => component === name);
    const changes = named.map((change) => ({ ...change, group: undefined }));
    const share = { changes, files: [...new Set(named.map(({ file }) => file))], problems: [] };
    const pending = await pendingWith(memberNamed(name), { ...scheme, changelog: undefined }, share);
    intents.push({
      pending,
      name,
      version: withoutV(version),
      why: `${scheme.layout} counts it so.`,
      siblingEntries: [],
      home,
    });
  }
  return toolOf(home)?.topFolder ? withReasonsToFollow(pkg, intents) : intents;
}

/** The version that was given for one package, or kept for it from an earlier run, or else the computed one. */
function intentOf(pending: Pending, tagsOf: TagsOf, request: CutRequest, isSingledOut: boolean): Intent | undefined {
  const { pkg } = pending;
  const { version: given, pre, summary, keep } = request;
  const least = given && summary && isSingledOut ? 'patch' : 'none';
  const computed = chooseVersion(pending, tagsOf(pkg), request, least);
  const kept = computed?.isChosen || pre || (given && given !== FINAL) ? undefined : keep?.(pkg, computed?.version);
  const choice = kept ? { version: kept, why: 'It was asked for earlier.', isChosen: true } : computed;
  const typed = given && given !== FINAL && !isLevel(given) && !pre ? given : undefined;
  return choice && { ...choice, pending, name: pkg.name, typed, siblingEntries: [] };
}

/** Adds the packages that share a version with these, or whose requirements they no longer meet. */
async function withFollowers(
  selection: Selection,
  asked: Intent[],
  tagsOf: TagsOf,
  request: CutRequest,
): Promise<Decision> {
  const { top, leftOut = [] } = selection;
  const askedOf = new Map(asked.map((intent) => [intent.pending.pkg, intent]));
  const choices = new Map<Package, Choice>(askedOf);
  const workspace = await workspaceOf(top, [...choices.keys()]);
  const entries = await spreadVersions({
    workspace,
    choices,
    tagsOf,
    leftOut,
    request: { pre: request.pre, date: request.date },
  });
  const decision: Decision = { intents: [], carried: new Map() };
  for (const [pkg, { version, why, isChosen }] of choices) {
    const siblingEntries = [...(entries.get(pkg) ?? [])].sort();
    const { pending = await pendingOf(pkg), typed } = askedOf.get(pkg) ?? {};
    if (!askedOf.has(pkg) && !(await canFollow(pkg))) decision.carried.set(pkg, version);
    else
      decision.intents.push({
        pending,
        name: pkg.name,
        version,
        why,
        isChosen,
        typed: isChosen ? typed : undefined,
        siblingEntries,
      });
  }
  return decision;
}

/** Whoever names a package expects its release. With one package alone, the command's result says why there is none. */
function warnOfThoseWithNoRelease(
  { top, pendings, isNamed }: Selection,
  addressed: Package[],
  { intents }: Decision,
): void {
  const named = new Set([...(isNamed && pendings.length > 1 ? pendings.map(({ pkg }) => pkg) : []), ...addressed]);
  for (const pkg of intents.length > 0 || pendings.length > 1 ? named : [])
    if (!intents.some(({ pending }) => pending.pkg.base === pkg.base))
      top.report.warn(
        `${labelOf(pkg)} is not released, since nothing pending calls for it. Add an entry, or give its version with --summary.`,
      );
}

/** Which packages are cut, and at which versions. It reads, and changes nothing. */
export async function decide(selection: Selection, tagsOf: TagsOf, request: CutRequest): Promise<Decision> {
  const { top, pendings, spreads, only, isNamed } = selection;
  const addressed = await addressedVersions(top, request.version);
  const byBase = new Map([...addressed].map(([{ base }, version]) => [base, version]));
  const isCovered = ({ pending }: Intent): boolean =>
    !only || only.has(pending.pkg.base) || (spreads && isEmpty(pending));
  const byTool: Intent[] = [];
  const asked: Intent[] = [];
  for (const pending of pendings) {
    const several = await intentsOfLayout(pending);
    const version = addressed.size > 0 ? byBase.get(pending.pkg.base) : request.version;
    const isSingledOut = addressed.size > 0 || isNamed === true || !spreads;
    const intent = several ? undefined : intentOf(pending, tagsOf, { ...request, version }, isSingledOut);
    byTool.push(...(several ?? []).filter(isCovered));
    // A tool that versions all packages in one run follows the graph itself.
    if (intent) (toolOf(pending)?.topFolder ? byTool : asked).push(intent);
  }
  const { intents, carried } =
    spreads && asked.length > 0
      ? await withFollowers(selection, asked, tagsOf, request)
      : { intents: asked, carried: new Map() };
  const decision = { intents: [...byTool, ...intents], carried };
  warnOfThoseWithNoRelease(selection, [...addressed.keys()], decision);
  return decision;
}
