import { resolve } from 'node:path';
import type { Reporter } from '../errors.js';
import { unlessUserError } from '../files/data.js';
import { findGitRoot, isOutside, repositoryPath } from '../files/paths.js';
import { isFolder, realFolder } from '../files/read.js';
import { packageAt, packageOf } from './assemble.js';
import type { Package, Repository } from './model.js';
import type { ProjectOptions } from './options.js';
import type { Arrival } from './start.js';

const SILENT: Reporter = { info: (): void => {}, warn: (): void => {} };

function openRepository(options: ProjectOptions, folder: string): Repository {
  const gitRoot = findGitRoot(folder);
  const workspace = options.workspace && isFolder(options.workspace, '') ? realFolder(options.workspace) : folder;
  const root = gitRoot ?? (isOutside(repositoryPath(workspace, folder)) ? folder : workspace);
  return { root, hasGit: gitRoot !== undefined, options, report: options.report ?? SILENT };
}

/** Broken settings at the top are no concern of a project in a subfolder that has its own. */
async function topOf(repository: Repository, base: string): Promise<Package> {
  const hasOwnSettings = (await packageAt(repository, base)).settingsFile !== undefined;
  const top = await (hasOwnSettings ? unlessUserError(packageAt(repository, '')) : packageAt(repository, ''));
  return top ?? packageOf(repository, { base: '', why: "the repository's root", settings: {} });
}

async function startingPackage(options: ProjectOptions, arrival: Arrival): Promise<Package> {
  const folder = realFolder(options.cwd);
  const repository = openRepository(options, folder);
  const base = repositoryPath(repository.root, folder);
  if (options.config) return packageAt(repository, base, repositoryPath(repository.root, folder, options.config));
  if (base === '') return packageAt(repository, '');
  const top = await topOf(repository, base);
  // A named changelog or fragment folder would pass for every package's, so only the settings can place the folder.
  if (options.changelog || options.fragments || options.input !== undefined) {
    const { declaredMembers, enterPackage } = await import('./packages/enter.js');
    const declared = declaredMembers(top).map((member) => enterPackage(top, member));
    return declared.find((member) => member.base === base) ?? packageAt(repository, base);
  }
  return (await import('./start.js')).packageHolding(top, base, arrival);
}

/** The package that a command starts from: the one that the options name, else the one that holds the working directory. */
export async function openPackage(options: ProjectOptions, arrival: Arrival = 'chosen'): Promise<Package> {
  const start = await startingPackage(options, options.cwd === undefined ? 'inside' : arrival);
  if (!options.package) return start;
  const { namedPackage } = await import('./packages/by-name.js');
  return namedPackage(start.parent ?? start, options.package);
}

/** The folder of the innermost package that holds this one, and whether that is one member of several. */
export async function packageFolder(cwd: string, arrival: Arrival): Promise<{ folder: string; isMember?: boolean }> {
  // The command itself reports a fault in the settings.
  const pkg = (findGitRoot(cwd) ?? cwd) === cwd ? undefined : await unlessUserError(startingPackage({ cwd }, arrival));
  return pkg ? { folder: resolve(pkg.root, pkg.base), isMember: pkg.parent !== undefined } : { folder: cwd };
}
