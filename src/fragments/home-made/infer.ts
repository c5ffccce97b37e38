import { posix } from 'node:path';
import { readOutline, releasedSections } from '../../changelog/outline.js';
import { quietly } from '../../files/data.js';
import { mostCommon } from '../../text/words.js';
import { type Evidence, isKindWord } from './evidence.js';
import { formIn } from './form.js';
import { DATA_FILE, type Format, prose, records } from './formats.js';
import { type HomeMade, SHAPES, USUAL_TYPES } from './known.js';
import { matcherOf } from './shape.js';

const README_WORDS: [RegExp, string][] = [
  [/type|categor|kind|section/i, '{category}'],
  [/^(?:pr|pull|issue|number|n)(?:[-_ ]?(?:number|id|num))?$/i, '{number}'],
  [/./, '{name}'],
];

/** A name such as `<name>.<type>.md` in the README. */
function shapeInReadme(readme: string): string | undefined {
  const written = /(?:[<{][\w -]+[>}][._/-]?){1,3}\.(?:md|rst|txt|ya?ml|json)\b/.exec(readme)?.[0];
  const shape = written?.replace(
    /[<{]([\w -]+)[>}]/g,
    (_, word: string) => README_WORDS.find(([fits]) => fits.test(word))?.[1] ?? '',
  );
  const used = shape?.match(/\{\w+\}/g) ?? [];
  return new Set(used).size === used.length &&
    !/version|tag|date/i.test(written ?? '') &&
    used.some((part) => part !== '{category}')
    ? shape
    : undefined;
}

