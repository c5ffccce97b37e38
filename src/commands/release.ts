import { MissingVersion, newestEntry } from '../changelog/lookup.js';
import type { Entry } from '../changelog/outline.js';
import { hasEntries } from '../changelog/parts.js';
import { summaryOf } from '../changelog/release.js';
import { plainTitle } from '../changelog/titles.js';
import { isPrerelease, parseTag } from '../changelog/versions.js';
import { TidingsError } from '../errors.js';
import { requireRefName } from '../git/run.js';
import { counterpart, listAssets } from '../github/assets.js';
import { explained } from '../github/failures.js';
import { findAssets } from '../github/local-assets.js';
import { publish, type Wanted } from '../github/publish.js';
import { BODY_LIMIT } from '../notes/github.js';
import { MissingChangelog } from '../project/changelog-file.js';
import { openProject } from '../project/open.js';
import { type Project, realFolder } from '../project/project.js';
import { findRepository } from '../project/repository.js';
import { localVersionTags, tagName, tagsByVersion } from '../project/tag-names.js';
import { versionByTemplate } from '../project/tag-template.js';
import { fill, unknownChoice } from '../text/words.js';
import { connectTo } from './connection.js';
import type { GitHubOptions } from './github-options.js';
import { releaseRenderer } from './release-renderer.js';
import { isBackport, requireNotRootTag, requireOwnTag, requireUnclaimed } from './release-tags.js';
import { chooseEntry, loadSource, packageOfTag, type Source } from './source.js';

export interface ReleaseOptions extends GitHubOptions {
  /** Default: the tag of the changelog's latest version. */
  tag?: string;
  /** May hold `{tag}`, `{version}`, `{date}`, `{title}` and `{package}`. Default: the tag. */
  title?: string;
  draft?: boolean;
  /** Default: as the version says. */
  prerelease?: boolean;
  /** Default: true, unless a higher version is published. */
  latest?: boolean | 'legacy';
  /** Globs of the files to upload. */
  files?: string[];
  ifMissing?: 'fail' | 'unreleased' | 'generate' | 'empty';
  generateNotes?: boolean;
  discussionCategory?: string;
  /** The commit or branch to tag, if the tag does not exist. */
  target?: string;
  /** Names or globs of branches, one of which must contain the tag. */
  branch?: string[];
}

export interface ReleaseResult {
  /** `skipped` in a dry run. */
  result: 'created' | 'updated' | 'unchanged' | 'skipped';
  tag: string;
  version: string;
  date: string | null;
  title: string;
  prerelease: boolean;
  draft: boolean;
  notes: string;
  id?: number;
  url?: string;
  uploadUrl?: string;
  assets: { name: string; size: number; url?: string }[];
}

interface Found {
  source: Source;
  entry: Entry;
}

async function tagOfLatest(project: Project): Promise<string> {
  const source = await loadSource(project);
  const { version } = newestEntry(source.outline, project.package).label;
  const tags = await localVersionTags(project);
  return tagsByVersion(tags)(version)?.name ?? tagName(project, version, tags, source.outline);
}

