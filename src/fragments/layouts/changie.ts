import { posix } from 'node:path';
import { usualBump } from '../../changelog/change-kinds.js';
import { quietly, valueAt } from '../../files/data.js';
import { joinPath, partsBelow, pathIn } from '../../files/paths.js';
import { isLevel } from '../../versions/bump.js';
import { unlessExact } from '../categories.js';
import type { Category } from '../change.js';
import { withReference } from '../entries.js';
import { namedIn, type Scheme, type Sign } from '../layout.js';
import { highestNamed, loneNextVersion, packageSet, type ToolPackage } from '../package-set.js';
import { directly, folderOf, namesIn } from '../paths.js';
import type { Draft, Field, NewFile, Written } from '../roles.js';
import type { Site } from '../site.js';
import { yamlRecord, yamlText } from '../tool-yaml.js';
import { type ChangieConfig, type ChangieKind, changieConfigFile, readChangieConfig } from './changie-config.js';

const NO_KIND: Category = { name: 'change', title: 'Changes', bump: 'patch' };
const TIME = /^\d{4}-\d\d?-\d\d?(?:[Tt]\d\d?:\d\d?:\d\d?(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)| \d\d?:\d\d?:\d\d?(?:\.\d+)?)?$/;
const ISSUE_FIELD = /^(?:issue|pull|ticket|[pm]r(?:$|[\W_]|n))/i;
const AUTHOR_FIELD = /^authors?$/i;

function categoryOfKind({ key, label, auto }: ChangieKind): Category {
  return {
    name: key || label,
    title: label || key,
    bump: isLevel(auto) || auto === 'none' ? auto : usualBump(label || key),
  };
}

function kindNamed({ kinds }: ChangieConfig, name: string): ChangieKind | undefined {
  return kinds.find(({ key, label }) => name !== '' && (key === name || label === name));
}

function fieldsOf(config: ChangieConfig, kind: ChangieKind | undefined): Field[] {
  const choices = [...(kind?.skipGlobalChoices ? [] : config.custom), ...(kind?.additionalChoices ?? [])];
  return choices.map(({ key, type, optional, minInt, enumOptions }) => ({
    name: key,
    required: !optional,
    filledFrom: ISSUE_FIELD.test(key) ? 'reference' : AUTHOR_FIELD.test(key) ? 'author' : undefined,
    choices: enumOptions.length > 0 ? enumOptions : undefined,
    example:
      enumOptions[0] ?? (type === 'int' || ISSUE_FIELD.test(key) ? String(Math.max(minInt, 123)) : key.toLowerCase()),
  }));
}

function parse(text: string, file: string, config: ChangieConfig): Written {
  const at = yamlRecord(text, file);
  const [kind, body, time, project, component] = [at('kind'), at('body'), at('time'), at('project'), at('component')];
  const { kinds, projects, components } = config;
  const known = kindNamed(config, kind.text);
  const names = kinds.map(({ key, label }) => key || label);
  if (kinds.length > 0 && !known) return { line: kind.line, error: unlessExact('kind', kind.text, names) };
  const keys = projects.map(({ key }) => key);
  if (keys.length > 0 && !keys.includes(project.text))
    return { line: project.line, error: unlessExact('project', project.text, keys) };
  if (time.value !== null && !TIME.test(time.text))
    return { line: time.line, error: 'This is not a time. Write it as 2031-04-05T12:00:00Z.' };
  const custom = at('custom');
  if (custom.text !== '' || Array.isArray(custom.value))
    return { line: custom.line, error: '"custom" is not a mapping. Put "Key: value" lines below it.' };
  const missing = fieldsOf(config, known).find(({ name, required }) => required && !valueAt(custom.value, name));
  const unlisted = components.length > 0 ? unlessExact('component', component.text, components) : undefined;
  const values = Object.values(custom.value ?? {}).join(' ');
  return {
    line: body.line,
    category: known ? categoryOfKind(known).name : NO_KIND.name,
    text: known?.skipBody ? body.text || values : body.text,
    mayBeEmpty: known?.skipBody,
    component: project.text || component.text || undefined,
    group: keys.length > 1 ? project.text : component.text || undefined,
    sortKey: Date.parse(time.text) || 0,
    warning:
      body.warning ??
      unlisted ??
      (missing && `${config.file} asks for "${missing.name}". Add it under "custom", as --field does.`),
  };
}

