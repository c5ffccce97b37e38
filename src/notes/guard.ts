import { type Context, createContext, Script } from 'node:vm';
import { TidingsError } from '../errors.js';
import { obstacle } from './effort.js';

/** No text below this length can be slow. */
const SHORT = 2000;

const GIVE_UP_MINUTES = 5;

let watched: { context: Context; script: Script } | undefined;

/** Stops a conversion that hangs. It throws, since a fallback would let a busy machine publish a different body. */
function withWatchdog<Result>(convert: () => Result): Result {
  watched ??= { context: createContext(), script: new Script('convert()') };
  watched.context.convert = convert;
  try {
    return watched.script.runInContext(watched.context, { timeout: GIVE_UP_MINUTES * 60_000 });
  } catch (error) {
    if (!String(error).includes('Script execution timed out')) throw error;
    throw new TidingsError(
      `One release's notes were still being converted after ${GIVE_UP_MINUTES} minutes. Split their longest paragraph.`,
    );
  }
}

/** Runs a conversion, or warns and returns undefined when the text would make it crawl or overflow. */
export function guarded<Result>(
  text: string,
  convert: () => Result,
  warn?: (message: string) => void,
): Result | undefined {
  let reason = obstacle(text);
  try {
    if (!reason) return text.length < SHORT ? convert() : withWatchdog(convert);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    reason = 'is nested too deeply';
  }
  warn?.(`The text ${reason}, so it is passed on unconverted.`);
  return undefined;
}
