import { unlessUserError } from '../files/data.js';
import type { Package } from '../repository/model.js';
import { membersOf } from '../repository/packages/members.js';
import { canFollow } from '../repository/packages/roles.js';
import { requirementsAmong, type SiblingRequirement, sharedVersions } from '../repository/packages/siblings.js';
import { groupBy } from '../text/words.js';

/** How the packages of a repository bear on each other's releases. */
export interface Workspace {
  /** The packages with the same version by construction, this one included. */
  sharing(pkg: Package): Package[];
  /** What others need of this package when they are used. Development requirements are no reason for a release. */
  requirementsOn(pkg: Package): SiblingRequirement[];
  /** The same the other way: what this package needs of others. */
  requirementsOf(pkg: Package): SiblingRequirement[];
}

/** Each of `known` replaces the listed package in its folder, so that the caller can look it up by identity. */
export async function workspaceOf(top: Package, known: Package[]): Promise<Workspace> {
  const all = [top, ...(await membersOf(top)), ...known];
  const packages = [...new Map(all.map((pkg) => [pkg.base, pkg])).values()];
  const hasSiblings = packages.length > 1;
  const requirements = hasSiblings ? await requirementsAmong(packages) : [];
  const groupOf = new Map<Package, Package[]>();
  // Groups that have a package in common move as one.
  for (const group of hasSiblings ? await sharedVersions(packages) : []) {
    const joined = [...new Set(group.packages.flatMap((pkg) => groupOf.get(pkg) ?? pkg))];
    for (const pkg of joined) groupOf.set(pkg, joined);
  }
  const inUse = requirements.filter(({ isDevelopment }) => !isDevelopment);
  const [byDependency, byDependent] = [groupBy(inUse, (one) => one.dependency), groupBy(inUse, (one) => one.dependent)];
  return {
    sharing: (pkg) => groupOf.get(pkg) ?? [pkg],
    requirementsOn: (pkg) => byDependency.get(pkg) ?? [],
    requirementsOf: (pkg) => byDependent.get(pkg) ?? [],
  };
}

async function leftBehind(top: Package, pkg: Package, version: string): Promise<Package[]> {
  const { sharing, requirementsOn } = await workspaceOf(top, [pkg]);
  const unfit = sharing(pkg).flatMap((member) => requirementsOn(member).filter(({ fits }) => !fits(version)));
  const found: Package[] = [];
  for (const other of new Set([...sharing(pkg), ...unfit.map(({ dependent }) => dependent)])) {
    if (other !== pkg && (await canFollow(other))) found.push(other);
  }
  return found;
}

/** Where one package is cut alone, names those whose version or requirements change with it. */
export async function warnOfThoseLeftBehind(top: Package, pkg: Package, version: string): Promise<void> {
  // A fault in another package's files is no reason to refuse this one's release.
  const others = (await unlessUserError(leftBehind(top, pkg, version))) ?? [];
  if (others.length === 0) return;
  const names = others.map(({ name, base }) => name ?? (base || 'the root')).join(', ');
  pkg.report.warn(
    `These packages now need a release, as their version or a requirement follows ${version}: ${names}. "prepare --all" would have released them too.`,
  );
}
