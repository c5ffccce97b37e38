import { stringify as tomlText } from 'smol-toml';
import { quietly, textAt, valueAt } from '../../files/data.js';
import { parseJson } from '../../files/json.js';
import { parseToml } from '../../files/toml.js';
import { withoutFrontMatter } from '../../text/lines.js';
import { bulleted, hasBullet, withReference } from '../entries.js';
import type { Draft, NewFile, Written } from '../roles.js';
import { yamlData, yamlText } from '../tool-yaml.js';

/** What is inside the files of a home-made scheme. */
export interface Format {
  /** `record` is set on a change whose text could not be found. */
  parse(text: string, file: string): Written[];
  write(draft: Draft): Omit<NewFile, 'path'>;
  /** The file names its category, so that its name need not. */
  hasCategory?: boolean;
  hasAuthors?: boolean;
  needsReference?: boolean;
  /** Any word may be given as a component. */
  hasComponent?: boolean;
}

export const DATA_FILE = /\.(?:json|ya?ml|toml)$/i;
const TEXT_KEYS = ['description', 'body', 'note', 'message', 'summary', 'title', 'text', 'comment', 'entry'];
const CATEGORY_KEYS = ['type', 'kind', 'change_type', 'section'];
/** Front matter, a heading, a label in capitals, a line of a word or two above the rest, or lines of `key: value`. */
const HEADER = /^(?:---\n|#|[A-Z]{3,}: |\.\. |\w+(?: \w+)?\n\W|[\w-]+: .*\n[\w-]+: )/;
const AUTHORS = /^authors: *\S.*$/m;

function dataOf(text: string, file: string): unknown {
  return (/\.json$/i.test(file) ? parseJson : /\.toml$/i.test(file) ? parseToml : yamlData)(text, file);
}

export function hasContent(data: unknown): boolean {
  if (typeof data === 'object') return Object.values(data ?? {}).some(hasContent);
  return typeof data === 'string' && data.trim() !== '';
}

export function jsonText(record: object): string {
  return `${JSON.stringify(record, null, 2)}\n`;
}

/** Text, written like the samples: with a bullet, a line of authors or front matter where they have one. */
export function prose(samples: string[], readme = ''): Format {
  const isUsual = (test: (text: string) => boolean): boolean => samples.filter(test).length * 2 > samples.length;
  const needsAuthors = /required `?authors:|must\W+(?:\w+ ){1,4}`?authors:/i.test(readme);
  const hasAuthors = needsAuthors || isUsual((text) => AUTHORS.test(text));
  const bullet = isUsual(hasBullet) ? `${samples.find(hasBullet)?.[0]} ` : undefined;
  const isPlain = !isUsual((text) => HEADER.test(text));
  return {
    hasAuthors,
    parse: (text) => {
      const error =
        needsAuthors && !AUTHORS.test(text) ? 'The "authors:" line is missing. Add it at the end.' : undefined;
      return [{ text: withoutFrontMatter(text).replace(AUTHORS, ''), error }];
    },
    write: (draft) => {
      const text = bullet ? bulleted(withReference(draft), bullet).join('\n') : withReference(draft);
      const unfinished = isPlain ? undefined : 'The other fragments start with a header. Give this one the same.';
      return { text: `${text}\n${hasAuthors ? `\nauthors: ${draft.author}\n` : ''}`, unfinished };
    },
  };
}

/** JSON, YAML or TOML with keys of the project's own. The samples show which one holds the text. */
export function records(samples: { text: string; file: string }[], extension: string): Format {
  const known = samples
    .map(({ text, file }) => quietly(() => dataOf(text, file)))
    .filter((data) => typeof data === 'object' && data && !Array.isArray(data));
  const shared = Object.keys(known[0] ?? {}).filter((key) => known.every((data) => Object.hasOwn(data ?? {}, key)));
  const textKey = TEXT_KEYS.find((key) => shared.includes(key) && textAt(known[0], key));
  const categoryKey = CATEGORY_KEYS.find((key) => shared.includes(key) && textAt(known[0], key));
  const others = shared.filter((key) => key !== textKey && key !== categoryKey);
  return {
    hasCategory: categoryKey !== undefined,
    parse: (text, file) => {
      const data = text.trim() === '' ? undefined : dataOf(text, file);
      if (!hasContent(data)) return [];
      if (typeof data !== 'object')
        return [{ error: 'The fragment has no keys. Write it like the others in this folder.' }];
      const missing = [textKey, categoryKey].find((key) => key && !textAt(data, key));
      if (missing) return [{ error: `"${missing}" is missing or is not text. Add it.` }];
      const [description, category] = [
        textAt(data, ...(textKey ? [textKey] : TEXT_KEYS)),
        categoryKey && textAt(data, categoryKey),
      ];
      return [
        {
          ...(category && { category }),
          ...(description === undefined ? { text: JSON.stringify(data), record: data } : { text: description }),
        },
      ];
    },
    write: (draft) => {
      const record = {
        ...(categoryKey && { [categoryKey]: draft.category.name }),
        [textKey ?? 'description']: withReference(draft),
        ...Object.fromEntries(others.map((key) => [key, Array.isArray(valueAt(known[0], key)) ? [] : ''])),
      };
      const text =
        extension === '.json' ? jsonText(record) : extension === '.toml' ? tomlText(record) : yamlText(record);
      const isSure = textKey !== undefined && others.length === 0;
      return {
        text,
        unfinished: isSure ? undefined : "Tidings guessed the keys. Fill them in as the project's other fragments do.",
      };
    },
  };
}
