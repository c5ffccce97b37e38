import type { Command } from 'commander';
import { addCheckingCommands } from './checking.js';
import { addCuttingCommands } from './cutting.js';
import { addExplainCommand } from './explaining.js';
import { addFragmentCommands } from './fragments.js';
import { addPublishingCommands } from './publishing.js';

export function addOtherCommands(program: Command): void {
  addExplainCommand(program);
  addFragmentCommands(program.commandsGroup('Work with fragments:'));
  addCheckingCommands(program.commandsGroup('Look for mistakes:'));
  addCuttingCommands(program.commandsGroup('Take one step of a release:'));
  addPublishingCommands(program.commandsGroup('Publish past releases:'));
}
