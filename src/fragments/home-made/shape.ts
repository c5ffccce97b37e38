import { TidingsError } from '../../errors.js';
import { escapeRegExp, unknownChoice } from '../../text/words.js';

/** What a path below the folder says. Undefined where it does not have the shape. */
export type Matcher = (path: string) => { category?: string } | undefined;

const PLACEHOLDER = /\{(\w*)\}/g;
const PARTS: Record<string, string> = {
  name: '[^/]+',
  /** A name without dots. */
  slug: '[^/.]+',
  number: '\\d+',
  category: '(?<category>[^/]+?)',
};
/** Other people's words for the same parts. */
const SYNONYMS: Record<string, string> = { type: 'category', kind: 'category', issue: 'number', id: 'number' };

/** Checks a shape that the settings give, and spells its placeholders in one way. */
export function statedShape(typed: string, file: string | undefined): string {
  const shape = typed.replaceAll('\\', '/').replace(PLACEHOLDER, (_, name: string) => `{${SYNONYMS[name] ?? name}}`);
  const used = Array.from(shape.matchAll(PLACEHOLDER), ([, name = '']) => name);
  const refusal = (cause: string): TidingsError =>
    new TidingsError(`"fragment-pattern" is not valid. ${cause}`, { file });
  const unknown = used.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown !== undefined) throw refusal(unknownChoice('placeholder', unknown, Object.keys(PARTS)));
  if (new Set(used).size < used.length) throw refusal('Use each placeholder once.');
  if (used.every((name) => name === 'category'))
    throw refusal('Put {name} or {number} in it, as in "{category}_{name}.md".');
  if (shape.split('/').some((part) => /^\.*$/.test(part)))
    throw refusal('Give a path below the folder that "fragments" names.');
  return shape;
}

export function matcherOf(shape: string, categories: string[]): Matcher {
  const compiled = (category: string): RegExp => {
    // Odd places hold the placeholders' names.
    const parts = shape
      .split(PLACEHOLDER)
      .map((part, index) => (index % 2 ? (part === 'category' ? category : PARTS[part]) : escapeRegExp(part)));
    return new RegExp(`^${parts.join('')}$`);
  };
  const longestFirst = categories.toSorted((a, b) => b.length - a.length).map(escapeRegExp);
  const shapes = [
    `(?<category>${longestFirst.join('|') || '(?!)'})`,
    '(?<category>[^/._-]+)',
    PARTS.category ?? '',
  ].map(compiled);
  return (path) => {
    const match = shapes.map((candidate) => candidate.exec(path)).find(Boolean);
    return match ? { category: match.groups?.category } : undefined;
  };
}

/** As people write it in a README. */
export function shownShape(shape: string): string {
  return shape.replace(PLACEHOLDER, '<$1>').replace('<slug>', '<name>');
}