function draft(folder: string, config: ChangieConfig, wanted: Draft): NewFile {
  const { category, component, reference, author, name } = wanted;
  const fields = fieldsOf(config, kindNamed(config, category.name));
  const issueField = reference && fields.find(({ filledFrom }) => filledFrom === 'reference');
  const given = (field: Field): string | undefined =>
    wanted.fields?.[field.name] ??
    (field === issueField ? reference?.number : field.filledFrom === 'author' ? author : undefined);
  const custom = fields.filter(given).map((field) => [field.name, given(field)]);
  const record = {
    ...(config.projects.length > 0 ? { project: component, component: wanted.fields?.component } : { component }),
    kind: config.kinds.length > 0 ? category.name : undefined,
    body: issueField ? wanted.text : withReference(wanted),
    custom: custom.length > 0 ? Object.fromEntries(custom) : undefined,
  };
  const time = wanted.time ?? `${new Date().toISOString().slice(0, 19)}Z`;
  return { path: joinPath(folder, `${name}.yaml`), text: `${yamlText(record)}time: ${time}\n` };
}

function folderIn(site: Site, { changesDir, unreleasedDir, file }: ChangieConfig): string {
  return site.fragments ?? pathIn(site, joinPath(changesDir, unreleasedDir), file);
}

/** `.changes/unreleased/<name>.yaml`, with a kind and a body. */
export function open(site: Site): Scheme {
  const config = readChangieConfig(site);
  const { file, kinds, components } = config;
  const [folder, changes] = [folderIn(site, config), pathIn(site, config.changesDir, file)];
  const batched = (key?: string): string | undefined =>
    highestNamed(namesIn(site, joinPath(changes, key)), `.${config.versionExt}`);
  const projects = config.projects.map(
    ({ key, changelog }): ToolPackage => ({
      name: key,
      folder: pathIn(site, posix.dirname(changelog), file),
      version: () => batched(key),
    }),
  );
  const templated = kinds.filter(({ auto }) => auto.includes('{{')).map((kind) => categoryOfKind(kind));
  const componentField: Field[] =
    projects.length > 0 && components[0]
      ? [{ name: 'component', required: true, choices: components, example: components[0] }]
      : [];
  const all = packageSet({ ...site, name: undefined }, projects);
  return {
    folder,
    config: file,
    changelog: projects.length > 0 ? undefined : pathIn(site, config.changelogPath, file),
    assumed: templated.map(
      ({ name, bump }) => `The bump of "${name}" is a template, which is not run. Tidings assumed ${bump}.`,
    ),
    categories: kinds.length > 0 ? kinds.map(categoryOfKind) : [NO_KIND],
    identify: directly(/\.yaml$/),
    parse: (text, path) => [parse(text, path, config)],
    look: { flat: kinds.length === 0 },
    ...(projects.length > 0
      ? { ...all, components: all.components && { ...all.components, several: false } }
      : {
          components: components.length > 0 ? { choices: components, required: true } : undefined,
          nextVersions: (pending) => loneNextVersion(batched(), pending),
        }),
    hasAuthors: config.custom.some(({ key }) => AUTHOR_FIELD.test(key)),
    fields: ({ name }) => [...componentField, ...fieldsOf(config, kindNamed(config, name))],
    draft: (wanted) => draft(folder, config, wanted),
    cutting: {
      by: 'tool',
      command: 'changie batch auto && changie merge',
      isChangelogSource: (path) =>
        Boolean(partsBelow(changes, path)) && path.endsWith(`.${config.versionExt}`) && !partsBelow(folder, path),
    },
  };
}

export function detect(site: Site): Sign | undefined {
  const file = changieConfigFile(site);
  return file === undefined
    ? undefined
    : namedIn(file, quietly(() => folderIn(site, readChangieConfig(site))) ?? folderOf(site, '.changes/unreleased'));
}
