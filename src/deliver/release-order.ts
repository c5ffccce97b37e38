import { workspaceOf } from '../cut/workspace.js';
import type { Package } from '../repository/model.js';
import { groupBy } from '../text/words.js';

/** A package comes before those that require it, also through one that is not among the items. A circle is cut anywhere. */
export async function inDependencyOrder<Item extends { pkg: Package }>(top: Package, items: Item[]): Promise<Item[]> {
  if (items.length < 2) return items;
  const packages = new Set(items.map(({ pkg }) => pkg));
  const { requirementsOn } = await workspaceOf(top, [...packages]);
  // The set grows while it is walked.
  for (const pkg of packages) for (const { dependent } of requirementsOn(pkg)) packages.add(dependent);
  const needs = groupBy([...packages].flatMap(requirementsOn), ({ dependent }) => dependent);
  const [seen, ranks] = [new Set<Package>(), new Map<Package, number>()];
  const visit = (pkg: Package): void => {
    if (seen.has(pkg)) return;
    seen.add(pkg);
    for (const { dependency } of needs.get(pkg) ?? []) visit(dependency);
    ranks.set(pkg, ranks.size);
  };
  for (const { pkg } of items) visit(pkg);
  return items.toSorted((a, b) => (ranks.get(a.pkg) ?? 0) - (ranks.get(b.pkg) ?? 0));
}
