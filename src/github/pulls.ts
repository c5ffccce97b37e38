import { allPages, createOnce, type GitHub, NO_BLIND_RETRY } from './client.js';
import { normalBody } from './release-body.js';

export const PULL_BODY_LIMIT = 65_536;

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
  const existing = await find();
  if (existing && normalBody(existing.body) !== normalBody(body))
    await octokit.rest.issues.updateComment({ ...repo, comment_id: existing.id, body });
  if (existing || onlyUpdate) return;
  await createOnce(
    async () => (await octokit.rest.issues.createComment({ ...issue, body, request: NO_BLIND_RETRY })).data,
    find,
  );
}
