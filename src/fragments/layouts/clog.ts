import { isMap, isScalar, isSeq, stringify } from 'yaml';
import { joinPath } from '../../files/paths.js';
import { readTextQuietly } from '../../files/read.js';
import { parseYaml } from '../../files/yaml.js';
import { capitalise, groupBy, unknownChoice } from '../../text/words.js';
import { categoriesNamed, findCategory } from '../categories.js';
import { withReference } from '../entries.js';
import type { Scheme, Sign } from '../layout.js';
import { shownByName } from '../layout.js';
import { folderOf, isHousekeeping, namesIn } from '../paths.js';
import type { Draft, NewFile, Written } from '../roles.js';
import type { Site } from '../site.js';

const NAMES = ['deployment', 'added', 'changed', 'deprecated', 'removed', 'fixed', 'security', 'yanked'];
const CATEGORIES = categoriesNamed(NAMES, (name) => (name === 'yanked' ? 'YANKED' : capitalise(name)));
const SAMPLE = 'sample.yaml';

function isNothing(node: unknown): boolean {
  return node === null || (isScalar(node) && (node.value === null || String(node.value).trim() === ''));
}

function parse(text: string, file: string, names: string[]): Written[] {
  const { document, lineOf } = parseYaml(text, file);
  const { contents } = document;
  if (isNothing(contents)) return [];
  if (!isMap(contents))
    return [{ error: 'The fragment is not a map. Write a category such as "fixed:", and a list below it.' }];
  return contents.items.flatMap(({ key, value }): Written[] => {
    const [category, line] = [String(key), lineOf(key)];
    if (!findCategory(categoriesNamed(names), category))
      return [{ line, error: unknownChoice('category', category, names) }];
    if (isNothing(value)) return [];
    if (!isSeq(value))
      return [{ line, error: `"${category}" is not a list. Put each entry on its own line, after "- ".` }];
    return value.items.flatMap((item): Written[] => {
      if (isNothing(item)) return [];
      if (!isScalar(item)) return [{ line: lineOf(item), error: 'This entry is not plain text. Put it in quotes.' }];
      // YAML reads the rest of an unquoted line as a comment from " #" on.
      const warning = /^\d/.test(item.comment ?? '')
        ? `YAML drops "#${item.comment}" as a comment. Put the entry in quotes.`
        : undefined;
      return [
        {
          line: lineOf(item),
          category,
          warning,
          text: typeof item.value === 'string' ? item.value : (item.source ?? ''),
        },
      ];
    });
  });
}

function draftAll(folder: string, drafts: [Draft, ...Draft[]]): NewFile {
  const [{ named, attempt, branch, name }] = drafts;
  const lists = [...groupBy(drafts, ({ category }) => category.name)].map(([key, same]) => [
    key,
    same.map((draft) => withReference(draft)),
  ]);
  return {
    path: joinPath(folder, `${(!named && attempt === 0 && branch) || name}.yaml`),
    text: stringify(Object.fromEntries(lists), { lineWidth: 0 }),
  };
}

/** `changelog.d/<branch>.yaml`, a map from category to entries. */
export function open(site: Site): Scheme {
  const folder = folderOf(site, 'changelog.d');
  const names = site.settings.categories?.map(({ name }) => name) ?? NAMES;
  return {
    folder,
    categories: CATEGORIES,
    identify: ([name = '', inner]) =>
      !inner && /\.ya?ml$/i.test(name) && !/^sample\.ya?ml$/i.test(name) && !isHousekeeping(name) ? {} : undefined,
    parse: (text, file) => parse(text, file, names),
    whenEmpty: 'droppable',
    cutting: { by: 'tidings' },
    draft: (draft) => draftAll(folder, [draft]),
    draftAll: (drafts) => draftAll(folder, drafts),
    starters: [
      { path: joinPath(folder, SAMPLE), text: stringify(Object.fromEntries(names.map((name) => [name, ['']]))) },
    ],
    look: {
      habits: {
        title: '[{version}] - {date}',
        blankAfterTitle: false,
        blankAfterSubtitle: false,
        blankBeforeSubtitle: false,
      },
    },
  };
}

export function detect(site: Site): Sign | undefined {
  const folder = folderOf(site, 'changelog.d');
  const key = new RegExp(`^(?:${NAMES.join('|')})\\s*:`, 'im');
  const fits = (name: string): boolean =>
    /\.ya?ml$/i.test(name) && key.test(readTextQuietly(site.root, joinPath(folder, name)));
  const names = namesIn(site, folder);
  return shownByName(names.includes(SAMPLE) ? SAMPLE : names.find(fits), folder);
}
