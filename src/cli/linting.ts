import type { Command } from 'commander';
import type { LintOptions } from '../commands/lint.js';
import { located } from '../errors.js';
import { withoutControls } from '../text/words.js';
import type { CommonFlags } from './common.js';
import { define, projectOptions } from './common.js';
import { print, printJson, showChanges, shownPath } from './terminal.js';

const SYNTAX_EXIT = 2;

const FINDINGS_EXIT = 3;

async function runLint(
  file: string | undefined,
  flags: CommonFlags & Pick<LintOptions, 'preset' | 'release' | 'fix' | 'all'>,
): Promise<void> {
  const { preset, release, fix, all } = flags;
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
    all,
  });
  if (result === 'failed')
    process.exitCode = findings.some(({ rule }) => rule === 'syntax') ? SYNTAX_EXIT : FINDINGS_EXIT;
  if (flags.json) return printJson({ findings });
  showChanges(changes, flags.dryRun);
  const lines = findings.map(({ rule, line, message, severity, file: where = path }) =>
    located(`${rule}: ${message}${severity === 'warning' ? ' (warning)' : ''}`, { file: shownPath(where), line }),
  );
  if (lines.length > 0) print(withoutControls(lines.join('\n')));
}

export function addLintCommand(program: Command): void {
  define(program, {
    usage: 'lint [file]',
    summary: 'Check the changelog for what would spoil a release',
    example: 'tidings lint --preset keep-a-changelog',
    writes: true,
    options: [
      ['--preset <name>', 'default, keep-a-changelog or changelog-lint'],
      ['--release <version>', 'check that the file is ready for this version'],
      ['--fix', 'mend empty, repeated and misplaced subsections'],
      ['--all', 'check every package of a monorepo'],
    ],
  }).action(runLint);
}
