import { allPages, createOnce, type GitHub, NO_BLIND_RETRY } from './client.js';
import { normalBody } from './release-body.js';

export const PULL_BODY_LIMIT = 65_536;

export interface PullRequest {
  number: number;
  html_url: string;
  title: string;
  body: string | null;
}

export interface WantedPull {
  head: string;
  base: string;
  title: string;
  body: string;
}

export async function openPullRequest(
  { octokit, repo }: GitHub,
  head: string,
  base: string,
): Promise<PullRequest | undefined> {
  const { data } = await octokit.rest.pulls.list({ ...repo, state: 'open', head: `${repo.owner}:${head}`, base });
  // Some servers ignore the filter.
  return data.find((pull) => pull.head.ref === head);
}

export async function closePullRequest({ octokit, repo }: GitHub, { number }: PullRequest): Promise<void> {
  await octokit.rest.pulls.update({ ...repo, pull_number: number, state: 'closed' });
}

/** Opens the branch's pull request, or brings the open one up to date. */
export async function keepPullRequest(
  github: GitHub,
  wanted: WantedPull,
): Promise<{ pull: PullRequest; result: 'created' | 'updated' | 'unchanged' }> {
  const { octokit, repo } = github;
  const { head, base, title, body } = wanted;
  const find = (): Promise<PullRequest | undefined> => openPullRequest(github, head, base);
  const open = await find();
  if (!open) {
    const create = async (): Promise<PullRequest> =>
      (await octokit.rest.pulls.create({ ...repo, ...wanted, request: NO_BLIND_RETRY })).data;
    return { pull: await createOnce(create, find), result: 'created' };
  }
  if (open.title === title && normalBody(open.body) === normalBody(body)) return { pull: open, result: 'unchanged' };
  return {
    pull: (await octokit.rest.pulls.update({ ...repo, pull_number: open.number, title, body })).data,
    result: 'updated',
  };
}

/** Keeps one comment up to date for each folder that is checked. With `onlyUpdate`, none is started. */
export async function keepComment(
  { octokit, repo }: GitHub,
  number: number,
  folder: string,
  text: string,
  onlyUpdate: boolean,
): Promise<void> {
  const marker = `<!-- tidings: changelog check${folder && ` in ${encodeURIComponent(folder)}`} -->`;
  const body = `${marker}\n${text}`;
  const issue = { ...repo, issue_number: number };
  const find = async (): Promise<{ id: number; body?: string } | undefined> => {
    const comments = await allPages(
      octokit.paginate.iterator(octokit.rest.issues.listComments, { ...issue, per_page: 100 }),
    );
    const marked = comments.filter((comment) => comment.body?.startsWith(marker));
    return marked.find(({ user }) => user?.type === 'Bot') ?? marked[0];
  };
  const own = await find();
  if (own && normalBody(own.body) !== normalBody(body))
    await octokit.rest.issues.updateComment({ ...repo, comment_id: own.id, body });
  if (own || onlyUpdate) return;
  await createOnce(
    async () => (await octokit.rest.issues.createComment({ ...issue, body, request: NO_BLIND_RETRY })).data,
    find,
  );
}
