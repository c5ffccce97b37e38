import { NoSection } from '../changelog/lookup.js';
import { TidingsError } from '../errors.js';
import { botIdentity } from '../git/commit.js';
import { WorkflowsDiffer } from '../git/refusals.js';
import { push, type Remote } from '../git/remote.js';
import { currentBranch, git } from '../git/run.js';
import { changedTrackedFiles, requireNothingUnderWay } from '../git/state.js';
import { createTag, deleteTag } from '../git/tags.js';
import type { Notes } from '../repository/notes/find-notes.js';
import { positionOf } from './catch-up.js';
import { isWithdrawnBy } from './cut-history.js';
import type { TagOptions, TagPlan } from './plan-tag.js';

const MOST_COMMANDS_SHOWN = 5;

export async function requireCleanCheckout(root: string): Promise<void> {
  await requireNothingUnderWay(root);
  const [file] = await changedTrackedFiles(root);
  if (file)
    throw new TidingsError('This file has uncommitted changes, which the tag would not hold. Commit or stash them.', {
      file,
    });
}

/** For an old run that is repeated. To a workflow, a version that was taken back is no version to tag. */
export async function requireNotWithdrawn(notes: Notes, remote: Remote): Promise<void> {
  const branch = await currentBranch(remote.root);
  const position = branch ? await positionOf(remote, branch) : undefined;
  if (position?.isBehind && (await isWithdrawnBy(notes, position.head, position.tip)))
    throw new NoSection(`${notes.section.label.version} is not tagged, since ${branch} has reverted or yanked it.`);
}

export function handTagging(tags: { name: string; commit: string }[]): TidingsError {
  const commands = tags
    .slice(0, MOST_COMMANDS_SHOWN)
    .map(({ name, commit }) => `"git push origin ${commit}:refs/tags/${name}"`);
  const others = tags.slice(MOST_COMMANDS_SHOWN).map(({ name, commit }) => `${name} on ${commit.slice(0, 12)}`);
  const more = others.length > 0 ? ` Do the same for ${others.join(', ')}.` : '';
  return new TidingsError(
    `GitHub refused the tag, because a workflow file was edited after the commit that it marks, and this token lacks the Workflows permission. Tag that commit by hand with ${commands.join(' and ')}, and run again.${more}`,
  );
}

/** Makes the tag, and pushes it if the plan says so. If the push fails, the checkout's tag is as it was. */
export async function makeTag(
  root: string,
  { facts, isLocal, remote }: TagPlan,
  commit: string,
  options: TagOptions,
): Promise<void> {
  const { force, sign, unattended } = options;
  const { tag: name, message } = facts;
  const ref = `refs/tags/${name}`;
  const earlier = isLocal ? await git(root, ['rev-parse', ref]) : undefined;
  const env = unattended ? await botIdentity(root) : undefined;
  if (!isLocal || force) await createTag(root, { name, message, commit, sign, force, env });
  try {
    if (remote) await push(remote, [force ? `+${ref}` : ref]);
  } catch (error) {
    const tagged = await git(root, ['rev-parse', `${ref}^{commit}`]);
    await (earlier ? git(root, ['update-ref', ref, earlier]) : deleteTag(root, name));
    throw error instanceof WorkflowsDiffer ? handTagging([{ name, commit: tagged }]) : error;
  }
}
