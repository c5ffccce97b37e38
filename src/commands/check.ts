import { adviceFor } from '../check/advice/index.js';
import { entriesInCopies } from '../check/copied-packages.js';
import { type Effect, effectOn } from '../check/effect.js';
import { withUnlistedNotes } from '../check/long-list.js';
import { checkedPackages } from '../check/packages.js';
import { filesThatCount, type PathFilters } from '../check/path-filters.js';
import { previewOf } from '../check/preview.js';
import { titlesOf } from '../check/titles.js';
import { judge } from '../check/verdict.js';
import { located, messageOf, type Problem } from '../errors.js';
import type { ChangeSet, PullTarget } from '../files/change-set.js';
import { repositoryPath } from '../files/paths.js';
import { realFolder } from '../files/read.js';
import { changesSince, findBase } from '../git/changes.js';
import { requireGit } from '../git/run.js';
import type { GitHub } from '../github/client.js';
import { explained } from '../github/failures.js';
import { type Pull, readPull } from '../github/pull-changes.js';
import { fenced, literal } from '../notes/markups/markdown-syntax.js';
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
const MOST_PROBLEMS_SHOWN = 100;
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

type Outcome = Omit<CheckResult, 'summary'>;

async function examine(top: Package, listed: ChangeSet, options: CheckOptions, pull?: Pull): Promise<Outcome> {
  const { paths = [], ignorePaths = [], eachPackage = false, message, skipLabels = SKIP_LABELS } = options;
  const targets = await checkedPackages(top, listed);
  const changes = await withUnlistedNotes(targets, listed);
  const effects: Effect[] = [];
  for (const target of targets) effects.push(await effectOn(target, changes));
  effects.push(...(await entriesInCopies(top, changes)));
  const evidence = {
    effects,
    changes,
    counted: filesThatCount(changes.files, options, repositoryPath(top.root, realFolder(options.cwd))),
    isFiltered: paths.length + ignorePaths.length > 0,
    titles: await titlesOf(changes, pull?.title),
    eachPackage,
  };
  const verdict = judge(evidence);
  const { result, reason, problems } = verdict;
  const outcome = {
    result,
    reason,
    problems,
    fragments: effects.flatMap(({ fragments }) => fragments.files),
    notes: '',
  };
  if (result === 'passed') return { ...outcome, ...(await previewOf(evidence)) };
  if (result === 'skipped') return outcome;
  return { ...outcome, advice: await adviceFor(verdict, { message, skipLabels, pull, top, changes }) };
}

async function withSummary(outcome: Outcome): Promise<CheckResult> {
  const { result, reason, problems, advice, notes, nextVersion } = outcome;
  const shown =
    notes && (await import('../notes/github.js')).renderGitHub(notes, { quietMentions: true, limit: 50_000 });
  const places = problems.slice(0, MOST_PROBLEMS_SHOWN).map((problem) => located(problem.message, problem));
  const parts = [
    `## ${HEADLINES[result]}`,
    literal(reason),
    places.length > 0 && fenced(places.join('\n')),
    advice,
    nextVersion && `The next version would be ${literal(nextVersion)}.`,
    shown,
  ];
  return { ...outcome, summary: parts.filter(Boolean).join('\n\n') };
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

/** Compares the notes before a branch or pull request and after it is merged. It has to add an entry, and harm none. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const pkg = await openPackage(options);
  const { root } = pkg;
  const target = options.pullRequest;
  if (!target) {
    requireGit(pkg);
    const { fork, tip } = await findBase(root, options.base);
    return withSummary(await examine(pkg, await changesSince(root, fork, tip), options));
  }
  const github = await connectTo(pkg, options, false);
  const outcome = await explained('read the pull request', '"pull-requests: read" and "contents: read"', async () => {
    const pull = await readPull(github, root, target);
    const reason = skipReason(pull, options);
    if (reason) return withSummary({ result: 'skipped', reason, fragments: [], problems: [], notes: '' });
    return withSummary(await examine(pkg, await pull.changes(), options, pull));
  });
  if (options.comment && !options.dryRun && target.number !== undefined)
    await comment(github, target.number, pkg.base, outcome);
  return outcome;
}
