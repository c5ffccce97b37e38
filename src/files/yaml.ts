import { type Document, isNode, LineCounter, parseDocument, visit } from 'yaml';
import { TidingsError } from '../errors.js';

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
