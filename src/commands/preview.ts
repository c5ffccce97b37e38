import { TidingsError } from '../errors.js';
import { nextVersions, pendingBump } from '../fragments/next-version.js';
import { isEmpty, loadPending, pendingNotes } from '../fragments/pending.js';
import { openProject } from '../project/open.js';
import type { ProjectOptions } from '../project/project.js';

export interface PreviewResult {
  /** Empty when nothing is pending. */
  notes: string;
  /** Null when no release is called for, or no rule gives its version. */
  version: string | null;
  fragments: string[];
}

export interface NextResult {
  /** Null when no release is called for. With several packages, one `name@version` a line. */
  version: string | null;
  bump: 'major' | 'minor' | 'patch' | 'none';
}

/** The notes that the next release would have. */
export async function preview(options: ProjectOptions = {}): Promise<PreviewResult> {
  const pending = await loadPending(await openProject(options));
  const versions = await nextVersions(pending).catch((error: unknown) => {
    if (error instanceof TidingsError) return [];
    throw error;
  });
  const notes = isEmpty(pending) ? '' : pendingNotes(pending).join('\n');
  return { notes, version: versions.join('\n') || null, fragments: pending.fragments.files };
}

/** The version that the next release would have. */
export async function next(options: ProjectOptions = {}): Promise<NextResult> {
  const pending = await loadPending(await openProject(options));
  return { version: (await nextVersions(pending)).join('\n') || null, bump: pendingBump(pending) };
}
