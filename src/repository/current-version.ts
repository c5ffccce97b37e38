import { versionsOfFolder } from '../manifests/find-versions.js';
import type { Sources } from '../manifests/sources.js';
import { highestVersion } from '../versions/compare.js';
import type { VersionTag } from '../versions/tags.js';
import type { Explained, Package } from './model.js';

/** The version in the VERSION file, else in the package's manifest. Callers that share `sources` read each file once. */
export function declaredVersion({ root, base }: Package, sources: Sources = { root }): Explained<string> | undefined {
  const span = versionsOfFolder(sources, base).find(({ isCopy }) => !isCopy);
  return span && { value: span.value, why: `in ${span.file}` };
}

/** The highest of the released versions; with none, the highest tag, or else the version files'. */
export function currentVersionOf(pkg: Package, released: string[], tags: VersionTag[]): Explained<string> | undefined {
  const [highest, tag] = [highestVersion(released), tags.at(-1)];
  if (highest) return { value: highest, why: 'the highest version in its notes' };
  return tag ? { value: tag.version, why: `the highest tag, ${tag.name}` } : declaredVersion(pkg);
}
