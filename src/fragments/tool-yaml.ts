import { isMap, isScalar, isSeq, parseDocument, stringify } from 'yaml';
import { messageOf, TidingsError } from '../errors.js';
import { lineAt } from '../text/lines.js';

// YAML as other tools read it: with aliases, and with no pardon for tabs or repeated keys.

export interface Pair {
  key: string;
  value: unknown;
  line: number;
  /** Set where YAML takes the end of the text for a comment. */
  warning?: string;
}

const QUOTED_VALUE = /^( *(?:- +)*(?:[\w.-]+: +)?)('(?:[^']|'')*'|"(?:[^"\\]|\\[\s\S])*")/gm;

/** Go's and Python's parsers let quoted text go on at any margin, which the standard does not. */
function withQuotesIndented(text: string): string {
  return text.replace(
    QUOTED_VALUE,
    (_, start: string, quoted: string) => start + quoted.replaceAll('\n', `\n${' '.repeat(start.length)}`),
  );
}

function parsed(typed: string, file: string): { data: unknown; contents: unknown; text: string } {
  const options = { merge: true, prettyErrors: false };
  const strict = parseDocument(typed, options);
  const text = strict.errors.length > 0 ? withQuotesIndented(typed) : typed;
  const document = text === typed ? strict : parseDocument(text, options);
  const refusal = (cause: string, offset = 0): TidingsError =>
    new TidingsError(`This is not valid YAML: ${cause.slice(0, 200)}. Put text with special characters in quotes.`, {
      file,
      line: lineAt(text, offset),
    });
  const [error] = document.errors;
  if (error) throw refusal(error.message, error.pos[0]);
  try {
    return { data: document.toJS(), contents: document.contents, text };
  } catch (cause) {
    throw refusal(messageOf(cause));
  }
}

export function yamlData(text: string, file: string): unknown {
  return parsed(text, file).data;
}

function droppedComment(node: unknown): string | undefined {
  const comments = (isSeq(node) ? node.items : [node]).map((item) =>
    isScalar(item) && item.type === 'PLAIN' ? item.comment : '',
  );
  const dropped = comments.find((comment) => /^\d/.test(comment ?? ''));
  return dropped ? `YAML drops "#${dropped}" as a comment. Put the entry in quotes.` : undefined;
}

/** The keys and values of a fragment that has to be a mapping. */
export function yamlPairs(typed: string, file: string): Pair[] {
  const { data, contents, text } = parsed(typed, file);
  if (data === null) return [];
  if (!isMap(contents))
    throw new TidingsError('The fragment is not a YAML mapping. Write lines of "key: value".', { file });
  return Object.entries(data as object).map(([key, value]) => {
    const node = contents.items.find((item) => String(item.key) === key);
    const offset = isScalar(node?.key) ? node.key.range?.[0] : 0;
    return { key, value, line: lineAt(text, offset ?? 0), warning: droppedComment(node?.value) };
  });
}

/** The same by key, for a fragment with fixed keys. */
export function yamlRecord(text: string, file: string): (key: string) => Pair & { text: string } {
  const pairs = yamlPairs(text, file);
  return (key) => {
    const pair = pairs.find((given) => given.key === key) ?? { key, value: null, line: 1 };
    if (typeof pair.value !== 'object' || pair.value === null) return { ...pair, text: String(pair.value ?? '') };
    return { ...pair, text: '' };
  };
}

/** Quotes what YAML 1.1 readers would take for a date or a boolean. */
export function yamlText(data: unknown): string {
  return stringify(data, { lineWidth: 0, version: '1.1' });
}
