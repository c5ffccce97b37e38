import type { Part } from '../changelog/parts.js';
import { siblingEntry, speaksOnlyOfSiblings } from '../changelog/roll-up.js';
import { isPrivate } from '../repository/declared-version.js';
import type { Package } from '../repository/model.js';
import { candidateParts } from '../repository/notes/candidate-notes.js';
import { labelOf } from '../repository/packages/names.js';
import { canFollow } from '../repository/packages/roles.js';
import type { SiblingRequirement } from '../repository/packages/siblings.js';
import { largestBump } from '../versions/bump.js';
import { compareVersions, highestVersion, isPrerelease, numbersOf } from '../versions/compare.js';
import { stageOf } from '../versions/prerelease.js';
import {
  asPrerelease,
  type Choice,
  chooseVersion,
  FINAL,
  openPrerelease,
  promotedPrerelease,
  type VersionRequest,
} from './next-version.js';
import { type Pending, pendingOf } from './pending.js';
import type { TagsOf } from './selection.js';
import { pendingStep } from './step.js';
import type { Workspace } from './workspace.js';

/** The versions of one cut, as they spread through a workspace. */
export interface Spread {
  workspace: Workspace;
  choices: Map<Package, Choice>;
  tagsOf: TagsOf;
  request: Pick<VersionRequest, 'pre' | 'date'>;
  /** The folders of members that the caller keeps from following. */
  leftOut: string[];
}

function openCandidateParts(pending: Pending): Part[] {
  const open = openPrerelease(pending);
  return open ? candidateParts([pending.changelog.outline], numbersOf(open).join('.')).flat() : [];
}

/** Whether only its siblings' prereleases brought a package to the prerelease that it is at. */
function isPrereleaseForSiblings(pending: Pending): boolean {
  return speaksOnlyOfSiblings(openCandidateParts(pending));
}

function candidatesName(pending: Pending, sibling: Package): boolean {
  const start = siblingEntry(labelOf(sibling), '').slice(0, -1);
  return openCandidateParts(pending).some(({ lines }) => lines.some((line) => line.includes(start)));
}

/** A sibling's release does not end a package's own series of prereleases. */
function followerRequest(pending: Pending, { pre, date }: Spread['request']): VersionRequest {
  const stage = isPrereleaseForSiblings(pending) ? undefined : stageOf(openPrerelease(pending) ?? '');
  return { date, pre: stage ?? pre };
}

function highestOf(choices: Choice[]): Choice | undefined {
  return choices.toSorted((a, b) => compareVersions(b.version, a.version))[0];
}

/** Gives a package, and all that share its version, one version: a chosen one, else the highest that any needs. */
async function settle({ workspace, choices, tagsOf, request }: Spread, pkg: Package, why?: string): Promise<void> {
  const group = workspace.sharing(pkg);
  const made = group.flatMap((member) => choices.get(member) ?? []);
  if (made.length === 1 && group.length === 1) return;
  const pendings = await Promise.all(group.map(pendingOf));
  const least = largestBump(['patch', ...pendings.map((pending) => pendingStep(pending).bump)]);
  const needed = (): Choice[] =>
    pendings.flatMap((pending) => {
      const asked = made.length > 0 ? request : followerRequest(pending, request);
      return chooseVersion(pending, tagsOf(pending.pkg), asked, least) ?? [];
    });
  const leading = highestOf(made.filter(({ isChosen }) => isChosen)) ?? highestOf([...made, ...needed()]);
  for (const member of leading ? group : []) {
    const version = leading?.version ?? '';
    const shared = `It shares its version with ${labelOf(member === pkg ? (group.find((one) => one !== pkg) ?? pkg) : pkg)}.`;
    if (choices.get(member)?.version !== version)
      choices.set(member, { version, why: (member === pkg && why) || shared });
  }
}

