import {
  childOf,
  type Located,
  nodesAt,
  type Span,
  spansAt,
  spansMatching,
  textIn,
  textsIn,
} from '../../files/located.js';
import { remembered } from '../../remember.js';
import { codeOf } from '../constants.js';
import type { Changes, Dialect, Ecosystem, Edit, Manifest, Requirement } from '../ecosystem.js';
import { locksOf, replacing } from '../locks.js';
import { followedRange } from '../ranges.js';
import { type Sources, tomlOf } from '../sources.js';
import { type Spelling, withoutLeadingZeros } from '../spelling.js';
import { pythonVersions, setupArgument, setupCfgValue } from './python-versions.js';

const RANGES: Dialect = { bare: 'exact' };
const REQUIREMENT = /^\s*(?<name>[\w.-]+)\s*(?:\[[^\]]*\]\s*)?\(?(?<span>[<>=~!][^;)#\n]*[^;)#\s])/m;

const PEP_440_FORM =
  /^(\d+(?:\.\d+)*)(?:[-_.]?(a|b|c|rc|alpha|beta|pre|preview)[-_.]?(\d*))?(?:[-_.]?(post)[-_.]?(\d*))?(?:[-_.]?(dev)[-_.]?(\d*))?(\+[a-z\d]+(?:[-_.][a-z\d]+)*)?$/;

const PEP_440: Spelling = {
  examples: '1.3.0 or 1.3.0rc1',
  prereleases: 'pep440',
  spell: (version) => {
    const [, numbers, stage, count, post, postCount, dev, devCount, local = ''] =
      PEP_440_FORM.exec(version.toLowerCase()) ?? [];
    const short = stage && (/^[ab]/.exec(stage)?.[0] ?? 'rc');
    const part = (word: string | undefined, number = ''): string => (word ? `${word}${Number(number)}` : '');
    return (
      numbers && numbers + part(short, count) + part(post && '.post', postCount) + part(dev && '.dev', devCount) + local
    );
  },
};

function normalised(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, '-');
}

function named(name: string | undefined): Pick<Manifest, 'name' | 'id'> {
  return { name, id: name && normalised(name) };
}

function pyprojectRanges(sources: Sources, file: string, isDevelopment: boolean): (Span & { name: string })[] {
  const toml = tomlOf(sources, file);
  const [lists, tables] = isDevelopment
    ? [
        ['dependency-groups.*.*', 'tool.uv.dev-dependencies.*'],
        ['tool.poetry.dev-dependencies.*', 'tool.poetry.group.*.dependencies.*'],
      ]
    : [['project.dependencies.*', 'project.optional-dependencies.*.*'], ['tool.poetry.dependencies.*']];
  return [
    ...spansAt(toml, ...lists).flatMap((span) => spansMatching(span, REQUIREMENT)),
    ...nodesAt(toml, ...tables).flatMap((entry) =>
      (entry.span ? [entry.span] : spansAt(entry, 'version')).map((span) => ({ ...span, name: entry.key })),
    ),
  ];
}

function setupRanges(sources: Sources, file: string): (Span & { name: string })[] {
  const code = codeOf(sources, file, '#');
  const lines = file.endsWith('.py')
    ? spansMatching(code, /(["'])(?<span>[^"'\n]+)\1/)
    : spansMatching(code, /^[ \t]+(?<span>\S.*)/m);
  return lines.flatMap((line) => spansMatching(line, REQUIREMENT));
}

/** A sibling that uv.lock takes from a registry can only be moved by uv. */
function requirements(sources: Sources, manifest: Manifest): Requirement[] {
  const { file } = manifest;
  const [lock] = locksOf(sources, [manifest], /^uv\.lock$/);
  const fromRegistry = lock ? registryNames(sources, lock) : new Set();
  const rangesOf = (isDevelopment: boolean): (Span & { name: string })[] => {
    if (file.endsWith('.toml')) return pyprojectRanges(sources, file, isDevelopment);
    return isDevelopment ? [] : setupRanges(sources, file);
  };
  return [false, true]
    .flatMap((isDevelopment) =>
      rangesOf(isDevelopment).map((range) => ({
        ...range,
        name: normalised(range.name),
        dialect: RANGES,
        isDevelopment,
        // An extra may require the package itself.
        isLocal: normalised(range.name) === manifest.id,
      })),
    )
    .filter(({ name }) => !fromRegistry.has(name));
}

const registryNames = remembered((sources: Sources, lock: string): Set<string> => {
  const entries = nodesAt(tomlOf(sources, lock), 'package.*');
  return new Set(entries.flatMap((entry) => (textIn(entry, 'source.registry') ? textsIn(entry, 'name') : [])));
});

/** uv.lock repeats a requirement that has no source of its own, such as an extra's on its own package. */
function specifierEdits(entry: Located, { moves, followed }: Changes): Edit[] {
  const owner = normalised(textIn(entry, 'name') ?? '');
  return nodesAt(entry, 'metadata.requires-dist.*', 'metadata.requires-dev.*.*').flatMap((copy) => {
    const [name, span] = [textIn(copy, 'name'), spansAt(copy, 'specifier')[0]];
    const move = span && moves.find(({ manifest }) => manifest.id === name);
    if (!move || !followed.some((requirement) => requirement.manifest.id === owner && requirement.name === name))
      return [];
    return replacing([span], followedRange(span.value, move.from, move.to, RANGES));
  });
}

function lockEdits(sources: Sources, changes: Changes): Edit[] {
  const versions = new Map(changes.moves.map(({ manifest, to }) => [manifest.id, to]));
  return locksOf(sources, changes.manifests, /^(?:uv|poetry)\.lock$/).flatMap((lock) =>
    nodesAt(tomlOf(sources, lock), 'package.*').flatMap((entry) => {
      const source = childOf(entry, 'source');
      if (!(textIn(source, 'editable', 'virtual', 'directory') ?? textIn(source, 'type') === 'directory')) return [];
      const version = versions.get(normalised(textIn(entry, 'name') ?? ''));
      const own = version ? replacing(spansAt(entry, 'version'), withoutLeadingZeros(version)) : [];
      return [...own, ...specifierEdits(entry, changes)];
    }),
  );
}

export const python: Ecosystem = {
  name: 'Python',
  manifests: /^(?:pyproject\.toml|setup\.cfg|setup\.py)$/,
  mayUseTags: true,
  spelling: PEP_440,
  read: (sources, file) => {
    if (file.endsWith('.py')) return named(setupArgument(sources, file, 'name')?.value);
    if (file.endsWith('.cfg')) return named(setupCfgValue(sources, file, 'name')?.value);
    const toml = tomlOf(sources, file);
    const excluded = textsIn(toml, 'tool.uv.workspace.exclude.*').map((glob) => `!${glob}`);
    return {
      ...named(textIn(toml, 'project.name', 'tool.poetry.name', 'tool.flit.metadata.module')),
      version: textIn(toml, 'project.version', 'tool.poetry.version'),
      private: textsIn(toml, 'project.classifiers.*').some((classifier) => classifier.startsWith('Private ::')),
      workspace: {
        key: 'tool.uv.workspace.members',
        globs: [...textsIn(toml, 'tool.uv.workspace.members.*'), ...excluded],
      },
    };
  },
  versions: pythonVersions,
  requirements,
  lockEdits,
  checksumLocks: [
    { name: 'poetry.lock', command: 'poetry lock' },
    { name: 'pdm.lock', command: 'pdm lock --update-reuse' },
  ],
};
