import { bodyOf } from '../changelog/body.js';
import { definitionsOf } from '../changelog/definitions.js';
import { findEntry, isSamePackage, newestEntry } from '../changelog/lookup.js';
import type { Entry, Outline } from '../changelog/outline.js';
import { swallowedReleases } from '../changelog/runaways.js';
import { parseTag } from '../changelog/versions.js';
import { TidingsError } from '../errors.js';
import { isOutside, joinPath } from '../files/paths.js';
import { isFolder } from '../files/read.js';
import type { RenderOptions } from '../notes/options.js';
import { findChangelogFile, missingChangelog, STANDARD_INPUT } from '../project/changelog-file.js';
import { changelogCandidates } from '../project/find-changelog.js';
import { openProject } from '../project/open.js';
import { enterPackage, type Project, type ProjectOptions } from '../project/project.js';
import { versionByTemplate } from '../project/tag-template.js';

/** A project's releases, from its changelog or from its stored fragments. */
export interface Source {
  project: Project;
  outline: Outline;
  /** The changelog's path in the repository, if it has one. */
  path?: string;
}

function isFileNamed({ options }: Project): boolean {
  return Boolean(options.changelog) || options.input !== undefined;
}

export async function loadSource(project: Project): Promise<Source> {
  const { root, base, layout } = project;
  const file = await findChangelogFile(project);
  const fromHistory = layout ? layout === 'hew' : isFolder(root, joinPath(base, 'changelogs.d'));
  if (!isFileNamed(project) && (fromHistory || !file)) {
    const outline = await (await import('../fragments/stored-changelog.js')).changelogFromFragments(
      project,
      file?.outline,
    );
    if (outline) return { project, outline, path: outline.file };
  }
  if (!file) throw missingChangelog(project);
  const inRepository = file.path !== STANDARD_INPUT && !isOutside(file.path);
  return { project, outline: file.outline, path: inRepository ? file.path : undefined };
}

/** The package that a tag belongs to, if the repository has one of that name with notes of its own. */
export async function packageOfTag(project: Project, tag: string): Promise<Project | undefined> {
  if (isFileNamed(project) || project.package || versionByTemplate(project.settings.tag, tag)) return undefined;
  const declared = project.settings.packages?.find((entry) => versionByTemplate(entry.tag, tag, entry.name));
  if (declared) return enterPackage(project, declared);
  const name = parseTag(tag)?.name;
  if (!name) return undefined;
  const { findPackage } = await import('../project/packages.js');
  const found = await findPackage(project, name);
  if (!found || found.changelog || changelogCandidates(found.root, found.base).length > 0) return found;
  // Without a changelog of its own, a package is in the root's only if it is the main one or the headings name it.
  const entries = (await findChangelogFile(project))?.outline.entries ?? [];
  const named = entries.some(({ label }) => label.name !== undefined && isSamePackage(label.name, name));
  return named || (await import('../project/identity.js')).isOwnName(project, name) ? undefined : found;
}

export async function openSource(options: ProjectOptions, request?: string): Promise<Source> {
  const project = await openProject(options);
  if (request && project.base) await (await import('./release-tags.js')).requireOwnTag(project, request);
  return loadSource((request === undefined ? undefined : await packageOfTag(project, request)) ?? project);
}

/** Finds a release, and says what may be wrong with its notes. Notes that swallow other releases are never published. */
export function chooseEntry({ project, outline }: Source, request: string | undefined, publishing = false): Entry {
  const version = request && versionByTemplate(project.settings.tag, request, project.package);
  const entry =
    publishing && (request ?? 'latest') === 'latest'
      ? newestEntry(outline, project.package)
      : findEntry(outline, version ?? request, project.package);
  const { file } = outline;
  const { leftOut } = bodyOf(outline, entry);
  if (leftOut) {
    const message = `"${leftOut.text}" is not part of the notes of ${entry.label.version}. If it should be, make it a deeper heading.`;
    project.report.warn(message, { file, line: leftOut.line + 1 });
  }
  for (const { line, message } of swallowedReleases(outline)) {
    if (line <= entry.heading.line || line > entry.limit) continue;
    if (publishing) throw new TidingsError(message, { file, line });
    project.report.warn(message, { file, line });
  }
  return entry;
}

export function renderOptions(
  { project, outline, path }: Source,
  entry: Entry,
  repositoryUrl?: string,
  ref?: string,
): RenderOptions {
  return {
    markup: outline.markup.name,
    definitions: definitionsOf(outline),
    repositoryUrl,
    ref,
    file: path,
    warn: (message) => project.report.warn(message, { file: outline.file, line: entry.heading.line + 1 }),
  };
}
