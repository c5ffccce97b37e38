import { childOf, type Located, type Span, spansAt, textIn, textsIn } from '../../files/located.js';
import { joinPath } from '../../files/paths.js';
import { escapeRegExp } from '../../text/words.js';
import { isPrerelease } from '../../versions/compare.js';
import { isVersionText } from '../constants.js';
import type { Ecosystem, Edit, Manifest, Requirement, VersionSpan } from '../ecosystem.js';
import { replacing } from '../locks.js';
import { findIn, folderOf, foldersUpFrom, pathBeside, type Sources, xmlOf } from '../sources.js';
import { ANY_SPELLING, numbersAndSuffix } from '../spelling.js';

/** Maven ranks any other word, such as `preview` or `dev`, above the final version. */
const BELOW_FINAL = /^[-.]?(?:(?:alpha|beta|milestone|rc|cr|snapshot)(?![a-z])|[abm]\d)/i;

/** Every element that names an artifact: a parent, a dependency, a plugin and its dependencies, a processor's path. */
function artifactsIn(node: Located | undefined): Located[] {
  // A compatibility check names the last release on purpose.
  const children = (node?.children ?? []).filter(({ key }) => !/^(?:old|comparison|previous)/.test(key));
  return children.flatMap((child) => [...(childOf(child, 'artifactId') ? [child] : []), ...artifactsIn(child)]);
}

/** The pom, then each of its parents that is in the repository. */
function lineage(sources: Sources, file: string, seen: string[] = []): string[] {
  const parent = childOf(xmlOf(sources, file), 'parent');
  const path = parent && pathBeside(sources, file, textIn(parent, 'relativePath') || '..');
  const above = foldersUpFrom(folderOf(folderOf(file))).map((folder) => joinPath(folder, 'pom.xml'));
  const candidates = path === undefined ? [] : [path.endsWith('.xml') ? path : joinPath(path, 'pom.xml'), ...above];
  const isParent = (other: string): boolean =>
    other !== file &&
    !seen.includes(other) &&
    textIn(xmlOf(sources, other), 'artifactId') === textIn(parent, 'artifactId');
  const found = candidates.find(isParent);
  return [file, ...(found ? lineage(sources, found, [...seen, file]) : [])];
}

/** A version that is written out, or the property that it starts with, such as `revision`. */
function resolved(sources: Sources, file: string, span: Span | undefined): Span | undefined {
  const property = /^\$\{([^}]+)\}/.exec(span?.value ?? '')?.[1];
  if (!property) return span && isVersionText(span) ? span : undefined;
  return [...configured(sources, file, property), ...defined(sources, file, property)].find(isVersionText);
}

function defined(sources: Sources, file: string, property: string): Span[] {
  return lineage(sources, file).flatMap((pom) => spansAt(xmlOf(sources, pom), `properties.${property}`));
}

function configured(sources: Sources, file: string, property: string): Span[] {
  const option = new RegExp(`-D${escapeRegExp(property)}=(?<span>\\S*)`);
  return foldersUpFrom(folderOf(file)).flatMap((folder) =>
    findIn(sources, joinPath(folder, '.mvn/maven.config'), option),
  );
}

function versions(sources: Sources, { file }: Manifest): VersionSpan[] {
  const written = lineage(sources, file).flatMap((pom) => spansAt(xmlOf(sources, pom), 'version'))[0];
  const span = resolved(sources, file, written);
  if (!span) return [];
  // `${revision}${changelist}` keeps -SNAPSHOT in a property of its own.
  const [changelist] = written?.value.endsWith('{changelist}')
    ? [...configured(sources, file, 'changelist'), ...defined(sources, file, 'changelist')]
    : [];
  if (!changelist) return [span];
  const edits = (version: string): Edit[] => [...replacing([span], version), ...replacing([changelist], '')];
  return [{ ...span, value: span.value + changelist.value, edits }];
}

function requirements(sources: Sources, { file }: Manifest): Requirement[] {
  const pom = xmlOf(sources, file);
  return artifactsIn(pom).flatMap((entry) => {
    const span = resolved(sources, file, spansAt(entry, 'version')[0]);
    const group = textIn(entry, 'groupId')?.replace(/^\$\{(?:project\.|pom\.)?(?:parent\.)?groupId\}$/, () =>
      groupOf(pom),
    );
    const name = `${group}:${textIn(entry, 'artifactId')}`;
    return span ? { ...span, name, dialect: { bare: 'exact' }, isDevelopment: textIn(entry, 'scope') === 'test' } : [];
  });
}

function groupOf(pom: Located | undefined): string {
  return textIn(pom, 'groupId', 'parent.groupId') ?? '';
}

export const maven: Ecosystem = {
  name: 'Maven',
  manifests: /^pom\.xml$/,
  spelling: ANY_SPELLING,
  read: (sources, file) => {
    const pom = xmlOf(sources, file);
    const name = textIn(pom, 'artifactId');
    const modules = textsIn(pom, 'modules.module', 'subprojects.subproject', 'profiles.profile.modules.module');
    return {
      name,
      id: `${groupOf(pom)}:${name}`,
      version: spansAt(pom, 'version').find(isVersionText)?.value,
      workspace: { key: 'modules', globs: modules.map((path) => path.replace(/\/[^/]+\.xml$/, '')) },
    };
  },
  versions,
  requirements,
  caution: (_, version) => {
    const [numbers, suffix] = numbersAndSuffix(version);
    return isPrerelease(version) && !BELOW_FINAL.test(suffix)
      ? `Maven ranks ${version} above the final ${numbers}. Name a prerelease alpha, beta, milestone or rc.`
      : undefined;
  },
};
