import * as v from 'valibot';
import { TidingsError } from '../../errors.js';
import { parseJson } from '../../files/json.js';
import { joinPath, pathIn } from '../../files/paths.js';
import { isFile, readTextQuietly } from '../../files/read.js';
import { readManifest } from '../../manifests/index.js';
import { draftBumps, parseBumps, requireBumps } from '../bump-files.js';
import { spacedTitle } from '../categories.js';
import type { Category } from '../change.js';
import { readConfig } from '../config.js';
import { namedIn, type Scheme, type Sign } from '../layout.js';
import { forPackages, packageSet, type ToolPackage, versionInChangelog } from '../package-set.js';
import { directly, folderOf } from '../paths.js';
import { atTopOf, type Site } from '../site.js';

const BUMPS: Category[] = [
  { name: 'major', title: 'Major Changes', bump: 'major' },
  { name: 'minor', title: 'Minor Changes', bump: 'minor' },
  { name: 'patch', title: 'Patch Changes', bump: 'patch' },
  { name: 'noop', title: 'No Release', bump: 'none' },
];

const names = v.optional(v.array(v.string()), []);
const schema = v.object({
  packages: v.optional(v.record(v.string(), v.object({ path: v.optional(v.string(), '.') })), {}),
  changeTags: v.optional(v.record(v.string(), v.string()), {}),
  additionalBumpTypes: names,
});

/** `.changes/<name>.md`, whose front matter gives each package `bump` or `bump:tag`. */
export function open(site: Site): Scheme {
  const top = atTopOf(site);
  const folder = folderOf(top, '.changes');
  const [file, preFile] = [joinPath(folder, 'config.json'), joinPath(folder, 'pre.json')];
  const config = readConfig(top, file, parseJson, schema);
  const packages = Object.entries(config.packages).map(([name, { path }]): ToolPackage => {
    const home = pathIn(top, path, file);
    const version = (): string | undefined =>
      readManifest(top.root, home).version ?? versionInChangelog(top, joinPath(home, 'CHANGELOG.md'));
    return { name, folder: home, version };
  });
  const bumps = [
    ...BUMPS,
    ...config.additionalBumpTypes.map((name): Category => ({ name, title: spacedTitle(name), bump: 'none' })),
  ];
  const tagged = Object.entries(config.changeTags).flatMap(([tag, title]) =>
    bumps.map(({ name, bump }) => ({ name: `${name}:${tag}`, title, bump })),
  );
  const categories = [...bumps, ...tagged];
  // A tag that the config does not list gives no heading, and is no fault.
  const known = (typed: string): string =>
    tagged.some(({ name }) => name === typed) ? typed : typed.replace(/:.*/, '');
  const set = packageSet(site, packages);
  return {
    folder,
    config: file,
    categories,
    identify: directly(/\.md$/),
    expects: ([name]) => name === 'pre.json',
    parse: (text, path) => {
      const items = parseBumps(
        text,
        path,
        Object.keys(config.packages),
        categories.map(({ name }) => name),
        known,
      );
      return forPackages(site, packages, requireBumps(items));
    },
    ...set,
    nextVersions: (changes) => {
      if (!isFile(site.root, preFile)) return set.nextVersions?.(changes);
      throw new TidingsError('Tidings cannot count versions in prerelease mode. Run "covector status".', {
        file: preFile,
      });
    },
    draft: (draft) => draftBumps(folder, draft),
    cutting: { by: 'tool', command: 'covector version' },
  };
}

export function detect(site: Site): Sign | undefined {
  const folder = folderOf(atTopOf(site), '.changes');
  const file = joinPath(folder, 'config.json');
  return /"(?:packages|pkgManagers)"\s*:\s*\{/.test(readTextQuietly(site.root, file))
    ? namedIn(file, folder)
    : undefined;
}
