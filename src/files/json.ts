import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser/lib/esm/main.js';
import { TidingsError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { lineAt } from '../text/lines.js';
import type { Located } from './located.js';
import { readText } from './read.js';
import type { DataFile } from './toml.js';

/** The syntax tree, which knows where each value stands. */
export function jsonTree(text: string, errors: ParseError[] = [], hasComments = false): Node | undefined {
  try {
    return parseTree(text, errors, { disallowComments: !hasComments, allowTrailingComma: hasComments });
  } catch {
    // Thousands of nested brackets overflow the stack.
    return undefined;
  }
}

function notJson(text: string, file: string, [first]: ParseError[]): TidingsError {
  const cause = first ? printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&') : 'unreadable';
  const line = lineAt(text, first?.offset ?? 0);
  return new TidingsError(`This is not valid JSON: ${cause.toLowerCase()}. Correct the line.`, { file, line });
}

export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    jsonTree(text, errors);
    throw notJson(text, file, errors);
  }
}

/** Comments and trailing commas pass, since Deno and Bun write them. */
export function locateJson(text: string, file: string): Located {
  const errors: ParseError[] = [];
  const tree = jsonTree(text, errors, true);
  if (!tree || errors.length > 0) throw notJson(text, file, errors);
  const locate = ({ type, value, offset, length, children = [] }: Node, key: string): Located => {
    if (type === 'array') return { key, children: children.map((item, index) => locate(item, String(index))) };
    const span =
      type === 'string' ? { file, offset: offset + 1, value: text.slice(offset + 1, offset + length - 1) } : undefined;
    const members = children.flatMap(({ children: [name, member] = [] }) =>
      member ? locate(member, name?.value) : [],
    );
    return { key, text: value === undefined || value === null ? undefined : String(value), span, children: members };
  };
  return locate(tree, '');
}

export function readJson(root: string, file: string): DataFile | undefined {
  const text = readText(root, file, LIMITS.changelogBytes);
  return text === undefined ? undefined : { file, text, data: parseJson(text, file) };
}
