import { runInNewContext } from 'node:vm';

const LONGEST_CONVERTED = 300_000;
const MOST_LINES = 12_000;
const DEEPEST_NESTING = 40;
const MOST_MARKS_IN_A_BLOCK = 3000;
const DEADLINE_MS = 5000;

const DEEP_CONTAINERS = new RegExp(
  `^(?:[ \\t]{0,8}(?:>|[-*+] |\\d{1,9}[.)] )){${DEEPEST_NESTING}}|^ {${DEEPEST_NESTING * 4},}[-*+>\\d]`,
  'm',
);

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** These limits depend only on the text, so every machine gives the same result. */
function obstacle(text: string): string | undefined {
  if (text.length > LONGEST_CONVERTED) return `is longer than ${LONGEST_CONVERTED} characters`;
  if (count(text, /\n/g) > MOST_LINES) return `has more than ${MOST_LINES} lines`;
  if (DEEP_CONTAINERS.test(text)) return `nests quotes or lists more than ${DEEPEST_NESTING} deep`;
  const crowded = (block: string): boolean => count(block, /[[\]*_~`<]/g) > MOST_MARKS_IN_A_BLOCK;
  return text.split(/\n(?:\n| {0,8}[-*+] |(?=\|))/).some(crowded)
    ? 'has thousands of brackets or emphasis marks in a row'
    : undefined;
}

function whyStopped(error: unknown): string {
  if (error instanceof RangeError) return 'is nested too deeply';
  if (String(error).includes('Script execution timed out')) return 'takes too long to convert';
  throw error;
}

/**
 * Runs a conversion, or warns and returns undefined when the text would make it crawl or overflow.
 * The deadline catches slow text that the limits do not foresee.
 */
export function guarded<Result>(
  text: string,
  convert: () => Result,
  warn?: (message: string) => void,
): Result | undefined {
  let reason = obstacle(text);
  try {
    if (!reason)
      return text.length < 2000 ? convert() : runInNewContext('convert()', { convert }, { timeout: DEADLINE_MS });
  } catch (error) {
    reason = whyStopped(error);
  }
  warn?.(`The text ${reason}, so it is passed on unconverted.`);
  return undefined;
}
