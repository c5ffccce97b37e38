import { type ReleaseSummary, summaryOf } from '../changelog/summary.js';
import type { Notes } from '../repository/notes/find-notes.js';
import type { TagOwner } from '../repository/tag-to-package.js';
import { isPrerelease } from '../versions/compare.js';
import type { BodyParts } from './body.js';
import type { LocalAsset } from './local-assets.js';
import type { StandIn } from './notes-text.js';
import type { ReleaseOptions } from './release-types.js';
import type { Subject } from './subject.js';
import type { TagNotes } from './tag-notes.js';
import { filledTitle, frameOf } from './templates.js';

/** The release as it should be. What is undefined is left as it is on a release that exists. */
export interface Wanted extends Subject, BodyParts {
  notes?: Notes;
  date: string | null;
  /** The version as the changelog spells it. */
  shownVersion: string;
  yanked: boolean;
  title?: string;
  standIn?: StandIn;
  /** `if-possible` stands in for an empty section, which is no reason to fail on a server that generates no notes. */
  generate: boolean | 'if-possible';
  draft: boolean;
  /** What the version says, and what the user said, which wins. */
  prereleaseVersion: boolean;
  prerelease?: boolean;
  latest?: 'true' | 'false' | 'legacy';
  discussionCategory?: string;
  target?: string;
  branches: string[];
  assets: LocalAsset[];
  /** Set when no package goes by the name in the tag, so that the notes are only borrowed. */
  borrowedBy?: TagOwner;
}

export function headingOf(notes: Notes | undefined): ReleaseSummary | undefined {
  return notes && notes.section.label.kind !== 'pending' ? summaryOf(notes.source.outline, notes.section) : undefined;
}

/** The version is the tag's. Only a tag with none in it, which a heading spells in full, takes the heading's. */
export function subjectOf({ tag, owner, notes }: Pick<TagNotes, 'tag' | 'owner' | 'notes'>): Subject {
  const version = owner.version ?? headingOf(notes)?.version ?? tag;
  return { pkg: owner.pkg, tag, version, sectionName: notes?.section.label.name };
}

/** Works out the whole release without asking GitHub. `commit` is where the tag will go, if it does not exist yet. */
export async function wantedRelease(
  found: TagNotes,
  commit: string | undefined,
  assets: LocalAsset[],
  options: ReleaseOptions,
): Promise<Wanted> {
  const { owner, notes, render, standIn } = found;
  const subject = { ...subjectOf(found), commit };
  const heading = headingOf(notes);
  const prereleaseVersion = isPrerelease(subject.version);
  return {
    ...subject,
    notes,
    shownVersion: heading?.prerelease === prereleaseVersion ? heading.version : subject.version,
    date: heading?.date ?? null,
    yanked: heading?.yanked === true,
    title: options.title ? filledTitle(options.title, subject, heading) : undefined,
    render,
    standIn,
    frame: await frameOf(subject, heading, options),
    generate: options.generateNotes === true || (found.generate === true && (notes ? 'if-possible' : true)),
    draft: options.draft === true,
    prereleaseVersion,
    prerelease: options.prerelease,
    latest: options.latest === undefined ? undefined : `${options.latest}`,
    discussionCategory: options.discussionCategory,
    target: options.target,
    branches: options.branch ?? [],
    assets,
    borrowedBy: owner.unknownName && found.outgoing && !subject.sectionName ? owner : undefined,
  };
}
