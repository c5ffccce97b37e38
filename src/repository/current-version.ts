import { versionsOfFolder } from '../manifests/find-versions.js';
import type { Sources } from '../manifests/sources.js';
import type { Explained, Package } from './model.js';

/** The version in the VERSION file, else in the package's manifest. Callers that share `sources` read each file once. */
export function declaredVersion({ root, base }: Package, sources: Sources = { root }): Explained<string> | undefined {
  const span = versionsOfFolder(sources, base).find(({ isCopy }) => !isCopy);
  return span && { value: span.value, why: `in ${span.file}` };
}
