import { tryGit } from './run.js';

/** A commit's nearest ancestors, each with its parents. The commit itself comes first. */
export interface Ancestors {
  parents: Map<string, string[]>;
  /** The commits whose parents were not all read: the list was cut there, or the clone ends there. */
  ends: string[];
}

/** In a shallow clone the oldest commits seem to have no parents. Their stored text shows whether they have. */
async function withHiddenParents(root: string, commits: string[]): Promise<string[]> {
  if (commits.length === 0) return [];
  const input = `${commits.join('\n')}\n`;
  const text = (await tryGit(root, ['cat-file', '--batch=%(objectname)'], { input })) ?? '';
  return Array.from(text.matchAll(/^([\da-f]+)\ntree [\da-f]+\nparent /gm), ([, commit = '']) => commit);
}

/** Reads at most `limit` commits. A repository with no commit yet has none. */
export async function readAncestors(root: string, from: string, limit: number): Promise<Ancestors> {
  const listing = await tryGit(root, ['rev-list', '--parents', `--max-count=${limit}`, '--end-of-options', from, '--']);
  const rows = listing ? listing.split('\n').map((line) => line.split(' ')) : [];
  const parents = new Map(rows.map(([commit = '', ...rest]) => [commit, rest]));
  const cutOff = [...parents].flatMap(([commit, above]) => (above.every((id) => parents.has(id)) ? [] : commit));
  const seeminglyFirst = [...parents].flatMap(([commit, above]) => (above.length === 0 ? commit : []));
  return { parents, ends: [...cutOff, ...(await withHiddenParents(root, seeminglyFirst))] };
}

/** Whether everything that was not read lies behind this commit, so that all commits since it are known. */
export function reachesBackTo({ parents, ends }: Ancestors, commit: string): boolean {
  const behind = new Set([commit]);
  // The set grows while it is walked.
  for (const id of behind) for (const parent of parents.get(id) ?? []) behind.add(parent);
  return ends.every((end) => behind.has(end));
}

/**
 * The marked commits, each before its ancestors. Where neither of two leads to the other, as after a maintenance
 * branch was merged, the one of higher rank comes first.
 */
export function newestMarkedFirst({ parents }: Ancestors, ranks: Map<string, number>): string[] {
  const children = new Map<string, number>();
  for (const above of parents.values()) for (const id of above) children.set(id, (children.get(id) ?? 0) + 1);
  const ordered: string[] = [];
  const unmarked: string[] = [];
  const marked: string[] = [];
  const reach = (id: string): number => (ranks.has(id) ? marked : unmarked).push(id);
  const takeHighest = (): string | undefined => marked.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0)).pop();
  const [start] = parents.keys();
  if (start) reach(start);
  for (let id = unmarked.pop() ?? takeHighest(); id !== undefined; id = unmarked.pop() ?? takeHighest()) {
    if (ranks.has(id)) ordered.push(id);
    for (const parent of parents.get(id) ?? []) {
      children.set(parent, (children.get(parent) ?? 0) - 1);
      if (children.get(parent) === 0 && parents.has(parent)) reach(parent);
    }
  }
  return ordered;
}
