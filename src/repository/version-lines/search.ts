import { debug } from '../../debug.js';
import { quietly } from '../../files/data.js';
import { readText } from '../../files/read.js';
import { fetchCommits } from '../../git/remote.js';
import { tryGit } from '../../git/run.js';
import { type Difference, differencesSince, earlierPaths, earlierTexts } from '../../history/earlier-files.js';
import { type EarlierRelease, type FileHistory, type Precedents, precedentsAmong } from '../../history/raised-lines.js';
import { isBinary, isCopiedCode, isKnownLockFile, isLockFile } from '../../manifests/file-kinds.js';
import { bareName } from '../../manifests/line-subject.js';
import { suffixedVersionsIn } from '../../manifests/mentions/dotted.js';
import { type FileText, mentionsIn } from '../../manifests/mentions/index.js';
import { packedTexts } from '../../manifests/mentions/packed.js';
import { isOnTheWay, type VersionStep } from '../../manifests/new-value.js';
import { fileNameOf, folderOf, foldersUpFrom, type Sources, sharedReader } from '../../manifests/sources.js';
import { HOME_SIGNS } from '../../manifests/usual-homes.js';
import { remembered } from '../../remember.js';
import { groupBy, plural } from '../../text/words.js';
import { compareVersions, isPrerelease, numbersOf } from '../../versions/compare.js';
import { haveSameNumbers } from '../../versions/prerelease.js';
import type { Package } from '../model.js';
import { CHANGELOG_NAME } from '../notes/find-changelog.js';
import { askOrigin, isShallowClone, tagsOf } from '../tags/all.js';
import { listedFilesOf } from '../version-files.js';
import { type Neighbourhood, neighbourhoodOf } from './neighbourhood.js';

// Finds the files that may hold a package's version, and reads them as its earlier releases had them.

export interface PackageStep extends VersionStep {
  pkg: Package;
}

export interface Search extends PackageStep {
  previous: string;
  neighbourhood: Neighbourhood;
  precedents: Precedents;
  /** The versions of its last few releases. A line that was forgotten still holds one of them. */
  recent: string[];
}

export interface FoundFile extends Omit<FileHistory, 'today' | 'versions'> {
  file: string;
  search: Search;
  /** `version-files` has its path, with no key or pattern. */
  isListed: boolean;
}

/** Signs of a version that is not spelt as the last release was. */
const OTHER_SIGNS = ['minor', 'Minor', 'MINOR', '0-dev', '0.dev', '-DEV', '-SNAPSHOT', "-dev'", '-dev"'];

const RECENT_RELEASES = 8;

function releasesIn({ latest, finals, series, prerelease }: Precedents): EarlierRelease[] {
  return [...new Set([...latest, ...finals, ...series, ...prerelease.slice(0, 1)])];
}

/** What a line may hold today, the likeliest first. Many projects write the next version right after a release. */
export function versionsToFind({ version, previous, precedents, recent }: Search, text: string): string[] {
  const [major = 0, minor = 0, patch = 0] = numbersOf(previous);
  const next = [`${major}.${minor}.${patch + 1}`, `${major}.${minor + 1}.0`, `${major + 1}.0.0`];
  const onTheWay = suffixedVersionsIn(text).filter(
    (held) =>
      isOnTheWay(held, { version, previous }) && [version, previous, ...next].some((aim) => haveSameNumbers(aim, held)),
  );
  const released = [...precedents.latest.slice(0, 1), ...precedents.finals.slice(0, 2)].map(
    (release) => release.version,
  );
  return [
    ...new Set([previous, ...onTheWay, version, ...released, ...next, ...recent.filter((old) => text.includes(old))]),
  ];
}

/** Undefined for what is not text, or is too large to be kept by hand. */
export const fileTextOf = sharedReader(({ root, texts }, file): FileText | undefined => {
  const text = texts?.get(file) ?? quietly(() => readText(root, file));
  return text === undefined || text.includes('\0') ? undefined : { file, text };
});

async function searchFor(sources: Sources, step: PackageStep, previous: string): Promise<Search> {
  const [tags, neighbourhood] = await Promise.all([tagsOf(step.pkg), neighbourhoodOf(sources, step.pkg)]);
  const earlier = tags.filter(({ version }) => version.includes('.') && compareVersions(version, previous) <= 0);
  return {
    ...step,
    previous,
    neighbourhood,
    recent: tags
      .flatMap(({ version }) => (version.includes('.') && compareVersions(version, step.version) < 0 ? version : []))
      .slice(-RECENT_RELEASES),
    precedents: precedentsAmong(earlier.toReversed(), isPrerelease(step.version)),
  };
}

/** In a sparse checkout this reads only the files that are there. */
async function trackedFilesWithSigns(root: string, searches: Search[]): Promise<string[]> {
  const texts = searches.flatMap(({ previous, precedents }) => {
    const numbers = numbersOf(previous);
    const missed = precedents.finals.slice(0, 2).map(({ version }) => version);
    return [numbers.join('.'), previous, ...missed, numbers.join(', '), numbers.join(','), ...packedTexts(previous)];
  });
  const flags = ['-I', '-l', '-z', '-F', '--no-color', '--no-recurse-submodules', '-f', '-'];
  const input = `${[...new Set([...texts, ...OTHER_SIGNS, ...HOME_SIGNS])].join('\n')}\n`;
  return ((await tryGit(root, ['grep', ...flags], { input })) ?? '').split('\0').filter(Boolean);
}

