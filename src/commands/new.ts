import { TidingsError } from '../errors.js';
import { type FileChange, textWrite } from '../files/plan.js';
import { categoryOf } from '../fragments/categories.js';
import type { Category } from '../fragments/change.js';
import type { OpenScheme } from '../fragments/detect.js';
import { requirePlainName, requireReadable, underFreeName } from '../fragments/drafting.js';
import { textFault, tidyText } from '../fragments/read.js';
import type { Draft } from '../fragments/roles.js';
import { gitAuthor } from '../git/run.js';
import { addressOf } from '../repository/address.js';
import { carryOut, openForChanges } from '../repository/changing.js';
import { schemeOrDefault } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { findChangelogFile } from '../repository/notes/changelog-file.js';
import type { ProjectOptions } from '../repository/options.js';
import { membersInsteadOf } from '../repository/packages/list.js';
import { isLanguageCode } from '../text/languages.js';
import { withUnixLineEnds } from '../text/lines.js';
import { unknownChoice } from '../text/words.js';

export interface NewOptions extends ProjectOptions {
  category?: string;
  message?: string;
  /** The file's name. Default: from the issue, branch or text, with random digits. */
  id?: string;
  issue?: string | number;
  pullRequest?: string | number;
  component?: string;
  /** Several packages, in a layout where one fragment can name them all. */
  components?: string[];
  /** Further values that the layout's tool asks for, such as changie's custom keys. */
  fields?: Record<string, string>;
  /** Default: git's author. */
  author?: string;
  /** The text in other languages, by language code. */
  translations?: Record<string, string>;
}

export interface NewResult {
  /** Relative to the repository's root. */
  path: string;
  changes: FileChange[];
}

const MOST_NAMED = 10;

