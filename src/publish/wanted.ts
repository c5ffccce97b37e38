import { plainTitle } from '../changelog/headings/titles.js';
import { summaryOf } from '../changelog/summary.js';
import { TidingsError } from '../errors.js';
import { realFolder } from '../files/read.js';
import { addressOf } from '../repository/address.js';
import type { TagOwner } from '../repository/tag-to-package.js';
import { fill, unknownChoice } from '../text/words.js';
import { isPrerelease } from '../versions/compare.js';
import { parseTag } from '../versions/tags.js';
import type { Render } from './body.js';
import type { LocalAsset } from './local-assets.js';
import { findAssets } from './local-assets.js';
import type { Subject } from './other-releases.js';
import type { ReleaseOptions } from './release-types.js';
import { releaseRenderer } from './render-body.js';
import type { TagNotes } from './tag-notes.js';

/** The release as it should be. What is undefined is left as it is on a release that exists. */
export interface Wanted extends Subject {
  date: string | null;
  /** The version as the changelog spells it. */
  shownVersion: string;
  title?: string;
  render?: Render;
  generate: boolean;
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

function fillTitle(template: string, values: Record<string, string>): string {
  const unknown = Array.from(template.matchAll(/\{(\w+)\}/g), ([, name = '']) => name).find(
    (name) => !Object.hasOwn(values, name),
  );
  if (unknown) throw new TidingsError(unknownChoice('title placeholder', unknown, Object.keys(values)));
  return fill(template, values)
    .replace(/ ?\(\)/g, '')
    .trim();
}

/** Works out the whole release, and checks all that can be checked without asking GitHub. */
export async function wantedRelease({ tag, owner, notes }: TagNotes, options: ReleaseOptions): Promise<Wanted> {
  const { pkg } = owner;
  const heading =
    notes && notes.section.label.kind !== 'pending' ? summaryOf(notes.source.outline, notes.section) : undefined;
  const version = owner.version ?? heading?.version ?? tag;
  const shownVersion = heading?.version ?? version;
  const date = heading?.date ?? null;
  const sectionName = notes?.section.label.name;
  const placeholders = {
    tag,
    version,
    date: date ?? '',
    title: heading ? plainTitle(heading.title) : tag,
    package: pkg.name ?? parseTag(tag)?.name ?? '',
  };
  return {
    pkg,
    tag,
    version,
    shownVersion,
    sectionName,
    date,
    title: options.title ? fillTitle(options.title, placeholders) : undefined,
    render: notes && (await releaseRenderer(notes.source, notes.section, (await addressOf(pkg))?.url, tag)),
    generate: options.generateNotes === true || (!notes && options.ifMissing === 'generate'),
    draft: options.draft === true,
    prereleaseVersion: isPrerelease(shownVersion),
    prerelease: options.prerelease,
    latest: options.latest === undefined ? undefined : `${options.latest}`,
    discussionCategory: options.discussionCategory,
    target: options.target,
    branches: options.branch ?? [],
    assets: await findAssets(realFolder(options.cwd), options.files ?? []),
    borrowedBy: owner.unknownName && notes && !sectionName ? owner : undefined,
  };
}
