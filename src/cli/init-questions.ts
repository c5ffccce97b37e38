import { confirm, isCancel, multiselect, select } from '@clack/prompts';
import { TidingsError } from '../errors.js';
import { openPackage } from '../repository/open.js';
import type { ProjectOptions } from '../repository/options.js';
import { whyKeepsNotes } from '../repository/packages/own-notes.js';
import { isReleased } from '../repository/packages/roles.js';
import { tagsOf } from '../repository/tags/all.js';
import { generatorToReplace } from '../scaffold/commit-generator.js';
import { WORKFLOWS } from '../scaffold/workflows.js';
import { plural } from '../text/words.js';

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
  const generator = await generatorToReplace(await openPackage(options, 'new'));
  if (!generator) return undefined;
  const message = `${generator} writes your changelog from commits. Should conventional commits go on counting as entries?`;
  return answered(await confirm({ message, output }));
}

/** Asked where there are releases and no notes. */
export async function askForImport(options: ProjectOptions): Promise<boolean> {
  const pkg = await openPackage(options, 'new');
  const { length } = await tagsOf(pkg);
  if (length === 0 || (await whyKeepsNotes(pkg)) || !(await isReleased(pkg))) return false;
  return answered(
    await confirm({ message: `Start the changelog from your ${plural(length, 'earlier release')}?`, output }),
  );
}
