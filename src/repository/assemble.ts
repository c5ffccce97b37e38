import { confinedPath, pathIn, repositoryPath } from '../files/paths.js';
import { findFile, realFolder } from '../files/read.js';
import type { Package, Repository } from './model.js';
import type { ProjectOptions } from './options.js';
import { SETTINGS_FILE } from './settings/settings.js';

type Facts = Omit<Package, keyof Repository | 'repository' | 'changelog' | 'notesTemplate' | 'fragments' | 'layout'>;

/** Whether the user has given the one changelog to read, whichever package a tag names. */
export function namesOneChangelog({ changelog, input }: ProjectOptions): boolean {
  return input !== undefined || Boolean(changelog && !changelog.includes('{package}'));
}

/** Puts a package together. An option outranks the setting of the same name. */
export function packageOf(repository: Repository, facts: Facts, foundChangelog?: string): Package {
  const { root, options } = repository;
  const { settings } = facts;
  const chosen = (option: string | undefined, setting: string | undefined): string | undefined => {
    if (option) return repositoryPath(root, realFolder(options.cwd), option);
    return setting && pathIn({ root, ...facts }, setting);
  };
  const fragments = chosen(options.fragments, settings.fragments);
  const path = chosen(options.changelog, settings.changelog) ?? foundChangelog;
  const isTemplate = /\{(?:version|major|minor|package)\}/.test(path ?? '');
  return {
    ...repository,
    ...facts,
    repository,
    changelog: isTemplate ? undefined : path,
    notesTemplate: isTemplate ? path : undefined,
    fragments: fragments && confinedPath(root, '', fragments),
    layout: options.layout || settings.layout,
  };
}

/** A folder taken as a project by itself, with the settings that stand in it. */
export async function packageAt(
  repository: Repository,
  base: string,
  settingsFile = findFile(repository.root, base, SETTINGS_FILE),
): Promise<Package> {
  const settings = settingsFile
    ? (await import('./settings/schema.js')).readSettings(repository.root, settingsFile)
    : {};
  const why = base ? 'the working directory' : "the repository's root";
  return packageOf(repository, { base, why, settings, settingsFile });
}
