import { posix } from 'node:path';
import picomatch from 'picomatch';
import { usualBump } from '../../changelog/change-kinds.js';
import { joinPath, partsBelow, pathIn } from '../../files/paths.js';
import type { Pattern } from '../../text/pattern.js';
import { byteOrder, capitalise, fill, groupBy, nearMiss, unknownChoice } from '../../text/words.js';
import type { Category, Change } from '../change.js';
import { bulleted, withSuffix } from '../entries.js';
import type { Scheme, Sign } from '../layout.js';
import { namedIn } from '../layout.js';
import { isHousekeeping } from '../paths.js';
import type { Written } from '../roles.js';
import type { Site } from '../site.js';
import { readTowncrierConfig, type TowncrierConfig, towncrierConfigFile } from './towncrier-config.js';

interface Type extends Category {
  showsText: boolean;
  checked: boolean;
}

const USUAL_TYPES = {
  feature: 'Features',
  bugfix: 'Bugfixes',
  doc: 'Improved Documentation',
  removal: 'Deprecations and Removals',
  misc: 'Misc',
};

function typesOf({ type, fragment }: TowncrierConfig): Type[] {
  const usual = Object.entries(USUAL_TYPES).map(([directory, name]) => ({
    directory,
    name,
    showcontent: directory !== 'misc',
    check: true,
  }));
  const keyed =
    fragment &&
    Object.entries(fragment)
      .map(([directory, settings]) => ({ directory, ...settings }))
      .sort((a, b) => byteOrder(a.directory, b.directory));
  return (keyed ?? type ?? usual).map(({ directory, name: title, showcontent, check }) => {
    const name = directory ?? title?.toLowerCase() ?? '';
    return {
      name,
      title: title ?? capitalise(name),
      bump: usualBump(`${name} ${title}`),
      showsText: showcontent,
      checked: check,
    };
  });
}

function identify(name: string, config: TowncrierConfig, types: Type[], allowed?: Pattern): Written | undefined {
  const parts = name.split('.');
  const typeOf = (part: string): Type | undefined =>
    types.find((type) => type.name.toLowerCase() === part.toLowerCase());
  const at = parts.findLastIndex((part, index) => index > 0 && typeOf(part));
  const type = typeOf(parts[at] ?? '');
  const names = types.map((known) => known.name);
  if (!type) {
    const words = parts.slice(1).filter((part) => !/^(?:md|rst|txt|\d+)$/i.test(part));
    const word =
      words.find((part) => nearMiss(part, names)) ?? (parts.length > 2 || /^[\d+]/.test(name) ? words[0] : undefined);
    if (word) return { error: unknownChoice('category', word, names) };
    return config.ignore || /^\+?\d+\b/.test(name)
      ? { error: `The name is not <issue>.<category>. Rename the file, with one of: ${names.join(', ')}.` }
      : undefined;
  }
  const spelt = parts
    .slice(0, at)
    .join('.')
    .trim()
    .replace(/^0+(?=\d+$)/, '');
  const id = config.orphan_prefix && spelt.startsWith(config.orphan_prefix) ? undefined : spelt;
  if (id && allowed && !allowed(id))
    return { error: `"${id}" does not match issue_pattern in ${config.file}. Rename the file.` };
  const sortKey =
    id === undefined ? '~' : `${Number(/^\d+$/.test(id))}${id.replace(/\d+/, (digits) => digits.padStart(20, '0'))}`;
  return {
    category: type.name,
    id,
    sortKey,
    mayBeEmpty: id !== undefined && !type.showsText,
    unchecked: !type.checked,
  };
}

