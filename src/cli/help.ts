import { type Command, Help, type Option } from 'commander';

/** The group in which `define` puts the options that every command takes. */
export const COMMON_OPTIONS = 'Common options:';

const EVERYDAY = 'Everyday commands:';
const EVERYDAY_COMMANDS = ['init', 'explain', 'new', 'check', 'preview', 'prepare', 'release', 'notes'];

function isCommon({ helpGroupHeading }: Option): boolean {
  return helpGroupHeading === COMMON_OPTIONS;
}

/** The program's help lists the common options, once. A command's help lists its own, and `--package`. */
function optionsToList(command: Command): Option[] {
  const visible = (owner: Command): Option[] => new Help().visibleOptions(owner);
  if (command.parent) return visible(command).filter((option) => !isCommon(option) || option.long === '--package');
  const shared = command.commands.slice(0, 1).flatMap(visible).filter(isCommon);
  return [...shared, ...visible(command).filter(({ long }) => long === '--help')];
}

function commandGroups(program: Command): Map<string, Command[]> {
  const everyday = EVERYDAY_COMMANDS.flatMap((name) => program.commands.filter((command) => command.name() === name));
  const groups = new Map([[EVERYDAY, everyday]]);
  for (const command of program.commands.filter((other) => !everyday.includes(other))) {
    groups.set(command.helpGroup(), [...(groups.get(command.helpGroup()) ?? []), command]);
  }
  return groups;
}

/** In place of commander's layout, which would put the options first and repeat all of them for each command. */
export function formatHelp(command: Command, help: Help): string {
  const list = (heading: string, rows: [term: string, description: string][]): string[] => {
    const width = Math.max(...rows.map(([term]) => term.length));
    const items = rows.map(([term, description]) => help.formatItem(term, width, description, help));
    return help.formatItemList(heading, items, help);
  };
  const nameWidth = Math.max(...command.commands.map((listed) => listed.name().length));
  const commandRow = (listed: Command): [string, string] => [listed.name().padEnd(nameWidth), listed.description()];
  const options = optionsToList(command).map((option): [string, string] => [
    help.optionTerm(option),
    help.optionDescription(option),
  ]);
  return [
    `Usage: ${help.commandUsage(command)}\n`,
    `${help.boxWrap(command.description(), help.helpWidth ?? 80)}\n`,
    ...[...commandGroups(command)].flatMap(([heading, commands]) => list(heading, commands.map(commandRow))),
    ...list(command.parent ? 'Options:' : 'Options of every command, written after its name:', options),
    command.parent
      ? '"tidings --help" lists the options that every command takes.\n'
      : '"tidings COMMAND --help" shows the arguments and options of one command.\n',
  ].join('\n');
}
