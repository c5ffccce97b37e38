import { type Outline, readOutline, releasedEntries } from '../changelog/outline.js';
import { partLines, underHeading } from '../changelog/parts.js';
import { styleOf } from '../changelog/style.js';
import { TidingsError } from '../errors.js';
import type { FileChange } from '../files/plan.js';
import { findScheme } from '../fragments/detect.js';
import { readPending, requireValid } from '../fragments/read.js';
import { renderChanges } from '../fragments/render.js';
import { buildChangelog, readStored } from '../fragments/stored-changelog.js';
import { findChangelogFile } from '../project/changelog-file.js';
import { newChangelog } from '../project/edit-changelog.js';
import { openProject } from '../project/open.js';
import type { Project, ProjectOptions } from '../project/project.js';
import { encodeLike } from '../text/encoding.js';
import { carryOut, openForChanges } from './changing.js';

export interface BuildOptions extends ProjectOptions {
  /** Includes the pending fragments, under Unreleased. */
  all?: boolean;
  unreleasedOnly?: boolean;
  /** Replaces the changelog. */
  write?: boolean;
}

export interface BuildResult {
  text: string;
  changes: FileChange[];
}

function warnOfLoss({ report }: Project, old: Outline, text: string): void {
  const kept = new Set(text.split('\n').map((line) => line.trim()));
  const lost = old.lines.flatMap((line, index) => (kept.has(line.trim()) ? [] : index + 1));
  if (lost.length === 0) return;
  const built = new Set(releasedEntries(readOutline(text)).map(({ label }) => label.version));
  const dropped = releasedEntries(old).flatMap(({ label }) => (built.has(label.version) ? [] : label.version));
  const releases = dropped.length > 0 ? `, with the releases ${dropped.slice(0, 5).join(', ')}` : '';
  report.warn(
    `The rebuild drops ${lost.length} of this file's lines${releases}. Text to keep belongs in a fragment or the epilogue.`,
    { file: old.file, line: lost[0] },
  );
}

/** The whole changelog, from the fragments that the layout stores. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const { all, unreleasedOnly, write } = options;
  if (unreleasedOnly && (all || write))
    throw new TidingsError('--unreleased-only goes with neither --all nor --write. Leave one out.');
  const project = await (write ? openForChanges : openProject)(options);
  const scheme = await findScheme(project);
  if (!scheme) throw new TidingsError('No fragments were found. Set "layout" in tidings.toml, or run "tidings init".');
  if (write && !scheme.stored) {
    throw new TidingsError(
      `The ${scheme.layout} layout stores no releases, so the changelog is the only record and cannot be rebuilt. Use "tidings prepare".`,
    );
  }
  const file = await findChangelogFile(project, scheme.changelog);
  const target = file ?? newChangelog(project, scheme.changelog);
  const style = styleOf(target.outline, scheme.habits);
  // A folder that is named for its version is among the stored ones.
  const pending = unreleasedOnly || (all && !scheme.upcoming) ? await readPending(project.root, scheme) : undefined;
  const { releases, problems } = unreleasedOnly ? { releases: [], problems: [] } : await readStored(project, scheme);
  for (const problem of requireValid([...(pending?.problems ?? []), ...problems]))
    project.report.warn(problem.message, problem);
  const rendering = { bullet: style.bullet, outline: file?.outline, summary: scheme.summary };
  const unreleased = pending ? renderChanges(scheme, pending.changes, rendering) : [];
  if (unreleasedOnly) {
    if (unreleased.length === 0)
      throw new TidingsError('There are no unreleased fragments. Add one with "tidings new".');
    const heading = scheme.frame?.().unreleased?.split('\n') ?? style.heading('Unreleased');
    return { text: `${underHeading(heading, partLines(unreleased, style), style).join('\n')}\n`, changes: [] };
  }
  const text = buildChangelog(scheme, releases, { old: file?.outline, unreleased });
  if (!write) return { text, changes: [] };
  if (file) warnOfLoss(project, file.outline, text);
  return {
    text,
    changes: await carryOut(project, {
      writes: [{ path: target.path, content: encodeLike(file?.decoded, text, target.path) }],
    }),
  };
}
