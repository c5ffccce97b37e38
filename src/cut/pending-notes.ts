import { bodyOf, subsectionsOf } from '../changelog/body.js';
import { changeKind, isBareKind } from '../changelog/change-kinds.js';
import { plainTitle } from '../changelog/headings/titles.js';
import { newestFirst } from '../changelog/order.js';
import { mergeParts, type Part, partLines } from '../changelog/parts.js';
import { rolledUp } from '../changelog/roll-up.js';
import { categoriesNamed, categoryOfTitle, DEFAULT_NAMES, findCategory } from '../fragments/categories.js';
import type { Category } from '../fragments/change.js';
import { cutCommandOf } from '../fragments/layout.js';
import { renderChanges } from '../fragments/render.js';
import { candidateParts } from '../repository/notes/candidate-notes.js';
import { mostCommon } from '../text/words.js';
import { asFlatList, keepsFlatLists } from './flat-lists.js';
import type { Pending } from './pending.js';

const SAMPLES = 10;
const LAYOUTS_WITH_TITLES_IN_CONFIG = ['tinychange'];

/** Gives each category the title that recent sections have for it, unless a setting or a tool's config gives one. */
function retitled({ pkg, scheme, changelog: { outline } }: Pending, parts: Part[]): Part[] {
  // Where a tool writes the file, or could write it again, its titles stand.
  const isToolsOwn = cutCommandOf(scheme) || scheme?.store;
  if (!scheme || isToolsOwn || LAYOUTS_WITH_TITLES_IN_CONFIG.includes(scheme.layout)) return parts;
  const used = newestFirst(outline)
    .slice(0, SAMPLES)
    .flatMap((section) => subsectionsOf(outline, bodyOf(outline, section)))
    .map(({ heading }) => heading.text);
  const standsFor = (text: string): Category | undefined => {
    const title = plainTitle(text);
    // "Documentation fixes" is no title for every fix.
    const isGeneral =
      isBareKind(title) || (changeKind(title) === 'breaking' && /^\W*(?:backward|incompat)/i.test(title));
    return (isGeneral ? categoryOfTitle : findCategory)(scheme.categories, title);
  };
  return parts.map((part) => {
    const category = scheme.categories.find(({ title }) => title === part.title);
    const isSet = pkg.settings.categories?.some(({ name, title }) => name === category?.name && title);
    const title = category && !isSet && mostCommon(used.filter((text) => standsFor(text) === category));
    return title ? { ...part, title } : part;
  });
}

function rankIn(categories: Category[]): (title: string) => number | undefined {
  return (title) => {
    const category = categoryOfTitle(categories, title);
    return category && categories.indexOf(category);
  };
}

export interface NotesExtras {
  /** Text for the top. Default: the layout's own. */
  summary?: string;
  /** Given a final version, the notes also list what its prereleases changed. */
  version?: string;
  /** Entries that come from no fragment, with the title that they go under if the notes have titles. */
  more?: { title: string; entries: string[] };
}

function addedParts(pending: Pending, { summary = pending.scheme?.look?.summary, more }: NotesExtras): Part[] {
  const { scheme, entries, changelog, style } = pending;
  const rendering = { bullet: style.bullet, outline: changelog.outline, summary };
  const written = scheme ? renderChanges(scheme, entries, rendering) : [{ lines: summary?.split('\n') ?? [] }];
  // A layout's own list needs what only its fragments have, such as an author or a typed bullet.
  const plain = scheme && { ...scheme, look: { flat: scheme.look?.flat } };
  const fromCommits = plain ? renderChanges(plain, pending.commits, { ...rendering, summary: undefined }) : [];
  const parts = fromCommits.length > 0 ? mergeParts(written, fromCommits, rankIn(plain?.categories ?? [])) : written;
  if (!more) return retitled(pending, parts);
  const [newest] = newestFirst(changelog.outline);
  const hasTitles =
    [...parts, ...pending.unreleased].some(({ title }) => title !== undefined) ||
    (newest ? subsectionsOf(changelog.outline, bodyOf(changelog.outline, newest)).length > 0 : !scheme?.look?.flat);
  const own = { title: hasTitles ? more.title : undefined, lines: more.entries.map((entry) => style.bullet + entry) };
  return retitled(pending, mergeParts(parts, [own], rankIn(scheme?.categories ?? [])));
}

/** The lines of the next section. */
export function pendingNotes(pending: Pending, extras: NotesExtras = {}): string[] {
  const { pkg, scheme, changelog, style, unreleased } = pending;
  const rank = rankIn(scheme?.categories ?? []);
  const added = addedParts(pending, extras);
  let parts = mergeParts(unreleased, keepsFlatLists(pending) ? asFlatList(added, style.bullet) : added, rank);
  const rollsUp = extras.version && pkg.settings['roll-up'] !== false && !cutCommandOf(scheme);
  const candidates = rollsUp ? candidateParts([changelog.outline], extras.version ?? '') : [];
  if (candidates.length > 0) {
    const order = scheme ? rank : rankIn(categoriesNamed(DEFAULT_NAMES));
    parts = mergeParts(rolledUp(candidates, parts, order), parts, order);
  }
  if (!scheme?.look?.reorders) return partLines(parts, style);
  // Headings of no known category keep their places.
  const rankOf = ({ title }: Part): number => (title === undefined ? -1 : (rank(title) ?? -1));
  const known = parts.filter((part) => rankOf(part) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
  return partLines(
    parts.map((part) => (rankOf(part) < 0 ? part : (known.shift() ?? part))),
    style,
  );
}
