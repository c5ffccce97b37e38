import { bodyOf } from '../changelog/body.js';
import { type Damage, damageOf } from '../changelog/damage.js';
import { markupOfName } from '../changelog/markups/index.js';
import { markdown } from '../changelog/markups/markdown.js';
import { newestFirst } from '../changelog/order.js';
import { type Outline, pendingSection, readOutline, releasedSections, type Section } from '../changelog/outline.js';
import { TidingsError } from '../errors.js';
import { joinPath } from '../files/paths.js';
import type { Write } from '../files/plan.js';
import type { Package } from '../repository/model.js';
import { type ChangelogFile, headingPatterns, STANDARD_INPUT } from '../repository/notes/changelog-file.js';
import { decode, editLines, type LineEdit } from '../text/encoding.js';
import { fill } from '../text/words.js';

const PER_VERSION = /\{(?:version|major|minor)\}/;

function withoutScope({ name = '' }: Package): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

/** A changelog that does not exist yet, with only its title. */
export function newChangelog(pkg: Package, preferred?: string): ChangelogFile {
  const templated = pkg.notesTemplate && fill(pkg.notesTemplate, { package: withoutScope(pkg) });
  const path = pkg.changelog ?? templated ?? preferred ?? joinPath(pkg.base, 'CHANGELOG.md');
  const markup = markupOfName(path) ?? markdown;
  return changelogOf(path, `${markup.heading('Changelog', 1).join('\n')}\n`, markup);
}

export function changelogOf(path: string, text: string, markup = markdown): ChangelogFile {
  return { path, decoded: decode(Buffer.from(text), path), outline: readOutline(text, { file: path, markup }) };
}

/** Refuses a file in which releases cannot be told apart with certainty. */
export function requireEditable({ path, outline }: ChangelogFile): void {
  if (path === STANDARD_INPUT) throw new TidingsError('Standard input cannot be edited. Name a file.');
  const older = newestFirst(outline).slice(1);
  // A conflict that lies within one older section is out of the edit's way. The inspection warns of it.
  const isFarOff = ({ rule, line, lastLine }: Damage): boolean =>
    rule === 'conflict-marker' && older.some(({ heading, limit }) => heading.last < line - 1 && lastLine <= limit);
  const damage = damageOf(outline).find((found) => !isFarOff(found));
  if (damage) throw new TidingsError(`${damage.cause} ${damage.fix}`, { file: path, line: damage.line });
}

export interface Edited extends Write {
  outline: Outline;
  section: Section;
}

/** Edits the file in memory and reads it back: it must hold the same releases, and `version` as the only new one. */
export async function editChangelog(
  pkg: Package,
  file: ChangelogFile,
  edits: LineEdit[],
  version?: string,
): Promise<Edited> {
  const { path } = file;
  if (PER_VERSION.test(pkg.notesTemplate ?? '')) {
    const reason =
      'Tidings reads notes from a file for each version or series, but does not write them. Write the notes by hand and run "tidings tag", or set "cut-with".';
    throw new TidingsError(reason, { file: pkg.notesTemplate });
  }
  const content = editLines(file.decoded, edits, path);
  const outline = readOutline(decode(content, path).text, { file: path, patterns: await headingPatterns(pkg) });
  // A section that was reopened for editing, such as `1.3.0-SNAPSHOT`, stays so.
  const [before, after] = [file.outline.sections[0], outline.sections[0]];
  if (version === undefined && after && before?.heading.text === after.heading.text)
    after.label.pending = before.label.pending;
  const released = releasedSections(outline);
  const section =
    version === undefined ? pendingSection(outline) : released.find(({ label }) => label.version === version);
  const names = (sections: Section[]): string => sections.map(({ heading }) => heading.text).join('\n');
  const intact = names(released.filter((other) => other !== section)) === names(releasedSections(file.outline));
  const leftOut = section && bodyOf(outline, section).leftOut;
  if (section && intact && (!leftOut || file.outline.headings.some(({ text }) => text === leftOut.text))) {
    return { path, content, outline, section };
  }
  const reason = `The new section would not read back as ${version ?? 'Unreleased'}, so nothing was changed. Check that the version has the form of the others, and that no fragment holds a top-level heading.`;
  throw new TidingsError(reason, { file: path });
}
