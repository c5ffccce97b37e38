import type { Commit } from '../../git/log.js';
import { generatedMerge, isBranchName, isLongLived } from './merges.js';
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

/** A merge is one change, unless its title says nothing or it gathers other pull requests. */
function changesOfMerge(commit: Commit, parts: Change[]): Change[] {
  if (parts.length === 0) return [];
  const { message = commit.message, pull, branch } = generatedMerge(commit.message) ?? {};
  const commits = parts.flatMap((part) => part.commits);
  const whole = withWholeTitle(changeOf(commit, message, commits, pull), parts);
  const pulls = parts.filter((part) => (part.within ?? part).pull !== undefined).length;
  const gathers = pulls > (isLongLived(branch) ? 0 : 1);
  if (hasTitle(whole, branch) && !gathers) return [withBreaking(whole, parts)];
  if (gathers) return parts;
  // "Dark mode" is a poor title, and still better than "wip".
  if (whole.text !== '' && !isLongLived(whole.text) && parts.every(({ text }) => saysNothing(text))) return [whole];
  if (parts.length === 1 && whole.pull)
    return parts.map((part) => ({ ...part, commit, pull: part.pull ?? whole.pull }));
  return isLongLived(branch) || pulls > 0 ? parts : parts.map((part) => ({ ...part, within: whole }));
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

/** The changes that the first commit and its ancestors in the list made, oldest first. Each commit is in one of them. */
export function changesIn(commits: Commit[]): Change[] {
  const unread = new Map(commits.map((commit) => [commit.id, commit]));
  const along = (tip: string | undefined): Change[] => {
    const line: Commit[] = [];
    for (let commit = unread.get(tip ?? ''); commit; commit = unread.get(commit.parents[0] ?? '')) {
      unread.delete(commit.id);
      line.push(commit);
    }
    // From the oldest, so that a commit belongs to the first merge that brought it.
    return line
      .reverse()
      .flatMap((commit) =>
        commit.parents.length > 1
          ? changesOfMerge(commit, commit.parents.slice(1).flatMap(along))
          : changesOfCommit(commit),
      );
  };
  return along(commits[0]?.id);
}

export function pathsOf({ commits }: Change): string[] {
  return commits.flatMap(({ files }) => files.map(({ path }) => path));
}
