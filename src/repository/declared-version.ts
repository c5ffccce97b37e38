import { quietly, valueAt } from '../files/data.js';
import { readJson } from '../files/json.js';
import { joinPath } from '../files/paths.js';
import { versionsOfFolder } from '../manifests/find-versions.js';
import { manifestsOf } from '../manifests/index.js';
import type { Sources } from '../manifests/sources.js';
import type { Explained, Package } from './model.js';

/** The version in the VERSION file, else in the package's manifest. Callers that share `sources` read each file once. */
export function declaredVersion({ root, base }: Package, sources: Sources = { root }): Explained<string> | undefined {
  const span = versionsOfFolder(sources, base).find(({ isCopy }) => !isCopy);
  return span && { value: span.value, why: `in ${span.file}` };
}

/** Whether its manifest keeps it from the registry. A package.json with no name can say so too. */
export function isPrivate({ root, repository, base }: Package): boolean {
  const npm = quietly(() => readJson(root, joinPath(base, 'package.json'))?.data);
  return manifestsOf(repository, base).some((manifest) => manifest.private) || Boolean(valueAt(npm, 'private'));
}

export function isPublished(pkg: Package): boolean {
  return declaredVersion(pkg, pkg.repository) !== undefined && !isPrivate(pkg);
}
