import { decide, type Intent } from '../cut/intents.js';
import { isEmpty } from '../cut/pending.js';
import { pendingNotes } from '../cut/pending-notes.js';
import { requireFreeVersion, sectionNotes } from '../cut/plan-section.js';
import {
  type PackageChoice,
  pointToMembers,
  type Selection,
  selectPackages,
  type TagsOf,
  tagReader,
} from '../cut/selection.js';
import { effectiveBump } from '../cut/step.js';
import { TidingsError } from '../errors.js';
import { openPackage } from '../repository/open.js';
import type { ProjectOptions } from '../repository/options.js';
import { labelOf } from '../repository/packages/names.js';
import { largestBump } from '../versions/bump.js';

export interface PreviewOptions extends ProjectOptions, PackageChoice {
  /** Gives the next prerelease of this name, such as `rc`. */
  pre?: string;
}

export interface NextVersion {
  /** Null for the root's package. */
  package: string | null;
  version: string;
}

export interface PreviewResult {
  /** Empty when nothing is pending. */
  notes: string;
  /** Null when no release is called for, or no rule gives its version. */
  version: string | null;
  fragments: string[];
  /** Set where a list of packages is asked for: each one that would be cut. */
  releases?: (NextVersion & { notes: string; fragments: string[] })[];
}

export interface NextResult {
  /** Null when no release is called for. With several packages, one `name@version` a line. */
  version: string | null;
  bump: 'major' | 'minor' | 'patch' | 'none';
  /** Set where a list of packages is asked for: each one that would be cut. */
  releases?: NextVersion[];
}

function nextOf({ name, version }: Intent): NextVersion {
  return { package: name ?? null, version };
}

function named({ name, pending, version }: Intent): string {
  return `${name ?? labelOf(pending.pkg)}@${version}`;
}

function versionLines({ isList, pendings }: Selection, intents: Intent[]): string | null {
  const isBare = ({ home }: Intent): boolean => !isList && pendings.length === 1 && !home;
  return intents.map((intent) => (isBare(intent) ? intent.version : named(intent))).join('\n') || null;
}

async function select(options: PreviewOptions): Promise<{ selection: Selection; tagsOf: TagsOf }> {
  const selection = await selectPackages(await openPackage(options), options);
  await pointToMembers(selection);
  return { selection, tagsOf: await tagReader(selection.top) };
}

/** The notes that the next release would have. */
export async function preview(options: PreviewOptions = {}): Promise<PreviewResult> {
  const { selection, tagsOf } = await select(options);
  const { pendings, isList } = selection;
  const sole = !isList && !selection.only && pendings.length === 1 ? pendings[0] : undefined;
  const { intents } = await decide(selection, tagsOf, { pre: options.pre }).catch((error: unknown) => {
    // One package's notes can be shown though no rule gives its version.
    if (error instanceof TidingsError && sole && !options.pre) return { intents: [] };
    throw error;
  });
  const version = versionLines(selection, intents);
  const fragments = [...new Set(pendings.flatMap((pending) => pending.fragments.files))];
  if (sole) {
    const notes = isEmpty(sole) ? [] : pendingNotes(sole, { version: intents[0]?.version });
    return { notes: notes.join('\n'), version, fragments };
  }
  const releases = intents.map((intent) => ({
    ...nextOf(intent),
    notes: sectionNotes(intent).join('\n'),
    fragments: intent.pending.fragments.files,
  }));
  const notes = intents.map((intent, index) => `## ${named(intent)}\n\n${releases[index]?.notes}`).join('\n\n');
  return { notes, version, fragments, ...(isList && { releases }) };
}

/** The version that the next release would have. */
export async function next(options: PreviewOptions = {}): Promise<NextResult> {
  const { selection, tagsOf } = await select(options);
  const { intents } = await decide(selection, tagsOf, { pre: options.pre });
  for (const { pending, version } of intents) requireFreeVersion(tagsOf(pending.pkg), version);
  return {
    version: versionLines(selection, intents),
    bump: largestBump(selection.pendings.map((pending) => effectiveBump(pending))),
    ...(selection.isList && { releases: intents.map(nextOf) }),
  };
}
