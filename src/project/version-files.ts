import { posix, resolve } from 'node:path';
import { findNodeAtLocation } from 'jsonc-parser/lib/esm/main.js';
import { glob, globSync } from 'tinyglobby';
import { versionPattern } from '../changelog/new-title.js';
import { compareVersions, withoutV } from '../changelog/versions.js';
import { TidingsError } from '../errors.js';
import { jsonTree, parseJson } from '../files/json.js';
import { joinPath, partsBelow } from '../files/paths.js';
import type { Write } from '../files/plan.js';
import { findFile, isFile, readDecoded, readText } from '../files/read.js';
import { parseToml, readToml } from '../files/toml.js';
import { editLines } from '../text/encoding.js';
import { lineAt, withUnixLineEnds } from '../text/lines.js';
import { escapeRegExp } from '../text/words.js';
import { readManifest, valueAt } from './manifests.js';
import { type Project, pathIn } from './project.js';

/** Where a version stands in a file's text. */
interface Spot {
  offset: number;
  value: string;
}

const TOML_KEYS = ['package.version', 'workspace.package.version', 'project.version', 'tool.poetry.version'];

function jsonSpots(text: string, file: string, paths: string[][]): Spot[] {
  parseJson(text, file);
  const tree = jsonTree(text);
  return paths.flatMap((path) => {
    const node = tree && findNodeAtLocation(tree, path);
    return node?.type === 'string' ? { offset: node.offset + 1, value: String(node.value) } : [];
  });
}

