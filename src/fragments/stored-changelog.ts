import { bodyOf } from '../changelog/body.js';
import { topOf } from '../changelog/insert.js';
import { matchingEntries } from '../changelog/lookup.js';
import { markdown } from '../changelog/markups/markdown.js';
import { newTitle } from '../changelog/new-title.js';
import { type Entry, type Outline, readOutline, releasedEntries } from '../changelog/outline.js';
import { type Part, partLines, underHeading, writtenParts } from '../changelog/parts.js';
import { headingLines } from '../changelog/select.js';
import { styleOf } from '../changelog/style.js';
import { compareVersions, withoutV } from '../changelog/versions.js';
import { listFiles } from '../files/read.js';
import type { Project } from '../project/project.js';
import { trimBlankLines } from '../text/lines.js';
import { spacedTitle } from './categories.js';
import type { Change, Fragments } from './change.js';
import { findScheme } from './detect.js';
import type { Scheme, StoredRelease } from './layout.js';
import { withOwnText } from './own-text.js';
import { adopt, noFragments, readFiles, readPending, requireValid } from './read.js';
import { renderChanges } from './render.js';

export interface Stored {
  releases: StoredRelease[];
  problems: Fragments['problems'];
}

export async function readStored({ root }: Project, scheme: Scheme, language?: string): Promise<Stored> {
  const problems: Fragments['problems'] = [];
  const kept = (found: Fragments): Change[] => {
    problems.push(...found.problems.filter(({ severity }) => severity === 'error'));
    return found.changes;
  };
  // What was released stays readable, whatever the categories are today.
  const lenient: Scheme = { ...scheme, unlisted: scheme.unlisted ?? { title: spacedTitle, order: 'last' } };
  const releases = await scheme.stored?.({
    language,
    read: (folder, files = listFiles(root, folder)) => kept(readFiles(root, scheme, files, folder)),
    adopt: (file, written) => {
      const found = noFragments();
      adopt(lenient, file, written, found);
      return kept(found);
    },
  });
  return { releases: releases ?? [], problems };
}

export interface Building {
  /** The existing changelog. Where the layout has no frame, it gives the introduction, headings and older releases. */
  old?: Outline;
  unreleased?: Part[];
}

/** The whole changelog, from the releases that a layout stores. */
export function buildChangelog(
  scheme: Scheme,
  releases: StoredRelease[],
  { old: file, unreleased = [] }: Building,
): string {
  const frame = scheme.frame?.();
  const old = file && !frame ? file : readOutline('# Changelog\n', { markup: markdown });
  const style = styleOf(old, scheme.habits);
  const asWritten = (entry: Entry): string[] => old.lines.slice(topOf(old, entry), bodyOf(old, entry).end);
  const unused = new Set(releasedEntries(old));
  const blocks = releases.map(({ name, date, summary, changes }) => {
    const version = withoutV(name);
    const [entry] = matchingEntries(old, version).filter((match) => unused.delete(match));
    if (entry && changes.length === 0) return { version, lines: asWritten(entry) };
    const title = (): string => (date ? newTitle(old, { version, date }, style.title) : name);
    const parts = renderChanges(scheme, changes, { bullet: style.bullet, outline: file, summary });
    const notes = partLines(
      entry && scheme.releasedByTag ? withOwnText(writtenParts(old, entry), parts) : parts,
      style,
    );
    return { version, lines: underHeading(entry ? headingLines(old, entry) : style.heading(title()), notes, style) };
  });
  blocks.push(...[...unused].map((entry) => ({ version: entry.label.version, lines: asWritten(entry) })));
  if (unused.size > 0 && releases.length > 0) blocks.sort((a, b) => compareVersions(b.version, a.version));
  const [first, last] = [old.entries[0], old.entries.at(-1)];
  const head = frame?.head ?? old.lines.slice(0, first && topOf(old, first)).join('\n');
  const foot = frame ? frame.foot : last && old.lines.slice(bodyOf(old, last).end).join('\n');
  const pending = underHeading(
    frame?.unreleased?.split('\n') ?? style.heading('Unreleased'),
    partLines(unreleased, style),
    style,
  );
  const body = [...(unreleased.length > 0 ? [pending] : []), ...blocks.map(({ lines }) => lines)].map((lines) =>
    lines.join('\n'),
  );
  const pieces = [head, ...body, foot || (body.length === 0 ? frame?.empty : '')];
  return `${pieces.flatMap((piece) => (piece?.trim() ? trimBlankLines(piece.split('\n')).join('\n') : [])).join('\n\n')}\n`;
}

/** The releases of a layout that stores them, read like a changelog. Undefined for any other layout. */
export async function changelogFromFragments(
  project: Project,
  old?: Outline,
  language?: string,
): Promise<Outline | undefined> {
  const scheme = await findScheme(project);
  if (!scheme?.stored) return undefined;
  const { releases, problems } = await readStored(project, scheme, language);
  const pending = await readPending(project.root, scheme);
  requireValid(problems);
  for (const problem of pending.problems) project.report.warn(problem.message, problem);
  const unreleased = scheme.upcoming
    ? []
    : renderChanges(scheme, pending.changes, { bullet: '- ', summary: scheme.summary });
  const text = buildChangelog(scheme, releases, { old, unreleased });
  return readOutline(text, { file: old?.file ?? scheme.folder, markup: old?.markup ?? markdown });
}
