import type { Signature } from '../git/commit.js';
import { botIdentity } from '../git/commit.js';
import type { Environment } from '../git/environment.js';
import { BranchMoved } from '../git/refusals.js';
import { branchRef, fetchBranch, push, type Remote, replaceBranch } from '../git/remote.js';
import { git, gitList } from '../git/run.js';
import { isAncestor } from '../git/state.js';
import type { Person } from '../git/trees.js';
import { type CommitFacts, personOf, readCommit } from '../git/trees.js';
import { connectTo } from '../repository/connection.js';
import type { Package } from '../repository/model.js';
import type { GitHubOptions } from '../repository/options.js';

export interface CommitChoices extends GitHubOptions {
  /** With `api`, GitHub makes and signs the commits that are pushed. Default: `git`. */
  commitWith?: 'git' | 'api';
}

/** Takes local commits to the remote, by a push or through GitHub's API. */
export interface Committer {
  remote: Remote;
  /** For the commits that it takes. They are left unsigned where they are only drafts for GitHub to copy. */
  signature: Signature;
  /** Whether `advance` can take tags along, so that all arrive or none. */
  carriesTags: boolean;
  /** Adds to a branch that has not moved, and returns the commit that is now its tip. The checkout holds that one. */
  advance(branch: string, commit: string, tagRefs?: string[]): Promise<string>;
  /** Puts a branch, from where it was last seen, on a commit that is built on `base`. Returns its new tip. */
  replace(branch: string, seen: string | undefined, commit: string, base: string): Promise<string>;
}

/** GitHub's copy has the token's owner as its author, so anyone else is named in its message. */
function crediting(commit: CommitFacts, self: Person): CommitFacts {
  const { name, email } = commit.author;
  // A bot's commit is a copy that an earlier run has credited already.
  if (email === self.email || name.endsWith('[bot]')) return commit;
  return { ...commit, message: `${commit.message.trimEnd()}\n\nCo-authored-by: ${name} <${email}>` };
}

async function throughApi(
  pkg: Package,
  remote: Remote,
  identity: Environment,
  { token, apiUrl, serverUrl }: CommitChoices,
): Promise<Committer> {
  const { root } = remote;
  const github = await connectTo(pkg, { token, apiUrl, serverUrl });
  const { copyCommit, moveBranch } = await import('../github/commits.js');
  const { explained } = await import('../github/failures.js');
  const self = personOf(await git(root, ['var', 'GIT_AUTHOR_IDENT'], { env: identity }));
  const send = (
    branch: string,
    move: { seen?: string; base: string; commit: string; force: boolean },
  ): Promise<string> => {
    const calls = async (): Promise<string> => {
      let [from, copy] = [await readCommit(root, move.base), move.base];
      for (const id of await gitList(root, [
        'rev-list',
        '--reverse',
        '--first-parent',
        `${move.base}..${move.commit}`,
        '--',
      ])) {
        const commit = await readCommit(root, id);
        copy = await copyCommit(github, root, crediting(commit, self), from, copy);
        from = commit;
      }
      await moveBranch(github, branch, { seen: move.seen, commit: copy, force: move.force });
      return copy;
    };
    const otherServers = ' Only GitHub has these calls. Elsewhere use "commit-with: git".';
    return explained("commit through GitHub's API", '"contents: write"', calls, otherServers);
  };
  return {
    remote,
    signature: { identity, unsigned: true },
    carriesTags: false,
    advance: async (branch, commit) => {
      const seen = await fetchBranch(remote, branch);
      if (!(await isAncestor(root, seen, commit))) throw new BranchMoved();
      const copy = await send(branch, { seen, base: seen, commit, force: false });
      await fetchBranch(remote, branch);
      return copy;
    },
    replace: (branch, seen, commit, base) => send(branch, { seen, base, commit, force: true }),
  };
}

export async function openCommitter(pkg: Package, remote: Remote, options: CommitChoices): Promise<Committer> {
  const identity = await botIdentity(remote.root);
  if (options.commitWith === 'api') return throughApi(pkg, remote, identity, options);
  return {
    remote,
    signature: { identity },
    carriesTags: true,
    advance: async (branch, commit, tagRefs = []) => {
      await push(remote, [`${commit}:${branchRef(branch)}`, ...tagRefs]);
      return commit;
    },
    replace: (branch, seen, commit) => replaceBranch(remote, branch, seen, commit).then(() => commit),
  };
}