/** The parser keeps no positions, so each candidate is changed in turn to see whether it is the project's own. */
function tomlSpots(text: string, file: string): Spot[] {
  parseToml(text, file);
  return Array.from(text.matchAll(/(?<=\bversion["']?[ \t]*=[ \t]*["'])[\w.+-]+/g)).flatMap(({ index, 0: value }) => {
    const probe = parseToml(`${text.slice(0, index)}?${text.slice(index)}`, file);
    return TOML_KEYS.some((key) => valueAt(probe, key) === `?${value}`) ? { offset: index, value } : [];
  });
}

function spotsIn(text: string, file: string, previous?: string): Spot[] {
  if (file.endsWith('.json')) return jsonSpots(text, file, [['version']]);
  if (/(?:^|\/)(?:Cargo|pyproject)\.toml$/.test(file)) return tomlSpots(text, file);
  const alone = /^(\s*v?)(\d[\w.+-]*)\s*$/.exec(text);
  if (alone) return [{ offset: alone[1]?.length ?? 0, value: alone[2] ?? '' }];
  if (!previous) return [];
  const pattern = new RegExp(`${versionPattern(previous).source}(?:-SNAPSHOT)?`, 'g');
  const spots = Array.from(text.matchAll(pattern), ({ index, 0: value }) => ({ offset: index, value }));
  if (text.slice(spots[0]?.offset, spots.at(-1)?.offset).includes('\n')) return [];
  // Beside the project's own version, one in a requirement is a dependency's.
  const own = spots.filter(({ offset }) => !/(?:[<>~]=|[~^]) ?$/.test(text.slice(Math.max(0, offset - 3), offset)));
  return own.length > 0 ? own : spots;
}

function rewrite(root: string, path: string, version: string, find: (text: string) => Spot[]): Write[] {
  const decoded = readDecoded(root, path);
  const text = withUnixLineEnds(decoded.text);
  const spots = find(text).sort((a, b) => b.offset - a.offset);
  const changed = spots
    .reduce((done, { offset, value }) => done.slice(0, offset) + version + done.slice(offset + value.length), text)
    .split('\n');
  const lines = new Set(spots.map(({ offset }) => lineAt(text, offset) - 1));
  const edits = [...lines].map((line) => ({ start: line, end: line + 1, lines: changed.slice(line, line + 1) }));
  return spots.length > 0 ? [{ path, content: editLines(decoded, edits, path) }] : [];
}

/** The crate of a Cargo.toml, and the members that take their version from its workspace. */
function cratesVersionedBy(root: string, folder: string): unknown[] {
  const manifest = (own: string): unknown => readToml(root, joinPath(own, 'Cargo.toml'))?.data;
  const shared = valueAt(manifest(folder), 'workspace.package.version') ? readManifest(root, folder).workspaces : [];
  const members = globSync(shared, { cwd: resolve(root, folder), onlyDirectories: true, expandDirectories: false })
    .map((member) => manifest(posix.join(folder, member, '.')))
    .filter((member) => valueAt(member, 'package.version.workspace'));
  return [manifest(folder), ...members].flatMap((own) => valueAt(own, 'package.name') ?? []);
}

/** A lock file names the version of the manifest beside it, and of each workspace member below it. */
function lockWrites(root: string, manifests: string[], version: string): Write[] {
  const foldersOf = (name: string): string[] =>
    manifests
      .filter((path) => posix.basename(path) === name)
      .map((path) => path.slice(0, -name.length).replace(/\/$/, ''));
  const locksAbove = (folders: string[], names: string[]): string[] => {
    const above = folders.flatMap((folder) => [
      '',
      ...folder.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/')),
    ]);
    return [...new Set(above)]
      .flatMap((folder) => names.map((name) => joinPath(folder, name)))
      .filter((path) => isFile(root, path));
  };
  const [packages, crates] = [foldersOf('package.json'), foldersOf('Cargo.toml')];
  const npm = locksAbove(packages, ['package-lock.json', 'npm-shrinkwrap.json']).flatMap((lock) => {
    const home = posix.dirname(lock).replace(/^\.$/, '');
    const paths = packages.flatMap((folder) =>
      folder === home
        ? [['version'], ['packages', '', 'version']]
        : [['packages', partsBelow(home, folder)?.join('/') ?? '/', 'version']],
    );
    return rewrite(root, lock, version, (text) => jsonSpots(text, lock, paths));
  });
  const names = crates.flatMap((folder) => cratesVersionedBy(root, folder));
  const own = new RegExp(
    `(?<=^name = "(?:${names.map((name) => escapeRegExp(String(name))).join('|')})"\\nversion = ")[^"]+(?="\\n(?!source))`,
    'gm',
  );
  const cargo = locksAbove(crates, ['Cargo.lock']).flatMap((lock) =>
    rewrite(root, lock, version, (text) =>
      Array.from(text.matchAll(own), ({ index, 0: value }) => ({ offset: index, value })),
    ),
  );
  return [...npm, ...cargo];
}

/** The version in the VERSION file, else in the package's manifest. */
export function declaredVersion({ root, base }: Project): string | undefined {
  const file = findFile(root, base, 'VERSION');
  const text = withoutV((file && readText(root, file)?.trim()) ?? '');
  return /^\d[\w.+-]*$/.test(text) ? text : readManifest(root, base).version;
}

async function configuredFiles(project: Project, patterns: string[]): Promise<string[]> {
  const options = {
    cwd: resolve(project.root, project.base),
    ignore: ['**/node_modules/**'],
    expandDirectories: false,
    followSymbolicLinks: false,
  };
  const found = await Promise.all(
    patterns.map(async (pattern) => {
      const paths = isFile(project.root, pathIn(project, pattern)) ? [pattern] : await glob(pattern, options);
      if (paths.length > 0) return paths.sort().map((path) => pathIn(project, path));
      throw new TidingsError(`"${pattern}" in version-files matches no file. Correct it.`, {
        file: project.settingsFile,
      });
    }),
  );
  // Lock files follow their manifests.
  return [...new Set(found.flat())].filter(
    (path) => !/(?:package-lock\.json|npm-shrinkwrap\.json|Cargo\.lock)$/.test(path),
  );
}

/** Puts the new version in the version files, and changes no other byte. */
export async function versionFileWrites(
  project: Project,
  version: string,
  previous: string | undefined,
  isBackport: boolean,
): Promise<Write[]> {
  const { root, base, settings, report } = project;
  const patterns = settings['version-files'];
  const defaults = ['VERSION', 'package.json'].flatMap((name) => findFile(root, base, name) ?? []);
  const writes = (patterns ? await configuredFiles(project, patterns) : defaults).flatMap((file) =>
    rewrite(root, file, version, (text) => {
      const spots = spotsIn(text, file, previous);
      if (patterns && spots.length === 0) {
        const reason = `No version was found here. Give it a version field, or exactly one line with ${previous ?? 'the previous version'}, or take it out of version-files.`;
        throw new TidingsError(reason, { file });
      }
      const held = withoutV(spots[0]?.value ?? version);
      if (isBackport && compareVersions(held, version) > 0) {
        report.warn(`It holds ${held}, which is higher than ${version}, and was left alone.`, { file });
        return [];
      }
      if (patterns || held.endsWith('-SNAPSHOT') || (previous && compareVersions(held, previous) === 0)) return spots;
      if (held !== version)
        report.warn(
          `It holds ${held}, not the previous version, and was left alone. List it in version-files to update it.`,
          { file },
        );
      return [];
    }),
  );
  return [
    ...writes,
    ...lockWrites(
      root,
      writes.map(({ path }) => path),
      version,
    ),
  ];
}
