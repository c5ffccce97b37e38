import picomatch from 'picomatch';
import type { VersionRequest } from '../cut/next-version.js';
import type { PackageChoice } from '../cut/selection.js';
import type { FeedChoices } from '../feed/plan.js';
import { OWN_BRANCHES } from '../git/refusals.js';
import type { ReleaseOptions, ReleaseResult } from '../publish/release-types.js';
import type { ProjectOptions } from '../repository/options.js';
import type { CommitChoices } from './committer.js';
import type { ShipRequest } from './ship-plan.js';

export interface ShipOptions
  extends Omit<ReleaseOptions, 'tag' | 'skipUnversioned'>,
    CommitChoices,
    Pick<PackageChoice, 'packages'>,
    VersionRequest {
  /** Default: `pull-request`. `push` cuts, pushes and publishes at once. */
  deliver?: 'pull-request' | 'push';
  /** The branch to ship from when none is checked out. */
  base?: string;
  /** Where the branch stood before the push that started the run. With it, files go only to a release that this push brought. */
  before?: string;
  /** In place of the `[[feeds]]` of the settings. */
  feeds?: FeedChoices;
  /** Hears of each release as soon as it is out, and so also in a run that fails later. */
  onRelease?: (release: ShippedRelease) => void;
}

export interface ShippedRelease extends ReleaseResult {
  /** Null for the root's package. */
  package: string | null;
}

export function reasonToStayOut(branch: string, { branch: allowed = [] }: ShipOptions): string | undefined {
  if (branch.startsWith(OWN_BRANCHES))
    return `${branch} is a release pull request's branch. It ships once it is merged.`;
  if (allowed.length === 0 || picomatch.isMatch(branch, allowed)) return undefined;
  return `${branch} is not among the branches that ship: ${allowed.join(', ')}.`;
}

export function shipRequest({ deliver = 'pull-request', draft, files }: ShipOptions): ShipRequest {
  return { deliver, wantsDraft: draft === true, uploadsFiles: Boolean(files?.length) };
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
