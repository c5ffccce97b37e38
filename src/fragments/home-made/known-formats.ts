import { textAt, textsAt, valueAt } from '../../files/data.js';
import { parseJson } from '../../files/json.js';
import { capitalise } from '../../text/words.js';
import { referenceUrl, withReference } from '../entries.js';
import { textFault } from '../read.js';
import type { Draft, Written } from '../roles.js';
import { yamlData, yamlText } from '../tool-yaml.js';
import type { Format } from './formats.js';
import { hasContent, jsonText } from './formats.js';

// The contents of the schemes in known.ts.

function linkOf(draft: Draft): string {
  return referenceUrl({ ...draft, repositoryUrl: draft.repositoryUrl ?? 'https://github.com/OWNER/REPO' }) ?? '';
}

function unlessLinked({ reference, repositoryUrl }: Draft): string | undefined {
  return reference && !repositoryUrl ? "Put the repository's address in the link." : undefined;
}

function recordWith(data: unknown, keys: string[], text: string | undefined): Written[] {
  const missing = keys.find((key) => !hasContent(valueAt(data, key)));
  return [missing ? { error: `"${missing}" is missing or empty. Add it.` } : { category: textAt(data, 'type'), text }];
}

/** One bullet: a link, a sentence and its author. */
export const rubocopEntry: Format = {
  hasAuthors: true,
  parse: (text) => [
    {
      text,
      error: /^\* |^\s*$/.test(text)
        ? textFault(text.replace(/^\* \[#\d+\]\S+ /, ''))
        : 'The entry is not a bullet. Start it with "* ".',
    },
  ],
  write: (draft) => {
    const link = draft.reference ? `[#${draft.reference.number}](${linkOf(draft)}): ` : '';
    const text = `* ${link}${draft.text.replace(/\s*\n\s*/g, ' ').replace(/\.?$/, '.')} ([@${draft.author?.replaceAll(' ', '-')}][])\n`;
    return { text, unfinished: unlessLinked(draft) };
  },
};

const LONGEST_CALENS_LINE = 80;

/** `Type: Title`, paragraphs, and last the links. */
export const calensEntry: Format = {
  hasCategory: true,
  needsReference: true,
  parse: (text) => {
    const [first = '', ...rest] = text.trim().split('\n');
    const [, category, title = ''] = /^(\w+): +(.*?)\s*$/.exec(first) ?? [];
    const links =
      rest
        .join('\n')
        .split(/\n\s*\n/)
        .at(-1) ?? '';
    const faults: [unknown, string][] = [
      [!title, 'The first line is not "Type: Title". Write it so, as in "Bugfix: Accept empty input".'],
      [/[.!?]$/.test(title), 'The title ends in punctuation. Remove it.'],
      [
        `${category}${title}`.length + 1 > LONGEST_CALENS_LINE,
        `The first line has more than ${LONGEST_CALENS_LINE} characters. Shorten it.`,
      ],
      [
        !/^\s*https?:\/\/\S+\/(?:issues|pull)\/\d+/m.test(links),
        'No issue or pull request is linked. Put its address in a last paragraph.',
      ],
    ];
    return [
      {
        category: category && capitalise(category),
        text: [title, ...rest].join('\n'),
        error: faults.find(([found]) => found)?.[1],
      },
    ];
  },
  write: (draft) => {
    const [first = '', ...rest] = draft.text.split('\n');
    const line = `${draft.category.name}: ${first}`;
    const fits = line.length <= LONGEST_CALENS_LINE;
    const title = (fits ? line : line.slice(0, LONGEST_CALENS_LINE).replace(/ \S*$/, '')).replace(/[.!?\s]+$/, '');
    const paragraphs = [title, fits ? rest.join('\n').trim() : draft.text, linkOf(draft)];
    return { text: `${paragraphs.filter(Boolean).join('\n\n')}\n`, unfinished: unlessLinked(draft) };
  },
};

/** `type` names a second key, which holds the description. */
export const palantirEntry: Format = {
  hasCategory: true,
  needsReference: true,
  parse: (text, file) => {
    const data = yamlData(text, file);
    const listed = valueAt(data, 'changes');
    return (Array.isArray(listed) ? listed : [data]).flatMap((change) => {
      const key = `${textAt(change, 'type')}.description`;
      return recordWith(change, ['type', key], textAt(change, key));
    });
  },
  write: (draft) => {
    const { name } = draft.category;
    return {
      text: yamlText({ type: name, [name]: { description: draft.text, links: [linkOf(draft)] } }),
      unfinished: unlessLinked(draft),
    };
  },
};

export const awsAnnotation: Format = {
  hasComponent: true,
  hasCategory: true,
  parse: (text, file) => {
    const data = parseJson(text, file);
    const isOthers = textsAt(data, 'modules').some((module) => module !== '.');
    const items = recordWith(data, ['id', 'type', 'description', 'modules'], textAt(data, 'description'));
    return items.map((item) => ({ ...item, component: isOthers ? textsAt(data, 'modules').join(', ') : undefined }));
  },
  write: (draft) => {
    const id = draft.name.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
    return {
      text: jsonText({
        id,
        type: draft.category.name,
        description: withReference(draft),
        modules: [draft.component ?? '.'],
      }),
    };
  },
};

export const jmeslogEntry: Format = {
  hasComponent: true,
  hasCategory: true,
  parse: (text, file) => {
    const data = parseJson(text, file);
    if (Array.isArray(data))
      return [{ error: 'The fragment is a list. Write one object with "type", "category" and "description".' }];
    return recordWith(data, ['type', 'category', 'description'], textAt(data, 'description'));
  },
  write: (draft) => ({
    text: jsonText({
      type: draft.category.name,
      category: draft.component ?? 'general',
      description: withReference(draft),
    }),
  }),
};
