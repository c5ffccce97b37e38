import { compareVersions, isPrerelease, numbersOf } from '../versions/compare.js';

/** What is known about when one release came out. Days are `YYYY-MM-DD`, and times are ISO with a zone. */
export interface DateEvidence {
  version: string;
  /** The package that the heading names. */
  name?: string;
  headingDay?: string;
  tagTime?: string;
  /** From a first line such as `Released 2031-03-04`. */
  notesDay?: string;
  /** Of the commit that wrote the heading. */
  commitTime?: string;
}

export interface Timing {
  /** When it came out, in milliseconds. */
  time: number;
  /** A time that never falls from an older release to a newer one. Merging packages by it keeps each one's order. */
  sequence: number;
}

interface Claim {
  release: DateEvidence;
  day: string;
  /** Set where git knows the time of day. */
  exact?: number;
}

const SECOND = 1000;
/** How many neighbours on each side are asked whether a date can be right. */
const NEIGHBOURS = 50;

function claimAt(release: DateEvidence, time: string): Claim {
  return { release, day: time.slice(0, 10), exact: Date.parse(time) };
}

function claimOf(release: DateEvidence): Claim | undefined {
  const { headingDay, tagTime, notesDay, commitTime } = release;
  if (headingDay) {
    const isTagsDay = tagTime && [tagTime, new Date(tagTime).toISOString()].some((time) => time.startsWith(headingDay));
    return { release, day: headingDay, exact: isTagsDay ? Date.parse(tagTime) : undefined };
  }
  if (tagTime) return claimAt(release, tagTime);
  if (notesDay) return { release, day: notesDay };
  return commitTime ? claimAt(release, commitTime) : undefined;
}

/** 1.2.0 must precede 1.3.0. 1.2.1 need not, since it may be a backport. */
function mustPrecede(lower: DateEvidence, higher: DateEvidence): boolean {
  if (lower.name !== higher.name || compareVersions(lower.version, higher.version) >= 0) return false;
  const [low, high] = [numbersOf(lower.version), numbersOf(higher.version)];
  const step = high.findIndex((number, index) => number !== (low[index] ?? 0));
  return step < 0 || (!isPrerelease(higher.version) && low.slice(step + 1).every((number) => number === 0));
}

/** The most claims whose days agree with the order of the file. The others are backports or mistakes. */
function longestInOrder(oldestFirst: Claim[]): Set<Claim> {
  // Patience sorting, from the newest down: `ends[n]` ends the best run of n + 1 claims.
  const ends: Claim[] = [];
  const newer = new Map<Claim, Claim | undefined>();
  for (const claim of oldestFirst.toReversed()) {
    const length = ends.findLastIndex(({ day }) => day >= claim.day) + 1;
    newer.set(claim, ends[length - 1]);
    ends[length] = claim;
  }
  const run = new Set<Claim>();
  for (let claim = ends.at(-1); claim; claim = newer.get(claim)) run.add(claim);
  return run;
}

/**
 * Each release's claim, and whether it is in the file's order. A day that is out of order gives way to a tag's day
 * that is in order. Failing that it stands if a backport explains it, and is dropped as a mistake if none can.
 */
function checkedClaims<Release extends DateEvidence>(
  oldestFirst: Release[],
): { release: Release; claim?: Claim; isInOrder: boolean }[] {
  const claims = oldestFirst.map(claimOf);
  const run = longestInOrder(claims.flatMap((claim) => claim ?? []));
  const ordered = [...run];
  let passed = 0;
  return oldestFirst.map((release, index) => {
    const claim = claims[index];
    if (claim && run.has(claim)) passed++;
    if (!claim || run.has(claim)) return { release, claim, isInOrder: true };
    const { day } = claim;
    const older = ordered.slice(Math.max(0, passed - NEIGHBOURS), passed);
    const newer = ordered.slice(passed, passed + NEIGHBOURS);
    const tagged = release.tagTime ? claimAt(release, release.tagTime) : undefined;
    if (tagged && tagged.day >= (older.at(-1)?.day ?? '') && tagged.day <= (newer[0]?.day ?? tagged.day))
      return { release, claim: tagged, isInOrder: true };
    const isMistake =
      older.some((other) => other.day > day && mustPrecede(other.release, release)) ||
      newer.some((other) => other.day < day && mustPrecede(release, other.release));
    return isMistake ? { release, isInOrder: true } : { release, claim, isInOrder: false };
  });
}

export function hasDate(release: DateEvidence): boolean {
  return claimOf(release) !== undefined;
}

/**
 * The times of one changelog's releases, given the newest first. One with no date takes the day of the release before
 * it, and `fallbackDay` is for a changelog with no date at all. Where git knows no time of day, a day's first release
 * gets midnight and each further one a second more, so a new release never moves an older one.
 */
export function withTimes<Release extends DateEvidence>(
  newestFirst: Release[],
  fallbackDay: string,
): (Release & Timing)[] {
  const checked = checkedClaims(newestFirst.toReversed());
  const lastOfDay = new Map<string, number>();
  let day = checked.find(({ claim, isInOrder }) => claim && isInOrder)?.claim?.day ?? fallbackDay;
  let before: { release?: Release; time: number } = { time: -Infinity };
  let sequence = Date.parse(day);
  const timed = checked.map(({ release, claim, isInOrder }) => {
    if (claim && isInOrder) day = claim.day;
    const { day: itsDay = day, exact } = claim ?? {};
    const taken = Math.max(lastOfDay.get(itsDay) ?? -Infinity, isInOrder ? before.time : -Infinity);
    // A backport stands lower in the file, and may still have been tagged later in the day.
    const mayBeEarlier = exact !== taken && !(before.release && mustPrecede(before.release, release));
    const time =
      exact !== undefined && (exact > taken || mayBeEarlier) ? exact : Math.max(Date.parse(itsDay), taken + SECOND);
    lastOfDay.set(itsDay, Math.max(time, taken));
    if (isInOrder) [before, sequence] = [{ release, time }, Math.max(sequence, time)];
    return { ...release, time, sequence };
  });
  return timed.reverse();
}
