import { childOf, type Located, nodesAt, spansAt, spansMatching, textIn, textsIn } from '../../files/located.js';
import { joinPath } from '../../files/paths.js';
import type { Changes, Dialect, Ecosystem, Edit, Manifest, Requirement } from '../ecosystem.js';
import { locksOf, replacing } from '../locks.js';
import { filesUpFrom, folderOf, pathBeside, type Sources, tomlOf } from '../sources.js';
import { SEMVER } from '../spelling.js';

const RANGES: Dialect = {
  bare: 'caret',
  hidesPrereleases: true,
  starHidesPrereleases: true,
  candidateJoin: ', >=',
  joinedStar: '>=0.0.0',
};
const MANIFEST = /^Cargo\.toml$/;
const NEEDED = ['dependencies', 'build-dependencies', 'build_dependencies'];
const FOR_DEVELOPMENT = ['dev-dependencies', 'dev_dependencies'];

function entriesOf(toml: Located | undefined, tables: string[]): Located[] {
  return nodesAt(toml, ...tables.flatMap((table) => [`${table}.*`, `target.*.${table}.*`]));
}

function workspaceOf(sources: Sources, file: string): Located | undefined {
  const named = textIn(tomlOf(sources, file), 'package.workspace');
  const folder = (named && pathBeside(sources, file, named)) ?? folderOf(file);
  return filesUpFrom(sources, folder, MANIFEST)
    .map((above) => tomlOf(sources, above))
    .find((toml) => childOf(toml, 'workspace'));
}

/** Only a dependency with a path, or one that a patch gives a path, means the sibling and not its published copy. */
function requirements(sources: Sources, { file }: Manifest): Requirement[] {
  const [toml, workspace] = [tomlOf(sources, file), workspaceOf(sources, file)];
  const patches = [toml, workspace].flatMap((manifest) => nodesAt(manifest, 'patch.*.*'));
  const patched = new Set(patches.flatMap((patch) => (childOf(patch, 'path') ? patch.key : [])));
  const inherited = nodesAt(workspace, 'workspace.dependencies')[0];
  const requirementOf = (written: Located, isDevelopment: boolean): Requirement[] => {
    const entry = textIn(written, 'workspace') === 'true' ? childOf(inherited, written.key) : written;
    const name = textIn(entry, 'package') ?? written.key;
    const [span, isLocal] = [entry?.span ?? spansAt(entry, 'version')[0], childOf(entry, 'path') !== undefined];
    return span && (isLocal || patched.has(name)) ? [{ ...span, name, dialect: RANGES, isDevelopment, isLocal }] : [];
  };
  const others = [...entriesOf(toml, FOR_DEVELOPMENT), ...nodesAt(toml, 'workspace.dependencies.*', 'patch.*.*')];
  return [
    ...entriesOf(toml, NEEDED).flatMap((entry) => requirementOf(entry, false)),
    ...others.flatMap((entry) => requirementOf(entry, true)),
  ];
}

/** A crate from a path has no source. Where two crates share a name, those that use one name its version too. */
function lockEdits(sources: Sources, { moves, manifests }: Changes): Edit[] {
  const byName = new Map(moves.map((move) => [move.manifest.name, move]));
  return locksOf(sources, manifests, /^Cargo\.lock$/).flatMap((lock) =>
    nodesAt(tomlOf(sources, lock), 'package.*').flatMap((entry) => {
      const move = childOf(entry, 'source') ? undefined : byName.get(textIn(entry, 'name'));
      const uses = spansAt(entry, 'dependencies.*').flatMap((span) =>
        spansMatching(span, /^(?<name>\S+) (?<span>\S+)$/),
      );
      return [
        ...(move ? replacing(spansAt(entry, 'version'), move.to) : []),
        ...uses.flatMap((use) => {
          const used = byName.get(use.name);
          return used?.from === use.value ? replacing([use], used.to) : [];
        }),
      ];
    }),
  );
}

export const cargo: Ecosystem = {
  name: 'Cargo',
  manifests: MANIFEST,
  spelling: SEMVER,
  read: (sources, file) => {
    const toml = tomlOf(sources, file);
    const excluded = textsIn(toml, 'workspace.exclude.*').map((path) => `!${path.replace(/^\.\/|\/$/g, '')}{,/**}`);
    return {
      name: textIn(toml, 'package.name'),
      version: textIn(toml, 'package.version'),
      private: textIn(toml, 'package.publish') === 'false',
      repository: textIn(toml, 'package.repository', 'workspace.package.repository'),
      workspace: { key: 'workspace.members', globs: [...textsIn(toml, 'workspace.members.*'), ...excluded] },
    };
  },
  versions: (sources, { file }) => {
    const toml = tomlOf(sources, file);
    const inherits = textIn(toml, 'package.version.workspace') === 'true';
    const own = spansAt(toml, 'package.version');
    const shared = spansAt(inherits ? workspaceOf(sources, file) : toml, 'workspace.package.version');
    return [...own, ...shared.map((span) => ({ ...span, isCopy: own.length > 0 }))];
  },
  requirements,
  // Crates that are kept out of a workspace, as cargo-fuzz's is, still use its members and have lock files of their own.
  linkedFolders: (sources, { file }) => {
    const toml = tomlOf(sources, file);
    const entries = [...entriesOf(toml, [...NEEDED, ...FOR_DEVELOPMENT]), ...nodesAt(toml, 'workspace.dependencies.*')];
    const paths = [...entries.flatMap((entry) => textsIn(entry, 'path')), ...textsIn(toml, 'workspace.exclude.*')];
    return [joinPath(folderOf(file), 'fuzz'), ...paths.flatMap((path) => pathBeside(sources, file, path) ?? [])];
  },
  lockEdits,
};
