import { hasNotes } from '../changelog/body.js';
import type { Entry } from '../changelog/outline.js';
import { hasEntries } from '../changelog/parts.js';
import { type Release, summaryOf } from '../changelog/release.js';
import { headingLines, releasesSince, selectedNotes } from '../changelog/select.js';
import { parseTag } from '../changelog/versions.js';
import type { ProjectOptions } from '../project/project.js';
import { chooseEntry, openSource, renderOptions, type Source } from './source.js';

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
}

export interface NotesResult extends Release {
  /** The notes hold nothing but headings and comments. */
  empty: boolean;
}

/** The tag that relative links should point at. */
async function refFor({ project }: Source, entry: Entry, request: string | undefined): Promise<string> {
  if (entry.label.kind === 'pending') return 'HEAD';
  if (request && parseTag(request)?.prefix) return request;
  if (!project.hasGit) return 'HEAD';
  const { localVersionTags, tagsByVersion } = await import('../project/tag-names.js');
  return tagsByVersion(await localVersionTags(project))(entry.label.version)?.name ?? 'HEAD';
}

async function convert(source: Source, entry: Entry, text: string, options: NotesOptions): Promise<string> {
  const { format = 'source', limit = format === 'github' ? undefined : Infinity } = options;
  if (format === 'source' || text === '') return text;
  const hasLinks = /[[<`]|link:/.test(text);
  const repository = hasLinks
    ? await (await import('../project/repository.js')).findRepository(source.project)
    : undefined;
  const ref = repository && (await refFor(source, entry, options.version));
  const rendering = { ...renderOptions(source, entry, repository?.url, ref), limit };
  if (format === 'html') return (await import('../notes/html.js')).renderHtml(text, rendering);
  if (format === 'text') return (await import('../notes/text.js')).renderText(text, rendering);
  return (await import('../notes/github.js')).renderGitHub(text, rendering);
}

/** One release with its notes. With `since`, the notes are those of all later releases, under their headings. */
export async function notes(options: NotesOptions = {}): Promise<NotesResult> {
  const { version, since, section } = options;
  const source = await openSource(options, version ?? since);
  const { outline, project } = source;
  const entry = chooseEntry(source, version);
  const titled = (later: Entry): string[] => {
    const own = selectedNotes(outline, later, section);
    return section && own === '' ? [] : [[...headingLines(outline, later), '', own].join('\n').trimEnd()];
  };
  const text = since
    ? releasesSince(outline, since, version ? entry : undefined)
        .flatMap(titled)
        .join('\n\n')
    : selectedNotes(outline, entry, section);
  if (text === '' && (since || section)) {
    project.report.info(
      `There is no ${section ? `"${section}" section` : 'release'} ${since ? `after ${since}` : `in ${entry.label.version}`}.`,
    );
  }
  const empty = text === '' || (!since && !(entry.label.pending ? hasEntries : hasNotes)(outline, entry));
  return { ...summaryOf(outline, entry), empty, notes: await convert(source, entry, text, options) };
}
