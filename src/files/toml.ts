import { parse, TomlError } from 'smol-toml';
import { TidingsError } from '../errors.js';
import type { Located, Span } from './located.js';
import { readText } from './read.js';

export type Table = Record<string, unknown>;

export function parseToml(text: string, file: string): Table {
  try {
    // No-break spaces arrive with text pasted from web pages, and TOML allows none outside strings.
    return parse(text.replace(/^[^"'#\n]+/gm, (start) => start.replaceAll('\u00a0', ' ')));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
    throw new TidingsError(`This is not valid TOML: ${cause}. Correct the line.`, { file, line: error.line });
  }
}

export interface DataFile {
  file: string;
  text: string;
  data: unknown;
}

export function readToml(root: string, file: string): (DataFile & { data: Table }) | undefined {
  const text = readText(root, file);
  return text === undefined ? undefined : { file, text, data: parseToml(text, file) };
}

const COMMENT_OR_STRING = /#[^\n]*|"""(?:\\.|[^\\])*?"{3,5}|'{3}.*?'{3,5}|"(?:\\.|[^"\\\n])*"?|'[^']*'/gs;
const MARK = /^\ue000(\d+)\ue000\n?/;

/** The parser keeps no positions, so each string is marked with its number before the text is parsed. */
export function locateToml(text: string, file: string): Located {
  const spans: Span[] = [];
  const marked = text.replace(COMMENT_OR_STRING, (token, start: number) => {
    const quote = /^(?:"""|'''|["'])/.exec(token)?.[0];
    if (!quote) return token;
    spans.push({ file, offset: start + quote.length, value: token.slice(quote.length, -quote.length) });
    return `${quote}\ue000${spans.length - 1}\ue000${token.slice(quote.length)}`;
  });
  const locate = (data: unknown, markedKey: string): Located => {
    const key = markedKey.replace(MARK, '');
    if (typeof data === 'string')
      return { key, text: data.replace(MARK, ''), span: spans[Number(MARK.exec(data)?.[1])], children: [] };
    if (typeof data !== 'object' || data === null) return { key, text: String(data), children: [] };
    return { key, children: Object.entries(data).map(([name, value]) => locate(value, name)) };
  };
  return locate(parseToml(marked, file), '');
}
