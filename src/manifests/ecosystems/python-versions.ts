import { nodesAt, type Span, spansAt, spansMatching, textIn, textsIn } from '../../files/located.js';
import { joinPath } from '../../files/paths.js';
import { escapeRegExp } from '../../text/words.js';
import { assignedVersions, codeOf, isVersionText, loneVersion, versionInParts } from '../constants.js';
import type { Manifest, VersionSpan } from '../ecosystem.js';
import { entriesIn, filesIn, findIn, folderOf, pathBeside, type Sources, textOf, tomlOf } from '../sources.js';

const SOURCE_FOLDERS = ['', 'src', 'lib', 'python'];
const VERSION_MODULES = /^(?:__init__|_{0,2}(?:version|about|meta|metadata|pkginfo)_{0,2})\.py$/;
const NOT_THE_PACKAGE = /^(?:\.|tests?$|testing$|docs?$|examples?$|scripts$|tools$|benchmarks?$|_?vendor)/;
export function setupCfgValue(sources: Sources, file: string, key: string): Span | undefined {
  const [section] = findIn(sources, file, /^\[metadata\](?<span>(?:.*\n(?!\[))*.*)/m);
  return section && spansMatching(section, new RegExp(`^${key}[ \\t]*[=:][ \\t]*(?<span>.*\\S)`, 'im'))[0];
}

/** An argument of `setup()` that is a string, or the name of one in the same file. */
export function setupArgument(sources: Sources, file: string, key: string): Span | undefined {
  const code = codeOf(sources, file, '#');
  const quoted = `u?["'](?<span>[^"'\\n]+)["'][ \\t]*(?=[,)]|$)`;
  const [call = code] = spansMatching(code, /(?<!def )\bsetup\((?!\*\*)(?<span>.*)/s);
  const [literal] = spansMatching(call, new RegExp(`(?:^[ \\t]*|[(,]\\s*)${key}\\s*=\\s*${quoted}`, 'm'));
  const variable = new RegExp(`\\b${key}\\s*=\\s*(\\w+)\\s*[,)]`).exec(call.value)?.[1];
  const assigned = variable ? spansMatching(code, new RegExp(`^${variable}\\s*=\\s*${quoted}`, 'm'))[0] : undefined;
  return assigned ?? literal;
}

/** A version as text, or as a tuple of three numbers from which the text is made. */
function versionsInModule(sources: Sources, file: string, name = '__version__'): VersionSpan[] {
  const code = codeOf(sources, file, '#');
  const texts = assignedVersions(code, `^(?:\\w+ *= *)?${escapeRegExp(name)}(?: *= *\\w+)?`);
  const tuples = spansMatching(
    code,
    /^(?:__version_info__|version_info|VERSION)(?::[^=\n]+)? *= *\((?<span>\d+, *\d+, *\d+)(?<name>[,)])/m,
  );
  // A longer tuple, such as (1, 2, 0, 'dev'), may not spell the version, so it counts only beside the text.
  const inParts = tuples
    .filter((tuple) => tuple.name === ')' || texts.length > 0)
    .flatMap((tuple) => versionInParts(spansMatching(tuple, /(?<span>\d+)/)));
  return [...texts, ...inParts.map((span) => ({ ...span, isCopy: texts.length > 0 }))];
}

/** The module itself, then those in its folder that usually hold the version. */
function moduleFiles(sources: Sources, folder: string, module: string): string[] {
  return SOURCE_FOLDERS.flatMap((source) => {
    const path = joinPath(folder, source, module.replaceAll('.', '/'));
    return [
      ...(textOf(sources, `${path}.py`) === undefined ? [] : [`${path}.py`]),
      ...filesIn(sources, path, VERSION_MODULES),
    ];
  });
}

/** `package.module.name`, which the module may itself import from one beside it. */
function versionsAtAttribute(sources: Sources, file: string, attribute: string): VersionSpan[] {
  const [, module = '', name] = /^([\w.]+)\.(\w+)$/.exec(attribute) ?? [];
  return name
    ? moduleFiles(sources, folderOf(file), module).flatMap((source) => versionsInModule(sources, source, name))
    : [];
}

function versionsAtPath(sources: Sources, file: string, path: string): VersionSpan[] {
  const target = pathBeside(sources, file, path);
  if (target === undefined) return [];
  const found = ['__version__', 'VERSION', 'version'].map((name) => versionsInModule(sources, target, name));
  return found.find((spans) => spans.length > 0) ?? loneVersion(sources, target);
}

/** `__version__` in the package that is named like the project, or else in the only package there is. */
function packageVersions(sources: Sources, { file, name = '' }: Manifest): VersionSpan[] {
  const folder = folderOf(file);
  const lower = name.toLowerCase().replace(/[^\w.-]/g, '');
  const spellings = new Set([name.replace(/\W/g, '_'), lower.replace(/\W/g, '_'), lower.replace(/\W/g, '.')]);
  const named = [...spellings].flatMap((module) => (module ? moduleFiles(sources, folder, module) : []));
  const packages = SOURCE_FOLDERS.flatMap((source) =>
    entriesIn(sources, joinPath(folder, source))
      .filter((entry) => entry.isDirectory() && !NOT_THE_PACKAGE.test(entry.name))
      .map((entry) => filesIn(sources, joinPath(folder, source, entry.name), VERSION_MODULES))
      .filter((files) => files.length > 0),
  );
  const files = named.length > 0 || packages.length !== 1 ? named : packages.flat();
  const versionsNamed = (constant: string): VersionSpan[] =>
    files.flatMap((source) => versionsInModule(sources, source, constant));
  const usual = versionsNamed('__version__');
  if (usual.length > 0) return usual;
  return ['VERSION', 'version'].flatMap(versionsNamed).map((span) => ({ ...span, isCopy: true }));
}

interface Declared {
  spans: VersionSpan[];
  /** The manifest says that there is a version, wherever that is. */
  hasVersion: boolean;
}

function declaredInPyproject(sources: Sources, file: string): Declared {
  const toml = tomlOf(sources, file);
  const paths = [
    'setuptools.dynamic.version.file',
    'setuptools.dynamic.version.file.*',
    'hatch.version.path',
    'pdm.version.path',
  ];
  const spans = [
    ...spansAt(toml, 'project.version', 'tool.poetry.version'),
    ...textsIn(toml, 'tool.setuptools.dynamic.version.attr').flatMap((name) =>
      versionsAtAttribute(sources, file, name),
    ),
    ...textsIn(toml, ...paths.map((path) => `tool.${path}`)).flatMap((path) => versionsAtPath(sources, file, path)),
    ...textsIn(toml, 'tool.flit.module.name').flatMap((name) =>
      versionsAtAttribute(sources, file, `${name}.__version__`),
    ),
  ];
  // These backends take it from another manifest.
  const isElsewhere =
    textIn(toml, 'tool.hatch.version.source') === 'nodejs' ||
    (/maturin|setuptools/.test(textIn(toml, 'build-system.build-backend') ?? 'setuptools') &&
      nodesAt(toml, 'tool.setuptools.dynamic.version').length === 0);
  return { spans, hasVersion: textsIn(toml, 'project.dynamic.*').includes('version') && !isElsewhere };
}

function declaredInSetupCfg(sources: Sources, file: string): Declared {
  const span = setupCfgValue(sources, file, 'version');
  const [, kind, target = ''] = /^(attr|file):\s*(\S+)/.exec(span?.value ?? '') ?? [];
  const pointed = kind === 'attr' ? versionsAtAttribute : versionsAtPath;
  return {
    spans: kind ? pointed(sources, file, target) : [span ?? []].flat().filter(isVersionText),
    hasVersion: span !== undefined,
  };
}

function declaredInSetupPy(sources: Sources, file: string): Declared {
  const code = codeOf(sources, file, '#');
  const read = spansMatching(code, /["'](?<span>[\w./-]*version[\w.]*)["']/i).flatMap(({ value }) =>
    versionsAtPath(sources, file, value),
  );
  const literal = [setupArgument(sources, file, 'version') ?? []].flat().filter(isVersionText);
  return { spans: literal.length > 0 ? literal : read, hasVersion: /[(,]\s*version\s*=/.test(code.value) };
}

/** setuptools-scm among the build's requirements is no sign, since it may be there only to list files. */
function comesFromGit(sources: Sources, folder: string): boolean {
  const toml = tomlOf(sources, joinPath(folder, 'pyproject.toml'));
  if (textIn(toml, 'project.version')) return false;
  const source = textIn(toml, 'tool.hatch.version.source', 'tool.pdm.version.source') ?? '';
  const tables = ['setuptools_scm', 'versioneer', 'versioningit', 'setuptools-git-versioning'];
  return (
    /vcs|scm|versioning/.test(source) ||
    nodesAt(toml, ...tables.map((table) => `tool.${table}`)).length > 0 ||
    textIn(toml, 'tool.poetry-dynamic-versioning.enable') === 'true' ||
    textsIn(toml, 'build-system.requires.*').some((name) =>
      /^(?:pbr|flit[-_]scm|setuptools[-_]scm\[simple)\b/.test(name),
    ) ||
    /use_scm_version|versioneer|\bpbr *= *True/.test(codeOf(sources, joinPath(folder, 'setup.py'), '#').value)
  );
}

export function pythonVersions(sources: Sources, manifest: Manifest): VersionSpan[] | undefined {
  const { file, name } = manifest;
  if (comesFromGit(sources, folderOf(file))) return [];
  const declaredInSetup = file.endsWith('.py') ? declaredInSetupPy : declaredInSetupCfg;
  const { spans, hasVersion } = (file.endsWith('.toml') ? declaredInPyproject : declaredInSetup)(sources, file);
  if (spans.length === 0 && !hasVersion && !name) return [];
  const all = [...spans, ...packageVersions(sources, manifest)];
  if (!hasVersion) return all;
  return all.length === 0 ? undefined : all.map((span, index) => (index === 0 ? { ...span, isCopy: false } : span));
}
