import { quietly } from '../../files/data.js';
import { type Located, nodesAt, type Span, spansAt, textIn } from '../../files/located.js';
import { isVersionText } from '../constants.js';
import type { Changes, Ecosystem, Edit, Manifest, VersionSpan } from '../ecosystem.js';
import { locksOf, replacing } from '../locks.js';
import { lineBefore } from '../mentions/mention.js';
import {
  fileNameOf,
  filesUpFrom,
  findIn,
  folderOf,
  jsonOf,
  pathBeside,
  type Sources,
  textOf,
  xmlOf,
} from '../sources.js';
import { numbersAndSuffix, spellingThatAccepts } from '../spelling.js';

const PROJECT = /.\.(?:cs|fs|vb)proj$/;
const SOLUTION = /.\.slnx?$/;
const FROM_GIT = /^(?:MinVer|Nerdbank\.GitVersioning|GitVersion\.MsBuild)$/i;

/** The file, the .props that it imports, and every Directory.Build.props above it, the nearest first. */
function propertyFiles(sources: Sources, file: string): Located[] {
  const files = new Set([file, ...filesUpFrom(sources, folderOf(file), /^Directory\.(?:Build|Packages)\.props$/i)]);
  for (const props of files)
    for (const { text = '' } of nodesAt(xmlOf(sources, props), 'Import.@Project')) {
      const path = pathBeside(sources, props, text.replace(/^\$\(MSBuildThisFileDirectory\)[\\/]?/, ''));
      if (path?.endsWith('.props') && !path.includes('$')) files.add(path);
    }
  return [...files].flatMap((props) => xmlOf(sources, props) ?? []);
}

function property(files: Located[], name: string): Span[] {
  const spans = files.flatMap((xml) => spansAt(xml, `PropertyGroup.${name}`));
  const other = /^\$\((\w+)\)$/.exec(spans[0]?.value ?? '')?.[1];
  const named =
    other && !other.startsWith('Version') ? files.flatMap((xml) => spansAt(xml, `PropertyGroup.${other}`)) : [];
  return [...named, ...spans].filter(isVersionText).slice(0, 1);
}

/** A new `<VersionSuffix>` on the line below the prefix. */
function suffixAfter(sources: Sources, prefix: Span, suffix: string): Edit[] {
  const text = textOf(sources, prefix.file) ?? '';
  const indent = /^\s*/.exec(lineBefore(text, prefix))?.[0];
  const end = { file: prefix.file, offset: text.indexOf('>', prefix.offset) + 1, value: '' };
  return replacing([end], `\n${indent}<VersionSuffix>${suffix}</VersionSuffix>`);
}

/**
 * `VersionPrefix` keeps numbers alone, since AssemblyVersion is often made from it.
 * A suffix that only some builds get, or that a build computes, is not part of the version.
 */
function withSuffix(sources: Sources, prefix: Span, files: Located[]): VersionSpan {
  const isAlways = (node: Located): boolean => textIn(node, '@Condition') === undefined;
  const always = (name: string): Located[] =>
    files
      .flatMap((xml) => nodesAt(xml, 'PropertyGroup').filter(isAlways))
      .flatMap((group) => nodesAt(group, name).filter(isAlways));
  const suffix = always('VersionSuffix').find(
    ({ span }) => span?.file === prefix.file && !span.value.includes('$'),
  )?.span;
  if (!suffix && numbersAndSuffix(prefix.value)[1] !== '') return prefix;
  const isIgnored = always('Version').some(({ text = '' }) => !text.includes('$(VersionSuffix)'));
  const isNumbersOnly = !suffix && (always('VersionSuffix').length > 0 || isIgnored);
  const edits = (version: string): Edit[] => {
    const [numbers, rest] = numbersAndSuffix(version);
    const label = rest.replace(/^-/, '');
    if (suffix) return [...replacing([prefix], numbers), ...replacing([suffix], label)];
    return [
      ...replacing([prefix], numbers),
      ...(label !== rest && !isNumbersOnly ? suffixAfter(sources, prefix, label) : []),
    ];
  };
  return { ...prefix, value: suffix?.value ? `${prefix.value}-${suffix.value}` : prefix.value, edits, isNumbersOnly };
}

