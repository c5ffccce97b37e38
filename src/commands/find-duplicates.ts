import { itemKey, listItems } from '../changelog/items.js';
import { loadPending } from '../cut/pending.js';
import type { Change } from '../fragments/change.js';
import { requireValid } from '../fragments/read.js';
import { readStored } from '../fragments/stored-changelog.js';
import { openPackage } from '../repository/open.js';
import type { ProjectOptions } from '../repository/options.js';
import { groupBy } from '../text/words.js';
import { UNRELEASED } from '../versions/compare.js';

export interface Duplicate {
  text: string;
  places: { version: string; file: string; line: number }[];
}

type Occurrence = Duplicate['places'][number] & { text: string };

/** Entries with the same text in more than one release, the pending one included. */
export async function findDuplicates(options: ProjectOptions = {}): Promise<Duplicate[]> {
  const pkg = await openPackage(options);
  const { scheme, fragments, changelog } = await loadPending(pkg);
  const { outline, path: file } = changelog;
  const of = (version: string, changes: Change[]): Occurrence[] =>
    changes.map(({ text, file: path, line }) => ({ version, text, file: path, line }));
  const stored = scheme?.store && (await readStored(pkg, scheme));
  requireValid(stored?.problems ?? []);
  const released = stored
    ? stored.sections.flatMap(({ name, changes }) => of(name, changes))
    : outline.sections.flatMap((section) =>
        listItems(outline, section).map(({ line, lines }) => ({
          version: section.label.version,
          text: lines.join('\n'),
          file,
          line: line + 1,
        })),
      );
  const all = [
    ...of(scheme?.store?.upcoming ?? UNRELEASED, scheme?.store?.upcoming ? [] : fragments.changes),
    ...released,
  ];
  return [...groupBy(all, ({ text }) => itemKey(text))]
    .filter(([, places]) => new Set(places.map(({ version }) => version)).size > 1)
    .map(([text, places]) => ({
      text,
      places: places.map(({ version, file: path, line }) => ({ version, file: path, line })),
    }));
}
