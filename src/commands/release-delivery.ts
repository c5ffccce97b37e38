import { definitionsOf } from '../changelog/definitions.js';
import { TidingsError } from '../errors.js';
import { applyPlan } from '../files/apply.js';
import type { FileChange } from '../files/plan.js';
import { botIdentity, looseCommit, ordinaryCommit, rewindTo, settleOn } from '../git/commit.js';
import { branchRef, fetchBranch, push, type Remote, remoteTip } from '../git/remote.js';
import { commitOf, git } from '../git/run.js';
import { createTag, deleteTag } from '../git/tags.js';
import type { Project } from '../project/project.js';
import { findRepository } from '../project/repository.js';
import { slug } from '../text/words.js';
import { connectTo } from './connection.js';
import type { GitHubOptions } from './github-options.js';
import { NO_CHANGES, type PlannedRelease } from './release-plan.js';

export interface Delivered {
  result: 'created' | 'updated' | 'unchanged';
  changes: FileChange[];
  pullRequest?: { number: number; url: string };
}

const pathsOf = (changes: FileChange[]): string[] => changes.map(({ path }) => path);
const subjectOf = ({ tag }: PlannedRelease): string => `Release ${tag}`;

/** Writes the files, commits them and perhaps tags. If git refuses, the files are put back. */
export async function commitLocally({ root }: Project, release: PlannedRelease, withTag: boolean): Promise<Delivered> {
  const head = await commitOf(root, 'HEAD');
  const afterwards = async (changes: FileChange[]): Promise<void> => {
    const commit = changes.length > 0 ? await ordinaryCommit(root, pathsOf(changes), subjectOf(release)) : 'HEAD';
    try {
      if (withTag) await createTag(root, { name: release.tag, message: release.notes, commit });
    } catch (error) {
      await rewindTo(root, head);
      throw error;
    }
    if (changes.length > 0) await settleOn(root, commit, pathsOf(changes));
  };
  return { result: 'created', changes: await applyPlan(root, release.plan, { afterwards, head }) };
}

export async function pushRelease(remote: Remote, release: PlannedRelease, branch: string): Promise<Delivered> {
  const { root } = remote;
  const env = await botIdentity(root);
  let commit = 'HEAD';
  const afterwards = async (changes: FileChange[]): Promise<void> => {
    if (changes.length > 0) commit = await looseCommit(root, pathsOf(changes), subjectOf(release), env);
    await createTag(root, { name: release.tag, message: release.notes, commit, env });
    try {
      await push(remote, [`${commit}:${branchRef(branch)}`, `refs/tags/${release.tag}`]);
    } catch (error) {
      await deleteTag(root, release.tag);
      throw error;
    }
  };
  const changes = await applyPlan(root, release.plan, { afterwards });
  if (changes.length > 0) await settleOn(root, commit, pathsOf(changes));
  return { result: 'created', changes };
}

async function pullBody(
  project: Project,
  { notes, outline, tag }: PlannedRelease,
  head: string,
  limit: number,
): Promise<string> {
  const opening = `Merge this to release ${tag}. It is rewritten as changes land, so edit the fragments and not this branch.\n\n---\n\n`;
  const rendering = {
    markup: outline.markup.name,
    definitions: definitionsOf(outline),
    file: outline.file,
    ref: head,
    quietMentions: true,
  };
  const { renderGitHub } = await import('../notes/github.js');
  return (
    opening +
    renderGitHub(notes, {
      ...rendering,
      repositoryUrl: (await findRepository(project))?.url,
      limit: limit - opening.length,
    })
  );
}

function proposalBranch(project: Project, base: string): string {
  const part = project.package ?? project.base;
  return `tidings/release-${base.replaceAll('/', '-')}${part ? `-${slug(part)}` : ''}`;
}

/** With nothing pending, an open proposal would release changes that were taken back. */
export async function withdrawProposal(project: Project, base: string, options: GitHubOptions): Promise<void> {
  const github = await connectTo(project, options);
  const { closePullRequest, openPullRequest } = await import('../github/pulls.js');
  const { explained } = await import('../github/failures.js');
  await explained('close the release pull request', '"pull-requests: write"', async () => {
    const open = await openPullRequest(github, proposalBranch(project, base), base);
    if (!open || open.body?.includes(`\n${NO_CHANGES}`)) return;
    await closePullRequest(github, open);
    project.report.info(`Closed ${open.html_url}, as there is nothing left to release.`);
  });
}

/** The commit is built first and the branch moves once: a branch that equals its base, even briefly, closes its pull request. */
export async function proposeRelease(
  project: Project,
  remote: Remote,
  release: PlannedRelease,
  base: string,
  options: GitHubOptions,
): Promise<Delivered> {
  const { root } = project;
  if (release.plan.writes.length === 0) {
    throw new TidingsError(
      'A tag alone makes a release in this layout, so there is nothing to propose. Use "deliver: push".',
    );
  }
  const github = await connectTo(project, options);
  const { keepPullRequest, PULL_BODY_LIMIT } = await import('../github/pulls.js');
  const { explained } = await import('../github/failures.js');
  const head = proposalBranch(project, base);
  let commit = '';
  const afterwards = async (changes: FileChange[]): Promise<void> => {
    commit = await looseCommit(root, pathsOf(changes), subjectOf(release), await botIdentity(root));
  };
  const changes = await applyPlan(root, release.plan, { afterwards, temporary: true });
  const treeOf = (revision: string): Promise<string> => git(root, ['rev-parse', `${revision}^{tree}`]);
  const same =
    (await remoteTip(remote, head)) && (await treeOf(await fetchBranch(remote, head))) === (await treeOf(commit));
  if (!same) await push(remote, [`+${commit}:${branchRef(head)}`]);
  const wanted = {
    head,
    base,
    title: subjectOf(release),
    body: await pullBody(project, release, head, PULL_BODY_LIMIT),
  };
  const { pull, result } = await explained('open the release pull request', '"pull-requests: write"', () =>
    keepPullRequest(github, wanted),
  );
  return {
    result: result === 'unchanged' && !same ? 'updated' : result,
    changes,
    pullRequest: { number: pull.number, url: pull.html_url },
  };
}
