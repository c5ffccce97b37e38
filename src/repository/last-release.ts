import type { Outline } from '../changelog/outline.js';
import { debug } from '../debug.js';
import { tryGit } from '../git/run.js';
import { isAncestor } from '../git/state.js';
import { remembered } from '../remember.js';
import { compareVersions, highestVersion, isPrerelease, numbersOf, versionKey } from '../versions/compare.js';
import { parseTag, tagsByVersion, type VersionTag, withoutV } from '../versions/tags.js';
import { declaredVersion } from './declared-version.js';
import { listedVersions } from './listed-versions.js';
import type { Explained, Package } from './model.js';
import { isOwnName, placeOf } from './packages/names.js';
import { type ReleaseTag, tagsOf } from './tags/all.js';
import { releasesOnLine } from './tags/line.js';

/** What a package has released on the checked-out line. */
export interface Releases {
  /** The newest. Before the first release, the version in the manifest. */
  last?: Explained<string>;
  /** Those of the notes, and those of the tags as far as they had to be read. */
  versions: string[];
}

/** What the notes, the tags and the manifest each say. */
interface Evidence {
  /** Newest first. */
  listed: string[];
  /** On any branch, lowest version first. */
  tags: ReleaseTag[];
  /** The manifest's version, without a `v`. */
  declared?: string;
}

/** `1.3.0-nightly.5` marks a build. Rejects `1.3.0-rc.1`. */
const BUILD = /nightly|canary|snapshot|dev|test|trial/i;
const FIRST_YEAR = 1900;

function isSame(version: string, other: string | undefined): boolean {
  return other !== undefined && compareVersions(version, other) === 0;
}

const keysOf = remembered(({ listed }: Evidence) => new Set(listed.map(versionKey)));

/** `1.2.0`, `2031.4.0` and `57` are three ways to number releases. */
function numberingOf(version: string): string {
  const [first = 0, second] = numbersOf(version);
  return first >= FIRST_YEAR ? 'date' : second === undefined ? 'count' : 'dotted';
}

/** `v88.0.0` right after 3.1.0, while the manifest is still at its tagged 3.1.0, was made to try a workflow. */
function isTrial({ tags, declared }: Evidence, version: string): boolean {
  const below = tags.findLast((tag) => compareVersions(tag.version, version) < 0)?.version;
  const [major = 0] = numbersOf(version);
  return below !== undefined && isSame(below, declared) && major > (numbersOf(below)[0] ?? 0) + 1;
}

/** A tag that no file mentions is a release too, unless it marks a build or a trial, or is numbered unlike the notes. */
function marksRelease(evidence: Evidence, { version }: VersionTag): boolean {
  const { listed, declared } = evidence;
  const [newest] = listed;
  if (isSame(version, declared) || keysOf(evidence).has(versionKey(version))) return true;
  if (newest !== undefined && numberingOf(version) !== numberingOf(newest)) return false;
  return !(isPrerelease(version) && BUILD.test(version)) && !isTrial(evidence, version);
}

/** In `1.9.1, 2.0.0, 1.9.0` the first continues a series that a higher version had ended. */
function isBackport(listed: string[], index: number): boolean {
  const [version = '', ...older] = listed.slice(index);
  const series = (of: string): string => numbersOf(of).slice(0, 2).join('.');
  const higher = older.findIndex((other) => compareVersions(other, version) > 0);
  return higher >= 0 && older.slice(higher).some((other) => series(other) === series(version));
}

/**
 * The highest of the sections that were written since the tag's or the manifest's. A higher one further down, such as
 * `2019.1` below `1.2.0`, is from a numbering that was given up.
 */
function newestListed({ listed, declared }: Evidence, line: VersionTag[]): string | undefined {
  const indexOf = (version: string | undefined): number => listed.findIndex((other) => isSame(other, version));
  const tagged = line.map(({ version }) => indexOf(version)).find((index) => index >= 0 && !isBackport(listed, index));
  const oldest = Math.max(tagged ?? -1, indexOf(declared));
  return highestVersion(oldest < 0 ? listed : listed.slice(0, oldest + 1));
}

/**
 * On a maintenance branch at 1.9.1, a changelog that was copied from main also lists 2.0.0, which is tagged there.
 * Rejects a tag that left this branch after its newest one, as one on a build commit does.
 */
