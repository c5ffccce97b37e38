import { posix } from 'node:path';
import { damageOf } from '../changelog/damage.js';
import { requireSections } from '../changelog/lookup.js';
import type { Outline } from '../changelog/outline.js';
import type { Reporter } from '../errors.js';
import { TidingsError } from '../errors.js';
import { confinedPath, joinPath } from '../files/paths.js';
import type { Plan } from '../files/plan.js';
import { realFolder } from '../files/read.js';
import { emojiFor } from '../notes/html/emoji.js';
import { encodePath } from '../notes/links.js';
import { addressOf } from '../repository/address.js';
import type { Package } from '../repository/model.js';
import { withUnixLineEnds } from '../text/lines.js';
import { entriesOf, merged } from './entries.js';
import type { FeedContent, FeedEntry, Sibling } from './feed.js';
import { formatOf } from './formats/index.js';
import { markdownFeed } from './formats/markdown.js';
import { dayOfLastChange } from './git-evidence.js';
import { feedId, idSuffix, projectName } from './identity.js';
import { newestAsWritten, type Release, releasesOf } from './releases.js';
import { languagesOf, type Source, sourcesOf, translated } from './sources.js';
import { configuredFeeds, feedWrite, replaceableText, type Target, urlOf } from './targets.js';

export interface FeedChoices {
  /** The files to write. Default: `[[feeds]]`, else `releases.atom`. */
  paths?: string[];
  /** The address of the folder that the files are served from. */
  url?: string;
  /** The most releases in a file. 0 is all. */
  limit?: number;
  /** Covers every package of a monorepo, even where the root has a changelog of its own. */
  all?: boolean;
}

export interface FeedPlan extends Plan {
  paths: string[];
}

/** What the files of one run share. */
interface Run {
  start: Package;
  sources: Source[];
  releases: Map<Source, Release[]>;
  languages: string[];
  targets: Target[];
}

const HAS_ENTRIES = /<entry>|<item>|"content_html"|<article|^#/m;

function targetsOf(pkg: Package, { paths = [], url, limit }: FeedChoices, [, ...others]: string[]): Target[] {
  if (limit !== undefined && !(Number.isInteger(limit) && limit >= 0))
    throw new TidingsError('The limit is not a whole number. Give one, or 0 for all releases.');
  const configured = configuredFeeds(pkg);
  const named = [...new Set(paths.map((path) => confinedPath(pkg.root, realFolder(pkg.options.cwd), path)))];
  const chosen =
    named.length > 0 ? named.map((path) => configured.find((feed) => feed.path === path) ?? { path }) : configured;
  const feeds = chosen.length > 0 ? chosen : [{ path: joinPath(pkg.base, 'releases.atom') }];
  const targets = feeds.map(
    (feed): Target => ({
      ...feed,
      ...(url && { url }),
      ...(limit !== undefined && { limit }),
      format: formatOf(feed.path),
    }),
  );
  if (targets.some(({ language }) => language)) return targets;
  const translations = targets
    .filter(({ format }) => format !== markdownFeed)
    .flatMap((target) =>
      others.map((language) => ({ ...target, language, path: target.path.replace(/\.\w+$/, `.${language}$&`) })),
    );
  return [...targets, ...translations];
}

function outlinesOf(sources: Source[]): Outline[] {
  return sources.flatMap(({ files }) => files.map(({ outline }) => outline));
}

/** Notes with no release to show are refused where they seem misread, or would empty a feed. */
function requireReleases({ sources, releases }: Run, path: string, old: string): void {
  const outlines = outlinesOf(sources);
  const [first] = outlines;
  if (!first || [...releases.values()].some(({ length }) => length > 0)) return;
  if (HAS_ENTRIES.test(old) && outlines.some((outline) => damageOf(outline).length > 0))
    throw new TidingsError('Every release is damaged, so this feed would be emptied. Mend the changelog.', {
      file: path,
    });
  if (outlines.some(({ sections }) => sections.length > 0)) return;
  if (first.headings.length > 2 || HAS_ENTRIES.test(old)) requireSections(first);
}

