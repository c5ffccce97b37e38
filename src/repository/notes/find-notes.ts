import { bodyOf, hasNotes } from '../../changelog/body.js';
import { damageIn } from '../../changelog/damage.js';
import { findSection, MissingVersion, matchingSections, newestSection } from '../../changelog/lookup.js';
import type { Outline, Section } from '../../changelog/outline.js';
import { pendingSection, releasedSections } from '../../changelog/outline.js';
import { namesInHeadings } from '../../changelog/package-sections.js';
import { TidingsError } from '../../errors.js';
import { parseTag, versionByTemplate } from '../../versions/tags.js';
import type { Package } from '../model.js';
import type { NotesFile } from '../notes-sources/notes-source.js';
import { askedOf, candidateFiles, notesFilesOf, sectionsFor } from './notes-files.js';
import { isPointer } from './pointers.js';

/** One version's section, and the file that holds it. */
export interface Notes {
  source: NotesFile;
  section: Section;
}

/** The package's changelog, or where it has several files the newest. */
export async function mainNotesFile(pkg: Package): Promise<NotesFile> {
  return (await requireNotesFiles(pkg))[0];
}

/** What the notes are for. `true` is a release, which refuses a pointer to another page, and `false` is reading. */
export type Purpose = boolean | 'tagging';

/** The version has a section or a page, but its notes are not there. */
export class NotesElsewhere extends MissingVersion {}

function requireOwnText({ source: { outline }, section }: Notes): void {
  const { version } = section.label;
  const place = { file: outline.file, line: section.heading.line + 1 };
  if (isPointer(outline, section)) {
    const reason = `The section for ${version} only points to another page. Write the notes here, or set "changelog" to where they are, with {version} in the path.`;
    throw new NotesElsewhere(reason, place);
  }
  if (section.wholePage && !hasNotes(outline, section))
    throw new NotesElsewhere(`The page for ${version} has no notes. Write them here.`, place);
}

/** Says what may be wrong with a section. Damage in notes that go out is left to the inspection. */
function vetted(notes: Notes, purpose: Purpose): Notes {
  const {
    source: { pkg, outline },
    section,
  } = notes;
  const { file } = outline;
  const { leftOut } = bodyOf(outline, section);
  if (leftOut) {
    const message = `"${leftOut.text}" is not part of the notes of ${section.label.version}. If it should be, make it a deeper heading.`;
    pkg.report.warn(message, { file, line: leftOut.line + 1 });
  }
  for (const { line, cause, fix } of purpose ? [] : damageIn(outline, section))
    pkg.report.warn(`${cause} ${fix}`, { file, line });
  if (purpose === true) requireOwnText(notes);
  return notes;
}

function requireNoTwin({ source }: Notes, files: NotesFile[], request: string): void {
  const twin = files.find(
    (other) =>
      other.path !== source.path &&
      other.rank !== undefined &&
      other.rank === source.rank &&
      sectionsFor(other, request).length > 0,
  );
  if (!twin) return;
  const reason = `"${request}" fits both this file and ${twin.path}. Remove one, or set "changelog" with {version} in the path.`;
  throw new TidingsError(reason, { file: source.path });
}

/** Pasted notes may bring their own title, as `# Quill 1.2.0` right below `# 1.2.0`, which leaves the first one empty. */
function belowRepeatedTitle(outline: Outline, section: Section): Section {
  const next = outline.sections.find(({ heading }) => heading.line > section.heading.line);
  if (next?.label.version !== section.label.version || hasNotes(outline, section)) return section;
  // With a second name in the file, the names are packages'.
  return outline.sections.every(({ label }) => !label.name || label.name === next.label.name) && !section.label.name
    ? { ...next, label: section.label }
    : section;
}

/** How to ask a file for a version or tag. The manifest is read only where the headings' names leave a doubt. */
async function requestFor(source: NotesFile, request: string): Promise<[request: string, name?: string]> {
  const { pkg, outline } = source;
  const asked = askedOf(source, request);
  const tag = parseTag(request);
  if (pkg.name || !tag || outline.sections.every(({ label }) => !label.name)) return asked;
  const [found, twin] = matchingSections(outline, ...asked);
  const isPlain = tag.name ? found : namesInHeadings(outline).length < 2 || (found && !twin && !found.label.name);
  if (isPlain) return asked;
  const name = await (await import('../packages/shared-changelog.js')).nameForTag(source, tag.name);
  return name && matchingSections(outline, tag.version, name).length > 0 ? [tag.version, name] : asked;
}

/** The first section that says something. One that is empty or a pointer counts only when there is no other. */
async function lookUp(pkg: Package, request: string): Promise<Notes | undefined> {
  let poor: Notes | undefined;
  for await (const files of candidateFiles(pkg, parseTag(request)?.version ?? request)) {
    for (const source of files) {
      const { outline } = source;
      const asked = await requestFor(source, request);
      if (matchingSections(outline, ...asked).length === 0) continue;
      const notes = { source, section: belowRepeatedTitle(outline, findSection(outline, ...asked)) };
      requireNoTwin(notes, files, request);
      if (hasNotes(outline, notes.section) && !isPointer(outline, notes.section)) return notes;
      poor ??= notes;
    }
  }
  return poor;
}

/** `v4.4` is 4.4.0, unless the tag moves with each patch. */
async function lookUpFirstOfSeries(pkg: Package, request: string): Promise<Notes | undefined> {
  if (!/^\d+\.\d+$/.test(parseTag(request)?.version ?? '')) return undefined;
  const notes = await lookUp(pkg, `${request}.0`);
  return notes && !(await (await import('./short-tags.js')).mayMove(notes.source, request)) ? notes : undefined;
}

/** The notes of a version, a tag, `latest` (the default) or `Unreleased`. It never settles for others. */
export async function findNotes(pkg: Package, request = 'latest', purpose: Purpose = false): Promise<Notes> {
  if (/^(?:latest|unreleased)$/i.test(request)) {
    const files = await requireNotesFiles(pkg);
    const holdsIt = ({ outline }: NotesFile): boolean =>
      request === 'latest' ? releasedSections(outline).length > 0 : pendingSection(outline) !== undefined;
    const source = files.find(holdsIt) ?? files[0];
    const section =
      purpose && request === 'latest'
        ? newestSection(source.outline, pkg.name)
        : findSection(source.outline, request, pkg.name);
    return vetted({ source, section }, purpose);
  }
  const wanted = versionByTemplate(pkg.settings.tag, request, pkg.name) ?? request;
  const notes = (await lookUp(pkg, wanted)) ?? (await lookUpFirstOfSeries(pkg, wanted));
  if (notes?.section.label.name && purpose === true && !pkg.name && !parseTag(wanted)?.name)
    (await import('../packages/shared-changelog.js')).requireNotMemberSection(notes.source, notes.section, wanted);
  if (notes) return vetted(notes, purpose);
  throw await (await import('./missing-notes.js')).missingNotes(pkg, wanted);
}

export async function requireNotesFiles(pkg: Package): Promise<[NotesFile, ...NotesFile[]]> {
  const [first, ...others] = await notesFilesOf(pkg);
  if (!first) throw await (await import('./missing-notes.js')).missingNotes(pkg);
  return [first, ...others];
}
