import { createTwoFilesPatch } from 'diff';
import { notesOf } from '../changelog/body.js';
import { MissingVersion, matchingEntries } from '../changelog/lookup.js';
import type { Entry } from '../changelog/outline.js';
import { sinceVersion } from '../changelog/select.js';
import { isYanked } from '../changelog/titles.js';
import { compareVersions, isPrerelease, parseTag } from '../changelog/versions.js';
import { TidingsError } from '../errors.js';
import type { GitHub } from '../github/client.js';
import { explained, isAlreadyThere } from '../github/failures.js';
import { createPacer } from '../github/pacer.js';
import { listTags } from '../github/refs.js';
import { composeBody, generatedPart, normalBody } from '../github/release-body.js';
import {
  createRelease,
  latestRelease,
  listReleases,
  type RemoteRelease,
  releasesOfTag,
  stableTags,
  updateRelease,
} from '../github/releases.js';
import { BODY_LIMIT } from '../notes/github.js';
import { MissingChangelog } from '../project/changelog-file.js';
import { openProject } from '../project/open.js';
import type { Project } from '../project/project.js';
import { findRepository } from '../project/repository.js';
import { ownTags, rivalVersions } from '../project/tag-names.js';
import { groupBy } from '../text/words.js';
import { connectTo } from './connection.js';
import type { GitHubOptions } from './github-options.js';
import { releaseRenderer } from './release-renderer.js';
import { isBackport } from './release-tags.js';
import { chooseEntry, loadSource, packageOfTag, type Source } from './source.js';

export interface SyncOptions extends GitHubOptions {
  /** Only versions later than this one. */
  since?: string;
}

export interface SyncChange {
  tag: string;
  action: 'create' | 'update';
  /** The change to the body, in a dry run. */
  diff?: string;
}

export interface SyncResult {
  result: 'created' | 'updated' | 'unchanged' | 'skipped';
  changes: SyncChange[];
  /** Changes left for a later run, because GitHub's hourly limit was near. */
  remaining: number;
}

interface Tagged {
  tag: string;
  source: Source;
  entry: Entry;
}

interface Write extends Tagged {
  body: string;
  existing?: RemoteRelease;
}

/** Pairs each tag with its section. Tags are taken by package, since each may have its own changelog. */
async function taggedEntries(project: Project, tags: string[]): Promise<Tagged[]> {
  const own = new Set(ownTags(project, tags).map(({ name }) => name));
  const sources = new Map<string, Source>();
  const found: Tagged[] = [];
  let missing: MissingChangelog | undefined;
  for (const group of groupBy(tags, (tag) => parseTag(tag)?.prefix).values()) {
    const owner = (await packageOfTag(project, group[0] ?? '')) ?? project;
    const source =
      sources.get(owner.base) ??
      (await loadSource(owner).catch((error: unknown) => {
        if (!(error instanceof MissingChangelog)) throw error;
        if (owner === project && group.some((tag) => own.has(tag))) missing = error;
      }));
    if (!source) continue;
    sources.set(owner.base, source);
    for (const tag of group) {
      if (owner === project && !own.has(tag) && !matchingEntries(source.outline, tag)[0]?.label.name) continue;
      try {
        const entry = chooseEntry(source, tag, true);
        if (entry.label.kind !== 'pending') found.push({ tag, source, entry });
      } catch (error) {
        if (!(error instanceof TidingsError)) throw error;
        if (!(error instanceof MissingVersion)) project.report.warn(`${tag} is left out. ${error.reason}`, error.place);
      }
    }
  }
  // A monorepo may have tags from the time when its root had a changelog.
  if (missing && (sources.size === 0 || project.changelog)) throw missing;
  return found.sort((a, b) => compareVersions(a.entry.label.version, b.entry.label.version));
}

