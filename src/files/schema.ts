import { type BaseIssue, type GenericSchema, type InferOutput, safeParse } from 'valibot';
import { TidingsError } from '../errors.js';
import { lineOfKey } from '../text/key-lines.js';
import { unknownChoice } from '../text/words.js';
import type { DataFile } from './toml.js';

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
