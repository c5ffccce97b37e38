import type { Command } from 'commander';
import type { CheckOptions } from '../commands/check.js';
import { located } from '../errors.js';
import { plural } from '../text/words.js';
import { type CommonFlags, define, manyPackagesOptions, projectOptions, repeatable } from './common.js';
import { addLintCommand } from './linting.js';
import { print, printJson, shownPlace, tell, tellProblems } from './terminal.js';

async function runCheck(
  flags: CommonFlags & Pick<CheckOptions, 'base' | 'paths' | 'ignorePaths' | 'eachPackage' | 'message'>,
): Promise<void> {
  const { base, paths, ignorePaths, eachPackage, message } = flags;
  const outcome = await (await import('../commands/check.js')).check({
    ...(await projectOptions(flags)),
    base,
    paths,
    ignorePaths,
    eachPackage,
    message,
  });
  if (outcome.result === 'failed') process.exitCode = 1;
  if (flags.json) return printJson(outcome);
  tellProblems(outcome.problems);
  if (outcome.result === 'failed') tell([`error: ${outcome.reason}`, outcome.advice].filter(Boolean).join('\n\n'));
  else print(`${outcome.result}: ${outcome.reason}`);
  if (outcome.notes) tell(`The notes will show:\n\n${outcome.notes}`);
}

export function addCheckingCommands(program: Command): void {
  define(program, {
    usage: 'validate',
    summary: 'Check the pending fragments',
    example: 'tidings validate',
    options: [['--all', 'every package, as without --package']],
  }).action(async (flags: CommonFlags) => {
    const outcome = await (await import('../commands/validate.js')).validate(await manyPackagesOptions(flags));
    const { result, layout, fragments, problems } = outcome;
    if (result === 'failed') process.exitCode = 1;
    if (flags.json) return printJson(outcome);
    tellProblems(problems);
    if (result === 'passed')
      tell(
        layout
          ? `Checked ${plural(fragments.length, 'fragment')} in the ${layout} layout.`
          : 'This project has no fragments.',
      );
  });

  define(program, {
    usage: 'check',
    summary: 'Fail unless this branch adds a changelog entry',
    example: 'tidings check --base main',
    options: [
      ['--base <ref>', 'the branch to compare with'],
      repeatable('--paths <glob>', 'only changes to these files need an entry'),
      repeatable('--ignore-paths <glob>', 'changes to these files need no entry'),
      ['--each-package', 'each changed package needs an entry of its own'],
      ['--message <text>', 'house rules, shown on a failure'],
    ],
  }).action(runCheck);

  addLintCommand(program);

  define(program, {
    usage: 'find-duplicates',
    summary: 'List entries that are in two releases',
    example: 'tidings find-duplicates',
  }).action(async (flags: CommonFlags) => {
    const duplicates = await (await import('../commands/find-duplicates.js')).findDuplicates(
      await projectOptions(flags),
    );
    if (flags.json) return printJson(duplicates);
    if (duplicates.length === 0) tell('No entry is in two releases.');
    for (const { text, places } of duplicates)
      print([text, ...places.map((place) => `  ${located(place.version, shownPlace(place))}`)].join('\n'));
  });
}
