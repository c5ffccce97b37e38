import type { Command } from 'commander';
import type { NewOptions, NewResult } from '../commands/new.js';
import { TidingsError } from '../errors.js';
import { realFolder } from '../files/read.js';
import { packageFolder } from '../repository/open.js';
import { splitList } from '../text/words.js';
import {
  alias,
  type CommonFlags,
  define,
  manyPackagesOptions,
  oneOf,
  pathFrom,
  projectOptions,
  repeatable,
} from './common.js';
import { addPreviewCommands } from './previewing.js';
import { environmentToken, print, printJson, showChanges, shownPath, tell } from './terminal.js';

interface NewFlags
  extends CommonFlags,
    Pick<NewOptions, 'category' | 'message' | 'id' | 'issue' | 'pullRequest' | 'author'> {
  component?: string[];
  field?: string[];
  kind?: string;
  section?: string;
  translation?: string[];
  edit?: boolean;
}

function valuesOf(pairs: string[] = [], what: string, form: string): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, name, text = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
      if (!name) throw new TidingsError(`"${pair}" names no ${what}. Write ${form}.`);
      return [name, text];
    }),
  );
}

/** The options for each package's fragment, with the answers to what a terminal was asked. */
async function answersOf(flags: NewFlags): Promise<NewOptions[]> {
  const { message, id, issue, pullRequest, component: components, author } = flags;
  const { packages: named, ...project } = await manyPackagesOptions(flags);
  const given: NewOptions = {
    ...{ ...project, message, id, issue, pullRequest, components, author },
    category: oneOf('category', flags.category, flags.kind, flags.section),
    translations: valuesOf(flags.translation, 'language', '--translation LANG=TEXT'),
    fields: valuesOf(flags.field, 'field', '--field NAME=VALUE'),
  };
  const prompts = process.stdin.isTTY && process.stderr.isTTY ? await import('./prompts.js') : undefined;
  const packages = named ?? (await prompts?.askForPackages(given)) ?? [];
  const [first = given, ...others] = packages.map((name) => ({ ...given, package: name }));
  const answered = (await prompts?.askForMissing(first, flags.edit === true)) ?? first;
  return [answered, ...others.map((other) => ({ ...answered, package: other.package }))];
}

async function writeFragments(flags: NewFlags): Promise<void> {
  const answers = await answersOf(flags);
  const { newFragment } = await import('../commands/new.js');
  const write = async (message: string | undefined): Promise<NewResult[]> => {
    // If one package refuses the fragment, none gets it.
    for (const answer of answers.slice(1)) await newFragment({ ...answer, message, dryRun: true, report: undefined });
    const results: NewResult[] = [];
    for (const answer of answers) results.push(await newFragment({ ...answer, message }));
    return results;
  };
  const typed = answers[0]?.message;
  const results = await (flags.edit ? (await import('./editor.js')).withEditedText(typed, write) : write(typed));
  if (flags.json) printJson(results.length > 1 ? results : results[0]);
  else if (flags.dryRun)
    showChanges(
      results.flatMap(({ changes }) => changes),
      true,
    );
  else print(results.map(({ path }) => shownPath(path)).join('\n'));
}

interface InitFlags extends CommonFlags {
  import?: boolean;
  epilogue?: string;
  action?: string;
  workflows?: string;
}

async function runInit(flags: InitFlags): Promise<void> {
  // A folder with a manifest becomes a project. From a plain one such as src/, the project around it is meant.
  const cwd = flags.workingDirectory ? undefined : (await packageFolder(realFolder(), 'chosen')).folder;
  const options = { ...(await projectOptions(flags, undefined, true)), ...(cwd && { cwd }) };
  const mayAsk = flags.workflows === undefined && !flags.json && process.stdin.isTTY && process.stderr.isTTY;
  const questions = mayAsk ? await import('./init-questions.js') : undefined;
  const imports = flags.import ?? (!flags.epilogue && (await questions?.askForImport(options)));
  const result = await (await import('../commands/init.js')).init({
    ...options,
    ...(imports && { import: true, token: environmentToken(), apiUrl: process.env.GITHUB_API_URL || undefined }),
    epilogue: flags.epilogue && pathFrom(flags, flags.epilogue),
    action: flags.action,
    workflows: flags.workflows === undefined ? await questions?.askForWorkflows() : splitList(flags.workflows),
    fromCommits: await questions?.askForFromCommits(options),
  });
  if (flags.json) return printJson(result);
  showChanges(result.changes, flags.dryRun);
  for (const path of result.kept) tell(`Kept ${shownPath(path)}`);
}

export function addFragmentCommands(program: Command): void {
  define(program, {
    usage: 'init',
    summary: 'Set up the fragment folder, a changelog and the workflows',
    example: 'tidings init --action OWNER/tidings@v1',
    writes: true,
    options: [
      ['--import', 'write the first changelog from earlier releases'],
      ['--epilogue <file>', 'a file with the earlier history, to go below the releases'],
      ['--action <owner/repo@ref>', 'the action that the workflows use'],
      ['--workflows <names>', 'any of ship, release, check and feed, with commas, or none'],
    ],
  }).action(runInit);

  define(program, {
    usage: 'new',
    aliases: ['add'],
    summary: 'Write a fragment, asking in a terminal for what is missing',
    example: 'tidings new --category fixed --message "Empty input no longer crashes." --issue 12',
    writes: true,
    options: [
      ['-k, --category <name>', 'the kind of change (also --kind, --section)'],
      alias('--kind <name>'),
      alias('-s, --section <name>'),
      ['-m, --message <text>', 'what changed'],
      ['-i, --id <name>', "the file's name"],
      ['-n, --issue <number>', 'link an issue'],
      ['-p, --pull-request <number>', 'link a pull request'],
      repeatable('-c, --component <name>', 'the component, section or package'),
      repeatable('--field <name=value>', "a further value that the layout's tool asks for"),
      ['-a, --author <name>', "in place of git's author"],
      repeatable('--translation <lang=text>', 'the text in another language'),
      ['-e, --edit', 'write the text in $VISUAL or $EDITOR'],
    ],
  }).action(writeFragments);

  addPreviewCommands(program);

  define(program, {
    usage: 'migrate',
    summary: "Move this branch's lines under staging or Unreleased into a fragment",
    example: 'tidings migrate --base main',
    writes: true,
    options: [['--base <ref>', 'the branch that this one started from']],
  }).action(async (flags: CommonFlags & { base?: string }) => {
    const result = await (await import('../commands/migrate.js')).migrate({
      ...(await projectOptions(flags)),
      base: flags.base,
    });
    if (flags.json) return printJson(result);
    showChanges(result.changes, flags.dryRun);
    if (result.changes.length === 0) tell('This branch added no entries under staging or Unreleased.');
    else if (!flags.dryRun) print(result.fragments.map(shownPath).join('\n'));
  });
}
