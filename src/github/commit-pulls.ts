import type { GitHub } from './client.js';

export interface MergedPull {
  number: number;
  login?: string;
}

interface RemotePull {
  number: number;
  merged_at?: string | null;
  user?: { login: string } | null;
}

/** The merged pull request that brought a commit, by one request that is not repeated. */
export async function pullOfCommit({ octokit, repo, isGitea }: GitHub, sha: string): Promise<MergedPull | undefined> {
  const route = `GET /repos/{owner}/{repo}/commits/{sha}/${isGitea ? 'pull' : 'pulls'}`;
  const { data }: { data: RemotePull | RemotePull[] } = await octokit.request(route, {
    ...repo,
    sha,
    request: { retries: 0 },
  });
  // A commit that went through "develop" is in two. The earlier one is its own.
  const [pull] = [data]
    .flat()
    .filter(({ merged_at }) => merged_at)
    .sort((a, b) => a.number - b.number);
  return pull && { number: pull.number, login: pull.user?.login };
}
