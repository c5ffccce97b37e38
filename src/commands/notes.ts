import { hasNotes } from '../changelog/body.js';
import type { Section } from '../changelog/outline.js';
import { hasEntries } from '../changelog/parts.js';
import { selectedNotes } from '../changelog/select.js';
import { type Release, summaryOf } from '../changelog/summary.js';
import type { RenderOptions } from '../notes/options.js';
import type { Package } from '../repository/model.js';
import { findNotes } from '../repository/notes/find-notes.js';
import { renderOptions } from '../repository/notes/rendering.js';
import type { NotesFile } from '../repository/notes-sources/notes-source.js';
import { openPackage } from '../repository/open.js';
import type { ProjectOptions } from '../repository/options.js';
import { packageFor } from '../repository/tag-to-package.js';
import { parseTag, tagsByVersion } from '../versions/tags.js';

export type NotesFormat = 'source' | 'github' | 'html' | 'text';

export interface NotesOptions extends ProjectOptions {
  /** A version, a tag, `latest` (the default) or `Unreleased`. */
  version?: string;
  /** Default: `source`, the text as written. */
  format?: NotesFormat;
  /** Joins all releases later than this version, up to `version` if that is given. */
  since?: string;
  /** Keeps only the subsections of this name or kind. */
  section?: string;
  /** The most characters of converted Markdown. Default: 125,000 for `github`, else no limit. */
  limit?: number;
  /** `commits` gives a version with no notes those of its tag's message or its commits. Default: `fail`. */
  ifMissing?: 'fail' | 'commits';
}

export interface NotesResult extends Release {
  /** The notes hold nothing but headings and comments. */
  empty: boolean;
}

/** The tag that relative links should point at. */
async function refFor({ pkg }: NotesFile, section: Section, request: string | undefined): Promise<string> {
  if (section.label.kind === 'pending') return 'HEAD';
  if (request && parseTag(request)?.prefix) return request;
  if (!pkg.hasGit) return 'HEAD';
  const { localVersionTags } = await import('../repository/tags/own.js');
  return tagsByVersion(await localVersionTags(pkg))(section.label.version)?.name ?? 'HEAD';
}

async function convert(source: NotesFile, section: Section, text: string, options: NotesOptions): Promise<string> {
  const { format = 'source', limit = format === 'github' ? undefined : Infinity } = options;
  if (format === 'source' || text === '') return text;
  const hasLinks = source.outline.markup.name !== 'markdown' || /[[<`{]|link:/.test(text);
  const repository = hasLinks ? await (await import('../repository/address.js')).addressOf(source.pkg) : undefined;
  const ref = repository && (await refFor(source, section, options.version));
  const usual = renderOptions(source, section, repository?.url, ref);
  const simple = format === 'github' ? (await import('../notes/simple.js')).renderSimple(text, usual) : undefined;
  if (simple !== undefined && simple.length <= (limit ?? Infinity)) return simple;
  return inFormat(text, format, { ...usual, limit });
}

async function inFormat(text: string, format: NotesFormat, rendering: RenderOptions): Promise<string> {
  if (format === 'html') return (await import('../notes/html.js')).renderHtml(text, rendering);
  if (format === 'text') return (await import('../notes/text.js')).renderText(text, rendering);
  return (await import('../notes/github.js')).renderGitHub(text, rendering);
}

async function writtenNotes(start: Package, options: NotesOptions): Promise<NotesResult> {
  const { version, since, section: subsection } = options;
  const pkg = await packageFor(start, version ?? since);
  const { source, section } = await findNotes(pkg, version);
  const { outline } = source;
  const ofSection = async (): Promise<string> => {
    const isBody = options.format === 'github' && !subsection;
    return isBody
      ? await (await import('../repository/notes/candidate-notes.js')).notesToPublish(source, section)
      : selectedNotes(outline, section, subsection);
  };
  const pieces = since
    ? await (await import('../repository/notes/later-notes.js')).laterNotes(
        pkg,
        since,
        version ? { source, section } : undefined,
        subsection,
      )
    : [{ source, text: await ofSection() }];
  const text = pieces.map((piece) => piece.text).join('\n\n');
  if (text === '' && (since || subsection)) {
    pkg.report.info(
      `There is no ${subsection ? `"${subsection}" section` : 'release'} ${since ? `after ${since}` : `in ${section.label.version}`}.`,
    );
  }
  const empty = text === '' || (!since && !(section.label.pending ? hasEntries : hasNotes)(outline, section));
  const converted = await Promise.all(pieces.map((piece) => convert(piece.source, section, piece.text, options)));
  return { ...summaryOf(outline, section), empty, notes: converted.join('\n\n') };
}

/** The text that `release` would publish for a version whose section is missing, or is `empty`. */
async function notesFromHistory(start: Package, options: NotesOptions, empty?: NotesResult): Promise<NotesResult> {
  const { format = 'source', limit = format === 'github' ? undefined : Infinity, section } = options;
  const { historyAsRelease } = await import('../publish/history-as-release.js');
  const { notes: text, ...summary } = await historyAsRelease(start, options.version, section, limit);
  const converted = format === 'html' || format === 'text' ? await inFormat(text, format, { limit: Infinity }) : text;
  return { ...summary, ...empty, empty: text === '', notes: converted };
}

/** One release with its notes. With `since`, the notes are those of all later releases, under their headings. */
export async function notes(options: NotesOptions = {}): Promise<NotesResult> {
  const start = await openPackage(options);
  const { ifMissing, since, version = '' } = options;
  if (ifMissing !== 'commits' || since || /^unreleased$/i.test(version)) return writtenNotes(start, options);
  const { isMissingNotes } = await import('../publish/tag-notes.js');
  const written = await writtenNotes(start, options).catch((error: unknown) => {
    if (!isMissingNotes(error, start)) throw error;
    return undefined;
  });
  // A section that merely lacks the subsection is not missing.
  return written && (!written.empty || options.section) ? written : notesFromHistory(start, options, written);
}