async function isOfOtherLine(
  { root }: Package,
  version: string,
  evidence: Evidence,
  line: ReleaseTag[],
): Promise<boolean> {
  const [newest] = line;
  const tag = evidence.tags.find((candidate) => isSame(candidate.version, version));
  if (!newest || !tag || !isSame(newest.version, evidence.declared) || tagsByVersion(line)(version)) return false;
  const fork = await tryGit(root, ['merge-base', tag.commit, 'HEAD']);
  return fork !== undefined && isAncestor(root, fork, newest.commit);
}

/** In most repositories the top section is the highest version anywhere, so history need not be read. */
function needsHistory({ listed, tags, declared }: Evidence): boolean {
  const [top] = listed;
  if (!top || top !== highestVersion([...listed, ...tags.map(({ version }) => version)])) return true;
  return declared !== undefined && !isSame(top, declared) && tagsByVersion(tags)(declared) !== undefined;
}

async function newestOf(pkg: Package, evidence: Evidence, line: ReleaseTag[]): Promise<Explained<string> | undefined> {
  const { tags, declared } = evidence;
  const listed = newestListed(evidence, line);
  // Where releases are tagged on a branch of their own, only the manifest comes back to this one.
  const tagOfManifest = declared === undefined ? undefined : tagsByVersion(tags)(declared);
  const answers = [
    listed &&
      !(await isOfOtherLine(pkg, listed, evidence, line)) && { value: listed, why: 'the newest version in its notes' },
    line[0] && { value: line[0].version, why: `the newest tag on this branch, ${line[0].name}` },
    tagOfManifest && { value: tagOfManifest.version, why: `in its manifest, and tagged as ${tagOfManifest.name}` },
  ].flatMap((answer) => answer || []);
  const highest = highestVersion(answers.map(({ value }) => value));
  const anyTag = tags.at(-1);
  return (
    answers.find(({ value }) => value === highest) ??
    (anyTag && { value: anyTag.version, why: `the highest tag, ${anyTag.name}, as this branch has none` })
  );
}

/** Where the notes list none of the tags, those may be another product's, or those of the project that this one forked. */
function areOfSomethingElse(pkg: Package, { tags, listed, declared }: Evidence): boolean {
  const [[newest], tagOf] = [listed, tagsByVersion(tags)];
  if (pkg.settings.tag || newest === undefined || listed.some(tagOf) || tagOf(declared ?? '')) return false;
  const isItsOwn = ({ name, version }: VersionTag): boolean => {
    const owner = parseTag(name)?.name;
    // `helm-chart-4.0.0` is not. Nor is `v1.4.0` for a project in a subfolder, or beside a manifest and notes at 0.1.0.
    if (owner !== undefined) return isOwnName(pkg, owner);
    return !pkg.base && (!isSame(newest, declared) || numbersOf(version)[0] === numbersOf(newest)[0]);
  };
  return !tags.some(isItsOwn);
}

/** By the notes, the tags among the ancestors and the manifest together. `changelog` stands in for the one on disk. */
export async function readReleases(pkg: Package, changelog?: Outline): Promise<Releases> {
  const manifest = declaredVersion(pkg, pkg.repository);
  const [listed, all] = await Promise.all([listedVersions(pkg, changelog), tagsOf(pkg)]);
  const found = { listed, tags: all, declared: manifest && withoutV(manifest.value) };
  const evidence = areOfSomethingElse(pkg, found) ? { ...found, tags: [] } : found;
  const isRelease = (tag: VersionTag): boolean => marksRelease(evidence, tag);
  const line =
    evidence.tags.length > 0 && needsHistory(evidence)
      ? (await releasesOnLine(pkg, 'HEAD', (found) => found.find(isRelease))).tags.filter(isRelease)
      : [];
  const last = (await newestOf(pkg, evidence, line)) ?? manifest;
  debug('model', `The last release of ${placeOf(pkg)} is ${last ? `${last.value}, ${last.why}` : 'unknown'}.`);
  return { last, versions: [...new Set([...listed, ...line.map(({ version }) => version)])] };
}

export const releasesOf = remembered((pkg: Package): Promise<Releases> => readReleases(pkg));

/** The newest release on this line, which need not be the highest number ever used. */
export async function lastRelease(pkg: Package): Promise<Explained<string> | undefined> {
  return (await releasesOf(pkg)).last;
}
