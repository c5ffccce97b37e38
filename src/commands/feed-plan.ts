import { posix } from 'node:path';
import { requireReleases } from '../changelog/lookup.js';
import type { Outline } from '../changelog/outline.js';
import { swallowedReleases } from '../changelog/runaways.js';
import { TidingsError } from '../errors.js';
import { type EntrySource, feedEntries } from '../feed/entries.js';
import type { FeedContent } from '../feed/feed.js';
import { formatOf } from '../feed/formats/index.js';
import { markdownFeed } from '../feed/formats/markdown.js';
import { addressOf, configuredFeeds, replaceableText, type Target } from '../feed/targets.js';
import { confinedPath, joinPath } from '../files/paths.js';
import { type Plan, textWrite } from '../files/plan.js';
import { isFolder } from '../files/read.js';
import { localTags } from '../git/tags.js';
import { encodePath } from '../notes/links.js';
import { readManifest } from '../project/manifests.js';
import { type Project, realFolder } from '../project/project.js';
import { findRepository, type Repository } from '../project/repository.js';
import { ownTags, tagsByVersion } from '../project/tag-names.js';
import { withUnixLineEnds } from '../text/lines.js';
import { unknownChoice } from '../text/words.js';
import { loadSource, type Source } from './source.js';

export interface FeedChoices {
  /** The files to write. Default: `[[feeds]]`, else `releases.atom`. */
  paths?: string[];
  /** The address of the folder that the files are served from. */
  url?: string;
  /** The most releases in a file. 0 is all. */
  limit?: number;
}

async function languagesOf(project: Project): Promise<string[]> {
  const { root, base, settings, layout, fragments } = project;
  if (
    layout
      ? layout !== 'multilingual'
      : !settings.history && !isFolder(root, fragments ?? joinPath(base, 'changelog.d'))
  )
    return [];
  const { multilingual } = await import('../fragments/layouts/multilingual.js');
  return layout || (await multilingual.detect(project)) ? ((await multilingual.open(project)).languages ?? []) : [];
}

function targetsOf(project: Project, { paths = [], url, limit }: FeedChoices, [, ...others]: string[]): Target[] {
  if (limit !== undefined && !(Number.isInteger(limit) && limit >= 0))
    throw new TidingsError('The limit is not a whole number. Give one, or 0 for all releases.');
  const configured = configuredFeeds(project);
  const named = [...new Set(paths.map((path) => confinedPath(project.root, realFolder(project.options.cwd), path)))];
  const chosen =
    named.length > 0 ? named.map((path) => configured.find((feed) => feed.path === path) ?? { path }) : configured;
  const feeds = chosen.length > 0 ? chosen : [{ path: joinPath(project.base, 'releases.atom') }];
  const targets = feeds.map(
    (feed): Target => ({
      ...feed,
      ...(url && { url }),
      ...(limit !== undefined && { limit }),
      format: formatOf(feed.path),
    }),
  );
  if (targets.some(({ language }) => language)) return targets;
  const translated = targets
    .filter(({ format }) => format !== markdownFeed)
    .flatMap((target) =>
      others.map((language) => ({ ...target, language, path: target.path.replace(/\.\w+$/, `.${language}$&`) })),
    );
  return [...targets, ...translated];
}

async function outlineIn({ project, outline }: Source, languages: string[], { language }: Target): Promise<Outline> {
  if (!language || languages.length === 0 || language === languages[0]) return outline;
  if (!languages.includes(language))
    throw new TidingsError(unknownChoice('language', language, languages), { file: project.settingsFile });
  const { changelogFromFragments } = await import('../fragments/stored-changelog.js');
  return (await changelogFromFragments(project, outline, language)) ?? outline;
}

async function tagFinder(project: Project): Promise<EntrySource['tagOf']> {
  const tags = new Map((project.hasGit ? await localTags(project.root) : []).map((tag) => [tag.name, tag]));
  const own = tagsByVersion(ownTags(project, [...tags.keys()]));
  return ({ label: { name, version } }) => {
    const spellings = name ? ['@', '-v', '-', '/v'].map((joint) => name + joint + version) : [];
    return tags.get(spellings.find((spelling) => tags.has(spelling)) ?? own(version)?.name ?? '');
  };
}

/** An existing file keeps its ids, even after the repository is renamed. */
function identity(
  project: Project,
  repository: Repository | undefined,
  target: Target,
  old: string,
  isTranslation: boolean,
): Pick<FeedContent, 'id' | 'title' | 'owner'> {
  const name =
    project.package ??
    (project.base ? undefined : repository?.slug.split('/').at(-1)) ??
    readManifest(project.root, project.base).name;
  const space = joinPath(
    repository?.slug.toLowerCase() ?? name ?? 'changelog',
    project.base,
    isTranslation ? target.language : '',
  );
  const id =
    /(?<=<id>|<guid[^>]*>|"id": ")urn:tidings:[\w./%-]+/.exec(old)?.[0] ??
    `urn:tidings:${encodePath(space).replace(/[^\w./%-]/g, '-')}`;
  return {
    id,
    title: target.title ?? (name ? `${name} releases` : 'Releases'),
    owner: repository?.slug.split('/')[0] ?? name ?? 'The maintainers',
  };
}

export interface FeedPlan extends Plan {
  paths: string[];
}

/** The writes that bring the feeds up to date. */
export async function planFeeds(project: Project, choices: FeedChoices): Promise<FeedPlan> {
  const [repository, tagOf, languages] = await Promise.all([
    findRepository(project),
    tagFinder(project),
    languagesOf(project),
  ]);
  const targets = targetsOf(project, choices, languages);
  const source = await loadSource(project);
  const [swallowing] = swallowedReleases(source.outline);
  if (swallowing) project.report.warn(swallowing.message, { file: source.outline.file, line: swallowing.line });
  if (source.outline.headings.length > 2 && source.outline.entries.length === 0) requireReleases(source.outline);
  if (!repository && targets.some(({ url, format }) => !url && format.mediaType)) {
    project.report.warn(
      'The entries get no links, as no address is known. Add a git remote named origin, or pass --url.',
    );
  }
  const writes: Plan['writes'] = [];
  for (const target of targets) {
    const { path, format, limit = format.limit, language = languages[0] } = target;
    const old = replaceableText(project, target, source.outline);
    // A feed that has entries is never emptied.
    if (/<entry>|<item>|"content_html"|<article|^#/m.test(old)) requireReleases(source.outline);
    const outline = await outlineIn(source, languages, target);
    const own = identity(project, repository, target, old, outline !== source.outline);
    const self = addressOf(target, targets);
    const siblings = targets
      .filter((other) => other !== target && other.language === target.language)
      .map((other) => ({
        format: other.format,
        href: addressOf(other, targets) ?? encodePath(posix.relative(`/${posix.dirname(path)}`, `/${other.path}`)),
      }));
    const entries = feedEntries(
      { outline, file: source.path, repositoryUrl: repository?.url, tagOf, report: project.report },
      own.id,
      limit,
      self,
    );
    const text = format.write({ ...own, language, self, repositoryUrl: repository?.url, siblings, entries, outline });
    // git may have checked the file out with CRLF.
    if (withUnixLineEnds(old) !== text) writes.push(textWrite(path, text));
  }
  return { writes, paths: targets.map(({ path }) => path) };
}