function siblingsOf(target: Target, targets: Target[]): Sibling[] {
  const relative = ({ path }: Target): string =>
    encodePath(posix.relative(`/${posix.dirname(target.path)}`, `/${path}`));
  return targets
    .filter((other) => other !== target && other.language === target.language)
    .map((other) => ({ format: other.format, href: urlOf(other, targets) ?? relative(other) }));
}

/** Converting the notes takes nearly all the time. */
function withProgress(entries: FeedEntry[], report: Reporter, path: string): FeedEntry[] {
  return entries.map((entry, index) => ({
    ...entry,
    render: (text) => {
      report.progress?.(index + 1, entries.length, `Writing ${path}`);
      return entry.render(text);
    },
  }));
}

/** The newest releases by date. A feed reader gets them in that order, and a person in that of the changelogs. */
function listed(packages: FeedEntry[][], { format, limit = format.limit, prereleases = true }: Target): FeedEntry[] {
  const wanted = packages.map((entries) => entries.filter(({ prerelease }) => prereleases || !prerelease));
  // A release's cut refreshes this file without git, and has to give the same bytes.
  if (format === markdownFeed && wanted.length === 1) return newestAsWritten(wanted.flat(), limit);
  const newest = new Set(merged(wanted, 'time').slice(0, limit || undefined));
  if (format.mediaType) return [...newest];
  return (wanted.length === 1 ? wanted.flat() : merged(wanted, 'sequence')).filter((entry) => newest.has(entry));
}

async function updatedOf({ start, sources }: Run, entries: FeedEntry[]): Promise<number> {
  if (entries.length > 0) return entries.reduce((newest, { time }) => Math.max(newest, time), -Infinity);
  return Date.parse(await dayOfLastChange(start.repository, sources[0]?.files[0]?.path));
}

async function contentOf(run: Run, target: Target, old: string): Promise<FeedContent> {
  const { start, sources, languages, targets } = run;
  const { language = languages[0] ?? 'en' } = target;
  const repository = await addressOf(start);
  const project = projectName(start, repository);
  const original = sources.find(({ pkg }) => pkg === start);
  const translation = original && (await translated(original, languages, language));
  const covered = sources.map(({ pkg }) => pkg);
  const id = feedId(start, covered, repository, old, translation && language);
  const self = urlOf(target, targets);
  const shown = sources.map((source) => (source === original && translation) || source);
  const releases = translation ? await releasesOf(start.repository, shown) : run.releases;
  const emoji = await emojiFor(outlinesOf(shown).map(({ lines }) => lines));
  const packages = [...releases].map(([source, itsReleases]) =>
    entriesOf(source, itsReleases, {
      idPrefix: id + idSuffix(start, source.pkg),
      repositoryUrl: repository?.url,
      site: self,
      emoji,
    }),
  );
  const entries = listed(packages, target);
  return {
    id,
    title: target.title ?? (project ? `${project} releases` : 'Releases'),
    project,
    owner: repository?.slug.split('/')[0] ?? project ?? 'The maintainers',
    language,
    self,
    repositoryUrl: repository?.url,
    siblings: siblingsOf(target, targets),
    updated: await updatedOf(run, entries),
    entries: withProgress(entries, start.report, target.path),
  };
}

/** The writes that bring the feeds up to date. */
export async function planFeeds(start: Package, choices: FeedChoices): Promise<FeedPlan> {
  const { report } = start;
  const [repository, languages] = await Promise.all([addressOf(start), languagesOf(start)]);
  const targets = targetsOf(start, choices, languages);
  const sources = await sourcesOf(start, choices.all, projectName(start, repository));
  const outlines = outlinesOf(sources);
  const run: Run = { start, sources, languages, targets, releases: await releasesOf(start.repository, sources) };
  if (!repository && targets.some(({ url, format }) => !url && format.mediaType))
    report.warn('The entries get no links, as no address is known. Add a git remote named origin, or pass --url.');
  const writes: Plan['writes'] = [];
  for (const target of targets) {
    const old = replaceableText(start, target, outlines);
    requireReleases(run, target.path, old);
    const text = target.format.write(await contentOf(run, target, old));
    if (withUnixLineEnds(old) !== text) writes.push(feedWrite(target.path, old, text));
  }
  return { writes, paths: targets.map(({ path }) => path) };
}
