import { Command } from 'commander';
import { VERSION } from '../version.js';
import { COMMON_OPTIONS, formatHelp } from './help.js';
import { addReadingCommands } from './reading.js';
import { tell } from './terminal.js';

export async function createProgram(wanted = ''): Promise<Command> {
  const program = new Command('tidings')
    .description('Turns the changelog you already have into GitHub releases, pull request checks and feeds.')
    .version(`tidings ${VERSION}`)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text) => tell(text.trimEnd()) })
    .configureHelp({ formatHelp })
    .showHelpAfterError('Run with --help for the usage.')
    .addHelpText('after', '\nExample:\n  tidings notes 1.2.0');
  addReadingCommands(program.commandsGroup('Read the changelog:'));
  // Scripts call the reading commands often, so they start without the others.
  if (!program.commands.some((command) => [command.name(), ...command.aliases()].includes(wanted))) {
    (await import('./other-commands.js')).addOtherCommands(program);
  }
  for (const command of program.commands) command.optionsGroup(COMMON_OPTIONS).version(`tidings ${VERSION}`);
  return program;
}

/** changelog-lint's flags take one dash. */
export function withLongFlags(args: string[]): string[] {
  return args[0] === 'lint'
    ? args.map((word) => word.replace(/^-(?=(?:config|release|preset|version|help)(?:=|$))/, '--'))
    : args;
}
