import { withoutDamaged } from '../changelog/damage.js';
import { newestFirst } from '../changelog/order.js';
import { dateInNotes, summaryOf } from '../changelog/summary.js';
import { debug } from '../debug.js';
import type { Repository } from '../repository/model.js';
import type { NotesFile } from '../repository/notes-sources/notes-source.js';
import { byteOrder, groupBy } from '../text/words.js';
import { compareVersions } from '../versions/compare.js';
import { type DateEvidence, hasDate, type Timing, withTimes } from './dates.js';
import type { Placed } from './feed.js';
import { dayOfLastChange, type FirstWritten, firstWrittenIn, timesOfTags } from './git-evidence.js';
import { withoutUnfinished } from './released.js';
import type { Source } from './sources.js';

interface Filed extends Placed {
  file: NotesFile;
}

interface Keyed extends Filed {
  /** What ends its id. */
  key: string;
  tag?: string;
}

interface Evidenced extends Keyed, DateEvidence {
  /** `YYYY-MM-DD`, as its heading, its tag or its notes give it. */
  date?: string;
}

/** A section that feeds show. */
export interface Release extends Evidenced, Timing {
  /** False where nothing at all dates its package's releases. */
  isDated: boolean;
}

const DAY = 86_400_000;
/** A fallback day where none is ever shown. */
const ANY_DAY = '2000-01-01';

/** How far down a changelog still shows the project's present names. */
const RECENT = 50;

/** Whether the headings name several products, and if so whether those are packages or one product's successive names. */
export function namesIn(releases: Placed[]): 'one' | 'renamed' | 'packages' {
  const labels = releases.slice(0, RECENT).map(({ section }) => section.label);
  if (new Set(labels.flatMap(({ name }) => name?.toLowerCase() ?? [])).size < 2) return 'one';
  const breaksSequence = labels.some(({ name, version }, index) => {
    const above = labels[index - 1];
    return above && above.name !== name && compareVersions(above.version, version) <= 0;
  });
  return breaksSequence ? 'packages' : 'renamed';
}

/** Of the releases that share a version: by their dates, else the lowest in the file. */
function earliest(twins: Filed[]): Filed | undefined {
  const dateOf = ({ outline, section }: Filed): string => summaryOf(outline, section).date ?? '';
  const upwards = twins.toReversed();
  return upwards.every(dateOf) ? upwards.sort((a, b) => byteOrder(dateOf(a), dateOf(b)))[0] : upwards[0];
}

