import { isPrerelease } from '../changelog/versions.js';
import { TidingsError } from '../errors.js';
import type { FileChange } from '../files/plan.js';
import { isLevel } from '../fragments/bump.js';
import { isEmpty, loadPending, type Pending, pendingWith } from '../fragments/pending.js';
import { requireValid } from '../fragments/read.js';
import { buildChangelog, readStored } from '../fragments/stored-changelog.js';
import { requireCommitted } from '../git/commit.js';
import { fetchBranch, type Remote, requireBranch } from '../git/remote.js';
import { requireGit, tryGit } from '../git/run.js';
import { changelogOf } from '../project/edit-changelog.js';
import { openOrigin } from '../project/origin.js';
import type { Project } from '../project/project.js';
import { atTip } from './branch-tip.js';
import { carryOut, openForChanges } from './changing.js';
import type { GitHubOptions } from './github-options.js';
import { knownTags } from './known-tags.js';
import { commitLocally, type Delivered, proposeRelease, pushRelease, withdrawProposal } from './release-delivery.js';
import {
  chooseVersion,
  NO_CHANGES,
  type PlannedRelease,
  planRelease,
  promotedPrerelease,
  type ReleaseDetails,
  requireUnlisted,
  requireVersion,
} from './release-plan.js';

export interface PrepareOptions extends GitHubOptions, ReleaseDetails {
  commit?: boolean;
  /** Commits, and makes an annotated tag. */
  tag?: boolean;
  /** Default: `files`. `push` commits, tags and pushes. `pull-request` leaves the checkout as it is. */
  deliver?: 'files' | 'push' | 'pull-request';
  /** The branch to push or propose to when none is checked out. */
  branch?: string;
}

export interface PrepareResult {
  result: 'created' | 'updated' | 'unchanged' | 'skipped';
  /** Why it was skipped. */
  reason?: string;
  version?: string;
  tag?: string;
  date?: string;
  title?: string;
  prerelease?: boolean;
  notes?: string;
  fragments: string[];
  changes: FileChange[];
  pullRequest?: { number: number; url: string };
}

export function requireOwnCutting({ scheme }: Pending): void {
  if (!scheme?.cutWith) return;
  throw new TidingsError(
    `This project uses ${scheme.layout}, so cut the release with "${scheme.cutWith}". Tidings then publishes it from the changelog.`,
  );
}

async function deliver(
  project: Project,
  release: PlannedRelease,
  remote: Remote | undefined,
  options: PrepareOptions,
): Promise<Delivered> {
  if (options.dryRun || !(remote || options.commit || options.tag))
    return { result: 'created', changes: await carryOut(project, release.plan) };
  if (!remote) return commitLocally(project, release, options.tag === true);
  const branch = await requireBranch(project.root, options.branch);
  return options.deliver === 'push'
    ? pushRelease(remote, release, branch)
    : proposeRelease(project, remote, release, branch, options);
}

/** A changelog that does not exist yet starts with the releases that the layout stores. */
async function withStoredReleases(pending: Pending): Promise<Pending> {
  const { project, scheme, changelog, hasChangelog } = pending;
  if (hasChangelog || !scheme?.stored || scheme.releasedByTag) return pending;
  const { releases, problems } = await readStored(project, scheme);
  requireValid(problems);
  const text = buildChangelog(
    scheme,
    releases.filter(({ name }) => name !== scheme.upcoming),
    {},
  );
  return releases.length > 0
    ? pendingWith(project, scheme, pending.fragments, changelogOf(changelog.path, text))
    : pending;
}

async function cut(project: Project, options: PrepareOptions): Promise<PrepareResult> {
  const pushes = (options.deliver ?? 'files') !== 'files';
  if (pushes || options.commit || options.tag) requireGit(project);
  const pending = await withStoredReleases(await loadPending(project));
  requireOwnCutting(pending);
  const fragments = pending.fragments.files;
  const skipped = (reason: string): PrepareResult => ({ result: 'skipped', reason, fragments, changes: [] });
  if (options.version && !isLevel(options.version)) requireVersion(options.version);
  const promoted = isEmpty(pending) ? promotedPrerelease(pending, options.version) : undefined;
  if (isEmpty(pending) && !promoted)
    return skipped('Nothing is pending: there are no fragments, and no text under Unreleased.');
  if (options.version) requireUnlisted(pending.changelog.outline, options.version);
  const { scheme } = pending;
  if (scheme?.releasedByTag && (pushes || options.tag)) await requireCommitted(project.root, scheme.folder, fragments);
  const { tags, remote } = await knownTags(project, pushes);
  const version = chooseVersion(pending, tags, options.version);
  if (!version) return skipped('No pending change calls for a new version. To release anyway, give the version.');
  const summary = options.summary ?? (promoted && `${NO_CHANGES} ${promoted}.`);
  const release = await planRelease(pending, tags, version, { ...options, summary });
  const { plan, outline, ...facts } = release;
  const common = { ...facts, prerelease: isPrerelease(version), fragments };
  if (plan.writes.length === 0 && !pushes && !options.tag) {
    return { ...common, ...skipped(`No file changes in this layout. Release with "tidings tag ${release.tag}".`) };
  }
  const delivered = await deliver(project, release, remote, options);
  return { ...common, ...delivered, ...(options.dryRun && { result: 'skipped', reason: 'This was a dry run.' }) };
}

async function propose(project: Project, options: PrepareOptions): Promise<PrepareResult> {
  requireGit(project);
  const branch = await requireBranch(project.root, options.branch);
  const remote = await openOrigin(project);
  const tip = await fetchBranch(remote, branch);
  const work = async (current: Project): Promise<PrepareResult> => {
    const outcome = await cut(current, { ...options, branch });
    if (outcome.result === 'skipped') await withdrawProposal(current, branch, options);
    return outcome;
  };
  // Commits that earlier steps made on top of the tip belong in the proposal.
  if ((await tryGit(project.root, ['merge-base', '--is-ancestor', tip, 'HEAD'])) !== undefined) return work(project);
  project.report.info(`${branch} has moved, so the release is built from its tip.`);
  return atTip(project, tip, work);
}

/** Gathers the fragments and any Unreleased text into a new release. It changes all of its files or none. */
export async function prepare(options: PrepareOptions = {}): Promise<PrepareResult> {
  const project = await openForChanges(options);
  return (options.deliver === 'pull-request' && !options.dryRun ? propose : cut)(project, options);
}
