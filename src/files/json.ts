import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser/lib/esm/main.js';
import { TidingsError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { lineAt } from '../text/lines.js';
import { readText } from './read.js';
import type { DataFile } from './toml.js';

/** The syntax tree, which knows where each value stands. */
export function jsonTree(text: string, errors: ParseError[] = []): Node | undefined {
  try {
    return parseTree(text, errors, { disallowComments: true });
  } catch {
    // Thousands of nested brackets overflow the stack.
    return undefined;
  }
}

export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    jsonTree(text, errors);
    const [first] = errors;
    const cause = first ? printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&') : 'unreadable';
    const line = lineAt(text, first?.offset ?? 0);
    throw new TidingsError(`This is not valid JSON: ${cause.toLowerCase()}. Correct the line.`, { file, line });
  }
}

export function readJson(root: string, file: string): DataFile | undefined {
  const text = readText(root, file, LIMITS.changelogBytes);
  return text === undefined ? undefined : { file, text, data: parseJson(text, file) };
}
