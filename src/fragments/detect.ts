import { TidingsError } from '../errors.js';
import type { ChangeSet } from '../files/change-set.js';
import { joinPath, partsBelow } from '../files/paths.js';
import { readTextQuietly } from '../files/read.js';
import { decode } from '../text/encoding.js';
import { withUnixLineEnds } from '../text/lines.js';
import { unknownChoice } from '../text/words.js';
import { configuredCategories } from './categories.js';
import type { Scheme, Sign } from './layout.js';
import { FIRST_CHOICES, LAYOUTS, type ListedLayout, OTHER_TOOLS, PATTERN, SHARED_FOLDERS } from './layouts/index.js';
import { folderOf, isHousekeeping, namesIn, settledNames } from './paths.js';
import { atTopOf, type Site } from './site.js';

export interface OpenScheme extends Scheme {
  layout: string;
  /** What shows that the package uses this layout. */
  why: string;
}

interface Found extends Sign {
  layout: ListedLayout;
}

const NAME_IT = 'Set "layout" in tidings.toml, or pass --layout.';

function layoutNamed(name: string): ListedLayout {
  const layout = LAYOUTS.find((candidate) => candidate.name === name.toLowerCase());
  if (layout) return layout;
  const names = LAYOUTS.map((candidate) => candidate.name);
  throw new TidingsError(unknownChoice('layout', name, names));
}

/** Makes the cheap test of whether a layout is worth loading. */
function hintsAt(site: Site): (layout: ListedLayout) => boolean {
  const namesAt = (base: string): string[] =>
    namesIn(site, base).flatMap((name) => {
      const inner = SHARED_FOLDERS.test(name) ? namesIn(site, joinPath(base, name)) : [];
      return [name, ...inner.map((child) => `${name}/${child}`)];
    });
  const here = namesAt(site.base);
  const top = site.base ? namesAt('') : here;
  return ({ name, hints, mention, atTop, sharesConfig }) => {
    const [files, words] = mention ?? [];
    if (site.fragments || (name === 'multilingual' && site.settings.history)) return true;
    const isHintedIn = (base: string): boolean =>
      (base ? here : top).some(
        (entry) =>
          hints.test(entry.toLowerCase()) ||
          (files?.includes(entry) && words?.test(readTextQuietly(site.root, joinPath(base, entry)))),
      );
    return isHintedIn(atTop ? atTopOf(site).base : site.base) || (sharesConfig === true && isHintedIn(''));
  };
}

async function signsOf(site: Site, layouts: ListedLayout[]): Promise<Found[]> {
  const signs = layouts.map(async (layout) => {
    const { detect } = await layout.load();
    const sign = await detect(site);
    // A tool that keeps its own folder elsewhere has no claim on the one that "fragments" names.
    const usual =
      sign && site.fragments && OTHER_TOOLS.includes(layout) && (await detect({ ...site, fragments: undefined }));
    return sign && (!usual || usual.folder === sign.folder) ? [{ ...sign, layout }] : [];
  });
  return (await Promise.all(signs)).flat();
}

function overlaps(a: Sign, b: Sign): boolean {
  return a.folder === b.folder || Boolean(partsBelow(a.folder, b.folder) ?? partsBelow(b.folder, a.folder));
}

/** Those that pass the test, unless none does. */
function preferring(signs: Found[], test: (sign: Found) => unknown): Found[] {
  return signs.some(test) ? signs.filter(test) : signs;
}

/** A folder that only holds its place is the default layout's. With files of an unknown kind in it, nothing is guessed. */
function unclaimed(site: Site): Found | undefined {
  const folder = folderOf(site, 'changelog.d');
  const names = namesIn(site, folder);
  const stray = names.find((name) => !isHousekeeping(name));
  if (stray !== undefined) {
    const reason = `This file fits no known layout. In the default one it goes in a category's folder, such as ${folder}/fixed/. For another: ${NAME_IT}`;
    throw new TidingsError(reason, { file: joinPath(folder, stray), line: 1 });
  }
  const why = `the default, and ${folder}/ shows no other`;
  return names.length > 0 || site.fragments ? { layout: layoutNamed('folders'), folder, why } : undefined;
}