/** The `6.5` of `6.5.{10,11}`. Published feeds use it as that section's key, so the first such section keeps it. */
function seriesOf({ section }: Placed): string | undefined {
  return /^(.+?)\.?\{/.exec(section.label.written ?? '')?.[1];
}

/**
 * The releases, one for each version, by the key that ends their id. A key holds a heading's package only if an
 * earlier release of another package has the same version, so that neither a new release nor a renamed product
 * changes an id.
 */
function releasesByKey({ files, tagOf }: Source): Map<string, Filed> {
  const sections = files.flatMap((file) =>
    newestFirst(file.outline).map((section): Filed => ({ file, outline: file.outline, section })),
  );
  const released = withoutUnfinished(sections, ({ section }) => tagOf(section) !== undefined);
  const byVersion = groupBy(released, ({ section }) => section.label.version);
  const bySeries = groupBy(released, seriesOf);
  const byKey = new Map<string, Filed>();
  for (const release of released) {
    const { version, name } = release.section.label;
    const isFirst = earliest(byVersion.get(version) ?? [])?.section.label.name === name;
    const series = seriesOf(release);
    const isKnownBySeries = series !== undefined && !byVersion.has(series) && bySeries.get(series)?.at(-1) === release;
    const key = isKnownBySeries ? series : isFirst ? version : `${name ?? ''}@${version}`;
    if (!byKey.has(key)) byKey.set(key, release);
  }
  return byKey;
}

/** A damaged release is left out only now, so that its absence changes no other release's key. */
function soundReleases(source: Source): Keyed[] {
  const { files, tagOf, pkg } = source;
  const releases = [...releasesByKey(source)].map(
    ([key, filed]): Keyed => ({ ...filed, key, tag: tagOf(filed.section) }),
  );
  const byFile = groupBy(releases, ({ file }) => file);
  const sound = new Set(
    files.flatMap((file) =>
      withoutDamaged(file.outline, byFile.get(file)?.map(({ section }) => section) ?? [], pkg.report),
    ),
  );
  return releases.filter(({ section }) => sound.has(section));
}

/** The dates that the changelog itself gives a release. */
function writtenDates({ outline, section }: Placed): DateEvidence {
  const { version, name } = section.label;
  const headingDay = summaryOf(outline, section).date ?? undefined;
  const notesDay = headingDay ? undefined : (dateInNotes(outline, section)?.iso ?? undefined);
  return { version, name, headingDay, notesDay };
}

/** The newest `limit` releases by the changelog's dates alone, in the order given. It needs neither git nor a clock. */
export function newestAsWritten<Item extends Placed>(newestFirst: Item[], limit: number): Item[] {
  if (limit === 0 || newestFirst.length <= limit) return newestFirst;
  const timed = withTimes(
    newestFirst.map((item) => ({ ...writtenDates(item), item })),
    ANY_DAY,
  );
  const newest = new Set(timed.toSorted((a, b) => b.time - a.time).slice(0, limit));
  return timed.flatMap((release) => (newest.has(release) ? release.item : []));
}

/** A date in the future would keep its release above all later ones, so it is set aside with a warning. */
function withEvidence(release: Keyed, tagTime: string | undefined): Evidenced {
  const { file, outline, section } = release;
  const { version, name, headingDay, notesDay } = writtenDates(release);
  const known = { ...release, version, name, tagTime, date: headingDay ?? tagTime?.slice(0, 10) ?? notesDay };
  const day = headingDay ?? notesDay;
  // It is already tomorrow in some time zones, and a tag of that day shows that this machine's clock is behind.
  const latestPossible = Math.max(Date.now(), tagTime ? Date.parse(tagTime) : 0) + DAY;
  if (!day || Date.parse(day) <= latestPossible) return { ...known, headingDay, notesDay };
  file.pkg.report.warn(
    `${version} is dated ${day}, which is in the future, so feeds do not use that date. Correct it, or mark the section as unreleased.`,
    { file: outline.file, line: section.heading.line + 1 },
  );
  return known;
}

/** A commit that wrote several headings, as the first commit of an old changelog does, dates only the newest. */
function withCommitTimes(newestFirst: Evidenced[], firstWritten: FirstWritten): Evidenced[] {
  const seen = new Set<string>();
  return newestFirst.map((release) => {
    const { file, section, version } = release;
    const addition = file.path ? firstWritten(file.path, section.wholePage ? undefined : version) : undefined;
    if (!addition || seen.has(addition.commit)) return release;
    seen.add(addition.commit);
    return { ...release, commitTime: addition.time };
  });
}

async function timedReleases(repository: Repository, ofPackage: Evidenced[]): Promise<Release[]> {
  const isDated = ofPackage.some(hasDate);
  const fallbackDay = isDated ? ANY_DAY : await dayOfLastChange(repository, ofPackage[0]?.file.path);
  return withTimes(ofPackage, fallbackDay).map((release) => ({ ...release, isDated }));
}

/** Each source's releases with their times, in the order of its changelog with the newest first. */
export async function releasesOf(repository: Repository, sources: Source[]): Promise<Map<Source, Release[]>> {
  const sound = sources.map(soundReleases);
  const tagTimes = await timesOfTags(
    repository,
    sound.flat().flatMap(({ tag }) => tag ?? []),
  );
  const known = sound.map((releases) =>
    releases.map((release) => withEvidence(release, tagTimes.get(release.tag ?? ''))),
  );
  const undatedFiles = new Set(known.flat().flatMap((release) => (hasDate(release) ? [] : (release.file.path ?? []))));
  for (const path of undatedFiles)
    debug('feed', `${path} has a release with no date and no tag, so its history is read.`);
  const firstWritten = await firstWrittenIn(repository, [...undatedFiles]);
  const timed = new Map<Source, Release[]>();
  for (const [index, source] of sources.entries()) {
    const releases = known[index] ?? [];
    const isShared = namesIn(releases) === 'packages';
    const byKey = new Map<string, Release>();
    for (const ofPackage of groupBy(releases, ({ name }) => isShared && name).values())
      for (const release of await timedReleases(repository, withCommitTimes(ofPackage, firstWritten)))
        byKey.set(release.key, release);
    timed.set(
      source,
      releases.flatMap(({ key }) => byKey.get(key) ?? []),
    );
  }
  return timed;
}
