import { confirm, isCancel, multiselect, select } from '@clack/prompts';
import { TidingsError } from '../errors.js';
import { openPackage } from '../repository/open.js';
import type { ProjectOptions } from '../repository/options.js';
import { generatorToReplace } from '../scaffold/commit-generator.js';
import { WORKFLOWS } from '../scaffold/workflows.js';

const output = process.stderr;

function answered<Answer>(answer: Answer | symbol): Answer {
  if (isCancel(answer)) throw new TidingsError('Cancelled. Nothing was written.');
  return answer as Answer;
}

function offers(...names: string[]): { value: string; label: string }[] {
  return names.map((name) => ({ value: name, label: `${name}: ${WORKFLOWS[name]?.purpose}` }));
}

/** One way to release, and any of the others. */
export async function askForWorkflows(): Promise<string[]> {
  const ways = [...offers('release', 'ship'), { value: 'none', label: 'none: I have a workflow for that' }];
  const way = answered(await select({ message: 'Which workflow should release?', options: ways, output }));
  const others = answered(
    await multiselect({
      message: 'Which other workflows do you want? Space ticks one, and Enter goes on.',
      options: offers('check', 'feed'),
      initialValues: ['check', 'feed'],
      required: false,
      output,
    }),
  );
  return way === 'none' ? others : [way, ...others];
}

/** Undefined where no tool writes the changelog from commits. */
export async function askForFromCommits(options: ProjectOptions): Promise<boolean | undefined> {
  const generator = await generatorToReplace(await openPackage(options));
  if (!generator) return undefined;
  const message = `${generator} writes your changelog from commits. Should conventional commits go on counting as entries?`;
  return answered(await confirm({ message, output }));
}
