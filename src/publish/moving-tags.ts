import { TidingsError } from '../errors.js';
import { isRequestFailure } from '../github/failures.js';
import { tagsStartingWith } from '../github/refs.js';
import { connectTo } from '../repository/connection.js';
import type { Package } from '../repository/model.js';
import type { GitHubOptions } from '../repository/options.js';
import { tagCommits } from '../repository/tags/all.js';
import { parseTag } from '../versions/tags.js';

/** A server that cannot be asked proves nothing, and the missing section is the more useful error. */
async function remoteTags(pkg: Package, options: GitHubOptions, start: string): Promise<string[]> {
  if (!options.token) return [];
  try {
    return await tagsStartingWith(await connectTo(pkg, options), start);
  } catch (error) {
    if (error instanceof TidingsError || isRequestFailure(error)) return [];
    throw error;
  }
}

/** For a tag that may move, such as `v1` or `v1.2`: a fuller tag of its series, here or on GitHub. */
export async function fullerTag(pkg: Package, tag: string, options: GitHubOptions): Promise<string | undefined> {
  const { prefix = '', version = '' } = parseTag(tag) ?? {};
  if (!/^\d+(?:\.\d+)?$/.test(version)) return undefined;
  // `v1` may follow `1.2.0`, and `1` may follow `v1.2.0`.
  const starts = [prefix, prefix.endsWith('v') ? prefix.slice(0, -1) : `${prefix}v`].map(
    (start) => `${start}${version}.`,
  );
  const among = (names: string[]): string | undefined =>
    names.findLast((name) => starts.some((start) => name.startsWith(start) && /^\d/.test(name.slice(start.length))));
  let found = among([...(await tagCommits(pkg.repository)).keys()]);
  // The tag was pushed to the project's own repository, wherever its releases go.
  for (const repository of new Set([undefined, options.repository])) {
    for (const start of starts) found ??= among(await remoteTags(pkg, { ...options, repository }, start));
  }
  return found;
}
