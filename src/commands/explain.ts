import { TidingsError } from '../errors.js';
import { describePackages } from '../repository/explain/describe.js';
import type { PackageFacts } from '../repository/explain/facts.js';
import type { Package } from '../repository/model.js';
import { findNotes } from '../repository/notes/find-notes.js';
import { openPackage } from '../repository/open.js';
import type { ProjectOptions } from '../repository/options.js';
import { ownNames, placeOf } from '../repository/packages/names.js';
import { resolveTag } from '../repository/tag-to-package.js';

export interface ExplainOptions extends ProjectOptions {
  /** Follows this tag to its notes, in place of describing the packages. */
  tag?: string;
}

export interface ExplainResult {
  packages: PackageFacts[];
}

export interface ExplainTagResult {
  /** Null for the root. */
  package: string | null;
  version: string;
  file: string | null;
  /** The line of the section's heading, counted from 1. */
  line: number;
  /** Why the tag is that package's, and that file its notes. */
  why: { package: string; file: string };
}

async function explainTag(start: Package, tag: string): Promise<ExplainTagResult> {
  const { pkg, why } = await resolveTag(start, tag);
  const { source, section } = await findNotes(pkg, tag, true).catch((error: unknown) => {
    if (!(error instanceof TidingsError)) throw error;
    const { reason, place, problems } = error;
    throw new TidingsError(
      `${reason} Tidings looked for the notes of the package in ${placeOf(pkg)}, because ${why}.`,
      place,
      problems,
    );
  });
  return {
    package: pkg.name ?? (pkg.base ? (ownNames(pkg)[0] ?? null) : null),
    version: section.label.version,
    file: source.outline.file ?? null,
    line: section.heading.line + 1,
    why: { package: why, file: source.why },
  };
}

/** What Tidings finds in the repository, and why. It changes no file. Only a shallow clone asks its origin. */
export function explain(options: ExplainOptions & { tag: string }): Promise<ExplainTagResult>;
export function explain(options?: ProjectOptions): Promise<ExplainResult>;
export async function explain(options: ExplainOptions = {}): Promise<ExplainResult | ExplainTagResult> {
  const start = await openPackage(options);
  if (options.tag) return explainTag(start, options.tag.replace(/^refs\/tags\//, ''));
  return { packages: await describePackages(start) };
}
