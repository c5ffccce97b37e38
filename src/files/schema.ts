import { type BaseIssue, type GenericSchema, type InferOutput, safeParse } from 'valibot';
import { TidingsError } from '../errors.js';
import { escapeRegExp, unknownChoice } from '../text/words.js';
import type { DataFile } from './toml.js';

/** The parsers keep no positions, so follow the path of keys through the text. */
export function lineOfKey(text: string, path: unknown[]): number | undefined {
  const lines = text.split('\n');
  let found = -1;
  path.forEach((key, depth) => {
    if (typeof key !== 'string') return;
    const shape = new RegExp(`(?:^\\s*|[[.{,]\\s*)["']?${escapeRegExp(key)}["']?\\s*[=:.\\]]`, 'i');
    const matches = lines.flatMap((line, index) => (index >= found && shape.test(line) ? index : []));
    const position = path[depth + 1];
    found = matches[typeof position === 'number' ? position : 0] ?? matches[0] ?? found;
  });
  return found < 0 ? undefined : found + 1;
}

function explain(issue: BaseIssue<unknown>, path: unknown[]): string {
  const key = path.filter((part) => typeof part === 'string').join('.');
  // A strict object's message is the list of its keys.
  if (issue.expected === 'never') return unknownChoice('key', String(path.at(-1)), issue.message.split(' '));
  if (issue.input === undefined) return `"${key}" is missing. Add it.`;
  const subject = key ? `"${key}"` : 'The content';
  if (issue.kind === 'validation') return `${subject} is not valid. ${issue.message}.`;
  return `${subject} is ${issue.received.slice(0, 80)}. Make it ${issue.expected}.`;
}

/** Checks parsed data against its schema, and names the key and line of the first mismatch. */
export function checkShape<Schema extends GenericSchema>(
  schema: Schema,
  { file, text, data }: DataFile,
): InferOutput<Schema> {
  const result = safeParse(schema, data);
  if (result.success) return result.output;
  const issue = result.issues.find(({ expected }) => expected === 'never') ?? result.issues[0];
  const path = issue.path?.map(({ key }) => key) ?? [];
  throw new TidingsError(explain(issue, path), { file, line: lineOfKey(text, path) });
}
