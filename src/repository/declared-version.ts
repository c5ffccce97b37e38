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

/** Whether its manifest has a version, and does not keep it from the registry. */
export function isPublished(pkg: Package): boolean {
  const { root, repository, base } = pkg;
  if (!declaredVersion(pkg, repository) || manifestsOf(repository, base).some((one) => one.private)) return false;
  return !valueAt(
    quietly(() => readJson(root, joinPath(base, 'package.json'))?.data),
    'private',
  );
}
