import { hasOrigin } from '../git/remote.js';
import { currentBranch } from '../git/run.js';
import type { Push } from '../inspect/rule.js';
import { openOrigin } from '../repository/address.js';
import type { Package } from '../repository/model.js';

/** For the inspection: where this checkout's tags would be pushed. A dry run may have no remote. */
export async function pushOf(pkg: Package, fallbackBranch?: string): Promise<Push | undefined> {
  if (!(await hasOrigin(pkg.root))) return undefined;
  return { remote: await openOrigin(pkg), branch: (await currentBranch(pkg.root)) ?? fallbackBranch };
}
