import { createTwoFilesPatch } from 'diff';
import { hasNotes } from '../changelog/body.js';
import type { GitHub } from '../github/client.js';
import { readList } from '../github/pages.js';
import { normalBody } from '../github/release-body.js';
import { publishedRelease } from '../github/releases.js';
import type { RemoteRelease } from '../github/remote-release.js';
import { groupBy, plural } from '../text/words.js';
import { composeBody, type Frame, type Render, splitBody } from './body.js';
import type { ReleaseOptions } from './release-types.js';
import { releasesOfTag } from './release-writes.js';
import { sectionRenderer } from './render-body.js';
import type { Tagged } from './tagged-notes.js';
import { frameOf } from './templates.js';
import { headingOf } from './wanted.js';

interface Rendered extends Tagged {
  render: Render;
  frame: Frame;
}

export interface SyncWrite extends Rendered {
  body: string;
  existing?: RemoteRelease;
}

export interface SyncPlan {
  writes: SyncWrite[];
  /** Every release that is known to exist. */
  releases: RemoteRelease[];
}

/** Left unspent by look-ups, for the writes and for the repository's other jobs. */
const SPARE_REQUESTS = 100;
const LOOKING = 'Looking up older releases';

/** Each package's newest version first, then each one's second newest, and so on. */
function newestOfEachFirst(versions: Tagged[][]): Tagged[][] {
  return [...groupBy(versions, ([first]) => first?.pkg).values()]
    .flatMap((ofPackage) => ofPackage.map((spellings, index) => ({ spellings, age: ofPackage.length - index })))
    .sort((a, b) => a.age - b.age)
    .map(({ spellings }) => spellings);
}

/** A tag that is not in a list that GitHub has cut may have a release all the same, so it is asked for by name. */
async function lookUpUnlisted(
  github: GitHub,
  unlisted: Tagged[][],
): Promise<{ found: RemoteRelease[]; unchecked: Set<Tagged[]> }> {
  const found: RemoteRelease[] = [];
  const unchecked = new Set(unlisted);
  let toCreate = 0;
  for (const spellings of newestOfEachFirst(unlisted)) {
    if (github.requestsLeft() < SPARE_REQUESTS + toCreate) break;
    const before = found.length;
    for (const { tag } of spellings) found.push(...[(await publishedRelease(github, tag)) ?? []].flat());
    if (found.length === before) toCreate++;
    unchecked.delete(spellings);
    github.report.progress?.(unlisted.length - unchecked.size, unlisted.length, LOOKING);
  }
  if (unchecked.size > 0) {
    github.report.progress?.(unlisted.length, unlisted.length, LOOKING);
    github.report.warn(
      `GitHub lists only a part of the releases, and the token's hourly limit left ${plural(unchecked.size, 'older version')} unchecked. Narrow the run with "package", pass a token with a higher limit, or use "tidings release TAG".`,
    );
  }
  return { found, unchecked };
}

/** The write that brings a tag's release in step, if one is needed. */
export function writeFor(item: Rendered, existing: RemoteRelease | undefined): SyncWrite | undefined {
  if (existing?.draft) return undefined;
  const { notes, render, frame } = item;
  const keepsText = !hasNotes(notes.source.outline, notes.section) && splitBody(existing?.body).text !== '';
  const body = composeBody(existing?.body, { render: keepsText ? undefined : render, frame });
  return existing && normalBody(existing.body) === normalBody(body) ? undefined : { ...item, body, existing };
}

export async function planSync(
  github: GitHub,
  tagged: Tagged[],
  options: Pick<ReleaseOptions, keyof Frame>,
): Promise<SyncPlan> {
  const { items, complete } = await readList<RemoteRelease>(github, 'releases');
  // A version tagged twice, as 1.0.0 and v1.0.0, gets one release.
  const versions = [...groupBy(tagged, ({ notes }) => notes.section).values()];
  const listed = new Set(items.map(({ tag_name }) => tag_name));
  const unlisted = complete ? [] : versions.filter((spellings) => !spellings.some(({ tag }) => listed.has(tag)));
  const { found, unchecked } = await lookUpUnlisted(github, unlisted);
  const releases = [...items, ...found];
  const byTag = groupBy(releases, ({ tag_name }) => tag_name);
  const compared = versions.flatMap((spellings) => {
    const released = spellings.filter(({ tag }) => byTag.has(tag));
    return released.length > 0 || unchecked.has(spellings) ? released : spellings.slice(0, 1);
  });
  const writes: SyncWrite[] = [];
  for (const [index, item] of compared.entries()) {
    github.report.progress?.(index + 1, compared.length, 'Comparing the notes');
    const [existing] = releasesOfTag(byTag.get(item.tag) ?? [], item.tag);
    if (existing?.draft) continue;
    const render = await sectionRenderer(item.notes, item.tag);
    const write = writeFor({ ...item, render, frame: await frameOf(item, headingOf(item.notes), options) }, existing);
    if (write) writes.push(write);
  }
  return { writes, releases };
}

export function diffOf({ tag, body, existing }: SyncWrite): string {
  const before = existing ? `${normalBody(existing.body)}\n` : '';
  return createTwoFilesPatch(`${tag} on GitHub`, `${tag} in the changelog`, before, `${body}\n`);
}