/** Any line that the last release raised is in a file that differs from the release before. */
function changedFiles(
  { version, previous, precedents }: Search,
  since: (release: EarlierRelease) => Difference,
): string[] {
  const { latest, finals, series } = precedents;
  const isPatch = version !== previous && `${numbersOf(version).slice(0, 2)}` === `${numbersOf(previous).slice(0, 2)}`;
  const starts = [latest[1] ?? latest[0], finals[1], isPatch ? undefined : series[1]];
  return [...new Set(starts)].flatMap((release) =>
    release ? [...since(release).modified, ...since(release).added] : [],
  );
}

function mayHoldVersion(sources: Sources, search: Search, file: string): boolean {
  if (isBinary(file) || isKnownLockFile(file) || CHANGELOG_NAME.test(fileNameOf(file))) return false;
  const place = search.neighbourhood.placeOf(file);
  if (place === 'sibling' || (place === 'outside' && isLockFile(file))) return false;
  const { base, names } = search.neighbourhood;
  const path = place === 'inside' ? file.slice(base.length) : file;
  // An example may keep a copy of the package itself, in `third_party/widget/`.
  if (isCopiedCode(path) && !path.split('/').some((folder) => names.includes(bareName(folder)))) return false;
  const source = fileTextOf(sources, file);
  return source !== undefined && mentionsIn(source, ...versionsToFind(search, source.text)).length > 0;
}

/** Sorts files to the searches that they may concern, without trying each against hundreds of packages. */
function filesNear(files: string[], searches: Search[]): (search: Search) => string[] {
  const bases = new Set(searches.map(({ pkg }) => pkg.base));
  const byBase = groupBy(
    files,
    (file) => foldersUpFrom(folderOf(file)).find((folder) => folder && bases.has(folder)) ?? '',
  );
  return ({ pkg: { base } }) => foldersUpFrom(base).flatMap((folder) => byBase.get(folder) ?? []);
}

async function plainlyListed(pkg: Package): Promise<string[]> {
  const listed = await listedFilesOf(pkg).catch(() => []);
  return (listed ?? []).flatMap(({ file, key, pattern }) => (key || pattern ? [] : file));
}

async function searchFiles(sources: Sources, searches: Search[]): Promise<FoundFile[][]> {
  const { root, hasGit, repository } = searches[0]?.pkg ?? {};
  if (root === undefined || !repository) return [];
  const asked = searches.flatMap(({ pkg, precedents }) =>
    releasesIn(precedents).map(({ commit }) => ({ commit, folder: pkg.base })),
  );
  if (asked.length > 0 && (await isShallowClone(repository)))
    await askOrigin(repository, (remote) =>
      fetchCommits(remote, [...new Set(asked.map(({ commit }) => commit))], 'HEAD'),
    );
  const [differenceOf, withSigns, listed] = await Promise.all([
    differencesSince(root, asked),
    hasGit ? trackedFilesWithSigns(root, searches) : [],
    Promise.all(searches.map(({ pkg }) => plainlyListed(pkg))),
  ]);
  const near = filesNear(withSigns, searches);
  const candidates = searches.map((search, index) => {
    const differences = new Map(
      releasesIn(search.precedents).map((release) => [release, differenceOf({ ...release, folder: search.pkg.base })]),
    );
    const since = (release: EarlierRelease): Difference =>
      differences.get(release) ?? differenceOf({ ...release, folder: '' });
    const all = new Set([...near(search), ...changedFiles(search, since), ...(listed[index] ?? [])]);
    const files = [...all].sort().filter((file) => mayHoldVersion(sources, search, file));
    debug('versions', `${plural(files.length, 'file')} may hold ${search.previous}, of ${all.size} that were read`);
    const namesAt = (release: EarlierRelease, file: string): string[] =>
      earlierPaths(file, since(release)).map((path) => `${release.commit}:${path}`);
    return files.map((file) => ({ search, file, namesAt }));
  });
  const texts = await earlierTexts(
    root,
    candidates
      .flat()
      .flatMap(({ search, file, namesAt }) =>
        releasesIn(search.precedents).flatMap((release) => namesAt(release, file)),
      ),
  );
  // Packages that were released together share these, and with them the work of reading each.
  const textAt = remembered(
    (_: object, file: string, ...names: string[]): FileText => ({
      file,
      text: names.flatMap((name) => texts.get(name) ?? []).join('\n'),
    }),
  );
  return candidates.map((files, index) =>
    files.map(({ search, file, namesAt }) => ({
      search,
      file,
      isListed: listed[index]?.includes(file) === true,
      precedents: search.precedents,
      at: (release: EarlierRelease) => textAt(texts, file, ...namesAt(release, file)),
    })),
  );
}

const known = new WeakMap<Package, Map<string, FoundFile[]>>();

/** Each step is searched for once, though a plan is looked at before and after its commands have run. */
export async function filesWithVersions(sources: Sources, steps: PackageStep[]): Promise<FoundFile[]> {
  const found = ({ pkg, version }: PackageStep): FoundFile[] | undefined => known.get(pkg)?.get(version);
  const searches = await Promise.all(
    steps.flatMap((step) =>
      step.previous?.includes('.') && !found(step) ? searchFor(sources, step, step.previous) : [],
    ),
  );
  const results = await searchFiles(sources, searches);
  for (const [index, { pkg, version }] of searches.entries())
    known.set(pkg, (known.get(pkg) ?? new Map()).set(version, results[index]));
  return steps.flatMap((step) => found(step) ?? []);
}
