import { TidingsError } from '../errors.js';
import type { Package } from '../repository/model.js';
import { namedPackage } from '../repository/packages/by-name.js';
import { statedNames } from '../repository/packages/names.js';
import { splitList } from '../text/words.js';

/** `core@2.0.0` or `@acme/core@minor`. */
const NAME_AND_VERSION = /^(.+)@([^@]+)$/;

/** The packages that a version such as `core@2.0.0, cli@minor` names, each with its part. Empty for a plain version. */
export async function addressedVersions(top: Package, version = ''): Promise<Map<Package, string>> {
  const addressed = new Map<Package, string>();
  for (const item of version.includes('@') ? splitList(version) : []) {
    const [, name, part] = NAME_AND_VERSION.exec(item) ?? [];
    if (!name || !part)
      throw new TidingsError(`"${item}" names no package. Write each version as in core@2.0.0, or give one for all.`);
    addressed.set(statedNames(top).includes(name) ? top : await namedPackage(top, name), part);
  }
  return addressed;
}
