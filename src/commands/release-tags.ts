import { matchingEntries } from '../changelog/lookup.js';
import { compareVersions, isPrerelease, parseTag } from '../changelog/versions.js';
import { TidingsError } from '../errors.js';
import { isOwnChangelog, isOwnName, rootChangelog } from '../project/identity.js';
import type { Project } from '../project/project.js';
import { ownTags, rivalVersions, tagsByVersion } from '../project/tag-names.js';
import { versionByTemplate } from '../project/tag-template.js';

/** Whether one of these tags is a higher stable version of the same package. */
export function isBackport(project: Project, tag: string, version: string, stable: string[]): boolean {
  return rivalVersions(project, tag, stable).some(
    (other) => !isPrerelease(other) && compareVersions(other, version) > 0,
  );
}

/** Whether the user has said that this tag goes with this changelog. */
function isVouchedFor(project: Project, tag: string): boolean {
  return Boolean(project.options.changelog || versionByTemplate(project.settings.tag, tag, project.package));
}

/** The name in a tag, if nothing shows it to be this project's. */
function strangeName(project: Project, tag: string): string | undefined {
  const name = parseTag(tag)?.name;
  return name && !isVouchedFor(project, tag) && !isOwnName(project, name) ? name : undefined;
}

/** In a package's folder, another package's tag would get this one's notes. */
export async function requireOwnTag(project: Project, tag: string): Promise<void> {
  const name = project.base ? strangeName(project, tag) : undefined;
  if (!name) return;
  const other = await (await import('../project/packages.js')).findPackage({ ...project, base: '' }, name);
  if (!other || other.base === project.base) return;
  throw new TidingsError(
    `The tag "${tag}" belongs to ${other.base}/, not to ${project.base}/. Run from the repository's root with no "package", or narrow the workflow's tags.`,
  );
}

/** In a package's folder, a tag of the project at the root would have its release overwritten. */
export function requireNotRootTag(project: Project, tag: string): void {
  const root = parseTag(tag)?.name || isVouchedFor(project, tag) ? undefined : rootChangelog(project);
  if (!root?.file || isOwnChangelog(project, root.file) || matchingEntries(root, tag).length === 0) return;
  throw new TidingsError(
    `The tag "${tag}" belongs to ${root.file}, not to ${project.base}/. Narrow the workflow's tags, or name the package's changelog with the "changelog" input or flag.`,
  );
}

/** A tag such as `docs-v1.2.0` does not borrow the notes that `v1.2.0` was released with. */
export function requireUnclaimed(project: Project, tag: string, version: string, released: string[]): void {
  const name = strangeName(project, tag);
  const owner = name && tagsByVersion(ownTags(project, released))(version);
  if (!owner || parseTag(owner.name)?.name === name) return;
  throw new TidingsError(
    `The notes of ${version} are released as ${owner.name}, and no changelog was found for "${name}". Narrow the workflow's tags, list it under [[packages]], or set "changelog".`,
  );
}
