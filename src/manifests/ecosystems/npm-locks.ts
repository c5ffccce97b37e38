import { childOf, type Located, nodesAt, type Span, spansAt, spansMatching, textIn } from '../../files/located.js';
import { joinPath } from '../../files/paths.js';
import { remembered } from '../../remember.js';
import { byteOrder, groupBy } from '../../text/words.js';
import type { Changes, Edit, Followed, Manifest } from '../ecosystem.js';
import { folderFromLock, locksOf, replacing } from '../locks.js';
import { fileNameOf, findIn, foldersUpFrom, jsonOf, type Sources, textOf } from '../sources.js';

export const DEPENDENCY_KINDS = ['dependencies', 'optionalDependencies', 'devDependencies', 'peerDependencies'];

/** The range of a requirement, after any protocol and alias. Paths, addresses and catalogs have none. */
export const RANGE = /^(?:workspace:|npm:)?(?:(?<name>@?[^@:]+)@)?(?<span>[^:/#]*)$/;

/** A lock file's copy of one requirement. */
interface Copy {
  key: string;
  span?: Span;
  table?: string;
}

interface LockFormat {
  names: RegExp;
  /** Whether a folder's requirement is met from a registry, where only an install can move it. */
  registryTest(sources: Sources, lock: string, folder: string): Promise<(name: string, range: string) => boolean>;
  edits(sources: Sources, lock: string, changes: Changes): Promise<Edit[]>;
}

/** Some lock files merge a manifest's lists, and then the first that is not the peers' counts. */
function followedCopies(copies: Copy[], followed: Followed[]): (Edit & { name: string })[] {
  return copies.flatMap(({ key, span, table }) =>
    (span ? spansMatching(span, RANGE) : []).flatMap((range) => {
      const name = range.name || key;
      const named = followed.filter((requirement) => requirement.name === name);
      const fallback = (requirement: Followed): boolean =>
        requirement.value === range.value || (!table && requirement.table !== 'peerDependencies');
      const requirement = named.find((other) => other.table === table) ?? named.find(fallback);
      return requirement ? { ...range, name, replacement: requirement.replacement } : [];
    }),
  );
}

function copiesIn(entry: Located | undefined): Copy[] {
  return DEPENDENCY_KINDS.flatMap((table) =>
    nodesAt(entry, `${table}.*`).map((dependency) => ({
      key: dependency.key,
      table,
      span: dependency.span ?? spansAt(dependency, 'specifier')[0],
    })),
  );
}

function followedByFolder(lock: string, { followed }: Changes): Map<string, Followed[]> {
  return groupBy(followed, ({ manifest }) => folderFromLock(lock, manifest));
}

const entriesUnder = remembered(
  (sources: Sources, lock: string, table: string): Map<string, Located> =>
    new Map(nodesAt(jsonOf(sources, lock), `${table}.*`).map((entry) => [entry.key, entry])),
);

/** npm and Bun both keep a copy of each package's manifest under its folder. */
function jsonEdits(sources: Sources, lock: string, changes: Changes, table: string): Edit[] {
  const [json, entries] = [jsonOf(sources, lock), entriesUnder(sources, lock, table)];
  const versions = changes.moves.flatMap(({ manifest, to }) => {
    if (fileNameOf(manifest.file) !== 'package.json') return [];
    const folder = folderFromLock(lock, manifest);
    return replacing([...spansAt(entries.get(folder), 'version'), ...(folder ? [] : spansAt(json, 'version'))], to);
  });
  // Version 2 of npm's lock file says it all again in the form of version 1.
  const oldEntries = groupBy(nodesAt(json, 'dependencies.*'), (entry) => textIn(entry, 'version'));
  const requirements = [...followedByFolder(lock, changes)].flatMap(([folder, followed]) =>
    followedCopies(
      [...copiesIn(entries.get(folder)), ...nodesAt(oldEntries.get(`file:${folder}`)?.[0], 'requires.*')],
      followed,
    ),
  );
  return [...versions, ...requirements];
}

const npmLock: LockFormat = {
  names: /^(?:package-lock|npm-shrinkwrap)\.json$/,
  registryTest: async (sources, lock, folder) => (name) => {
    const entries = entriesUnder(sources, lock, 'packages');
    const [installed] = foldersUpFrom(folder).flatMap(
      (above) => entries.get(joinPath(above, 'node_modules', name)) ?? [],
    );
    return installed !== undefined && textIn(installed, 'link') !== 'true';
  },
  edits: async (sources, lock, changes) => jsonEdits(sources, lock, changes, 'packages'),
};

const bunLock: LockFormat = {
  names: /^bun\.lock$/,
  registryTest: async (sources, lock) => (name) =>
    /.@\d/.test(textIn(entriesUnder(sources, lock, 'packages').get(name), '0') ?? ''),
  edits: async (sources, lock, changes) => jsonEdits(sources, lock, changes, 'workspaces'),
};

/** A lock file of a single package may have its lists at the top. */
function pnpmImporters(yaml: Located | undefined, folder: string): Located[] {
  const importers = nodesAt(yaml, 'importers').flatMap((table) => childOf(table, folder || '.') ?? []);
  return importers.length === 0 && folder === '' && yaml ? [yaml] : importers;
}

/** Only the start of the file is about the workspace, and the rest can be megabytes. */
const pnpmStart = remembered(async (sources: Sources, lock: string): Promise<Located> => {
  const { locateYaml } = await import('../../files/yaml.js');
  const text = textOf(sources, lock) ?? '';
  const end = text.lastIndexOf('\npackages:');
  return locateYaml(end > text.lastIndexOf('\nimporters:') ? text.slice(0, end) : text, lock);
});

const pnpmLock: LockFormat = {
  names: /^pnpm-lock\.yaml$/,
  registryTest: async (sources, lock, folder) => {
    const entries = pnpmImporters(await pnpmStart(sources, lock), folder).flatMap((importer) =>
      nodesAt(importer, ...DEPENDENCY_KINDS.map((kind) => `${kind}.*`)),
    );
    return (name) =>
      entries.some(
        (entry) => entry.key === name && !/(?:^|@)(?:link|file):/.test(entry.text ?? textIn(entry, 'version') ?? ''),
      );
  },
  edits: async (sources, lock, changes) => {
    const yaml = await pnpmStart(sources, lock);
    return [...followedByFolder(lock, changes)].flatMap(([folder, followed]) =>
      pnpmImporters(yaml, folder).flatMap((importer) => {
        const old = nodesAt(importer, 'specifiers.*');
        return followedCopies(old.length > 0 ? old : copiesIn(importer), followed);
      }),
    );
  },
};

const yarnPublished = remembered((sources: Sources, lock: string): Set<string> => {
  const headings = findIn(sources, lock, /^(?<span>[^\s#].*):$/m).filter(({ value }) => !value.includes('@workspace:'));
  return new Set(headings.flatMap(({ value }) => value.replace(/"|(?<=@)npm:/g, '').split(', ')));
});

function yarnCopies(entry: Span, list: string): Copy[] {
  const table = list === 'dependencies' ? undefined : list;
  return spansMatching(entry, new RegExp(`^ {2}${list}:\\n(?<span>(?: {4}.*\\n?)+)`, 'm'))
    .flatMap((lines) => spansMatching(lines, /^ {4}"?(?<name>[^\s"]+?)"?: "?(?<span>[^"\n]+)/m))
    .map((span) => ({ key: span.name, span, table }));
}

/** From version 2 on, Yarn has an entry for each workspace, headed by every range that leads to it. */
function yarnEdits(sources: Sources, lock: string, changes: Changes): Edit[] {
  const byFolder = followedByFolder(lock, changes);
  const entries = findIn(sources, lock, /^(?<span>"[^\n]*@workspace:[^\n]*":\n(?: .*\n?)+)/m);
  const editsIn = (list: string): (Edit & { name: string })[] =>
    entries.flatMap((entry) => {
      const folder = /^ {2}resolution: ".*@workspace:(.*)"/m.exec(entry.value)?.[1] ?? '';
      return followedCopies(yarnCopies(entry, list), byFolder.get(folder === '.' ? '' : folder) ?? []);
    });
  const dependencies = editsIn('dependencies');
  const byRange = groupBy(dependencies, ({ name, value }) => `${name}@${value}`);
  const headings = entries
    .flatMap((entry) => spansMatching(entry, /^"(?<span>.*)":/))
    .map((heading) => {
      const descriptors = heading.value.split(', ').flatMap((descriptor) => {
        const [, name, protocol = '', range] = /^(@?[^@]+)@(workspace:|npm:)?(.*)$/.exec(descriptor) ?? [];
        return (
          byRange.get(`${name}@${range}`)?.map(({ replacement }) => `${name}@${protocol}${replacement}`) ?? descriptor
        );
      });
      return { ...heading, replacement: [...new Set(descriptors)].sort(byteOrder).join(', ') };
    });
  return [...dependencies, ...editsIn('peerDependencies'), ...headings];
}

const yarnLock: LockFormat = {
  names: /^yarn\.lock$/,
  registryTest: async (sources, lock) => (name, range) => yarnPublished(sources, lock).has(`${name}@${range}`),
  edits: async (sources, lock, changes) => (changes.followed.length > 0 ? yarnEdits(sources, lock, changes) : []),
};

const FORMATS = [npmLock, pnpmLock, yarnLock, bunLock];

/** Whether the nearest lock files meet one of a manifest's requirements from a registry. */
export async function registryTest(
  sources: Sources,
  manifest: Manifest,
): Promise<(name: string, range: string) => boolean> {
  const tests = await Promise.all(
    FORMATS.flatMap((format) =>
      locksOf(sources, [manifest], format.names)
        .slice(0, 1)
        .map((lock) => format.registryTest(sources, lock, folderFromLock(lock, manifest))),
    ),
  );
  return (name, range) => tests.some((test) => test(name, range));
}

export async function npmLockEdits(sources: Sources, changes: Changes): Promise<Edit[]> {
  const edits = FORMATS.flatMap((format) =>
    locksOf(sources, changes.manifests, format.names).map((lock) => format.edits(sources, lock, changes)),
  );
  return (await Promise.all(edits)).flat();
}