function list(changes: Change[], bullet: string, { issue_format: format }: TowncrierConfig, types: Type[]): string[] {
  const hidesText = types.find(({ name }) => name === changes[0]?.category.name)?.showsText === false;
  const issue = (id: string): string => (format ? fill(format, { issue: id }) : id.replace(/^\d+$/, '#$&'));
  const definitions = new Set<string>();
  const entries = [...groupBy(changes, ({ text, id }) => (hidesText && id ? '' : text))].flatMap(([text, same]) => {
    const shown = [...new Set(same.flatMap(({ id }) => (id ? issue(id) : [])))].map((reference) => {
      const label = /^(\[[^\]]+\]): /.exec(reference)?.[1];
      if (label) definitions.add(reference);
      return label ?? reference;
    });
    return bulleted(
      text && shown.length > 0 ? withSuffix(text, `(${shown.join(', ')})`) : text || shown.join(', '),
      bullet,
    );
  });
  return definitions.size > 0 ? [...entries, '', ...definitions] : entries;
}

function sectionFolders(site: Site, config: TowncrierConfig): Map<string, string | undefined> {
  const { directory, package_dir, file } = config;
  const folderOf = (path: string): string =>
    site.fragments
      ? posix.join(site.fragments, path).replace(/\/$/, '')
      : pathIn(
          site,
          directory ? joinPath(directory, path) : joinPath(package_dir, config.package, path, 'newsfragments'),
          file,
        );
  return new Map(config.section.map(({ name, path }) => [folderOf(path), name || undefined]));
}

/** `<issue>.<category>[.<counter>][.md]`, in the folders that `[tool.towncrier]` names. */
export async function open(site: Site): Promise<Scheme> {
  const config = readTowncrierConfig(site);
  const types = typesOf(config);
  const sections = sectionFolders(site, config);
  const [folder = ''] = sections.keys();
  const pattern = config.issue_pattern && `^(?:${config.issue_pattern})$`;
  const allowed = pattern
    ? (await import('../../text/pattern.js')).compilePattern(pattern, 'issue_pattern', { file: config.file })
    : undefined;
  const ignored = picomatch([posix.basename(config.template || '.'), ...(config.ignore ?? [])], {
    nocase: true,
    dot: true,
  });
  const named = [...sections.values()].filter((name) => name !== undefined);
  const isRst = /\.rst$/i.test(config.filename);
  return {
    folder,
    changelog: config.single_file ? pathIn(site, config.filename, config.file) : undefined,
    pending: [...sections.keys()],
    pendingFolderOf: (path) =>
      [...sections.keys()].filter((section) => partsBelow(section, path)).sort((a, b) => b.length - a.length)[0],
    config: config.file,
    categories: types,
    expects: ([name = '']) => ignored(name),
    identify: ([name = '', inner], set) => {
      const found = inner || isHousekeeping(name) || ignored(name) ? undefined : identify(name, config, types, allowed);
      return found && { ...found, group: sections.get(set), markup: isRst && !/\.md$/i.test(name) ? 'rst' : undefined };
    },
    components: named.length > 0 ? { choices: named } : undefined,
    draft: ({ reference, named: chosen, name, attempt, category, component, text }) => {
      const id =
        (chosen ? name.replace(attempt > 0 ? /-[\da-f]+$/ : /$/, '') : reference?.number) ??
        config.orphan_prefix + name;
      const home = [...sections].find(([, section]) => section === component)?.[0] ?? folder;
      const extension = config.create_add_extension ? (/\.(?:md|rst)$/.exec(config.filename)?.[0] ?? '') : '';
      return {
        path: joinPath(home, `${id}.${category.name}${attempt > 0 ? `.${attempt}` : ''}${extension}`),
        text: `${text}\n`,
      };
    },
    starters: towncrierConfigFile(site)
      ? []
      : [{ path: config.file, text: '[tool.towncrier]\ndirectory = "changelog.d"\nfilename = "CHANGELOG.md"\n' }],
    cutting: { by: 'tool', command: 'towncrier build' },
    look: {
      list: (changes, { bullet }) => list(changes, bullet, config, types),
    },
  };
}

export function detect(site: Site): Sign | undefined {
  const file = towncrierConfigFile(site);
  const [folder] = file ? sectionFolders(site, readTowncrierConfig(site)).keys() : [];
  return file && folder !== undefined ? namedIn(file, folder) : undefined;
}
