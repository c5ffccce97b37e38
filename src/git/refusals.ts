import { TidingsError } from '../errors.js';
import type { GitError } from './run.js';

/** Someone else changed the branch first. Starting again from its tip may work. */
export class BranchMoved extends TidingsError {
  constructor() {
    super('The branch moved during the run, so nothing was pushed. Start a new run from its tip.');
  }
}

/** The remote has the tag already, perhaps from a run beside this one. */
export class TagTaken extends TidingsError {}

/** A rule on the server forbids the push. Running again will not help. */
export class Forbidden extends TidingsError {}

/** A branch cannot be moved while its pull request waits in a merge queue. */
export class InMergeQueue extends TidingsError {
  constructor() {
    super('The pull request of this branch is in a merge queue, so the branch cannot be moved. Run again later.');
  }
}

/** GitHub wraps these words over several lines. */
export const MERGE_QUEUE = /added[\s\S]{1,40}merge\W+(?:remote:\W+)?queue|\bdequeue\b/i;

/** The commit's workflow files are on no branch any more, which takes a permission that the token lacks. */
export class WorkflowsDiffer extends Forbidden {}

/** Release pull requests come from branches whose names start so. */
export const OWN_BRANCHES = 'tidings/';

const NAME_IN_THE_WAY =
  /'refs\/(?:heads|tags)\/([^']+)' exists; cannot create|directory.file conflict|refname conflict/;
const NO_FORCE = /cannot force.push|denying non-fast-forward|protected from force.push|not allowed to force.push/i;
const NO_UNSIGNED = /verified signature|unverified commit|must be signed|signed commits|not signed|unsigned commit/i;
const RULE = /GH006|GH013|protected|rule violations|hook declined/i;
const MOVED = /fetch first|\(non-fast-forward\)|stale info|cannot lock ref|failed to update ref|incorrect old value/;
const TAG_TAKEN = /'refs\/tags\/[^']+': reference already exists|\((?:reference )?already exists\)/;

const NO_WORKFLOWS = /workflows?['`]? (?:permission|scope)/i;

const OTHER_CAUSES: [RegExp, string][] = [
  [NO_WORKFLOWS, 'The commit changes workflow files. Pass a token with the Workflows permission.'],
  [/GH001|file size limit/i, 'A file is too large for the server. Take it out of the commit.'],
  [/push protection|cannot contain secrets/i, 'The server found a secret in the commit. Take it out.'],
];

const NO_ACCESS = /\b40[13]\b|denied|not granted|authentication failed|could not read (?:username|password)/i;

/** Whom a rule stopped decides the way round it. */
export function wayRoundRule(refs: string[]): string {
  const app = 'Pass the token of an App that may bypass the rule';
  if (refs.every((ref) => ref.startsWith('refs/tags/'))) return `A rule forbids this tag. ${app}, or change the rule.`;
  if (refs.some((ref) => ref.startsWith(`refs/heads/${OWN_BRANCHES}`)))
    return `A rule covers the release pull request's branch. ${app}, or exempt "${OWN_BRANCHES}**" from it.`;
  return `The branch is protected. ${app}, or spare the branch with "deliver: pull-request" for a release and "deliver: files" for feeds.`;
}

export function nameInTheWay(name: string): string {
  return `"${name}" is in the way: git cannot keep one name as both a branch or tag and a folder of them. Rename or delete "${name}" on the remote.`;
}

export function forceForbidden(refs: string[]): string {
  return refs.some((ref) => ref.startsWith(`refs/heads/${OWN_BRANCHES}`))
    ? `Force pushes are forbidden on the release pull request's branch, which is rebuilt as changes land. Allow them for "${OWN_BRANCHES}**".`
    : 'Force pushes are forbidden there. Choose another version, or change the rule.';
}

function ruleBehind(output: string, refs: string[]): string | undefined {
  const blocked = NAME_IN_THE_WAY.exec(output);
  if (blocked) return nameInTheWay(blocked[1] ?? refs[0]?.split('/')[2] ?? '');
  const causes = [
    NO_FORCE.test(output) && forceForbidden(refs),
    NO_UNSIGNED.test(output) &&
      'The branch requires signed commits. Set "commit-with: api" to have GitHub sign them, or give git a key and set commit.gpgSign.',
    OTHER_CAUSES.find(([words]) => words.test(output))?.[1],
  ].filter(Boolean);
  if (causes.length > 0) return causes.join(' ');
  // In an atomic push every ref is listed as rejected, and the server's own words name the culprit.
  const named = refs.filter((ref) =>
    output.split('\n').some((line) => line.startsWith('remote:') && line.includes(ref)),
  );
  return RULE.test(output) ? wayRoundRule(named.length > 0 ? named : refs) : undefined;
}

/** Turns what git said about a fetch, or a push of these refs, into its cause and the way out. */
export function refusalOf({ message, output }: GitError, refs: string[], hasToken: boolean): TidingsError {
  const said = message
    .split('\n')
    .filter((line) => !/^(?:hint:|remote:\s*$|Done)/.test(line))
    .join(' ')
    .replace(/\s+/g, ' ')
    .slice(0, 600)
    .replace(/[. ]*$/, '.');
  const tagsOnly = refs.length > 0 && refs.every((ref) => ref.startsWith('refs/tags/'));
  if (refs.length > 0 && MERGE_QUEUE.test(output)) return new InMergeQueue();
  if (tagsOnly && NO_WORKFLOWS.test(output)) {
    return new WorkflowsDiffer(
      `${said} A workflow file was edited after the tagged commit, so this token may not push the tag. Push it by hand.`,
    );
  }
  const rule = refs.length > 0 ? ruleBehind(output, refs) : undefined;
  if (rule) return new Forbidden(`${said} ${rule}`);
  if (TAG_TAKEN.test(output) || (tagsOnly && MOVED.test(output)))
    return new TagTaken(`${said} The remote has that tag already. Fetch it, or choose another version.`);
  if (refs.length > 0 && MOVED.test(output)) return new BranchMoved();
  if (!NO_ACCESS.test(output)) return new TidingsError(`${said} Check the remote, and run again.`);
  const login = hasToken ? '' : 'Check your login for the remote. ';
  return new TidingsError(`${said} ${login}Give the token "contents: write" (in a workflow, under "permissions:").`);
}
