import { partsBelow } from '../files/paths.js';
import { categoriesNamed, DEFAULT_NAMES } from '../fragments/categories.js';
import type { Category, Change } from '../fragments/change.js';
import { categoryForMessage } from '../fragments/message-category.js';
import { identify } from '../fragments/read.js';
import type { Commit } from '../git/log.js';
import { type Change as Merged, pathsOf } from '../history/commits/changes.js';
import type { Message } from '../history/commits/message.js';
import { addsText } from '../history/commits/origins.js';
import { releasableChanges } from '../history/commits/releasable.js';
import { entryText } from '../history/commits/render.js';
import { remembered } from '../remember.js';
import type { History, NotesPlace } from './history.js';

const USUAL_CATEGORIES = categoriesNamed(DEFAULT_NAMES);

/** An entry for any package counts: its author has chosen where the change is told. */
const undescribedIn = remembered(({ changes, edits, places }: History): Merged[] => {
  const withText = new Set(edits.filter(addsText).map(({ commit }) => commit));
  const isFragment = (path: string): boolean => places.some(({ scheme }) => scheme && identify(scheme, path));
  const bringsEntry = ({ id, files }: Commit): boolean =>
    withText.has(id) || files.some(({ path, status }) => status === 'A' && isFragment(path));
  return releasableChanges(changes, bringsEntry);
});

/** A file belongs to the released package with the deepest folder. A commit with no files is the top package's. */
function touches({ places }: History, base: string, change: Merged): boolean {
  const inner = places.filter((place) => place.base !== base && partsBelow(base, place.base));
  const isOwn = (path: string): boolean =>
    partsBelow(base, path) !== undefined && !inner.some((place) => partsBelow(place.base, path));
  const paths = pathsOf(change);
  return paths.length === 0 ? base === '' : paths.some(isOwn);
}

export function categoryFor({ scheme }: Pick<NotesPlace, 'scheme'>, change: Message): Category | undefined {
  const category = categoryForMessage(scheme?.categories ?? [], change) ?? categoryForMessage(USUAL_CATEGORIES, change);
  // "Changed" raises the minor version, and a conventional "perf" only the patch.
  return category && change.kind === 'other' ? { ...category, bump: 'patch' } : category;
}

/** The conventional commits that touch the package and brought no entry, each with the entry that it makes. */
export function entriesFromCommits(place: NotesPlace, history: History): { entry: Change; origin: Merged }[] {
  return undescribedIn(history).flatMap((origin) => {
    const category = touches(history, place.base, origin) ? categoryFor(place, origin) : undefined;
    const file = `commit ${origin.commit.id.slice(0, 7)}`;
    return category ? { origin, entry: { file, line: 1, category, text: entryText(origin) } } : [];
  });
}
