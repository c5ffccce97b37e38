import { changelogGeneratorOf } from '../repository/commits/generator.js';
import { schemeOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';

/** The tool whose work `from-commits` could take over. Undefined once the project has decided, or keeps fragments. */
export async function generatorToReplace(pkg: Package): Promise<string | undefined> {
  const hasDecided = pkg.settings['from-commits'] !== undefined || (await schemeOf(pkg)) !== undefined;
  return hasDecided ? undefined : changelogGeneratorOf(pkg)?.value;
}
