import { splitMessage } from './message.js';

/** What a merge commit's message tells. */
export interface Merge {
  /** The title and description that a person gave it. Empty where git or the host wrote all of it. */
  message: string;
  pull?: number;
  /** The branch that was merged. */
  branch?: string;
}

/** Each host's subject. Where it holds no title, the title is the first line of the body. */
const PULL_REQUESTS = [
  // GitHub
  /^Merge pull request #(?<pull>\d+) (?:from [^/\s]+\/?(?<branch>\S*)|in \S+ from (?<source>\S+))/,
  // Gitea and Forgejo
  /^Merge pull request '(?<title>.*)' \(#(?<pull>\d+)\) from (?:\S+:)?(?<branch>\S+) into /,
  // Bitbucket
  /^Merged in (?<branch>\S+) \(pull request #(?<pull>\d+)\)/,
  // Azure DevOps, whose numbers are not written with "#"
  /^Merged PR \d+: (?<title>.*)/,
  /^Merge pull request \d+ from (?<branch>\S+) into /,
  // bors and homu
  /^(?:Auto|Rollup) merge of #(?<pull>\d+) - [^:\s]+:(?<branch>[^,\s]+)/,
  /^Merge (?:PR |pull request )?#(?<pull>\d+)(?:: (?<title>.*))?$/,
];

/** "Merge branch 'x' of ...", "Merge tag 'v1'" or "Merge develop into main", but not "Merge adjacent cells". */
const GIT_SUBJECT =
  /^Merged? (?:(?:remote[- ]tracking |remote )?(?:branch(?:es)?|tag|commit) ['"]?(?<branch>[^'"\s]+)|(?:from |with )?(?<source>\S+)(?: (?:in)?to \S+)?$)/i;

/** Undefined for a message that a person wrote. */
export function generatedMerge(message: string): Merge | undefined {
  if (!/^(?:auto |rollup )?merge/i.test(message)) return undefined;
  const { subject, body } = splitMessage(message);
  for (const shape of PULL_REQUESTS) {
    const found = shape.exec(subject)?.groups;
    if (!found) continue;
    const { pull, title, source, branch = source } = found;
    const text = title === undefined ? body.replace(/^\d+: (.*) r=.*/, '$1') : `${title}\n\n${body}`;
    return { message: text, pull: pull ? Number(pull) : undefined, branch };
  }
  const { source, branch = source } = GIT_SUBJECT.exec(subject)?.groups ?? {};
  if (branch === undefined) return undefined;
  const mergeRequest = /^See merge request \S*!\d+$/m;
  return { message: mergeRequest.test(body) ? body.replace(mergeRequest, '') : '', branch };
}

export function isMainBranch(branch = ''): boolean {
  return /^(?:origin\/|upstream\/)?(?:main|master|trunk)$/i.test(branch);
}

/** A branch that gathers other people's work, where a topic branch holds one change. */
export function isLongLived(branch = ''): boolean {
  return /^(?:origin\/|upstream\/)?(?:main|master|trunk|dev|devel|develop|development|next|staging|stage|beta|canary|nightly|stable|prod|production|(?:releases?|rc)(?:[-/_].*)?|v?\d+(?:\.[\dx]+)*)$/i.test(
    branch,
  );
}

/** GitHub offers the branch's name as the title: "Feature/dark mode". One such as "Fix the crash on exit" will do. */
export function isBranchName(title: string, branch = ''): boolean {
  const words = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  if (isLongLived(title) || /^(?:feat|feature|fix|bugfix|hotfix|release|chore)\//i.test(title)) return true;
  return `${words(title)}` === `${words(branch)}` && (words(title).length < 3 || /^\S+\/|^\S+$/.test(title));
}