function referenceOf({ issue, pullRequest }: NewOptions): Draft['reference'] {
  if (issue !== undefined && pullRequest !== undefined)
    throw new TidingsError('Give --issue or --pull-request, not both.');
  const number = (issue ?? pullRequest)?.toString().replace(/^#/, '');
  if (number === undefined) return undefined;
  if (!/^\d{1,12}$/.test(number))
    throw new TidingsError(`"${number}" is not an issue or pull request. Give its number.`);
  return { kind: issue === undefined ? 'pull_request' : 'issue', number };
}

function chosenCategory(scheme: OpenScheme, name: string | undefined): Category {
  const names = scheme.categories.map((category) => category.name);
  const wanted = name || (names.length === 1 ? names[0] : undefined);
  if (!wanted) throw new TidingsError(`The category is missing. Pass --category with one of: ${names.join(', ')}.`);
  // A scheme with no categories has one stand-in, and takes any word for it.
  const category =
    categoryOf(scheme, wanted) ?? (scheme.look?.flat && names.length === 1 ? scheme.categories[0] : undefined);
  if (!category) throw new TidingsError(unknownChoice('category', wanted, names));
  return scheme.categories.includes(category)
    ? category
    : { ...category, name: requirePlainName(category.name, 'a category') };
}

function chosenComponents(
  { components, layout }: OpenScheme,
  options: NewOptions,
): Pick<Draft, 'component' | 'otherComponents'> {
  const [first, ...others] = new Set([options.component ?? [], options.components ?? []].flat());
  if (first === undefined) {
    if (!components?.required) return {};
    if (components.choices.length === 1) return { component: components.choices[0] };
    const choices = components.choices.length > 0 ? ` with one of: ${components.choices.join(', ')}` : '';
    throw new TidingsError(
      `The ${components.folders ? 'package' : 'component'} is missing. Pass --component${choices}.`,
    );
  }
  if (!components) throw new TidingsError(`This project's ${layout} layout has no components. Leave out --component.`);
  if (others.length > 0 && !components.several)
    throw new TidingsError(`A fragment of the ${layout} layout has one component. Write one for each.`);
  const unknown = [first, ...others].find(
    (name) => components.choices.length > 0 && !components.choices.includes(name),
  );
  if (unknown !== undefined) throw new TidingsError(unknownChoice('component', unknown, components.choices));
  return { component: first, otherComponents: others };
}

function chosenFields(
  scheme: OpenScheme,
  category: Category,
  given: Record<string, string> = {},
): Record<string, string> {
  const fields = scheme.fields?.(category) ?? [];
  for (const [name, value] of Object.entries(given)) {
    const field = fields.find((known) => known.name === name);
    if (!field)
      throw new TidingsError(
        unknownChoice(
          'field',
          name,
          fields.map((known) => known.name),
        ),
      );
    if (field.choices && !field.choices.includes(value))
      throw new TidingsError(unknownChoice(name, value, field.choices));
  }
  return given;
}

async function warnOfBareRoot(pkg: Package, scheme: OpenScheme): Promise<void> {
  if (scheme.components?.folders) return;
  const names = (await membersInsteadOf(pkg)).flatMap(({ name }) => name ?? []);
  if (names.length === 0) return;
  const more = names.length > MOST_NAMED ? ' and more' : '';
  pkg.report.warn(
    `No package will release a fragment at the root. Pass --package with one of: ${names.slice(0, MOST_NAMED).join(', ')}${more}.`,
  );
}

function chosenTexts(
  { languages, layout }: OpenScheme,
  { message, translations = {} }: NewOptions,
): Pick<Draft, 'text' | 'translations'> {
  const codes = Object.keys(translations);
  if (!languages && codes.length > 0)
    throw new TidingsError(`The ${layout} layout has no translations. Leave out --translation.`);
  const unknown = codes.find((code) => !isLanguageCode(code));
  if (unknown !== undefined) throw new TidingsError(`"${unknown}" is not a language code. Use one such as "de".`);
  const missing = languages?.slice(1).find((code) => !translations[code]);
  if (missing) throw new TidingsError(`The "${missing}" translation is missing. Pass --translation ${missing}=TEXT.`);
  const tidy = (text: string): string => tidyText(withUnixLineEnds(text));
  const text = tidy(message ?? translations[languages?.[0] ?? ''] ?? '');
  if (text === '') throw new TidingsError('The text is missing. Describe the change with --message, or use --edit.');
  const fault = textFault(text);
  if (fault) throw new TidingsError(fault);
  return {
    text,
    translations: Object.fromEntries(
      Object.entries(translations).map(([code, translation]) => [code, tidy(translation)]),
    ),
  };
}

async function chosenAuthor(
  pkg: Package,
  { hasAuthors, layout }: OpenScheme,
  given: string | undefined,
): Promise<string | undefined> {
  if (!hasAuthors && given) pkg.report.warn(`The ${layout} layout records no author, so --author has no effect.`);
  const author = hasAuthors ? (given ?? (await gitAuthor(pkg.root)))?.replace(/\s+/g, ' ').trim() : undefined;
  if (hasAuthors && !author) throw new TidingsError("The author is missing. Pass --author, or set git's user.name.");
  return author;
}

/** Writes a fragment in the project's layout. It never replaces a file. */
export async function newFragment(options: NewOptions = {}): Promise<NewResult> {
  const pkg = await openForChanges(options);
  const scheme = await schemeOrDefault(pkg);
  const reference = referenceOf(options);
  if (!reference && scheme.reference === 'required')
    throw new TidingsError('A fragment here has to name an issue or a pull request. Pass --issue or --pull-request.');
  const category = chosenCategory(scheme, options.category);
  const draft = {
    category,
    ...chosenTexts(scheme, options),
    ...chosenComponents(scheme, options),
    fields: chosenFields(scheme, category, options.fields),
    author: await chosenAuthor(pkg, scheme, options.author),
    reference,
    markup: reference && (await findChangelogFile(pkg, scheme.changelog))?.outline.markup,
    repositoryUrl: reference && (await addressOf(pkg))?.url,
  };
  const id = options.id === undefined ? undefined : requirePlainName(options.id, "a fragment's id");
  const file = await underFreeName(pkg, { id, number: reference?.number, text: draft.text }, (naming) =>
    scheme.draft({ ...draft, ...naming }),
  );
  requireReadable(pkg, scheme, file);
  await warnOfBareRoot(pkg, scheme);
  return { path: file.path, changes: await carryOut(pkg, { writes: [textWrite(file.path, file.text)] }) };
}