/** A project's lock file repeats the version of each project that it reaches through another. */
function lockEdits(sources: Sources, { moves, manifests }: Changes): Edit[] {
  const byName = new Map(moves.map((move) => [move.manifest.name?.toLowerCase(), move]));
  return locksOf(sources, manifests, /^packages\.lock\.json$/)
    .flatMap((lock) =>
      nodesAt(
        quietly(() => jsonOf(sources, lock)),
        'dependencies.*',
      ),
    )
    .flatMap(({ children }) => {
      const projects = children.filter((entry) => textIn(entry, 'type') === 'Project');
      const names = new Set(projects.map(({ key }) => key.toLowerCase()));
      return projects
        .flatMap((entry) => nodesAt(entry, 'dependencies.*'))
        .flatMap(({ key, span }) => {
          const move = names.has(key.toLowerCase()) ? byName.get(key.toLowerCase()) : undefined;
          return span && move ? replacing([span], span.value.replace(move.from, move.to)) : [];
        });
    });
}

/** An assembly's version is numbers alone, often four. */
function assemblyCopy(span: Span): VersionSpan {
  const edits = (version: string): Edit[] => {
    const numbers = numbersAndSuffix(version)[0].split('.');
    return replacing(
      [span],
      span.value
        .split('.')
        .map((_, index) => numbers[index] ?? '0')
        .join('.'),
    );
  };
  return { ...span, isCopy: true, edits };
}

function versions(sources: Sources, { file }: Manifest): VersionSpan[] {
  const files = SOLUTION.test(file) ? [] : propertyFiles(sources, file);
  if (files.some((xml) => nodesAt(xml, 'ItemGroup.*.@Include').some(({ text = '' }) => FROM_GIT.test(text)))) return [];
  const [own, ...repeats] = [
    ...property(files, 'Version'),
    ...property(files, 'VersionPrefix').map((prefix) => withSuffix(sources, prefix, files)),
    ...property(files, 'PackageVersion'),
  ];
  if (!own) return [];
  // Many projects hold AssemblyVersion at the major, so one that ends in zeros cannot be told from a repeat.
  const assembly = property(files, 'AssemblyVersion').filter(({ value }) => !/^\d+(?:\.0)+$/.test(value));
  return [
    own,
    ...[...repeats, ...property(files, 'InformationalVersion')].map((span) => ({ ...span, isCopy: true })),
    ...[...assembly, ...property(files, 'FileVersion')].map(assemblyCopy),
  ];
}

export const dotnet: Ecosystem = {
  name: '.NET',
  manifests: PROJECT,
  companions: /.\.slnx?$|^(?:Directory\.(?:Build|Version)|versions?)\.props$/i,
  livesInSrc: true,
  spelling: spellingThatAccepts(/^\d+(?:\.\d+){0,3}(?:-[a-z\d.-]+)?(?:\+[a-z\d.-]+)?$/i, '1.3.0 or 1.3.0-rc.1'),
  read: (sources, file) => {
    if (SOLUTION.test(file)) {
      const projects = findIn(sources, file, /"(?<span>[^"\n]+)[\\/][^"\\/\n]+\.(?:cs|fs|vb)proj"/);
      return { workspace: { key: 'Project', globs: projects.map(({ value }) => value.replaceAll('\\', '/')) } };
    }
    const id = textIn(xmlOf(sources, file), 'PropertyGroup.PackageId', 'PropertyGroup.AssemblyName');
    if (!PROJECT.test(file)) return {};
    return { name: id && !id.includes('$') ? id : fileNameOf(file).replace(/\.\w+$/, '') };
  },
  versions,
  lockEdits,
};
