import { readOutline, releasedSections } from '../changelog/outline.js';
import { TidingsError } from '../errors.js';
import { readTextQuietly } from '../files/read.js';
import { groupBy } from '../text/words.js';
import { bumped, largestBump } from '../versions/bump.js';
import { highestVersion } from '../versions/compare.js';
import { withoutV } from '../versions/tags.js';
import type { Category, Change } from './change.js';
import type { Scheme } from './layout.js';
import type { Written } from './roles.js';
import type { Site } from './site.js';

/** A package as a tool that versions several knows it. */
export interface ToolPackage {
  name: string;
  folder: string;
  version(): string | undefined;
}

export type Counting = (current: string, categories: Category[]) => string;

export function byLargestBump(current: string, categories: Category[]): string {
  return bumped(current, largestBump(categories.map(({ bump }) => bump)));
}

export function versionInChangelog({ root }: Site, file: string): string | undefined {
  const sections = releasedSections(readOutline(readTextQuietly(root, file), { file }));
  return highestVersion(sections.map(({ label }) => label.version));
}

/** All of the tool's packages, or for a member of a monorepo its own. */
export function ownPackages(site: Site, all: ToolPackage[]): ToolPackage[] {
  return site.name ? all.filter(({ name, folder }) => name === site.name || folder === site.base) : all;
}

/** Leaves out what a fragment says of other members, and puts each of several packages under its own heading. */
export function forPackages(site: Site, all: ToolPackage[], items: Written[]): Written[] {
  const names = site.name ? [site.name, ...ownPackages(site, all).map(({ name }) => name)] : undefined;
  return items
    .filter(({ component = '', error }) => error || !names || names.includes(component))
    .map((item) => ({ ...item, group: all.length > 1 ? item.component : undefined }));
}

/** What a scheme needs where one folder holds the fragments of all packages. */
export function packageSet(
  site: Site,
  all: ToolPackage[],
  count: Counting = byLargestBump,
): Pick<Scheme, 'servesAll' | 'components' | 'nextVersions' | 'whenEmpty'> {
  const packages = ownPackages(site, all);
  const isAlone = packages.length < 2;
  return {
    servesAll: true,
    whenEmpty: site.name ? 'valid' : undefined,
    components: {
      choices: packages.map(({ name }) => name),
      folders: new Map(all.map(({ name, folder }) => [name, folder])),
      required: true,
      several: true,
    },
    nextVersions: (changes) => {
      const counting = changes.filter(({ category }) => category.bump !== 'none');
      const versions: Record<string, string> = {};
      for (const [name, same] of [...groupBy(counting, ({ component = '' }) => component)].sort()) {
        const current = packages.find((pkg) => pkg.name === name)?.version();
        if (!current && isAlone) return undefined;
        if (!current)
          throw new TidingsError(
            `The version of "${name}" could not be read, so the next one is unknown. Ask the tool that cuts the release.`,
          );
        versions[isAlone ? '' : name] = count(
          current,
          same.map(({ category }) => category),
        );
      }
      return versions;
    },
  };
}

/** The highest version among names such as `v1.2.0.md`. */
export function highestNamed(names: string[], ending = ''): string | undefined {
  const stems = names.filter((name) => name.endsWith(ending)).map((name) => name.slice(0, name.length - ending.length));
  return highestVersion(stems.filter((stem) => /^v?\d+\.\d/.test(stem)).map(withoutV));
}

/** The next version of a lone package. Undefined, to count in the usual way, where the layout knows no current one. */
export function loneNextVersion(current: string | undefined, changes: Change[]): Record<string, string> | undefined {
  const categories = changes.map(({ category }) => category).filter(({ bump }) => bump !== 'none');
  return current && categories.length > 0 ? { '': byLargestBump(current, categories) } : undefined;
}