/** The default layout after a cut, when its folder holds nothing but a `.gitkeep`. */
function isDefaultAtRest(site: Site, signs: Found[]): boolean {
  const folder = folderOf(site, 'changelog.d');
  const names = settledNames(site, folder);
  return names.length > 0 && names.every(isHousekeeping) && !signs.some((sign) => overlaps(sign, { ...sign, folder }));
}

async function detectLayout(site: Site): Promise<Found | undefined> {
  const isHinted = hintsAt(site);
  const isFirstChoice = ({ layout }: Found): boolean => FIRST_CHOICES.includes(layout);
  const all = await signsOf(site, [...FIRST_CHOICES, ...OTHER_TOOLS].filter(isHinted));
  const isOverruled = (sign: Found): boolean =>
    !sign.claimed &&
    all.some((other) => other.claimed && (isFirstChoice(other) ? other.folder === sign.folder : overlaps(other, sign)));
  // A pull request cannot start a second layout by adding a file to it.
  const isEstablished = (sign: Found): boolean =>
    sign.claimed || (!sign.isNew && settledNames(site, sign.folder).length > 0);
  let signs = all.filter((sign) => !isOverruled(sign));
  if (!signs.some(isEstablished) && isHinted(PATTERN)) signs = [...signs, ...(await signsOf(site, [PATTERN]))];
  if (signs.length > 1) signs = preferring(signs, (sign) => !isFirstChoice(sign) || isEstablished(sign));
  if (!signs.some(isFirstChoice) && isDefaultAtRest(site, signs)) return unclaimed(site);
  signs = signs.some(isFirstChoice) ? signs.filter(isFirstChoice) : preferring(signs, ({ claimed }) => claimed);
  if (signs.length < 2) return signs[0] ?? unclaimed(site);
  const found = signs.map(({ layout, folder }) => `${layout.name} (${folder}/)`).join(' and ');
  throw new TidingsError(`More than one fragment layout fits: ${found}. ${NAME_IT}`);
}

async function open(site: Site, layout: ListedLayout, why: string): Promise<OpenScheme> {
  const scheme = await (await layout.load()).open(site);
  const readerAfter: Scheme['readerAfter'] = async (changes: ChangeSet) => {
    const file = changes.files.find(({ path, status }) => path === scheme.config && status !== 'removed')?.path;
    const content = file && !site.proposed && (await changes.after(file));
    if (!content) return scheme.readerAfter?.(changes) ?? {};
    const proposed = { file, text: withUnixLineEnds(decode(content, file).text) };
    const edited = await open({ ...site, proposed }, layout, why);
    return { ...edited, ...(await edited.readerAfter?.(changes)) };
  };
  const categories = configuredCategories(scheme, site.settings.categories);
  const evidence = [why, ...(scheme.assumed ?? [])].join('. ');
  return { ...scheme, why: evidence, layout: layout.name, categories, readerAfter };
}

/** The project's fragment layout. Undefined when it uses no fragments. */
export async function detectScheme(site: Site): Promise<OpenScheme | undefined> {
  if (site.layout) return open(site, layoutNamed(site.layout), 'named by "layout"');
  if (site.settings['fragment-pattern']) return open(site, PATTERN, 'set by "fragment-pattern"');
  const found = await detectLayout(site);
  return found && open(site, found.layout, found.why);
}

export function defaultScheme(site: Site): Promise<OpenScheme> {
  return open(site, layoutNamed('folders'), 'the default');
}

/** Whether a tool's config in this very folder names fragments. One that is broken may be a test's fixture. */
export async function hasToolConfig(site: Site): Promise<boolean> {
  const signs = await signsOf(site, [...FIRST_CHOICES, ...OTHER_TOOLS].filter(hintsAt(site))).catch(() => []);
  return signs.some(({ claimed }) => claimed);
}
