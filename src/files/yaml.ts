import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseAllDocuments,
  parseDocument,
  visit,
} from 'yaml';
import { TidingsError } from '../errors.js';
import { lineAt } from '../text/lines.js';
import type { Located } from './located.js';

export interface YamlFile {
  document: Document;
  lineOf(node: unknown): number;
}

const DEEPEST = 200;

/** Parses YAML that starts below `linesAbove` other lines. Aliases are refused, since they can multiply without end. */
export function parseYaml(text: string, file: string, linesAbove = 0): YamlFile {
  if (new RegExp(`(?:[[{]\\s*|[-?] +){${DEEPEST}}`).test(text)) {
    throw new TidingsError('The YAML is nested too deeply. Write plain lists of text.', { file, line: linesAbove + 1 });
  }
  const lineCounter = new LineCounter();
  // YAML forbids indenting with tabs, and reads a no-break space as text.
  const spaced = text.replace(/^[ \t\u00a0]*(?:-\u00a0)?/gm, (margin) =>
    margin.replace(/\t/g, '  ').replace(/\u00a0/g, ' '),
  );
  const document = parseDocument(spaced, { lineCounter, prettyErrors: false, uniqueKeys: false });
  const lineAtOffset = (offset = 0): number => lineCounter.linePos(offset).line + linesAbove;
  const lineOf = (node: unknown): number => lineAtOffset(isNode(node) ? node.range?.[0] : 0);
  const [error] = document.errors;
  if (error) {
    const reason = `This is not valid YAML: ${error.message.slice(0, 200)}. Put text with special characters in quotes.`;
    throw new TidingsError(reason, { file, line: lineAtOffset(error.pos[0]) });
  }
  visit(document, {
    Alias(_key, node): void {
      const reason = 'YAML aliases are not allowed here. Write the text out, in quotes if it starts with "*".';
      throw new TidingsError(reason, { file, line: lineOf(node) });
    },
  });
  return { document, lineOf };
}

/** The keys of all the file's documents together. An alias is not followed. */
export function locateYaml(text: string, file: string): Located {
  const locate = (node: unknown, key: string): Located => {
    if (isSeq(node)) return { key, children: node.items.map((item, index) => locate(item, String(index))) };
    if (isMap(node)) return { key, children: node.items.map((pair) => locate(pair.value, String(pair.key))) };
    if (!isScalar(node) || !node.range) return { key, children: [] };
    const [start, end] = node.range;
    const quote = node.type?.startsWith('QUOTE') ? 1 : 0;
    const span = { file, offset: start + quote, value: text.slice(start + quote, end - quote) };
    return { key, text: String(node.value), span: node.type?.startsWith('BLOCK') ? undefined : span, children: [] };
  };
  const children = parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false }).flatMap(
    ({ errors: [error], contents }) => {
      if (!error) return locate(contents, '').children;
      const reason = `This is not valid YAML: ${error.message.slice(0, 200)}. Correct the line.`;
      throw new TidingsError(reason, { file, line: lineAt(text, error.pos[0]) });
    },
  );
  return { key: '', children };
}
