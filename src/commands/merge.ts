import { setPendingEdit } from '../changelog/edit/add-section.js';
import { pendingSection } from '../changelog/outline.js';
import { readParts } from '../changelog/parts.js';
import { editChangelog, requireEditable } from '../cut/edit-changelog.js';
import { loadPending, requireOwnCutting, retireFragments } from '../cut/pending.js';
import { pendingNotes } from '../cut/pending-notes.js';
import { TidingsError } from '../errors.js';
import type { FileChange } from '../files/plan.js';
import { carryOut, openForChanges } from '../repository/changing.js';
import type { ProjectOptions } from '../repository/options.js';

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
  const pkg = await openForChanges(options);
  // Commits stay pending by themselves, so written here they would be listed twice.
  const pending = { ...(await loadPending(pkg)), commits: [] };
  const { scheme, fragments, changelog, style } = pending;
  requireOwnCutting(pending);
  if (!scheme || fragments.changes.length === 0) return { fragments: [], changes: [] };
  if (scheme.store && !options.keep) {
    throw new TidingsError(
      `The ${scheme.layout} layout keeps its fragments as the record of each release. Pass --keep, or use "tidings prepare".`,
    );
  }
  requireEditable(changelog);
  const section = pendingSection(changelog.outline);
  const unreleased = section ? readParts(changelog.outline, section).whole : [];
  const edited = await editChangelog(pkg, changelog, [
    setPendingEdit(changelog.outline, style, pendingNotes({ ...pending, unreleased })),
  ]);
  const retired = options.keep ? { writes: [] } : retireFragments(scheme, { ...fragments, version: '' });
  return {
    fragments: fragments.files,
    changes: await carryOut(pkg, { ...retired, writes: [edited, ...retired.writes], tidyBelow: scheme.folder }),
  };
}
