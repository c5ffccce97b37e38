import type { VersionRequest } from '../cut/next-version.js';
import type { PackageChoice } from '../cut/selection.js';
import type { FeedChoices } from '../feed/plan.js';
import type { ReleaseOptions, ReleaseResult } from '../publish/release-types.js';
import type { ProjectOptions } from '../repository/options.js';
import type { CommitChoices } from './committer.js';

export interface ShipOptions
  extends Omit<ReleaseOptions, 'tag' | 'skipUnversioned'>,
    CommitChoices,
    Pick<PackageChoice, 'packages'>,
    VersionRequest {
  /** Default: `pull-request`. `push` cuts, pushes and publishes at once. */
  deliver?: 'pull-request' | 'push';
  /** The branch to ship from when none is checked out. */
  base?: string;
  /** In place of the `[[feeds]]` of the settings. */
  feeds?: FeedChoices;
  /** Hears of each release as soon as it is out, and so also in a run that fails later. */
  onRelease?: (release: ShippedRelease) => void;
}

export interface ShippedRelease extends ReleaseResult {
  /** Null for the root's package. */
  package: string | null;
}

function pick<Options extends object, Name extends keyof Options>(
  options: Options,
  names: Name[],
): Pick<Options, Name> {
  return Object.fromEntries(names.map((name) => [name, options[name]])) as Pick<Options, Name>;
}

function projectOptions(options: ShipOptions): ProjectOptions {
  return {
    ...pick(options, ['cwd', 'workspace', 'config', 'package', 'sourceRepository', 'serverUrl', 'token']),
    ...pick(options, ['changelog', 'input', 'layout', 'fragments', 'prefixFormat', 'versionFormat']),
    ...pick(options, ['dryRun', 'strict', 'report']),
  };
}

/** For the cut and the feeds. They stay in the checkout's repository, even where `repository` sends the releases elsewhere. */
export function commitOptions(options: ShipOptions): CommitChoices {
  return { ...projectOptions(options), ...pick(options, ['apiUrl', 'commitWith']) };
}

/** `branch` is not among them: `ship` has checked it once for all releases. */
export function releaseOptions(options: ShipOptions): ReleaseOptions {
  return {
    ...projectOptions(options),
    ...pick(options, [
      'apiUrl',
      'repository',
      'target',
      'draft',
      'prerelease',
      'latest',
      'files',
      'discussionCategory',
    ]),
    ...pick(options, ['title', 'header', 'footer', 'ifMissing', 'generateNotes']),
  };
}
