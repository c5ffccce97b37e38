import { debug } from '../debug.js';
import { messageOf } from '../errors.js';
import { type GitHub, NO_BLIND_RETRY } from './client.js';

/** Asks GraphQL for fields of the repository. Undefined where the server has no answer, so callers need another way too. */
export async function askRepository<Answer>(
  { octokit, repo, isGitea }: GitHub,
  fields: string,
): Promise<Answer | undefined> {
  if (isGitea) return undefined;
  const query = `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields} } }`;
  try {
    const answer = await octokit.graphql<{ repository?: Answer } | undefined>(query, {
      ...repo,
      request: NO_BLIND_RETRY,
    });
    return answer?.repository ?? undefined;
  } catch (error) {
    debug('github', `GraphQL gave no answer: ${messageOf(error)}`);
    return undefined;
  }
}
