import { posix } from 'node:path';
import * as v from 'valibot';
import { joinPath, pathIn } from '../../files/paths.js';
import { isFile, readTextQuietly } from '../../files/read.js';
import { parseToml } from '../../files/toml.js';
import { readManifest } from '../../manifests/index.js';
import { workspaceMembers } from '../../manifests/workspaces.js';
import { bumped, largestBump } from '../../versions/bump.js';
import { numbersOf } from '../../versions/compare.js';
import { draftBumps, parseBumps, requireBumps } from '../bump-files.js';
import { unlessExact } from '../categories.js';
import type { Category } from '../change.js';
import { firstFile, readConfig } from '../config.js';
import { namedIn, type Scheme, type Sign, shownBy } from '../layout.js';
import { forPackages, packageSet, type ToolPackage, versionInChangelog } from '../package-set.js';
import { directly, folderOf, namesIn } from '../paths.js';
import type { Written } from '../roles.js';
import { atTopOf, type Site } from '../site.js';

const CONFIG = 'knope.toml';
const LONE = 'default';
const TYPES: Category[] = [
  { name: 'major', title: 'Breaking Changes', bump: 'major' },
  { name: 'minor', title: 'Features', bump: 'minor' },
  { name: 'patch', title: 'Fixes', bump: 'patch' },
];

const pkg = v.object({
  versioned_files: v.optional(v.array(v.union([v.string(), v.object({ path: v.string() })])), []),
  changelog: v.optional(v.string()),
  extra_changelog_sections: v.optional(
    v.array(v.object({ name: v.string(), types: v.optional(v.array(v.string()), []) })),
    [],
  ),
});
const schema = v.object({
  package: v.optional(pkg),
  packages: v.optional(v.record(v.string(), pkg), {}),
  changes: v.optional(v.object({ ignore_conventional_commits: v.optional(v.boolean()) })),
});

interface KnopePackage extends ToolPackage {
  changelog?: string;
  /** The types that its changelog has a section for. */
  types: Category[];
}

function packageOf(top: Site, name: string, config: v.InferOutput<typeof pkg>, home?: string): KnopePackage {
  const [first] = config.versioned_files;
  const place = (path: string): string => pathIn(top, path, joinPath(top.base, CONFIG));
  const folder = place(
    home ?? posix.dirname((typeof first === 'string' ? first : first?.path) ?? config.changelog ?? '.'),
  );
  const changelog = config.changelog && place(config.changelog);
  const extra = config.extra_changelog_sections.flatMap(({ name: title, types }) =>
    types.map(
      (type): Category => ({ name: type, title, bump: TYPES.find((known) => known.name === type)?.bump ?? 'patch' }),
    ),
  );
  const version = (): string | undefined =>
    readManifest(top.root, folder).version ?? versionInChangelog(top, changelog ?? joinPath(folder, 'CHANGELOG.md'));
  return {
    name,
    folder,
    changelog,
    version,
    types: [...TYPES.filter((type) => !extra.some((known) => known.name === type.name)), ...extra],
  };
}

async function packagesOf(top: Site, config: v.InferOutput<typeof schema>): Promise<KnopePackage[]> {
  const named = config.package ? { [LONE]: config.package } : config.packages;
  if (Object.keys(named).length > 0) return Object.entries(named).map(([name, table]) => packageOf(top, name, table));
  const members = await workspaceMembers(top.root, top.base);
  return (members.length > 0 ? members : [{ name: LONE, path: '.' }]).map(({ name, path }) =>
    packageOf(top, name, v.parse(pkg, {}), path),
  );
}

/** Below 1.0.0 a breaking change raises the middle number, and all else the last. */
function count(current: string, categories: Category[]): string {
  const bump = largestBump(categories.map((category) => category.bump));
  return bumped(current, numbersOf(current)[0] === 0 ? (bump === 'major' ? 'minor' : 'patch') : bump);
}

/** `.changeset/<name>.md`, whose front matter gives each of knope's packages a type. */
export async function open(site: Site): Promise<Scheme> {
  const top = atTopOf(site);
  const [folder, file] = [folderOf(top, '.changeset'), joinPath(top.base, CONFIG)];
  const config = readConfig(top, file, parseToml, schema);
  const packages = await packagesOf(top, config);
  const categories = [...new Map(packages.flatMap(({ types }) => types.map((type) => [type.name, type]))).values()];
  const set = packageSet(site, packages, count);
  // A type that the package has no section for raises its version and prints nothing.
  const checked = (item: Written): Written => {
    const types = packages.find(({ name }) => name === item.component)?.types.map(({ name }) => name) ?? [];
    return {
      ...item,
      error: item.error ?? unlessExact('category', item.category ?? '', types),
      text: item.text?.replace(/^\s*#+ +/, ''),
    };
  };
  const [names, typeNames] = [packages.map(({ name }) => name), categories.map(({ name }) => name)];
  let isSaid = config.changes?.ignore_conventional_commits;
  return {
    folder,
    config: file,
    changelog: packages.length === 1 && !site.name ? packages[0]?.changelog : undefined,
    categories,
    identify: directly(/\.md$/),
    parse: (text, path) =>
      forPackages(site, packages, requireBumps(parseBumps(text, path, names, typeNames)).map(checked)),
    ...set,
    nextVersions: (changes) => {
      if (!isSaid) site.report.info('knope also counts conventional commits. Tidings counts only the change files.');
      isSaid = true;
      return set.nextVersions?.(changes);
    },
    draft: (draft) =>
      draftBumps(folder, { ...draft, text: `# ${draft.text}` }, (name) =>
        /^\w/.test(name) ? name : JSON.stringify(name),
      ),
    readme: 'README.txt',
    cutting: { by: 'tool', command: 'knope release' },
  };
}

/** changesets keeps its files in the same folder and form, but needs a package.json and has no `default`. */
export function detect(site: Site): Sign | undefined {
  const top = atTopOf(site);
  const folder = folderOf(top, '.changeset');
  const names = namesIn(site, folder);
  const files = names.filter((name) => directly(/\.md$/)([name])).map((name) => joinPath(folder, name));
  const lone = files.find((path) => /^\s*---\ndefault *:/.test(readTextQuietly(site.root, path)));
  const isNpm = isFile(site.root, joinPath(top.base, 'package.json'));
  const [file, hasRival] = [firstFile(top, [CONFIG]), names.includes('config.json')];
  if (file) return !hasRival || lone || !isNpm ? namedIn(file, folder) : undefined;
  if (hasRival || !folder.endsWith('.changeset')) return undefined;
  if (lone) return { ...shownBy(`the package "${LONE}" in ${lone}`, folder), claimed: true };
  const isBare = !isNpm && names.length > 0 && files.length === 0;
  return isBare ? { ...shownBy(`${folder}/ with no config.json or package.json`, folder), claimed: true } : undefined;
}
