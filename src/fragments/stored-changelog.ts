import { bodyOf } from '../changelog/body.js';
import { topOf } from '../changelog/edit/insert.js';
import { newTitle } from '../changelog/edit/new-title.js';
import { styleOf } from '../changelog/edit/style.js';
import { matchingSections } from '../changelog/lookup.js';
import { markdown } from '../changelog/markups/markdown.js';
import { type Outline, readOutline, releasedSections, type Section } from '../changelog/outline.js';
import { type Part, partLines, underHeading, writtenParts } from '../changelog/parts.js';
import { headingLines } from '../changelog/select.js';
import { listFiles } from '../files/read.js';
import { trimBlankLines } from '../text/lines.js';
import { compareVersions } from '../versions/compare.js';
import { withoutV } from '../versions/tags.js';
import { spacedTitle } from './categories.js';
import type { Change, Fragments } from './change.js';
import type { Scheme } from './layout.js';
import { withOwnText } from './own-text.js';
import { adopt, noFragments, readFiles, readPending, requireValid } from './read.js';
import { renderChanges } from './render.js';
import type { StoredSection } from './roles.js';
import type { Site } from './site.js';

export interface Stored {
  sections: StoredSection[];
  problems: Fragments['problems'];
}

export async function readStored(
  { root, report }: Pick<Site, 'root' | 'report'>,
  scheme: Scheme,
  language?: string,
): Promise<Stored> {
  const problems: Fragments['problems'] = [];
  const kept = (found: Fragments): Change[] => {
    problems.push(...found.problems.filter(({ severity }) => severity === 'error'));
    return found.changes;
  };
  // What was released stays readable, whatever the categories are today.
  const lenient: Scheme = { ...scheme, unlisted: scheme.unlisted ?? { title: spacedTitle, order: 'last' } };
  const sections = await scheme.store?.sections({
    language,
    read: (folder, files = listFiles(root, folder)) => kept(readFiles(root, scheme, files, folder)),
    readLeniently: (folder, files) => {
      const found = readFiles(root, scheme, files, folder);
      for (const problem of found.problems)
        if (problem.severity === 'error') report.warn(`${problem.message} Until then it is left out.`, problem);
      return found.changes;
    },
    adopt: (file, written) => {
      const found = noFragments();
      adopt(lenient, file, written, found);
      return kept(found);
    },
  });
  return { sections: sections ?? [], problems };
}

export interface Building {
  /** The existing changelog. Where the layout has no frame, it gives the introduction, headings and older releases. */
  old?: Outline;
  unreleased?: Part[];
}

/** The whole changelog, from the releases that a layout stores. */
export function buildChangelog(
  scheme: Scheme,
  sections: StoredSection[],
  { old: file, unreleased = [] }: Building,
): string {
  const frame = scheme.store?.frame?.();
  const old = file && !frame ? file : readOutline('# Changelog\n', { markup: markdown });
  const style = styleOf(old, scheme.look?.habits);
  const asWritten = (section: Section): string[] => old.lines.slice(topOf(old, section), bodyOf(old, section).end);
  const unused = new Set(releasedSections(old));
  const blocks = sections.map(({ name, date, summary, changes }) => {
    const version = withoutV(name);
    const [section] = matchingSections(old, version).filter((match) => unused.delete(match));
    if (section && changes.length === 0) return { version, lines: asWritten(section) };
    const title = (): string => (date ? newTitle(old, { version, date }, style.title) : name);
    const parts = renderChanges(scheme, changes, { bullet: style.bullet, outline: file, summary });
    const notes = partLines(
      section && scheme.cutting.by === 'tag' ? withOwnText(writtenParts(old, section), parts) : parts,
      style,
    );
    return {
      version,
      lines: underHeading(section ? headingLines(old, section) : style.heading(title()), notes, style),
    };
  });
  blocks.push(...[...unused].map((section) => ({ version: section.label.version, lines: asWritten(section) })));
  if (unused.size > 0 && sections.length > 0) blocks.sort((a, b) => compareVersions(b.version, a.version));
  const [first, last] = [old.sections[0], old.sections.at(-1)];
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
  site: Pick<Site, 'root' | 'report'>,
  scheme: Scheme,
  old?: Outline,
  language?: string,
): Promise<Outline | undefined> {
  if (!scheme.store) return undefined;
  const { sections, problems } = await readStored(site, scheme, language);
  const pending = await readPending(site.root, scheme);
  requireValid(problems);
  for (const problem of pending.problems) site.report.warn(problem.message, problem);
  const unreleased = scheme.store?.upcoming
    ? []
    : renderChanges(scheme, pending.changes, { bullet: '- ', summary: scheme.look?.summary });
  const text = buildChangelog(scheme, sections, { old, unreleased });
  return readOutline(text, { file: old?.file ?? scheme.folder, markup: old?.markup ?? markdown });
}
