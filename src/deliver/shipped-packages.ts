import type { PackageChoice } from '../cut/selection.js';
import { workspaceOf } from '../cut/workspace.js';
import type { Package } from '../repository/model.js';
import { namedPackage } from '../repository/packages/by-name.js';
import { namesOneSource, packagesOf, packagesToRead } from '../repository/packages/list.js';
import { roleOf } from '../repository/packages/roles.js';
import { requireWholeCheckout } from './checkout-state.js';

export interface Coverage {
  /** The packages whose newest version is published. */
  packages: Package[];
  /** The same for the cut. */
  choice: PackageChoice;
}

/** The named packages, and those that a cut of theirs may take along. */
async function withFollowers(top: Package, names: string[]): Promise<Package[]> {
  const packages = new Set<Package>();
  for (const name of names) packages.add(await namedPackage(top, name));
  const { sharing, requirementsOn } = await workspaceOf(top, [...packages]);
  // The set grows while it is walked.
  for (const pkg of packages)
    for (const other of [...sharing(pkg), ...requirementsOn(pkg).map(({ dependent }) => dependent)])
      packages.add(other);
  return [...packages];
}

/** Every package, unless the options single some out. */
export async function shippedPackages(start: Package, names: string[] | undefined): Promise<Coverage> {
  const all = !(start.options.package || namesOneSource(start) || names?.length);
  const chosen = names?.length ? await withFollowers(start.parent ?? start, names) : [start];
  const packages = all ? await packagesToRead(start, true) : chosen;
  const copied: string[] = [];
  for (const pkg of all ? await packagesOf(start) : [])
    if ((await roleOf(pkg)).value === 'copied') copied.push(pkg.base);
  await requireWholeCheckout(packages, all);
  return { packages, choice: { all, packages: names, leaveOut: copied } };
}