async function findNotes(
  project: Project,
  tag: string,
  { ifMissing = 'fail' }: ReleaseOptions,
): Promise<Found | undefined> {
  let source: Source | undefined;
  try {
    source = await loadSource(project);
    // These two are words for the reading commands, but here they would be tags that borrow another release's notes.
    if (/^(?:latest|unreleased)$/i.test(tag))
      throw new MissingVersion(`The tag "${tag}" names no version. Use a tag such as v1.2.0.`);
    return { source, entry: chooseEntry(source, tag, true) };
  } catch (error) {
    const missing = error instanceof MissingVersion || (error instanceof MissingChangelog && !project.changelog);
    if (!missing || ifMissing === 'fail') throw error;
    if (ifMissing !== 'unreleased') {
      project.report.warn(`The changelog has no notes for ${tag}. Releasing anyway, as if-missing is "${ifMissing}".`);
      return undefined;
    }
    if (!source) throw error;
    const entry = chooseEntry(source, 'Unreleased', true);
    if (hasEntries(source.outline, entry)) return { source, entry };
    const reason = `There is no section for "${tag}", and Unreleased is empty. Write the notes in one of them.`;
    throw new TidingsError(reason, { file: source.outline.file, line: entry.heading.line + 1 });
  }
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

/** GitHub answers these with the same 403 or 404 as a missing permission. */
function otherCauses({ discussionCategory, target }: ReleaseOptions): string {
  const discussion = ` The discussion category "${discussionCategory}" must exist, and needs "discussions: write".`;
  const workflows =
    ' A "target" whose workflow files differ from the default branch needs a token with the Workflows permission.';
  return (discussionCategory ? discussion : '') + (target ? workflows : '');
}

/** Creates or updates the GitHub release of a tag. Everything that can be checked is checked before the first write. */
export async function release(options: ReleaseOptions = {}): Promise<ReleaseResult> {
  const opened = await openProject(options);
  const tag = requireRefName((options.tag ?? (await tagOfLatest(opened))).replace(/^refs\/tags\//, ''), 'tag');
  await requireOwnTag(opened, tag);
  requireNotRootTag(opened, tag);
  const project = (await packageOfTag(opened, tag)) ?? opened;
  const found = await findNotes(project, tag, options);
  const heading =
    found && found.entry.label.kind !== 'pending' ? summaryOf(found.source.outline, found.entry) : undefined;
  const version =
    versionByTemplate(project.settings.tag, tag, project.package) ?? parseTag(tag)?.version ?? heading?.version ?? tag;
  const date = heading?.date ?? null;
  const values = {
    tag,
    version,
    date: date ?? '',
    title: heading ? plainTitle(heading.title) : tag,
    package: project.package ?? parseTag(tag)?.name ?? '',
  };
  const wanted: Wanted = {
    tag,
    title: options.title ? fillTitle(options.title, values) : undefined,
    render: found && releaseRenderer(found.source, found.entry, (await findRepository(project))?.url, tag),
    generate: options.generateNotes === true || (!found && options.ifMissing === 'generate'),
    draft: options.draft === true,
    prereleaseVersion: isPrerelease(heading?.version ?? version),
    prerelease: options.prerelease,
    latest: options.latest === undefined ? undefined : `${options.latest}`,
    discussionCategory: options.discussionCategory,
    target: options.target,
    branches: options.branch ?? [],
    assets: await findAssets(realFolder(options.cwd), options.files ?? []),
    isBackport: (stable) => isBackport(project, tag, version, stable),
    vet: (released) => {
      if (found && !found.entry.label.name) requireUnclaimed(project, tag, version, released);
    },
  };
  const common = { tag, version: heading?.version ?? version, date };
  if (options.dryRun) {
    const { title = tag, draft, prerelease = wanted.prereleaseVersion, render } = wanted;
    const assets = wanted.assets.map(({ name, size }) => ({ name, size }));
    return { ...common, result: 'skipped', title, prerelease, draft, notes: render?.(BODY_LIMIT) ?? '', assets };
  }
  const github = await connectTo(project, options);
  return explained(
    `write the release ${tag}`,
    '"contents: write"',
    async () => {
      const { release: remote, result } = await publish(github, wanted);
      // Addresses change on publishing, so they are read last.
      const stored = wanted.assets.length > 0 ? await listAssets(github, remote) : [];
      const assets = wanted.assets.flatMap((local) => counterpart(local, stored) ?? []);
      return {
        ...common,
        result,
        title: remote.name || tag,
        prerelease: remote.prerelease,
        draft: remote.draft,
        notes: remote.body ?? '',
        id: remote.id,
        url: remote.html_url,
        uploadUrl: remote.upload_url,
        assets: assets.map(({ name, size, browser_download_url: url }) => ({ name, size, url })),
      };
    },
    otherCauses(options),
  );
}
