import { TidingsError } from '../errors.js';
import type { FileEvent } from './events.js';
import { eventsIn, withRewordedRenames } from './events.js';
import { commitOf, git, isShallow, tryGit } from './run.js';
import type { GitTag } from './tags.js';
import { reachedTags } from './tags.js';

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

async function requireHistory(root: string, folder: string): Promise<void> {
  if (!(await isShallow(root))) return;
  const reason =
    'This clone is shallow, and these fragments get their release from history. Check out with "fetch-depth: 0", or run "git fetch --unshallow --tags".';
  throw new TidingsError(reason, { file: folder });
}

/** Follows a folder's files through merges and renames, with the same few git processes however many there are. */
export async function folderHistory(
  root: string,
  folder: string,
  tags: GitTag[],
  identity?: (path: string) => string | undefined,
): Promise<FolderHistory> {
  await requireHistory(root, folder);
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
  const keyOf = (path: string): string => identity?.(path) ?? path;
  const rank = (commit: string): number => age.get(firstTag.get(commit)?.commit ?? '') ?? Infinity;
  const incomplete = new Set<GitTag | undefined>();
  for (const { commit, status, path, from = '' } of [
    ...(await withRewordedRenames(root, eventsIn(log))),
    ...eventsIn(staged),
  ]) {
    const known = addedIn.get(keyOf(path));
    if (commit !== '' && !checkedOut.has(commit)) incomplete.add(firstTag.get(commit));
    // A name that carries an identity may have been moved and rewritten at once.
    else if (identity?.(path)) addedIn.set(keyOf(path), known ?? addedIn.get(keyOf(from)) ?? commit);
    else if (status === 'D') addedIn.delete(path);
    else if (status === 'R') {
      addedIn.set(path, addedIn.get(keyOf(from)) ?? known ?? commit);
      addedIn.delete(from);
    } else if (known === undefined || (status === 'A' && rank(commit) < rank(known))) addedIn.set(path, commit);
  }
  return { tagOf: (path) => firstTag.get(addedIn.get(keyOf(path)) ?? ''), isComplete: (tag) => !incomplete.has(tag) };
}

/**
 * The release that the checkout follows, of tags given lowest version first. That is the highest, even if it was
 * tagged on a branch of its own, unless the checkout has had a release since the two parted.
 */
export async function tagThatCheckoutFollows<Tag extends GitTag>(
  root: string,
  folder: string,
  tags: Tag[],
): Promise<Tag | undefined> {
  await requireHistory(root, folder);
  const reached = new Set(await reachedTags(root));
  const [highest, reachedLast] = [tags.at(-1), tags.findLast(({ name }) => reached.has(name))];
  if (!highest || !reachedLast || reachedLast === highest) return highest;
  const fork = await tryGit(root, ['merge-base', highest.commit, 'HEAD']);
  const isOlderLine =
    !fork || (await tryGit(root, ['merge-base', '--is-ancestor', fork, reachedLast.commit])) !== undefined;
  return isOlderLine ? reachedLast : highest;
}

export async function filesAt(root: string, commit: string, folder: string): Promise<string[]> {
  return (await git(root, ['ls-tree', '-r', '-z', '--name-only', commit, '--', folder])).split('\0').filter(Boolean);
}

/** The files that were last added below a folder, newest first. A shallow clone has few or none. */
export async function recentAdditions(root: string, folder: string, commits: number): Promise<FileEvent[]> {
  const listing = [
    '--name-status',
    '-z',
    '--no-renames',
    '--diff-filter=A',
    '--no-color',
    '--no-show-signature',
    '--no-follow',
  ];
  return eventsIn(
    (await tryGit(root, ['log', `--max-count=${commits}`, ...listing, '--format=%x01%H', 'HEAD', '--', folder])) ?? '',
  );
}
