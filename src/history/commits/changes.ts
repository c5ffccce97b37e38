import type { Commit } from '../../git/log.js';
import { generatedMerge, isBranchName, isLongLived, isMainBranch } from './merges.js';
import { type Message, parseMessage } from './message.js';
import { isVersionText, saysNothing } from './noise.js';

/** A merged pull request, or a commit that came without one. */
export interface Change extends Message {
  /** The merge, or the commit itself. */
  commit: Commit;
  /** The message that it was read from. A merge's is the pull request's title and description. */
  message: string;
  /** The commits that did the work, oldest first. */
  commits: Commit[];
  /** The merged topic branch that it is a part of, where that merge was opened up. */
  within?: Change;
  /** What a merge that stands as one change was made of. */
  parts?: Change[];
}

function changeOf(commit: Commit, message: string, commits: Commit[], pull?: number): Change {
  const parsed = parseMessage(message);
  return { ...parsed, pull: pull ?? parsed.pull, commit, message, commits };
}

/** A title such as "Rework the API" must not hide the breaking commit below it. */
function withBreaking(whole: Change, parts: Change[]): Change {
  return parts.some(({ kind }) => kind === 'breaking') ? { ...whole, kind: 'breaking' } : whole;
}

function hasTitle({ text }: Change, branch?: string): boolean {
  return !saysNothing(text) && !isBranchName(text, branch) && !isVersionText(text) && !generatedMerge(text);
}

/** GitHub cuts a long subject short with "…" when it offers it as a title. */
function withWholeTitle(whole: Change, parts: Change[]): Change {
  const start = whole.text.endsWith('…') ? whole.text.slice(0, -1) : undefined;
  return { ...whole, text: (start && parts.find(({ text }) => text.startsWith(start))?.text) || whole.text, parts };
}

/** `develop` gathers work. A fork's `main` often holds one change, and a topic branch's "(#12)" may be an issue. */
function gathersWork(branch: string | undefined, parts: Change[]): boolean {
  if (!isLongLived(branch)) return parts.filter(({ pull, commit }) => pull && commit.parents.length > 1).length > 1;
  return parts.some(({ pull, within }) => pull ?? within?.pull) || (parts.length > 1 && !isMainBranch(branch));
}

/** A merge is one change, unless its title says nothing or it gathers other work. */
function changesOfMerge(commit: Commit, parts: Change[]): Change[] {
  if (parts.length === 0) return [];
  const { message = commit.message, pull, branch } = generatedMerge(commit.message) ?? {};
  const commits = [...new Set(parts.flatMap((part) => part.commits))];
  const whole = withWholeTitle(changeOf(commit, message, commits, pull), parts);
  // "Dark mode" is a poor title, and still better than "wip".
  const isBest = whole.text !== '' && !isLongLived(whole.text) && parts.every(({ text }) => saysNothing(text));
  if (!isBest && gathersWork(branch, parts)) return parts;
  if (isBest || hasTitle(whole, branch)) return [withBreaking(whole, parts)];
  if (parts.length === 1 && whole.pull)
    return parts.map((part) => ({ ...part, commit, pull: part.pull ?? whole.pull }));
  const isOneTopic = !isLongLived(branch) && parts.every((part) => part.pull === undefined);
  return isOneTopic ? parts.map((part) => ({ ...part, within: whole })) : parts;
}

/** What `git pull` makes. It adds nothing to its commits. */
function isPlainPull({ message }: Commit): boolean {
  const merge = generatedMerge(message);
  return merge?.message === '' && merge.pull === undefined && isLongLived(merge.branch);
}

/** A squashed "Develop (#9)" is opened up as a merge is. GitHub lists the subjects in its body, each after "* ". */
function openedSquash(whole: Change): Change[] {
  const { commit, message, pull } = whole;
  const subjects = pull && !/^#|\]\(/m.test(message) ? message.match(/(?<=\n\r?\n\* ).+/g) : null;
  if (!subjects || hasTitle(whole)) return [whole];
  const parts = subjects.flatMap((subject) => (generatedMerge(subject) ? [] : changeOf(commit, subject, [commit])));
  return parts.every(({ text }) => saysNothing(text)) ? [whole] : parts.map((part) => ({ ...part, within: whole }));
}

/** A merge that was rebased or cherry-picked has one parent, and keeps its message. */
function changesOfCommit(commit: Commit): Change[] {
  const isCopiedMerge = /^Merged? (?:branch '|remote-tracking|tag '|pull request|PR \d)/.test(commit.message);
  const { message = commit.message, pull } = (isCopiedMerge && generatedMerge(commit.message)) || {};
  return openedSquash(changeOf(commit, message, [commit], pull));
}

/** The changes that the first commit and its ancestors in the list made, oldest first. */
export function changesIn(commits: Commit[]): Change[] {
  const unread = new Map(commits.map((commit) => [commit.id, commit]));
  const changes: Change[] = [];
  // A stack in place of recursion, since each `git pull` nests all that came before it one level deeper.
  const steps: (() => void)[] = [];
  const add = (made: Change[]): void => {
    for (const change of made) changes.push(change);
  };
  const read = (commit: Commit): void => {
    const [start, merged] = [changes.length, commit.parents.slice(1)];
    if (merged.length === 0) add(changesOfCommit(commit));
    else if (!isPlainPull(commit)) steps.push(() => add(changesOfMerge(commit, changes.splice(start))));
    for (const tip of merged.toReversed()) steps.push(() => follow(tip));
  };
  // The oldest is read first, so that a commit belongs to the first merge that brought it.
  const follow = (tip: string): void => {
    for (let commit = unread.get(tip); commit; commit = unread.get(commit.parents[0] ?? '')) {
      unread.delete(commit.id);
      steps.push(read.bind(undefined, commit));
    }
  };
  follow(commits[0]?.id ?? '');
  while (steps.length > 0) steps.pop()?.();
  return changes;
}

export function pathsOf({ commits }: Change): string[] {
  return commits.flatMap(({ files }) => files.map(({ path }) => path));
}
