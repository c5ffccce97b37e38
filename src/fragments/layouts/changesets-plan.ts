import picomatch from 'picomatch';
import satisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';
import { quietly, textAt, valueAt } from '../../files/data.js';
import { readJson } from '../../files/json.js';
import { joinPath } from '../../files/paths.js';
import { type Bump, bumped, largestBump } from '../../versions/bump.js';
import { highestVersion } from '../../versions/compare.js';
import type { NpmPackage } from '../npm-packages.js';
import type { Site } from '../site.js';

/** How one package's release draws in others. */
export interface Rules {
  /** Groups that are always released together, with one version. */
  fixed: string[][];
  /** Groups whose members share a version when they are released. */
  linked: string[][];
  /** Whether changesets gives the package new versions. */
  isVersioned(pkg: NpmPackage): boolean;
  /** When a peer's minor or major step is a major one for the package that asks for it. */
  peersBreak: 'always' | 'out of range' | 'never';
  /** A dependant gets a patch even if its range allows the new version. */
  alwaysFollow: boolean;
  /** Only `workspace:` ranges tie packages together. */
  workspaceOnly: boolean;
  /** The name of the prereleases, in pre mode. */
  preTag?: string;
}

const DEPENDENCY_KINDS = ['dependencies', 'optionalDependencies', 'peerDependencies'];

/** The range in which one member asks for another. Undefined where it takes that package from elsewhere. */
function rangeOf(written: unknown, current: string, shared: string, { workspaceOnly }: Rules): string | undefined {
  if (typeof written !== 'string') return undefined;
  const range = /^workspace:(.*)/.exec(written)?.[1];
  if (range === undefined) return !workspaceOnly && satisfies(current, written) ? written : undefined;
  if (range === '^' || range === '~') return range + shared;
  return range !== '*' && validRange(range) ? range : shared;
}

/** The version that `changeset version` gives each package, from the bumps that the changesets ask for. */
export function plannedVersions(asked: Map<string, Bump>, packages: NpmPackage[], rules: Rules): Map<string, string> {
  const bumps = new Map(asked);
  const current = new Map(packages.map(({ name, version }) => [name, version() ?? '0.0.0']));
  const versioned = packages.filter(rules.isVersioned);
  const membersOf = (globs: string[]): string[] => [...current.keys()].filter((name) => picomatch.isMatch(name, globs));
  const [fixed, linked] = [rules.fixed.map(membersOf), rules.linked.map(membersOf)];
  const groupOf = (name: string, groups: string[][]): string[] => groups.find((group) => group.includes(name)) ?? [];

  function startOf(name: string): string {
    const sharing = [name, ...groupOf(name, fixed), ...groupOf(name, linked)];
    return highestVersion(sharing.flatMap((other) => current.get(other) ?? [])) ?? '0.0.0';
  }

  function versionOf(name: string): string {
    const from = startOf(name);
    const version = bumped(from, bumps.get(name) ?? 'none');
    return rules.preTag ? `${version}-${rules.preTag}.${Number(/-.*\.(\d+)$/.exec(from)?.[1] ?? -1) + 1}` : version;
  }

  function bumpFor({ data }: NpmPackage, dependency: string, kind: string): Bump {
    const ranges = valueAt(data, kind);
    const written = Object.entries(ranges ?? {}).find(([name]) => name === dependency)?.[1];
    const range = rangeOf(written, current.get(dependency) ?? '0.0.0', startOf(dependency), rules);
    if (range === undefined) return 'none';
    const isLeft = !satisfies(versionOf(dependency), range);
    const breaks = rules.peersBreak === 'always' || (rules.peersBreak === 'out of range' && isLeft);
    if (kind === 'peerDependencies' && bumps.get(dependency) !== 'patch' && breaks) return 'major';
    return isLeft || rules.alwaysFollow ? 'patch' : 'none';
  }

  function raise(pkg: NpmPackage): boolean {
    const { name } = pkg;
    const present = bumps.get(name) ?? 'none';
    const sharing = [...groupOf(name, fixed), ...(bumps.has(name) ? groupOf(name, linked) : [])];
    const needed = largestBump([
      present,
      ...sharing.map((other) => bumps.get(other) ?? 'none'),
      ...[...bumps.keys()].flatMap((other) => DEPENDENCY_KINDS.map((kind) => bumpFor(pkg, other, kind))),
    ]);
    if (needed !== present) bumps.set(name, needed);
    return needed !== present;
  }

  // Bumps only grow, so this ends.
  while (versioned.filter(raise).length > 0);
  return new Map([...bumps.keys()].sort().map((name) => [name, versionOf(name)]));
}

/** Version 3 stopped versioning private packages by default, and stopped making a peer's step a major one. */
export function isVersion3({ root, base }: Site): boolean {
  const dataOf = (name: string): unknown => quietly(() => readJson(root, joinPath(base, name))?.data);
  const installed = textAt(dataOf('node_modules/@changesets/cli/package.json'), 'version');
  const wanted = textAt(dataOf('package.json'), 'devDependencies.@changesets/cli', 'dependencies.@changesets/cli');
  return Number(/^\D{0,2}(\d+)/.exec(installed ?? wanted ?? '')?.[1]) >= 3;
}
