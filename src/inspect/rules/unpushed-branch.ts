import { remoteTip } from '../../git/remote.js';
import { defaultBranch } from '../../git/run.js';
import type { Fault, Push, Rule } from '../rule.js';

/** A release made on a topic branch by mistake. The first push of `main` to an empty remote is none. */
export const unpushedBranch: Rule<{ push?: Push }> = {
  name: 'unpushed-branch',
  async check({ push }): Promise<Fault[]> {
    const { remote, branch } = push ?? {};
    if (!remote || !branch || (await remoteTip(remote, branch)) || branch === (await defaultBranch(remote.root)))
      return [];
    const cause = `The tag would be pushed from the branch "${branch}", which origin does not have.`;
    return [{ cause, fix: 'Release from the branch that you merge into, or push this one first.' }];
  },
};
