import { Command } from 'commander';
import { VERSION } from '../version.js';
import { addCheckingCommands } from './checking.js';
import { addCuttingCommands } from './cutting.js';
import { addFragmentCommands } from './fragments.js';
import { addPublishingCommands } from './publishing.js';
import { addReadingCommands } from './reading.js';
import { tell } from './terminal.js';

export function createProgram(): Command {
  const program = new Command('tidings')
    .description('Turns the changelog you already have into GitHub releases, pull request checks and feeds.')
    .version(`tidings ${VERSION}`)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text) => tell(text.trimEnd()) })
    .showHelpAfterError('Run with --help for the usage.')
    .addHelpText('after', '\nExample:\n  tidings notes 1.2.0');
  addReadingCommands(program.commandsGroup('Read the changelog:'));
  addFragmentCommands(program.commandsGroup('Write fragments:'));
  addCheckingCommands(program.commandsGroup('Check:'));
  addCuttingCommands(program.commandsGroup('Cut a release:'));
  addPublishingCommands(program.commandsGroup('Publish:'));
  for (const command of program.commands) command.optionsGroup('Common options:').version(`tidings ${VERSION}`);
  return program;
}

/** changelog-lint's flags take one dash. */
export function withLongFlags(args: string[]): string[] {
  return args[0] === 'lint'
    ? args.map((word) => word.replace(/^-(?=(?:config|release|preset|version|help)(?:=|$))/, '--'))
    : args;
}
