import { styleOf } from '../changelog/edit/style.js';
import { type Outline, readOutline, releasedSections } from '../changelog/outline.js';
import { partLines, underHeading } from '../changelog/parts.js';
import { newChangelog } from '../cut/edit-changelog.js';
import { TidingsError } from '../errors.js';
import type { FileChange } from '../files/plan.js';
import { cutCommandOf } from '../fragments/layout.js';
import { readPending, requireValid } from '../fragments/read.js';
import { renderChanges } from '../fragments/render.js';
import { buildChangelog, readStored } from '../fragments/stored-changelog.js';
import { carryOut, openForChanges } from '../repository/changing.js';
import { schemeOf } from '../repository/layout.js';
import type { Package } from '../repository/model.js';
import { findChangelogFile } from '../repository/notes/changelog-file.js';
import { openPackage } from '../repository/open.js';
import type { ProjectOptions } from '../repository/options.js';
import { encodeLike } from '../text/encoding.js';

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

function warnOfLoss({ report }: Package, old: Outline, text: string): void {
  const kept = new Set(text.split('\n').map((line) => line.trim()));
  const lost = old.lines.flatMap((line, index) => (kept.has(line.trim()) ? [] : index + 1));
  if (lost.length === 0) return;
  const built = new Set(releasedSections(readOutline(text)).map(({ label }) => label.version));
  const dropped = releasedSections(old).flatMap(({ label }) => (built.has(label.version) ? [] : label.version));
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
  const pkg = await (write ? openForChanges : openPackage)(options);
  const scheme = await schemeOf(pkg);
  if (!scheme) throw new TidingsError('No fragments were found. Set "layout" in tidings.toml, or run "tidings init".');
  if (write && cutCommandOf(scheme) && scheme.store)
    throw new TidingsError(
      `The changelog of the ${scheme.layout} layout is not Tidings' to rebuild. Leave out --write.`,
    );
  if (write && !scheme.store) {
    throw new TidingsError(
      `The ${scheme.layout} layout stores no releases, so the changelog is the only record and cannot be rebuilt. Use "tidings prepare".`,
    );
  }
  const file = await findChangelogFile(pkg, scheme.changelog);
  const target = file ?? newChangelog(pkg, scheme.changelog);
  const style = styleOf(target.outline, scheme.look?.habits);
  // A folder that is named for its version is among the stored ones.
  const pending = unreleasedOnly || (all && !scheme.store?.upcoming) ? await readPending(pkg.root, scheme) : undefined;
  const { sections, problems } = unreleasedOnly ? { sections: [], problems: [] } : await readStored(pkg, scheme);
  for (const problem of requireValid([...(pending?.problems ?? []), ...problems]))
    pkg.report.warn(problem.message, problem);
  const rendering = { bullet: style.bullet, outline: file?.outline, summary: scheme.look?.summary };
  const unreleased = pending ? renderChanges(scheme, pending.changes, rendering) : [];
  if (unreleasedOnly) {
    if (unreleased.length === 0)
      throw new TidingsError('There are no unreleased fragments. Add one with "tidings new".');
    const heading = scheme.store?.frame?.().unreleased?.split('\n') ?? style.heading('Unreleased');
    return { text: `${underHeading(heading, partLines(unreleased, style), style).join('\n')}\n`, changes: [] };
  }
  const text = buildChangelog(scheme, sections, { old: file?.outline, unreleased });
  if (!write) return { text, changes: [] };
  if (file) warnOfLoss(pkg, file.outline, text);
  return {
    text,
    changes: await carryOut(pkg, {
      writes: [{ path: target.path, content: encodeLike(file?.decoded, text, target.path) }],
    }),
  };
}
