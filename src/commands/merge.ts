import { setPendingEdit } from '../changelog/add-release.js';
import { pendingEntry } from '../changelog/outline.js';
import { readParts } from '../changelog/parts.js';
import { TidingsError } from '../errors.js';
import type { FileChange } from '../files/plan.js';
import { loadPending, pendingNotes, retireFragments } from '../fragments/pending.js';
import { editChangelog, requireEditable } from '../project/edit-changelog.js';
import type { ProjectOptions } from '../project/project.js';
import { carryOut, openForChanges } from './changing.js';
import { requireOwnCutting } from './prepare.js';

export interface MergeOptions extends ProjectOptions {
  /** Leaves the fragments in place. Merging them again doubles nothing. */
  keep?: boolean;
}

export interface MergeResult {
  fragments: string[];
  changes: FileChange[];
}

/** Folds the fragments into the changelog's Unreleased section. */
export async function merge(options: MergeOptions = {}): Promise<MergeResult> {
  const project = await openForChanges(options);
  const pending = await loadPending(project);
  const { scheme, fragments, changelog, style } = pending;
  requireOwnCutting(pending);
  if (!scheme || fragments.changes.length === 0) return { fragments: [], changes: [] };
  if (scheme.stored && !options.keep) {
    throw new TidingsError(
      `The ${scheme.layout} layout keeps its fragments as the record of each release. Pass --keep, or use "tidings prepare".`,
    );
  }
  requireEditable(changelog);
  const entry = pendingEntry(changelog.outline);
  const unreleased = entry ? readParts(changelog.outline, entry).whole : [];
  const edited = await editChangelog(project, changelog, [
    setPendingEdit(changelog.outline, style, pendingNotes({ ...pending, unreleased })),
  ]);
  const own = options.keep ? { writes: [] } : retireFragments(scheme, { ...fragments, version: '' });
  return {
    fragments: fragments.files,
    changes: await carryOut(project, { ...own, writes: [edited, ...own.writes], tidyBelow: scheme.folder }),
  };
}
