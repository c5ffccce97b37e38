import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Reporter, TidingsError } from '../errors.js';
import { confinedPath, repositoryPath } from '../files/paths.js';
import { isFolder } from '../files/read.js';
import type { PackageSettings, Settings } from './settings.js';

/** The options that every command takes. Paths are relative to `cwd`. */
export interface ProjectOptions {
  /** The project's folder. Default: the current one. */
  cwd?: string;
  changelog?: string;
  /** The changelog's content, in place of a file. */
  input?: Uint8Array | string;
  config?: string;
  layout?: string;
  fragments?: string;
  prefixFormat?: string;
  versionFormat?: string;
  package?: string;
  /** `owner/name` of the repository that holds the changelog. Default: from the git remote. */
  sourceRepository?: string;
  /** Default: `https://github.com`, or the host of the git remote. */
  serverUrl?: string;
  /** The repository's root, for a checkout without `.git`. */
  workspace?: string;
  /** For GitHub, and for git's remote. Default for git: its own credentials. */
  token?: string;
  dryRun?: boolean;
  report?: Reporter;
}

export interface Project {
  /** The repository's folder. Every other path is relative to it. */
  root: string;
  /** The project's or package's folder. */
  base: string;
  hasGit: boolean;
  settings: Settings;
  settingsFile?: string;
  /** The files named by an option or a setting. */
  changelog?: string;
  fragments?: string;
  layout?: string;
  package?: string;
  options: ProjectOptions;
  report: Reporter;
}

/** The path of something that the settings, or another file of the project, name. */
export function pathIn(project: Project, path: string, file = project.settingsFile): string {
  return confinedPath(project.root, project.base, path, { file });
}

export function withPaths(project: Project): Project {
  const { root, options, settings } = project;
  const chosen = (option: string | undefined, setting: string | undefined): string | undefined => {
    if (option) return repositoryPath(root, realFolder(options.cwd), option);
    return setting && pathIn(project, setting);
  };
  const fragments = chosen(options.fragments, settings.fragments);
  return {
    ...project,
    changelog: chosen(options.changelog, settings.changelog),
    fragments: fragments && confinedPath(root, '', fragments),
    layout: options.layout || settings.layout,
  };
}

export function realFolder(folder = '.'): string {
  if (isFolder(folder, '')) return realpathSync.native(resolve(folder));
  throw new TidingsError('There is no such folder. Check the working directory.', { file: folder });
}

/** The same repository, seen from one package. Categories and the layout carry over; paths do not. */
export function enterPackage(project: Project, { name, path, ...own }: PackageSettings): Project {
  const { changelog, tag, history, feeds, packages, 'version-files': versionFiles, ...inherited } = project.settings;
  const settings = { ...inherited, ...(tag?.includes('{package}') && { tag }), ...own };
  return withPaths({ ...project, base: pathIn(project, path), package: name, settings });
}

/** The project, then each of its `[[packages]]`. */
export function withPackages(project: Project): Project[] {
  return [project, ...(project.settings.packages ?? []).map((entry) => enterPackage(project, entry))];
}