/** Adds the packages whose requirements no longer fit. Returns what each one's notes say of its siblings. */
async function addFollowers(spread: Spread): Promise<Map<Package, Set<string>>> {
  const { workspace, choices, leftOut } = spread;
  const entries = new Map<Package, Set<string>>();
  // The map grows while it is walked, which carries the walk through the graph.
  for (const [pkg, { version }] of choices) {
    for (const { dependent, fits } of workspace.requirementsOn(pkg)) {
      const endsPrerelease = promotedPrerelease(await pendingOf(pkg), version) !== undefined;
      const pending = endsPrerelease ? await pendingOf(dependent) : undefined;
      // Its final notes would otherwise repeat "Requires core 2.0.0-rc.1." from its candidate's.
      const isOutdated = pending && choices.has(dependent) && candidatesName(pending, pkg);
      const mustFollow = !fits(version) || isOutdated || (pending && isPrereleaseForSiblings(pending));
      if (!mustFollow || leftOut.includes(dependent.base) || !(await canFollow(dependent))) continue;
      const entry = siblingEntry(labelOf(pkg), version);
      entries.set(dependent, (entries.get(dependent) ?? new Set()).add(entry));
      if (!choices.has(dependent)) await settle(spread, dependent, `It requires ${labelOf(pkg)} ${version}.`);
    }
  }
  return entries;
}

/** The prerelease of its sibling that a requirement will ask for after the cut. `^1.2.0` beside 1.3.0-rc.1 asks for none. */
export async function requiredPrerelease(
  { dependent, dependency, fits }: SiblingRequirement,
  choices: ReadonlyMap<Package, { version: string }>,
): Promise<string | undefined> {
  const pending = await pendingOf(dependency);
  const cut = choices.get(dependency)?.version;
  const version = cut ?? openPrerelease(pending);
  // Nobody installs a private package from a registry.
  if (!version || !isPrerelease(version) || isPrivate(dependent)) return undefined;
  // A requirement that does not fit is rewritten only when the sibling is cut.
  if (!fits(version)) return cut;
  const stable = highestVersion(pending.released.filter((released) => !isPrerelease(released)));
  return stable && fits(stable) ? undefined : version;
}

/** Mends one stable version that would require a prerelease. False when there is none left to mend. */
async function mendOneStable(spread: Spread): Promise<boolean> {
  const { workspace, choices, tagsOf, leftOut, request } = spread;
  for (const [pkg, choice] of choices) {
    for (const requirement of isPrerelease(choice.version) ? [] : workspace.requirementsOf(pkg)) {
      const { dependency } = requirement;
      const required = await requiredPrerelease(requirement, choices);
      if (!required || leftOut.includes(dependency.base) || !(await canFollow(dependency))) continue;
      // Only a package that ends its own prereleases ends a sibling's. One that was stable all along becomes a candidate.
      if (!choices.has(dependency) && openPrerelease(await pendingOf(pkg))) {
        const final = chooseVersion(await pendingOf(dependency), tagsOf(dependency), {
          ...request,
          version: FINAL,
          pre: undefined,
        });
        const why = `It is made final, since the stable ${labelOf(pkg)} ${choice.version} requires it.`;
        for (const member of final ? workspace.sharing(dependency) : [])
          choices.set(member, { version: final?.version ?? '', why });
        if (final) return true;
      } else if (!choice.isChosen) {
        const version = asPrerelease(await pendingOf(pkg), tagsOf(pkg), choice.version, stageOf(required) ?? 'rc');
        const why = `It is a prerelease, since it requires ${labelOf(dependency)} ${required}.`;
        for (const member of workspace.sharing(pkg)) choices.set(member, { version, why });
        return true;
      }
    }
  }
  return false;
}

/**
 * Follows shared versions and requirements from the packages that `choices` starts with, and adds to it. Returns what
 * each package's notes say of its siblings.
 */
export async function spreadVersions(spread: Spread): Promise<Map<Package, Set<string>>> {
  const settled = new Set<Package>();
  for (const pkg of [...spread.choices.keys()]) {
    if (!settled.has(pkg)) await settle(spread, pkg);
    for (const member of spread.workspace.sharing(pkg)) settled.add(member);
  }
  // Each mend adds a package or makes one a prerelease, and neither is ever undone, so this ends.
  for (;;) {
    const entries = await addFollowers(spread);
    if (!(await mendOneStable(spread))) return entries;
  }
}
