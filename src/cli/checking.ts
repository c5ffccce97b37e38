import type { Command } from 'commander';
import type { CheckOptions } from '../commands/check.js';
import type { LintOptions } from '../commands/lint.js';
import { located } from '../errors.js';
import { plural, withoutControls } from '../text/words.js';
import { type CommonFlags, define, projectOptions, repeatable } from './common.js';
import { print, printJson, showChanges, shownPath, shownPlace, tell, tellProblems } from './terminal.js';

const SYNTAX_EXIT = 2;
const FINDINGS_EXIT = 3;

async function runLint(
  file: string | undefined,
  flags: CommonFlags & Pick<LintOptions, 'preset' | 'release' | 'fix'>,
): Promise<void> {
  const { preset, release, fix } = flags;
  const {
    result,
    file: path,
    findings,
    changes,
  } = await (await import('../commands/lint.js')).lint({
    ...(await projectOptions(flags, file)),
    preset,
    release,
    fix,
  });
  const shown = shownPath(path);
  if (result === 'failed')
    process.exitCode = findings.some(({ rule }) => rule === 'syntax') ? SYNTAX_EXIT : FINDINGS_EXIT;
  if (flags.json) return printJson({ findings });
  showChanges(changes, flags.dryRun);
  const lines = findings.map(({ rule, line, message, severity }) =>
    located(`${rule}: ${message}${severity === 'warning' ? ' (warning)' : ''}`, { file: shown, line }),
  );
  if (lines.length > 0) print(withoutControls(lines.join('\n')));
}

async function runCheck(
  flags: CommonFlags & Pick<CheckOptions, 'base' | 'paths' | 'ignorePaths' | 'message'>,
): Promise<void> {
  const { base, paths, ignorePaths, message } = flags;
  const outcome = await (await import('../commands/check.js')).check({
    ...(await projectOptions(flags)),
    base,
    paths,
    ignorePaths,
    message,
  });
  if (outcome.result === 'failed') process.exitCode = 1;
  if (flags.json) return printJson(outcome);
  tellProblems(outcome.problems);
  if (outcome.result === 'failed') tell(`error: ${outcome.reason}\n\n${outcome.advice}`);
  else print(`${outcome.result}: ${outcome.reason}`);
}

export function addCheckingCommands(program: Command): void {
  define(program, { usage: 'validate', summary: 'Check the pending fragments', example: 'tidings validate' }).action(
    async (flags: CommonFlags) => {
      const outcome = await (await import('../commands/validate.js')).validate(await projectOptions(flags));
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
    },
  );

  define(program, {
    usage: 'check',
    summary: 'Fail unless this branch adds a valid fragment',
    example: 'tidings check --base main',
    options: [
      ['--base <ref>', 'the branch to compare with'],
      repeatable('--paths <glob>', 'only changes to these files need an entry'),
      repeatable('--ignore-paths <glob>', 'changes to these files need no entry'),
      ['--message <text>', 'house rules, shown on a failure'],
    ],
  }).action(runCheck);

  define(program, {
    usage: 'lint [file]',
    summary: 'Check the changelog for what would spoil a release',
    example: 'tidings lint --preset keep-a-changelog',
    writes: true,
    options: [
      ['--preset <name>', 'default, keep-a-changelog or changelog-lint'],
      ['--release <version>', 'check that the file is ready for this version'],
      ['--fix', 'mend empty, repeated and misplaced subsections'],
    ],
  }).action(runLint);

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
