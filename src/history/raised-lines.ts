import type { FileText } from '../manifests/mentions/index.js';
import type { Mention } from '../manifests/mentions/mention.js';
import { groupBy } from '../text/words.js';
import { compareVersions, isPrerelease, numbersOf, versionKey } from '../versions/compare.js';
import { type Likeness, type Shape, type Shapes, shapesIn } from './line-shapes.js';

// Which of a package's earlier releases raised a line from the version before to their own.

export interface EarlierRelease {
  name: string;
  version: string;
  commit: string;
}

/** The releases whose files are read. Each list has the newest first, and three releases make two steps. */
export interface Precedents {
  latest: EarlierRelease[];
  /** A README is often raised by final releases alone. */
  finals: EarlierRelease[];
  /** The last of each minor series, for a line that holds only `1.2`. */
  series: EarlierRelease[];
  /** The newest prerelease and the final release before it. They show what a prerelease does to a line. */
  prerelease: EarlierRelease[];
}

export interface Evidence {
  /** The tags that raised the line, newest first. */
  raisedBy: string[];
  /** The last two releases both raised it, changed nothing else in it as a rule, and it has not fallen behind since. */
  isHabit: boolean;
  /** It held today's value before the last release too, so that value is not the package's version. */
  isConstant: boolean;
  /** Without any tag that raised it, it may still have been raised by hand since the last. */
  hasMoved: boolean;
  /** The line at the newest prerelease: how it spelt that version, or that it kept the final one before. */
  atPrerelease?: Mention | 'kept';
}

function newestOfEach(releases: EarlierRelease[], keyOf: (version: string) => string): EarlierRelease[] {
  return [...groupBy(releases, ({ version }) => keyOf(version)).values()]
    .flatMap((same) => same.slice(0, 1))
    .slice(0, 3);
}

/** `releases` has the newest first. */
export function precedentsAmong(releases: EarlierRelease[], isForPrerelease: boolean): Precedents {
  const finals = releases.filter(({ version }) => !isPrerelease(version));
  const candidate = isForPrerelease ? releases.find(({ version }) => isPrerelease(version)) : undefined;
  const before = finals.find(({ version }) => compareVersions(version, candidate?.version ?? '') < 0);
  return {
    latest: newestOfEach(releases, versionKey),
    finals: newestOfEach(finals, versionKey),
    series: newestOfEach(finals, (version) => `${numbersOf(version).slice(0, 2)}`),
    prerelease: [candidate ?? [], before ?? []].flat(),
  };
}

/** One file today, and at each of the precedents. */
export interface FileHistory {
  today: FileText;
  /** The versions that were looked for in it. */
  versions: string[];
  precedents: Precedents;
  at(release: EarlierRelease): FileText;
}

/** The same line in an earlier text. If today has more lines like it than that had, nobody knows which one it was. */
function counterpart(today: Shapes, earlier: Shapes, shape: Shape, likenesses: Likeness[]): Mention | undefined {
  const likeness = likenesses.find((each) => today.like(shape, each).length <= earlier.like(shape, each).length);
  return likeness && earlier.like(shape, likeness)[0];
}

function evidenceIn(chain: EarlierRelease[], history: FileHistory, mention: Mention, shape: Shape): Evidence {
  const { today, versions, at, precedents } = history;
  const now = shapesIn(today, ...versions);
  const count = (text: FileText, version: string, likeness: Likeness): number =>
    shapesIn(text, version).like(shape, likeness).length;
  const held = (release: EarlierRelease, version = release.version): Mention | undefined =>
    counterpart(now, shapesIn(at(release), version), shape, ['inContext', 'line']);
  // A list of releases gains a line each time, and keeps the old one. A raised line loses it.
  const losesOld = (text: FileText, older: EarlierRelease, likeness: Likeness): boolean =>
    count(text, older.version, likeness) < count(at(older), older.version, likeness);
  const raised = chain.filter(
    (release, index) =>
      count(at(release), release.version, 'words') > 0 &&
      chain.slice(index + 1).some((older) => losesOld(at(release), older, 'words')),
  );
  const [last, second] = chain;
  const [newest, middle, oldest] = chain.map((release) => {
    const shapes = shapesIn(at(release), release.version);
    const found = counterpart(now, shapes, shape, ['inContext', 'line', 'words']);
    return found && shapes.of.get(found)?.line;
  });
  // A line may be reworded once. One that changes in each release holds a date or a checksum too.
  const isSteady = Boolean(newest && middle && oldest) && (newest === middle || middle === oldest);
  const pieces = (version: string): string => `${mention.spell(version)}`;
  const isBehind =
    last && compareVersions(mention.version, last.version) < 0 && pieces(mention.version) !== pieces(last.version);
  const [candidate, finalBefore] = precedents.prerelease;
  const isKept = candidate && finalBefore && held(candidate, finalBefore.version);
  return {
    raisedBy: raised.map(({ name }) => name),
    isHabit: !isBehind && isSteady && raised.length === 2,
    isConstant: Boolean(second && pieces(second.version) !== pieces(mention.version) && held(second, mention.version)),
    hasMoved: Boolean(last && !isBehind && held(last) && losesOld(today, last, 'line')),
    atPrerelease: candidate && (held(candidate) ?? (isKept ? 'kept' : undefined)),
  };
}

export function weightOf({ isHabit, raisedBy, hasMoved, isConstant }: Evidence): number {
  if (isHabit) return 4;
  return isConstant ? 0 : raisedBy.length + Number(hasMoved);
}

/** Each mention in today's file, with what the releases say for it. */
export function evidenceFor(history: FileHistory, isWanted: (mention: Mention) => boolean): Map<Mention, Evidence> {
  const { today, versions, precedents } = history;
  const evidence = new Map<Mention, Evidence>();
  for (const [mention, shape] of shapesIn(today, ...versions).of) {
    if (!isWanted(mention)) continue;
    const isShortened = mention.notation === 'short' || mention.notation === 'series';
    const chains = isShortened ? [precedents.series] : [precedents.finals, precedents.latest];
    const answers = chains.map((chain) => evidenceIn(chain, history, mention, shape));
    evidence.set(
      mention,
      answers.reduce((best, next) => (weightOf(next) > weightOf(best) ? next : best)),
    );
  }
  return evidence;
}
