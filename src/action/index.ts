import { debug, startDebugging } from '../debug.js';
import { readEvent } from './event.js';
import { readInputs } from './inputs.js';
import { chooseMode } from './modes/index.js';
import { fail, finish, reporter } from './runner.js';
import type { RunContext } from './summaries.js';

async function main(): Promise<void> {
  const context: RunContext = {};
  try {
    const event = readEvent();
    const inputs = readInputs();
    debug('action', `mode ${inputs.mode}, on ${event.name} of ${event.tag ?? event.branch ?? 'no tag or branch'}`);
    context.options = inputs.common;
    context.tag = (inputs.release.tag ?? event.tag)?.replace(/^refs\/tags\//, '');
    const run = await chooseMode(inputs.mode, event);
    await finish(await run(inputs, event), context);
  } catch (error) {
    await fail(error, context);
  }
}

// Node would print the bundle's whole line of code, and set no output.
process.once('uncaughtException', (error) => void fail(error, {}).finally(() => process.exit(1)));

startDebugging(reporter.info);
void main();
