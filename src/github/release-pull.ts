import { messageOf, TidingsError } from '../errors.js';
import { allPages, createOnce, type GitHub, NO_BLIND_RETRY } from './client.js';
import { hasStatus, isRefusal } from './failures.js';
import { askRepository } from './graphql.js';
import { normalBody } from './release-body.js';

export interface PullRequest {
  number: number;
  html_url: string;
  title: string;
  body: string | null;
  labels?: { name: string }[];
}

export interface WantedPull {
  head: string;
  base: string;
  title: string;
  body: string;
  labels: string[];
}

export async function openPullRequest(
  { octokit, repo }: GitHub,
  head: string,
  base?: string,
): Promise<PullRequest | undefined> {
  const filter = { ...repo, state: 'open' as const, head: `${repo.owner}:${head}`, base, per_page: 100 };
  const pulls = await allPages(octokit.paginate.iterator(octokit.rest.pulls.list, filter));
  // Some servers ignore the filter, and anyone can open a pull request from a fork's branch of that name.
  return pulls.find((pull) => pull.head.ref === head && pull.head.repo?.id === pull.base.repo?.id);
}

export async function closePullRequest({ octokit, repo }: GitHub, { number }: PullRequest): Promise<void> {
  await octokit.rest.pulls.update({ ...repo, pull_number: number, state: 'closed' });
}

/** Only GraphQL tells. Where it gives no answer, the refusal of the push does. */
export async function isInMergeQueue(github: GitHub, { number }: PullRequest): Promise<boolean> {
  const fields = `pullRequest(number: ${Number(number)}) { isInMergeQueue }`;
  const answer = await askRepository<{ pullRequest?: { isInMergeQueue?: boolean } }>(github, fields);
  return answer?.pullRequest?.isInMergeQueue === true;
}

type Label = { name: string };

const hasLabel = (held: Label[], label: string): boolean =>
  held.some(({ name }) => name.toLowerCase() === label.toLowerCase());

/** One at a time, so that a label that is refused does not take the others with it. */
async function addLabel({ octokit, repo, report }: GitHub, pull: PullRequest, name: string): Promise<boolean> {
  const add = async (): Promise<Label[]> =>
    (await octokit.rest.issues.addLabels({ ...repo, issue_number: pull.number, labels: [name] })).data;
  try {
    // GitHub makes a label that does not exist yet. Gitea drops it.
    if (hasLabel(await add(), name)) return true;
    await octokit.rest.issues.createLabel({ ...repo, name, color: 'ededed' });
    await add();
    return true;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    report.warn(
      `The label "${name}" could not be added to the release pull request. Create it once by hand, or give the token "issues: write", which a new label needs.`,
    );
    return false;
  }
}

/** Adds the labels that are missing, and says whether there were any. Those that people added stay. */
async function addLabels(github: GitHub, pull: PullRequest, wanted: string[]): Promise<boolean> {
  const added: boolean[] = [];
  for (const name of wanted) if (!hasLabel(pull.labels ?? [], name)) added.push(await addLabel(github, pull, name));
  return added.includes(true);
}

/** Undefined when a run beside this one was first. */
async function create({ octokit, repo }: GitHub, { labels, ...fields }: WantedPull): Promise<PullRequest | undefined> {
  try {
    return (await octokit.rest.pulls.create({ ...repo, ...fields, request: NO_BLIND_RETRY })).data;
  } catch (error) {
    if (hasStatus(error, 409, 422) && /already exists/i.test(messageOf(error))) return undefined;
    throw error;
  }
}

/** Opens the branch's pull request, or brings the open one up to date. */
export async function keepPullRequest(
  github: GitHub,
  wanted: WantedPull,
): Promise<{ pull: PullRequest; result: 'created' | 'updated' | 'unchanged' }> {
  const { octokit, repo } = github;
  const { head, base, title, body, labels } = wanted;
  const find = (): Promise<PullRequest | undefined> => openPullRequest(github, head, base);
  const open = await find();
  const created = open ? undefined : await createOnce(() => create(github, wanted), find);
  const pull = open ?? created ?? (await find());
  if (!pull) throw new TidingsError(`The server has a pull request from ${head}, but does not list it yet. Run again.`);
  const isStale = !created && (pull.title !== title || normalBody(pull.body) !== normalBody(body));
  if (isStale) await octokit.rest.pulls.update({ ...repo, pull_number: pull.number, title, body });
  const wasLabelled = await addLabels(github, pull, labels);
  return { pull, result: created ? 'created' : isStale || wasLabelled ? 'updated' : 'unchanged' };
}
