import { TidingsError } from '../errors.js';
import { eventsIn, withRewordedRenames } from './events.js';
import { commitOf, git, isShallow } from './run.js';
import type { GitTag } from './tags.js';

export interface FolderHistory {
  /** The first tag that contains the commit that added a file. Undefined while there is none. */
  tagOf(path: string): GitTag | undefined;
  /** False for a tag on another branch whose files the checkout does not hold. */
  isComplete(tag: GitTag): boolean;
}

/** Gives `mark` to a commit and to each of its ancestors that has none yet. */
function spread<Mark>(parents: Map<string, string[]>, marks: Map<string, Mark>, start: string, mark: Mark): void {
  const queue = [start];
  for (let commit = queue.pop(); commit !== undefined; commit = queue.pop()) {
    if (marks.has(commit)) continue;
    marks.set(commit, mark);
    queue.push(...(parents.get(commit) ?? []));
  }
}

/** Follows a folder's files through merges and renames, with the same few git processes however many there are. */
export async function folderHistory(root: string, folder: string, tags: GitTag[]): Promise<FolderHistory> {
  if (await isShallow(root)) {
    const reason =
      'This clone is shallow, and these fragments get their release from history. Check out with "fetch-depth: 0", or run "git fetch --unshallow --tags".';
    throw new TidingsError(reason, { file: folder });
  }
  const head = await commitOf(root, 'HEAD');
  if (!head || tags.length === 0) return { tagOf: () => undefined, isComplete: () => true };
  const input = `${[head, ...tags.map(({ commit }) => commit)].join('\n')}\n`;
  const listing = ['--name-status', '-z', '-M', '-l0', '--no-color'];
  const walk = ['--stdin', '--date-order', '--reverse'];
  const [graph, log, staged] = await Promise.all([
    git(root, ['rev-list', ...walk, '--parents'], { input }),
    git(
      root,
      [
        'log',
        ...walk,
        ...listing,
        '--full-history',
        '--root',
        '-c',
        '--no-follow',
        '--no-show-signature',
        '--format=%x01%H',
        '--',
        folder,
      ],
      { input },
    ),
    git(root, ['diff', ...listing, head, '--', folder]),
  ]);
  const parents = new Map(graph.split('\n').map((line) => [line.split(' ')[0] ?? '', line.split(' ').slice(1)]));
  const age = new Map([...parents.keys()].map((commit, index) => [commit, index]));
  const ordered = tags.toSorted((a, b) => (age.get(a.commit) ?? 0) - (age.get(b.commit) ?? 0));
  const firstTag = new Map<string, GitTag>();
  for (const tag of ordered) spread(parents, firstTag, tag.commit, tag);
  const checkedOut = new Map<string, boolean>();
  spread(parents, checkedOut, head, true);

  const addedIn = new Map<string, string>();
  const rank = (commit: string): number => age.get(firstTag.get(commit)?.commit ?? '') ?? Infinity;
  const incomplete = new Set<GitTag | undefined>();
  for (const { commit, status, path, from = '' } of [
    ...(await withRewordedRenames(root, eventsIn(log))),
    ...eventsIn(staged),
  ]) {
    const known = addedIn.get(path);
    if (commit !== '' && !checkedOut.has(commit)) incomplete.add(firstTag.get(commit));
    else if (status === 'D') addedIn.delete(path);
    else if (status === 'R') {
      addedIn.set(path, addedIn.get(from) ?? known ?? commit);
      addedIn.delete(from);
    } else if (known === undefined || (status === 'A' && rank(commit) < rank(known))) addedIn.set(path, commit);
  }
  return { tagOf: (path) => firstTag.get(addedIn.get(path) ?? ''), isComplete: (tag) => !incomplete.has(tag) };
}
