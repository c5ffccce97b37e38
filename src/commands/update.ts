import { today } from '../changelog/dates.js';
import { newTitle } from '../changelog/new-title.js';
import { pendingEntry } from '../changelog/outline.js';
import { headingLike } from '../changelog/style.js';
import { TidingsError } from '../errors.js';
import type { FileChange } from '../files/plan.js';
import { requireChangelogFile } from '../project/changelog-file.js';
import { editChangelog, requireEditable } from '../project/edit-changelog.js';
import type { ProjectOptions } from '../project/project.js';
import { carryOut, openForChanges } from './changing.js';
import { requireUnlisted, requireVersion } from './release-plan.js';

export interface UpdateOptions extends ProjectOptions {
  version: string;
  /** Any text. `1` is today, which is also the default where the file's headings have dates. */
  date?: string;
  /** The character of a new underline. Default: that of the old one. */
  repeat?: string;
}

export interface UpdateResult {
  file: string;
  line: number;
  version: string;
  title: string;
  changes: FileChange[];
}

/** Turns the pending heading into a release's, and changes nothing else. */
export async function update(options: UpdateOptions): Promise<UpdateResult> {
  const { date = '1', repeat } = options;
  const version = requireVersion(options.version);
  if (repeat !== undefined && !/^[!-/:-@[-`{-~]$/.test(repeat))
    throw new TidingsError(`"${repeat}" cannot underline a heading. Give one mark, such as "-".`);
  if (/[\r\n]/.test(date)) throw new TidingsError('The date goes in a heading. Keep it to one line.');
  const project = await openForChanges(options);
  const file = await requireChangelogFile(project);
  const { outline, path } = file;
  requireEditable(file);
  requireUnlisted(outline, version);
  const heading = pendingEntry(outline)?.heading;
  if (!heading)
    throw new TidingsError('There is no pending heading to stamp. Add "Unreleased" or "Next Release (TBD)".', {
      file: path,
    });
  const name = heading.text.startsWith('[') ? '[{version}]' : '{version}';
  const template = heading.last > heading.line ? `${name} ({date})` : `${name} - {date}`;
  const title = newTitle(
    outline,
    { version, date: date === '1' ? today() : date, alwaysDated: options.date !== undefined },
    template,
  );
  const edit = { start: heading.first, end: heading.last + 1, lines: headingLike(outline, heading, title, repeat) };
  const changes = await carryOut(project, { writes: [await editChangelog(project, file, [edit], version)] });
  return { file: path, line: heading.line + 1, version, title, changes };
}
