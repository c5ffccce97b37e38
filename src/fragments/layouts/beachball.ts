import inc from 'semver/functions/inc.js';
import { textAt, textsAt, valueAt } from '../../files/data.js';
import { parseJson } from '../../files/json.js';
import { joinPath, pathIn } from '../../files/paths.js';
import { componentsOf } from '../bump-files.js';
import { unlessExact } from '../categories.js';
import type { Category } from '../change.js';
import { listWithout, withReference } from '../entries.js';
import { namedIn, type Scheme, type Sign } from '../layout.js';
import { type NpmPackage, npmPackages, npmPackagesAfter } from '../npm-packages.js';
import { forPackages, packageSet } from '../package-set.js';
import { directly } from '../paths.js';
import type { Draft, NewFile, Written } from '../roles.js';
import { atTopOf, type Site } from '../site.js';
import { type BeachballConfig, readBeachballConfig } from './beachball-config.js';

/** The largest first. */
const TYPES = [
  { name: 'major', title: 'Major changes', bump: 'major' },
  { name: 'premajor', title: 'Major changes (prerelease)', bump: 'major' },
  { name: 'minor', title: 'Minor changes', bump: 'minor' },
  { name: 'preminor', title: 'Minor changes (prerelease)', bump: 'minor' },
  { name: 'patch', title: 'Patches', bump: 'patch' },
  { name: 'prepatch', title: 'Patches (prerelease)', bump: 'patch' },
  { name: 'prerelease', title: 'Changes', bump: 'patch' },
  { name: 'none', title: 'No release', bump: 'none' },
] as const;

function count(current: string, categories: Category[]): string {
  const largest = TYPES.find((type) => categories.some(({ name }) => name === type.name))?.name ?? 'none';
  return (largest !== 'none' && inc(current, largest)) || current;
}

function changeOf(record: unknown, packages: NpmPackage[], disallowed: string[]): Written {
  const [component, category = ''] = [textAt(record, 'packageName'), textAt(record, 'type')];
  if (!component) return { error: 'The change has no "packageName". Add it.' };
  const pkg = packages.find(({ name }) => name === component);
  if (valueAt(pkg?.data, 'private'))
    return { error: `"${component}" is private, so beachball skips this change. Delete it.` };
  const key = 'beachball.disallowedChangeTypes';
  const refused = valueAt(pkg?.data, key) === undefined ? disallowed : textsAt(pkg?.data, key);
  const allowed = TYPES.map(({ name }) => name).filter((name) => !refused.includes(name));
  const unknown =
    pkg || packages.length === 0
      ? undefined
      : unlessExact(
          'package',
          component,
          packages.map(({ name }) => name),
        );
  const error = refused.includes(category)
    ? `The type "${category}" is disallowed here. Use one of: ${allowed.join(', ')}.`
    : unlessExact('type', category, allowed);
  return {
    category,
    component,
    text: textAt(record, 'comment'),
    mayBeEmpty: category === 'none',
    error: unknown ?? error,
  };
}

function draft(folder: string, wanted: Draft): NewFile {
  const type = wanted.category.name;
  const changes = componentsOf(wanted).map((packageName) => ({
    type,
    comment: withReference(wanted),
    packageName,
    email: 'email not defined',
    dependentChangeType: type === 'none' ? 'none' : 'patch',
  }));
  return {
    path: joinPath(folder, `${wanted.name}.json`),
    text: `${JSON.stringify(changes.length > 1 ? { changes } : changes[0], null, 2)}\n`,
  };
}

function folderIn(top: Site, config: BeachballConfig | undefined): string {
  return top.fragments ?? pathIn(top, config?.changeDir ?? 'change', config?.file);
}

/** `change/<name>.json`, with a package, a type and a comment. */
export async function open(site: Site): Promise<Scheme> {
  const top = atTopOf(site);
  const config = readBeachballConfig(top);
  const folder = folderIn(top, config);
  const members = await npmPackages(top);
  const reader = (packages: NpmPackage[]): Partial<Scheme> => ({
    ...packageSet(
      site,
      packages.filter(({ data }) => !valueAt(data, 'private')),
      count,
    ),
    parse: (text, file) => {
      const data = parseJson(text, file);
      const grouped = valueAt(data, 'changes');
      const items = (Array.isArray(grouped) ? grouped : [data]).map((record) =>
        changeOf(record, packages, config?.disallowed ?? []),
      );
      return forPackages(site, packages, items);
    },
  });
  return {
    folder,
    config: config?.file,
    assumed: config?.assumed,
    categories: [...TYPES],
    identify: directly(/\.json$/),
    ...reader(members),
    readerAfter: async (changes) => reader(await npmPackagesAfter(members, changes)),
    look: { list: listWithout('none') },
    draft: (wanted) => draft(folder, wanted),
    cutting: { by: 'tool', command: 'beachball bump' },
  };
}

export function detect(site: Site): Sign | undefined {
  const config = readBeachballConfig(atTopOf(site));
  return config && namedIn(config.file, folderIn(atTopOf(site), config));
}
