import type { Command } from 'commander';
import { addCheckingCommands } from './checking.js';
import { addCuttingCommands } from './cutting.js';
import { addFragmentCommands } from './fragments.js';
import { addPublishingCommands } from './publishing.js';

export function addOtherCommands(program: Command): void {
  addFragmentCommands(program.commandsGroup('Write fragments:'));
  addCheckingCommands(program.commandsGroup('Check:'));
  addCuttingCommands(program.commandsGroup('Cut a release:'));
  addPublishingCommands(program.commandsGroup('Publish:'));
}
