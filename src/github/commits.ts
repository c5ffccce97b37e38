import { isUtf8 } from 'node:buffer';
import { messageOf, TidingsError } from '../errors.js';
import {
  BranchMoved,
  Forbidden,
  forceForbidden,
  InMergeQueue,
  MERGE_QUEUE,
  nameInTheWay,
  OWN_BRANCHES,
  wayRoundRule,
} from '../git/refusals.js';
import { gitBytes } from '../git/run.js';
import { type ChangedEntry, type CommitFacts, changedEntries } from '../git/trees.js';
import type { GitHub } from './client.js';
import { hasStatus, orMissing } from './failures.js';

// The REST calls make a commit without moving a branch, so its signature is checked before anyone sees it. They also
// keep file modes and can replace a branch in one move. GraphQL's createCommitOnBranch does none of these.

type Mode = '100644' | '100755' | '120000' | '160000';

interface TreeItem {
  path: string;
  mode: Mode;
  type: 'blob' | 'commit';
  sha?: string | null;
  content?: string;
}

const LARGEST_INLINE = 1_000_000;
/** One request for a larger tree can time out. */
const PART = { items: 100, characters: 4_000_000 };

async function itemOf({ octokit, repo }: GitHub, root: string, { path, mode, blob }: ChangedEntry): Promise<TreeItem> {
  const item: TreeItem = { path, mode: mode as Mode, type: mode === '160000' ? 'commit' : 'blob' };
  if (!blob || item.type === 'commit') return { ...item, sha: blob ?? null };
  const bytes = await gitBytes(root, ['cat-file', 'blob', blob]);
  // Text goes with the tree: a request for each file would soon meet the limit on writes.
  if (isUtf8(bytes) && !bytes.includes(0) && bytes.length > 0 && bytes.length <= LARGEST_INLINE)
    return { ...item, content: bytes.toString() };
  const { data } = await octokit.rest.git.createBlob({
    ...repo,
    content: bytes.toString('base64'),
    encoding: 'base64',
  });
  return { ...item, sha: data.sha };
}

/** Removals come first, since a file may become a folder. */
function partsOf(items: TreeItem[]): TreeItem[][] {
  const parts: TreeItem[][] = [];
  let characters = 0;
  for (const item of items.toSorted((a, b) => Number(b.sha === null) - Number(a.sha === null))) {
    const [part, size] = [parts.at(-1), item.content?.length ?? 0];
    const fits = part && part.length < PART.items && characters + size <= PART.characters;
    if (fits) part.push(item);
    else parts.push([item]);
    characters = fits ? characters + size : size;
  }
  return parts;
}

function whyUnsigned({ apiUrl }: GitHub): string {
  const tokens = "signs for the workflow's own token and an App's, not for a personal one";
  return apiUrl.endsWith('/api/v3')
    ? `Enterprise Server signs only once its administrator has turned on web commit signing. It then ${tokens}. Ask for that`
    : `It ${tokens}. Pass one of those`;
}

/** Has GitHub make and sign a copy of a local commit, on top of one of its own with the same files as `from`. */
export async function copyCommit(
  github: GitHub,
  root: string,
  { id, tree, message }: CommitFacts,
  from: Pick<CommitFacts, 'id' | 'tree'>,
  onto: string,
): Promise<string> {
  const { octokit, repo } = github;
  const items: TreeItem[] = [];
  for (const entry of await changedEntries(root, from.id, id)) items.push(await itemOf(github, root, entry));
  let stored = from.tree;
  for (const part of partsOf(items))
    stored = (await octokit.rest.git.createTree({ ...repo, base_tree: stored, tree: part })).data.sha;
  if (stored !== tree)
    throw new TidingsError(
      'GitHub stored other files than it was sent, so no branch was moved. Use "commit-with: git".',
    );
  // Naming an author or a committer would keep GitHub from signing.
  const { data } = await octokit.rest.git.createCommit({ ...repo, message, tree, parents: [onto] });
  if (data.verification?.verified) return data.sha;
  throw new TidingsError(
    `GitHub did not sign the commit (${data.verification?.reason ?? 'no reason given'}), so no branch was moved. ${whyUnsigned(github)}, or use "commit-with: git".`,
  );
}

async function tipOf({ octokit, repo }: GitHub, branch: string): Promise<string | undefined> {
  return (await orMissing(octokit.rest.git.getRef({ ...repo, ref: `heads/${branch}` })))?.object?.sha;
}

async function causeOf(github: GitHub, branch: string, error: unknown): Promise<unknown> {
  const [said, refs] = [messageOf(error).replace(/ - https?:\S+$/, ''), [`refs/heads/${branch}`]];
  const forbidden = (cause: string): Forbidden => new Forbidden(`GitHub refused to move ${branch} (${said}). ${cause}`);
  if (MERGE_QUEUE.test(said) || (/merge queue/i.test(said) && branch.startsWith(OWN_BRANCHES)))
    return new InMergeQueue();
  if (/force.push/i.test(said)) return forbidden(forceForbidden(refs));
  if (/protected|rule violations|pull request|status check/i.test(said)) return forbidden(wayRoundRule(refs));
  const [folder = '', below] = branch.split('/');
  return below && (await tipOf(github, folder)) ? forbidden(nameInTheWay(folder)) : error;
}

/** Moves a branch from where it was last seen. Undefined stands for a branch that did not exist. */
export async function moveBranch(
  github: GitHub,
  branch: string,
  { seen, commit, force }: { seen: string | undefined; commit: string; force: boolean },
): Promise<void> {
  const { octokit, repo } = github;
  if ((await tipOf(github, branch)) !== seen) throw new BranchMoved();
  try {
    if (seen) await octokit.rest.git.updateRef({ ...repo, ref: `heads/${branch}`, sha: commit, force });
    else await octokit.rest.git.createRef({ ...repo, ref: `refs/heads/${branch}`, sha: commit });
  } catch (error) {
    if (!hasStatus(error, 409, 422) && !MERGE_QUEUE.test(messageOf(error))) throw error;
    // A request whose answer was lost is repeated, and then finds its own work.
    const tip = await tipOf(github, branch);
    if (tip !== commit) throw tip === seen ? await causeOf(github, branch, error) : new BranchMoved();
  }
}