function planWrites(tagged: Tagged[], releases: RemoteRelease[], repositoryUrl: string | undefined): Write[] {
  const byTag = groupBy(releases, ({ tag_name }) => tag_name);
  return [...groupBy(tagged, ({ entry }) => entry).values()].flatMap((spellings): Write[] => {
    // A version tagged twice, as 1.0.0 and v1.0.0, gets one release.
    const released = spellings.filter(({ tag }) => byTag.has(tag));
    return (released.length > 0 ? released : spellings.slice(0, 1)).flatMap((item) => {
      const [existing] = releasesOfTag(byTag.get(item.tag) ?? [], item.tag);
      if (existing?.draft || (existing && notesOf(item.source.outline, item.entry) === '')) return [];
      const render = releaseRenderer(item.source, item.entry, repositoryUrl, item.tag);
      const body = composeBody(render, generatedPart(existing?.body, render(BODY_LIMIT)));
      return existing && normalBody(existing.body) === normalBody(body) ? [] : { ...item, body, existing };
    });
  });
}

async function applyWrites(github: GitHub, writes: Write[], releases: RemoteRelease[]): Promise<number> {
  const pacer = createPacer((seconds) => github.report.info(`Waiting ${seconds} s to stay within GitHub's limits.`));
  let latestId = (await latestRelease(github))?.id;
  // "Latest" goes only to a version above all others, and with several packages it stays where it is.
  const stands = ({ heading }: Entry): boolean => !isYanked(heading.text);
  const stable = [...stableTags(releases), ...writes.flatMap(({ tag, entry }) => (stands(entry) ? tag : []))];
  const current = releases.find(({ id }) => id === latestId)?.tag_name;
  const mayLead = ({ project }: Source, tag: string, version: string): boolean =>
    (current === undefined || rivalVersions(project, tag, [current]).length > 0) &&
    !isBackport(project, tag, version, stable);
  for (const [index, { tag, body, entry, source, existing }] of writes.entries()) {
    if (!(await pacer.takeTurn())) return index;
    github.report.info(`[${index + 1}/${writes.length}] ${existing ? 'Updating' : 'Creating'} ${tag}`);
    if (existing) {
      await updateRelease(github, existing, { body, make_latest: `${existing.id === latestId}` });
      continue;
    }
    const prerelease = isPrerelease(entry.label.version);
    const leads = !prerelease && stands(entry) && mayLead(source, tag, entry.label.version);
    try {
      const created = await createRelease(github, tag, {
        name: tag,
        body,
        prerelease,
        draft: false,
        make_latest: `${leads}`,
      });
      if (leads) latestId = created.id;
    } catch (error) {
      if (!isAlreadyThere(error)) throw error;
    }
  }
  return writes.length;
}

/** Creates the missing release of each tagged version, and corrects bodies that differ from the changelog. */
export async function sync(options: SyncOptions = {}): Promise<SyncResult> {
  const project = await openProject(options);
  const since = options.since && sinceVersion(options.since);
  const github = await connectTo(project, options, !options.dryRun);
  return explained('bring the releases in step', '"contents: write"', async () => {
    const tagged = await taggedEntries(project, await listTags(github));
    if (tagged.length === 0) project.report.warn('No tag matches a version in the changelog. Push the tags first.');
    const releases = await listReleases(github);
    const wanted = tagged.filter(({ entry }) => !since || compareVersions(entry.label.version, since) > 0);
    const writes = planWrites(wanted, releases, (await findRepository(project))?.url);
    const done = options.dryRun || writes.length === 0 ? writes.length : await applyWrites(github, writes, releases);
    const changes = writes.slice(0, done).map(({ tag, body, existing }): SyncChange => {
      const before = existing ? `${normalBody(existing.body)}\n` : '';
      const diff = options.dryRun
        ? createTwoFilesPatch(`${tag} on GitHub`, `${tag} in the changelog`, before, `${body}\n`)
        : undefined;
      return { tag, action: existing ? 'update' : 'create', diff };
    });
    const remaining = writes.length - done;
    if (remaining > 0)
      project.report.warn(`${remaining} releases are left, as GitHub takes 500 an hour. Run again in an hour.`);
    const wrote = changes.some(({ action }) => action === 'create') ? 'created' : 'updated';
    return { result: changes.length === 0 ? 'unchanged' : options.dryRun ? 'skipped' : wrote, changes, remaining };
  });
}
