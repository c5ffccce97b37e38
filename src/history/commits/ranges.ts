import type { Commit } from '../../git/log.js';

/**
 * Splits one reading of history into ranges, without git. `commits` has each before its parents. The function gives
 * the commits from `tip` back to those where `isEnd` holds, and the first of those ends.
 */
export function rangesIn(
  commits: Commit[],
): (tip: string, isEnd: (commit: string) => boolean) => { commits: Commit[]; end?: string } {
  const places = new Map(commits.map(({ id }, index) => [id, index]));
  return (tip, isEnd) => {
    const [open, behind] = [new Set([tip]), new Set<string>()];
    const range: Commit[] = [];
    let end: string | undefined;
    for (let index = places.get(tip) ?? commits.length; open.size > 0 && index < commits.length; index++) {
      const commit = commits[index];
      if (!commit) break;
      const isReached = open.delete(commit.id);
      if (isReached && !behind.has(commit.id) && isEnd(commit.id)) {
        end ??= commit.id;
        behind.add(commit.id);
      }
      if (behind.has(commit.id)) for (const parent of commit.parents) behind.add(parent);
      else if (isReached) {
        range.push(commit);
        for (const parent of commit.parents) open.add(parent);
      }
    }
    return { commits: range, end };
  };
}
