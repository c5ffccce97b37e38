import { type Span, spansMatching } from '../../files/located.js';
import { joinPath } from '../../files/paths.js';
import { listFiles } from '../../files/read.js';
import { assignedVersions, codeOf, loneVersion, versionInParts } from '../constants.js';
import type { Changes, Dialect, Ecosystem, Edit, Manifest, Requirement, VersionSpan } from '../ecosystem.js';
import { locksOf } from '../locks.js';
import { followedRange } from '../ranges.js';
import { fileNameOf, filesIn, findIn, folderOf, pathBeside, type Sources } from '../sources.js';

const RANGES: Dialect = { bare: 'exact' };
const LOCK = /^(?:Gemfile.*|gems)\.lock(?:ed)?$/;
const QUOTED_RANGES = `["'](?<span>[^"'\\n#]+(?:["'],\\s*["'][^"'\\n#]+)*)["']`;
const DEPENDENCY = `[ (]+["'](?<name>[^"']+)["'](?:\\.freeze)?,\\s*\\[?${QUOTED_RANGES}`;

/** `MAJOR = 1`, `MINOR = 2`, `TINY = 0` and perhaps `PRE = nil`. */
function versionInConstants(code: Span): VersionSpan[] {
  const numbers = ['MAJOR', 'MINOR', '(?:TINY|PATCH|MICRO)'].flatMap((name) =>
    spansMatching(code, new RegExp(`^[ \\t]*${name}\\s*=\\s*["']?(?<span>\\d+)`, 'm')).slice(0, 1),
  );
  const [pre] = spansMatching(code, /^[ \t]*(?:PRE|PRERELEASE|BUILD)\s*=\s*(?<span>nil|["'][\w.]+["'])/m);
  if (!pre) return versionInParts(numbers);
  const quote = pre.value.startsWith("'") ? "'" : '"';
  return versionInParts(numbers, {
    held: pre.value === 'nil' ? '' : `.${pre.value.slice(1, -1)}`,
    edit: (suffix) => ({ ...pre, replacement: suffix ? quote + suffix.replace(/^\./, '') + quote : 'nil' }),
  });
}

function versionsInCode(sources: Sources, file: string): VersionSpan[] {
  const code = codeOf(sources, file, '#');
  const texts = assignedVersions(code, '(?:^[ \\t]*|::|; *)(?:VERSION|Version|STRING)').slice(0, 1);
  return texts.length > 0 ? texts : versionInConstants(code);
}

/** The files that the gemspec names, then the usual ones. */
function versionFiles(sources: Sources, { file, name = '' }: Manifest): string[] {
  const lib = joinPath(folderOf(file), 'lib');
  const named = spansMatching(
    codeOf(sources, file, '#'),
    /(?:require|load|read|expand_path|join).*?["'](?<span>[\w./-]+)["']/,
  )
    .map(({ value }) => value.replace(/^\.\.\/(?=lib\/)|^\//, ''))
    .flatMap((path) => [path, `${path}.rb`, `lib/${path}.rb`])
    .flatMap((path) => pathBeside(sources, file, path) ?? []);
  const modules = [name, name.replaceAll('-', '/'), name.replaceAll('-', '_')].filter((module) =>
    /^\w[\w/-]*$/.test(module),
  );
  const usual = modules
    .flatMap((module) => [`${module}/version.rb`, `${module}.rb`])
    .map((path) => joinPath(lib, path));
  return [...named.filter((path) => /version/i.test(fileNameOf(path))), ...usual, ...named];
}

function versions(sources: Sources, manifest: Manifest): VersionSpan[] | undefined {
  const code = codeOf(sources, manifest.file, '#');
  if (/\.version\s*=.*(?:\bgit\b|GVB)/.test(code.value)) return [];
  const versionsOf = (file: string): VersionSpan[] =>
    file.endsWith('.rb') ? versionsInCode(sources, file) : loneVersion(sources, file);
  const [own, ...repeats] = [
    ...assignedVersions(code, '(?:^[ \\t]*|\\w\\.)(?:version|VERSION)').slice(0, 1),
    ...versionFiles(sources, manifest).flatMap(versionsOf),
  ];
  if (own) return [own, ...repeats.map((span) => ({ ...span, isCopy: true }))];
  const anywhere = listFiles(sources.root, joinPath(folderOf(manifest.file), 'lib'), 4)
    .filter((file) => /[/_]version\.rb$/.test(file))
    .flatMap(versionsOf);
  return anywhere.length === 1 ? anywhere : undefined;
}

/** The folders that a Gemfile takes gems from. A `path` block takes them from the folders in its own. */
function gemFolders(sources: Sources, file: string): string[] {
  const paths = spansMatching(codeOf(sources, file, '#'), /\bpath(?<name>:| *=>|[ (]) *["'](?<span>[^"'#]+)["']/);
  return paths
    .map(({ name, value }) => (/[:>]/.test(name) ? value : `${value}/*`))
    .filter((path) => !/^(?:\.\/)?(?:vendor\b|\.\.|\/|\*)/.test(path));
}

/** The lines of a lock file's sections that stand this deep, as `name (span)`. */
function lockLines(sources: Sources, lock: string, section: string, indent: number): (Span & { name: string })[] {
  return findIn(sources, lock, new RegExp(`^${section}\\n(?<span>(?: .*\\n?)+)`, 'm')).flatMap((body) =>
    spansMatching(body, new RegExp(`^ {${indent}}(?<name>\\S+) \\((?<span>[^)]+)\\)`, 'm')),
  );
}

/** A sibling that the lock file takes from a registry can only be moved by Bundler. */
function requirements(sources: Sources, manifest: Manifest): Requirement[] {
  const code = codeOf(sources, manifest.file, '#');
  const [lock] = locksOf(sources, [manifest], LOCK);
  const published = new Set((lock ? lockLines(sources, lock, 'GEM', 4) : []).map(({ name }) => name));
  const found = (call: string, isDevelopment: boolean): Requirement[] =>
    spansMatching(code, new RegExp(call + DEPENDENCY))
      .filter(({ name }) => !published.has(name))
      .map((range) => ({ ...range, dialect: RANGES, isDevelopment }));
  return [...found('add(?:_runtime)?_dependency', false), ...found('(?:add_development_dependency|\\bgem)', true)];
}

/** Gems from a path are listed under PATH. Their requirements are there too, also those that a gemspec computes. */
function lockEdits(sources: Sources, { moves, manifests, followed }: Changes): Edit[] {
  const byName = new Map(moves.map((move) => [move.manifest.name, move]));
  const appraisals = manifests.flatMap(({ file }) => filesIn(sources, joinPath(folderOf(file), 'gemfiles'), /\.lock$/));
  const locks = new Set([...locksOf(sources, manifests, LOCK), ...appraisals]);
  const hasFollowed = new Set(followed.map(({ name }) => name));
  return [...locks].flatMap((lock) => {
    const lines = (section: string, indent: number): (Span & { name: string })[] =>
      lockLines(sources, lock, section, indent);
    const local = new Set(lines('PATH', 4).map(({ name }) => name));
    const ranges = [...lines('PATH', 6), ...lines('DEPENDENCIES', 2).filter(({ name }) => hasFollowed.has(name))];
    return [...lines('PATH', 4), ...lines('CHECKSUMS', 2), ...ranges].flatMap((span) => {
      const move = local.has(span.name) ? byName.get(span.name) : undefined;
      if (!move) return [];
      // A platform may follow the version, as in `1.2.0-java`.
      const pinned = span.value.replace(/^[^-]+/, move.to);
      return {
        ...span,
        replacement: ranges.includes(span) ? followedRange(span.value, move.from, move.to, RANGES) : pinned,
      };
    });
  });
}

export const ruby: Ecosystem = {
  name: 'RubyGems',
  manifests: /.\.gemspec$/,
  companions: /^(?:Gemfile|gems\.rb)$/,
  mayUseTags: true,
  spelling: {
    examples: '1.3.0 or 1.3.0.rc1',
    prereleases: 'rubygems',
    // RubyGems would read a hyphen as `.pre.`.
    spell: (version) =>
      /^\d+(?:\.\d+)*(?:[.-]?[a-z][a-z\d.-]*)?$/i.test(version) ? version.replaceAll('-', '.') : undefined,
  },
  read: (sources, file) => {
    if (!file.endsWith('.gemspec')) return { workspace: { key: 'path', globs: gemFolders(sources, file) } };
    const [name] = findIn(sources, file, /(?:^[^#\n]*\w\.name\s*=|Specification\.new[ (])\s*["'](?<span>[\w.-]+)["']/m);
    return { name: name?.value ?? fileNameOf(file).replace(/\.gemspec$/, '') };
  },
  versions: (sources, manifest) => (manifest.name ? versions(sources, manifest) : []),
  requirements,
  linkedFolders: (sources, { file }) =>
    findIn(sources, file, /\bpath(?::| *=>| ) *["'](?<span>[^"'#]+)["']/).flatMap(
      ({ value }) => pathBeside(sources, file, value) ?? [],
    ),
  lockEdits,
};