/** The types that the README lists, as items or after "the types are". */
export function typesInReadme(readme: string): string[] {
  const items = Array.from(
    readme.matchAll(/^\s*[-*|] +[`*]*\.?([a-z][\w-]*)[`*]*(?: *[:|–—-]|$)/gm),
    ([, word = '']) => word,
  );
  const inCode = Array.from(
    readme.matchAll(/^\s*[-*|] +[^`\n]{1,40}`[._-]?([a-z]+)[._-]?`/gm),
    ([, word = '']) => word,
  );
  const sentence = /(?:types?|categor(?:y|ies)|kinds?)\W* (?:are|(?:is|be) one of):?\s([^.]+)/i.exec(readme)?.[1] ?? '';
  const named = sentence.split(/[^\w-]+/).filter((word) => word && !/^(?:and|or)$/.test(word));
  return (
    [items, named, inCode].find(
      (words) => words.filter(isKindWord).length >= 2 && words.filter(isKindWord).length * 2 >= words.length,
    ) ?? []
  );
}

function listedTypes({ categoryTemplates, readme }: Evidence): string[] {
  return categoryTemplates.length > 0 ? categoryTemplates.map(({ category }) => category) : typesInReadme(readme);
}

function extensionOf(name: string): string {
  const extension = posix.extname(name);
  return isKindWord(extension.slice(1)) ? '' : extension;
}

/** The most telling shape that most names have. */
function shapeOfNames(names: string[], listed: string[]): string | undefined {
  const extension = mostCommon(names.map(extensionOf)) ?? '';
  const isUsual = (test: (name: string) => unknown, share: number): boolean =>
    names.filter(test).length > names.length * share;
  const typed = SHAPES.map((shape) => shape + extension).find((shape) => {
    const match = matcherOf(shape, []);
    const words = new Set(names.map((name) => match(name)?.category));
    if (isUsual((name) => listed.includes(match(name)?.category ?? ''), 0.7)) return true;
    // Names such as "fix-crash" start with a kind by chance, so there every name has to.
    if (/\}-\{/.test(shape))
      return names.length > 3 && words.size > 1 && names.every((name) => isKindWord(match(name)?.category ?? ''));
    return isUsual(match, 0.7) && isUsual((name) => isKindWord(match(name)?.category ?? ''), 0.49);
  });
  const plain = [`{number}${extension}`, `{name}${extension}`, `{category}/{name}${extension}`];
  const isNumbered = names.length > 1 && names.every(matcherOf(plain[0] ?? '', []));
  return typed ?? plain.slice(isNumbered ? 0 : 1).find((shape) => isUsual(matcherOf(shape, []), 0.7));
}

/** Names of several kinds are judged by the template's, if most of them are like it. */
function shapeOfTemplate({ names, template }: Evidence): string | undefined {
  const shape = template && `{name}${posix.extname(template.file)}`;
  return shape && names.filter(matcherOf(shape, [])).length * 2 >= names.length ? shape : undefined;
}

export function formatOf(shape: string, { samples, readme, template }: Evidence): Format {
  const alike = samples.filter(({ file }) => extensionOf(file) === (/\.\w+$/.exec(shape)?.[0] ?? ''));
  if (DATA_FILE.test(shape))
    return records(alike.length > 0 || !template ? alike : [template], posix.extname(shape).toLowerCase());
  return prose(
    alike.map(({ text }) => text),
    readme,
  );
}

/** Where every name starts with the number of an issue or pull request, a new one does too. */
function numberedShape(shape: string, names: string[]): string | undefined {
  const isNumbered = names.length > 2 && names.every((name) => /^[1-9]\d{0,5}-\D/.test(name));
  return isNumbered && shape.startsWith('{name}') && !shape.includes('{number}') ? `{number}-${shape}` : undefined;
}

/** A scheme of this shape, with the categories and the format that the folder shows. */
export function schemeOfShape(folder: string, shape: string, evidence: Evidence): HomeMade {
  const { template, categoryTemplates } = evidence;
  const templates = [template ?? [], categoryTemplates].flat().map(({ file }) => file);
  const form = template && !shape.includes('{category}') ? formIn(template.text) : undefined;
  if (template && form) {
    const newShape = shape === '{name}' ? shape + posix.extname(template.file) : undefined;
    return {
      folder,
      shape,
      newShape,
      templates,
      format: form.format,
      categories: form.categories.map((name) => [name, name]),
    };
  }
  const format = formatOf(shape, evidence);
  const listed = listedTypes(evidence);
  const match = matcherOf(shape, listed);
  const inTexts = evidence.samples.flatMap(
    ({ text, file }) => (format.hasCategory && quietly(() => format.parse(text, file))) || [],
  );
  const seen = [...evidence.names.map(match), ...inTexts].flatMap((said) => said?.category ?? []);
  const isTyped = format.hasCategory || shape.includes('{category}');
  const names = listed.length > 0 ? listed : seen.length > 0 ? seen : USUAL_TYPES;
  return {
    folder,
    shape,
    newShape: numberedShape(shape, evidence.names),
    templates,
    format,
    categories: isTyped ? [...new Set(names)].map((name) => [name]) : [],
    isOpen: listed.length === 0,
  };
}

/** Whether the texts are those of whole releases or articles, which folders of the same names hold too. */
function holdsDocuments({ samples }: Evidence): boolean {
  const isDocument = ({ text, file }: Evidence['samples'][number]): boolean =>
    text.length > 4000 || (!DATA_FILE.test(file) && releasedSections(readOutline(text, { file })).length > 0);
  return samples.filter(isDocument).length * 2 > samples.length;
}

/** Whether several texts are short and open with a kind of change, as `### Fixed` or `FIXED:` does. */
function holdsEntries({ samples }: Evidence): boolean {
  const isEntry = ({ text }: Evidence['samples'][number]): boolean =>
    text.length < 1500 && isKindWord(/^\s*(?:#+ +(\w+) *\n|(\w+): )/.exec(text)?.slice(1).join('') ?? '');
  return samples.filter(isEntry).length >= 3;
}

/** How likely a folder's name makes it that it holds fragments: `newsfragments` is certain, `news` only possible. */
export type Likelihood = 'certain' | 'likely' | 'possible';

/** Undefined where the folder shows no fragments. Null where it shows some, but no shape. */
export function inferShape(evidence: Evidence, likelihood: Likelihood): string | null | undefined {
  const { names, readme, template, waiting } = evidence;
  const stated = shapeInReadme(readme);
  if (stated && (names.length === 0 || names.some(matcherOf(stated, [])))) return stated;
  // The headings show what is a fragment, so any name will do.
  if (template && formIn(template.text)) return '{name}';
  if (holdsDocuments(evidence)) return undefined;
  if (names.length === 0)
    return template && likelihood !== 'possible' ? `{name}${posix.extname(template.file)}` : undefined;
  const shape = shapeOfNames(names, listedTypes(evidence)) ?? shapeOfTemplate(evidence);
  if (likelihood === 'certain') return shape ?? (waiting > 0 ? null : undefined);
  const isTyped = Boolean(
    shape?.includes('{category}') && names.some((name) => isKindWord(matcherOf(shape, [])(name)?.category ?? '')),
  );
  const isNumbered =
    names.length > 1 &&
    names.every((name) => /^(?:pr|pull|issue|gh)?[-_]?\d+(?:[-_.]|$)/i.test(name)) &&
    !names.every((name) => /^(?:19|20)\d\d\.|^0/.test(name));
  const isCalledSo = /fragment|each (?:pull request|PR|change)|(?:one|single) file (?:per|for)/i.test(readme);
  return isTyped ||
    isNumbered ||
    isCalledSo ||
    holdsEntries(evidence) ||
    template ||
    (likelihood === 'likely' && names.length > 1)
    ? shape
    : undefined;
}
