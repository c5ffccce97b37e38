import { CommanderError } from 'commander';
import { startDebugging } from '../debug.js';
import { errorCode } from '../errors.js';
import { createProgram, withLongFlags } from './program.js';
import { printFailure, tell } from './terminal.js';

async function main(args: string[]): Promise<void> {
  try {
    const program = await createProgram(args[0]);
    await program.parseAsync(args.length > 0 ? withLongFlags(args) : ['--help'], { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) printFailure(error);
    process.exitCode = error instanceof CommanderError ? error.exitCode : 1;
  }
}

process.stdout.on('error', (error) => {
  // A reader such as `head` may stop early.
  if (errorCode(error) === 'EPIPE') return;
  printFailure(error);
  process.exitCode = 1;
});

// Node would print the bundle's whole line of code.
process.on('uncaughtException', (error) => {
  printFailure(error);
  process.exit(1);
});

startDebugging(tell);
void main(process.argv.slice(2));
