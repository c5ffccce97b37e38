import picomatch from 'picomatch';
import { TidingsError } from '../errors.js';
import { allPages, type GitHub } from './client.js';
import { orMissing } from './failures.js';

export async function tagExists({ octokit, repo }: GitHub, tag: string): Promise<boolean> {
  return (await orMissing(octokit.rest.git.getRef({ ...repo, ref: `tags/${tag}` }))) !== undefined;
}

export async function listTags({ octokit, repo }: GitHub): Promise<string[]> {
  const tags = await allPages(octokit.paginate.iterator(octokit.rest.repos.listTags, { ...repo, per_page: 100 }));
  return tags.map(({ name }) => name);
}

/** Refuses a commit that none of the branches, given by name or glob, contains. */
export async function requireOnBranch({ octokit, repo }: GitHub, revision: string, patterns: string[]): Promise<void> {
  let branches = patterns;
  if (patterns.some((pattern) => picomatch.scan(pattern).isGlob)) {
    const all = await allPages(octokit.paginate.iterator(octokit.rest.repos.listBranches, { ...repo, per_page: 100 }));
    branches = all.map(({ name }) => name).filter((name) => picomatch.isMatch(name, patterns));
  }
  for (const branch of branches) {
    const basehead = `${branch}...${revision}`;
    const comparison = await orMissing(
      octokit.rest.repos.compareCommitsWithBasehead({ ...repo, basehead, per_page: 1 }),
    );
    if (comparison?.status === 'behind' || comparison?.status === 'identical') return;
  }
  throw new TidingsError(
    `"${revision}" is not on the branch ${patterns.join(' or ')}. Tag a commit of that branch, or change "branch".`,
  );
}
