import { itemKey, listItems } from '../changelog/items.js';
import { UNRELEASED } from '../changelog/versions.js';
import type { Change } from '../fragments/change.js';
import { loadPending } from '../fragments/pending.js';
import { requireValid } from '../fragments/read.js';
import { readStored } from '../fragments/stored-changelog.js';
import { openProject } from '../project/open.js';
import type { ProjectOptions } from '../project/project.js';
import { groupBy } from '../text/words.js';

export interface Duplicate {
  text: string;
  places: { version: string; file: string; line: number }[];
}

type Occurrence = Duplicate['places'][number] & { text: string };

/** Entries with the same text in more than one release, the pending one included. */
export async function findDuplicates(options: ProjectOptions = {}): Promise<Duplicate[]> {
  const project = await openProject(options);
  const { scheme, fragments, changelog } = await loadPending(project);
  const { outline, path: file } = changelog;
  const of = (version: string, changes: Change[]): Occurrence[] =>
    changes.map(({ text, file: own, line }) => ({ version, text, file: own, line }));
  const stored = scheme?.stored && (await readStored(project, scheme));
  requireValid(stored?.problems ?? []);
  const released = stored
    ? stored.releases.flatMap(({ name, changes }) => of(name, changes))
    : outline.entries.flatMap((entry) =>
        listItems(outline, entry).map(({ line, lines }) => ({
          version: entry.label.version,
          text: lines.join('\n'),
          file,
          line: line + 1,
        })),
      );
  const all = [...of(scheme?.upcoming ?? UNRELEASED, scheme?.upcoming ? [] : fragments.changes), ...released];
  return [...groupBy(all, ({ text }) => itemKey(text))]
    .filter(([, places]) => new Set(places.map(({ version }) => version)).size > 1)
    .map(([text, places]) => ({
      text,
      places: places.map(({ version, file: own, line }) => ({ version, file: own, line })),
    }));
}
