import { type Bump, changeKind, usualBump } from '../changelog/change-kinds.js';
import { newestFirst } from '../changelog/order.js';
import { type Entry, pendingEntry } from '../changelog/outline.js';
import { headingDate } from '../changelog/release.js';
import { WORKING_SUFFIX } from '../changelog/unfinished.js';
import { compareVersions, highestVersion } from '../changelog/versions.js';
import { localVersionTags, type VersionTag } from '../project/tag-names.js';
import { declaredVersion } from '../project/version-files.js';
import { bumped, largestBump } from './bump.js';
import { categoryOfTitle } from './categories.js';
import { isEmpty, type Pending } from './pending.js';

export function pendingBump({ scheme, fragments, unreleased }: Pending): Bump {
  const written = unreleased.flatMap(({ title = '', inner = [] }) => {
    const known = categoryOfTitle(scheme?.categories ?? [], title)?.bump;
    // A heading such as "CLI" only groups the kinds below it.
    const titles = changeKind(title) ? [title] : [title, ...inner.map((own) => own.title)];
    return known ?? titles.map(usualBump);
  });
  return largestBump([...written, ...fragments.changes.map(({ category }) => category.bump)]);
}

/** The highest version that this branch has released; with none, the highest tag, or else the version files'. */
export function currentVersion({ project, released }: Pending, tags: VersionTag[]): string | undefined {
  return highestVersion(released) ?? tags.at(-1)?.version ?? declaredVersion(project);
}

/** Refuses to count on from a version that is a date. */
export function versionAfter(pending: Pending, current: string, bump: Bump): string {
  const { outline } = pending.changelog;
  const [entry, ...older] = newestFirst(outline);
  const isCalendar = (own: Entry): boolean =>
    headingDate(outline, own)?.iso?.slice(2, 4) === own.label.version.split('.')[0];
  const calendar = entry !== undefined && older.length > 1 && [entry, ...older.slice(0, 4)].every(isCalendar);
  return bumped(current, bump, calendar);
}

/** The version that the project has already set aside, in a heading or a `-SNAPSHOT`. */
function announcedVersion({ project, changelog }: Pending): string | undefined {
  const label = pendingEntry(changelog.outline)?.label;
  const snapshot = /^(.+)-SNAPSHOT$/.exec(declaredVersion(project) ?? '')?.[1];
  return label?.kind === 'dotted' ? label.version.replace(WORKING_SUFFIX, '') : snapshot;
}

/** Undefined when nothing that is pending calls for a release. */
export function nextVersion(pending: Pending, tags: VersionTag[]): string | undefined {
  if (isEmpty(pending)) return undefined;
  if (pending.scheme?.upcoming) return pending.scheme.upcoming;
  const current = currentVersion(pending, tags) ?? '0.0.0';
  const announced = announcedVersion(pending);
  if (announced && compareVersions(announced, current) > 0) return announced;
  const bump = pendingBump(pending);
  return bump === 'none' ? undefined : versionAfter(pending, current, bump);
}

/** The next version, or where packages are versioned together each one's, as `name@version`. */
export async function nextVersions(pending: Pending): Promise<string[]> {
  const own = pending.scheme?.nextVersions?.(pending.fragments.changes);
  if (own) return Object.entries(own).map(([name, version]) => (name ? `${name}@${version}` : version));
  const version = nextVersion(pending, await localVersionTags(pending.project));
  return version ? [version] : [];
}
