import { dirname } from 'node:path';
import type { Reporter } from '../errors.js';
import { findGitRoot, isOutside, repositoryPath } from '../files/paths.js';
import { findFile, isFolder, listFolder } from '../files/read.js';
import { CHANGELOG_NAME } from './find-changelog.js';
import { enterPackage, type Project, type ProjectOptions, pathIn, realFolder, withPaths } from './project.js';
import { SETTINGS_FILE } from './settings.js';

const SILENT: Reporter = { info: (): void => {}, warn: (): void => {} };

export async function openProject(options: ProjectOptions): Promise<Project> {
  const folder = realFolder(options.cwd);
  const gitRoot = findGitRoot(folder);
  const workspace = options.workspace && isFolder(options.workspace, '') ? realFolder(options.workspace) : folder;
  const root = gitRoot ?? (isOutside(repositoryPath(workspace, folder)) ? folder : workspace);
  const base = repositoryPath(root, folder);
  const at = async (own: string, settingsFile: string | undefined): Promise<Project> => {
    const settings = settingsFile ? (await import('./read-settings.js')).readSettings(root, settingsFile) : {};
    const report = options.report ?? SILENT;
    return withPaths({ root, base: own, hasGit: gitRoot !== undefined, settings, settingsFile, options, report });
  };
  const file = options.config ? repositoryPath(root, folder, options.config) : findFile(root, base, SETTINGS_FILE);
  // Inside one of the [[packages]], the settings at the top apply.
  const topFile = !file && base ? findFile(root, '', SETTINGS_FILE) : undefined;
  const top = topFile ? await at('', topFile) : undefined;
  const declared = top?.settings.packages?.find(({ path }) => pathIn(top, path) === base);
  const project = top && declared ? top : await at(base, file);
  if (options.package) return (await import('./packages.js')).namedPackage(project, options.package);
  return declared ? enterPackage(project, declared) : project;
}

const PROJECT_SIGN = /^(?:tidings\.toml|tinychange\.toml|changelogs?\.d|\.changelog|\.changes|\.unreleased)$/i;

/** The nearest folder, from `start` up to the repository's root, that holds a changelog, fragments or settings. */
export function nearestProjectFolder(start: string): string {
  const root = findGitRoot(start);
  if (!root) return start;
  for (let folder = start; ; folder = dirname(folder)) {
    const isProject = (name: string): boolean => PROJECT_SIGN.test(name) || CHANGELOG_NAME.test(name);
    if (folder === root || listFolder(folder, '').some((entry) => isProject(entry.name))) return folder;
  }
}
