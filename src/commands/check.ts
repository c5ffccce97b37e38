import { failureReport, previewOf } from '../check/advice.js';
import { judge, type Verdict } from '../check/judge-pull-request.js';
import { keepersOf } from '../check/keepers.js';
import type { PathFilters } from '../check/path-filters.js';
import { messageOf, type Problem } from '../errors.js';
import type { ChangeSet, PullTarget } from '../files/change-set.js';
import { repositoryPath } from '../files/paths.js';
import { realFolder } from '../files/read.js';
import { changesSince, mergeBase } from '../git/changes.js';
import { requireGit } from '../git/run.js';
import type { GitHub } from '../github/client.js';
import { explained } from '../github/failures.js';
import { type Pull, readPull } from '../github/pull-changes.js';
import { literal } from '../notes/markups/markdown-syntax.js';
import { connectTo } from '../repository/connection.js';
import type { Package } from '../repository/model.js';
import { openPackage } from '../repository/open.js';
import type { GitHubOptions } from '../repository/options.js';

export interface CheckOptions extends GitHubOptions, PathFilters {
  /** The branch to compare with in git. Default: the default branch. */
  base?: string;
  /** Reads this pull request from GitHub, in place of git. */
  pullRequest?: PullTarget;
  /** Default: `skip-changelog` and `no-changelog`. */
  skipLabels?: string[];
  skipAuthors?: string[];
  /** Each changed package needs an entry of its own. */
  eachPackage?: boolean;
  /** House rules, shown on a failure. */
  message?: string;
  /** Keeps one comment on the pull request up to date. */
  comment?: boolean;
}

export interface CheckResult {
  result: 'passed' | 'failed' | 'skipped';
  reason: string;
  /** The fragments that were added. */
  fragments: string[];
  problems: Problem[];
  /** The added entries, as the changelog will show them. */
  notes: string;
  nextVersion?: string;
  /** On a failure: what to do, in Markdown. */
  advice?: string;
  /** All of this in Markdown, for a job summary or a comment. */
  summary: string;
}

const SKIP_LABELS = ['skip-changelog', 'no-changelog'];
const HEADLINES = {
  passed: 'Changelog check passed',
  failed: 'Changelog check failed',
  skipped: 'Changelog check skipped',
};

function skipReason(
  { labels, author }: Pull,
  { skipLabels = SKIP_LABELS, skipAuthors = [] }: CheckOptions,
): string | undefined {
  const among = (names: string[], name: string | undefined): boolean =>
    names.some((other) => other.toLowerCase() === name?.toLowerCase());
  const label = labels.find((name) => among(skipLabels, name));
  if (label !== undefined) return `The pull request has the label "${label}".`;
  return among(skipAuthors, author) ? `The author ${author} is in "skip-authors".` : undefined;
}

async function conclude(
  pkg: Package,
  changes: () => Promise<ChangeSet>,
  options: CheckOptions,
  pull?: Pull,
): Promise<CheckResult> {
  const skipped = pull && skipReason(pull, options);
  const changed = skipped ? undefined : await changes();
  const keepers = changed && (await keepersOf(pkg, changed));
  const verdict: Verdict = keepers
    ? await judge(keepers, changed, options, repositoryPath(pkg.root, realFolder(options.cwd)))
    : { result: 'skipped', reason: skipped ?? '', problems: [], added: [] };
  const { result, reason, problems, added } = verdict;
  const { message, skipLabels = SKIP_LABELS } = options;
  const advice =
    keepers && result === 'failed'
      ? await failureReport(keepers[0], verdict, {
          message,
          skipLabels,
          pull,
          top: pkg,
          changed: changed.files.map(({ path }) => path),
        })
      : undefined;
  const { notes, nextVersion } = result === 'passed' ? await previewOf(verdict) : { notes: '', nextVersion: undefined };
  const shown =
    notes && (await import('../notes/github.js')).renderGitHub(notes, { quietMentions: true, limit: 50_000 });
  const parts = [
    `## ${HEADLINES[result]}`,
    literal(reason),
    advice,
    nextVersion && `The next version would be ${literal(nextVersion)}.`,
    shown,
  ];
  const fragments = added.flatMap((own) => own.fragments.files);
  return {
    result,
    reason,
    fragments,
    problems,
    notes,
    nextVersion,
    advice,
    summary: parts.filter(Boolean).join('\n\n'),
  };
}

/** A fork's token cannot write, and that must not fail the check. */
async function comment(
  github: GitHub,
  number: number,
  folder: string,
  { result, summary }: CheckResult,
): Promise<void> {
  const { keepComment, PULL_BODY_LIMIT } = await import('../github/pulls.js');
  const text = summary.slice(0, PULL_BODY_LIMIT - 1000);
  await explained('comment on the pull request', '"pull-requests: write"', () =>
    keepComment(github, number, folder, text, result === 'skipped'),
  ).catch((error: unknown) => github.report.warn(`${messageOf(error)} A run from a fork can never comment.`));
}

/** Passes only if the branch or pull request adds a valid fragment, or where there are none, text to the changelog. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const pkg = await openPackage(options);
  const { root } = pkg;
  const target = options.pullRequest;
  if (!target) {
    requireGit(pkg);
    return conclude(pkg, async () => changesSince(root, await mergeBase(root, options.base)), options);
  }
  const github = await connectTo(pkg, options, false);
  const outcome = await explained('read the pull request', '"pull-requests: read" and "contents: read"', async () => {
    const pull = await readPull(github, root, target);
    return conclude(pkg, pull.changes, options, pull);
  });
  if (options.comment && !options.dryRun && target.number !== undefined)
    await comment(github, target.number, pkg.base, outcome);
  return outcome;
}
