import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseAllDocuments,
  parseDocument,
  type Scalar,
  visit,
} from 'yaml';
import { TidingsError } from '../errors.js';
import { lineAt } from '../text/lines.js';
import { type Located, type Span, spansMatching } from './located.js';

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

/** The text of a scalar as it is written: within its quotes, or the one line below `|` or `>`. */
function spanOfScalar({ type, range }: Scalar, text: string, file: string): Span | undefined {
  const [start = 0, end = 0] = range ?? [];
  const quote = type?.startsWith('QUOTE') ? 1 : 0;
  const span = { file, offset: start + quote, value: text.slice(start + quote, end - quote) };
  return type?.startsWith('BLOCK') ? spansMatching(span, /^.*\n\s*(?<span>\S(?:.*\S)?)\s*$/)[0] : span;
}

/** The keys of all the file's documents together. An alias shares its anchor's node, so nothing is multiplied. */
export function locateYaml(text: string, file: string): Located {
  const anchors = new Map<string, Located>();
  const read = (node: unknown, key: string): Located => {
    if (isAlias(node)) return { children: [], ...anchors.get(node.source), key };
    if (isSeq(node)) return { key, children: node.items.map((item, index) => locate(item, String(index))) };
    if (isMap(node)) return { key, children: node.items.map((pair) => locate(pair.value, String(pair.key))) };
    return isScalar(node)
      ? { key, text: String(node.value), span: spanOfScalar(node, text, file), children: [] }
      : { key, children: [] };
  };
  const locate = (node: unknown, key: string): Located => {
    const located = read(node, key);
    // An edit through an alias, as of a requirement, must not change the package's own `version`.
    if (isNode(node) && !isAlias(node) && node.anchor)
      anchors.set(node.anchor, key === 'version' ? { ...located, span: undefined } : located);
    return located;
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
