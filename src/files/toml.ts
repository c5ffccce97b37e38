import { parse, TomlError } from 'smol-toml';
import { TidingsError } from '../errors.js';
import type { Located, Span } from './located.js';
import { readText } from './read.js';

export type Table = Record<string, unknown>;

export function parseToml(text: string, file: string): Table {
  try {
    // No-break spaces arrive with text pasted from web pages, and TOML allows none outside strings.
    return parse(
      text.replace(/^[^"'#\n]+/gm, (start) => start.replaceAll('\u00a0', ' ')),
      { integersAsBigInt: 'asNeeded' },
    );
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

const TOKEN = /#[^\n]*|"""(?:\\.|[^\\])*?"{3,5}|'{3}.*?'{3,5}|"(?:\\.|[^"\\\n])*"?|'[^']*'|[[\]{}=\n]/gs;
const MARK = /^\ue000(\d+)\ue000\n?/;

/** Without the quotes. A string of several lines may start with a line end and join lines with `\`, neither of which is text. */
function spanOfString(token: string, quote: string, file: string, start: number): Span {
  const inner = token.slice(quote.length, -quote.length);
  const lead = (quote.length === 3 && /^\n?(?:\\\s+)?/.exec(inner)?.[0].length) || 0;
  return { file, offset: start + quote.length + lead, value: inner.slice(lead).replace(/\\\n\s*$/, '') };
}

/** The parser keeps no positions, so each string that is a value is marked with its number before the text is parsed. */
export function locateToml(text: string, file: string): Located {
  const spans: Span[] = [];
  let [isInValue, depth] = [false, 0];
  const marked = text.replace(TOKEN, (token, start: number) => {
    const quote = /^(?:"""|'''|["'])/.exec(token)?.[0];
    depth += Number(token === '[' || token === '{') - Number(token === ']' || token === '}');
    isInValue = token === '=' || (isInValue && (token !== '\n' || depth > 0));
    if (!quote || !isInValue || /^\s*[.=]/.test(text.slice(start + token.length, start + token.length + 80)))
      return token;
    spans.push(spanOfString(token, quote, file, start));
    return `${quote}\ue000${spans.length - 1}\ue000${token.slice(quote.length)}`;
  });
  const locate = (data: unknown, key: string): Located => {
    if (typeof data === 'string')
      return { key, text: data.replace(MARK, ''), span: spans[Number(MARK.exec(data)?.[1])], children: [] };
    if (typeof data !== 'object' || data === null) return { key, text: String(data), children: [] };
    return { key, children: Object.entries(data).map(([name, value]) => locate(value, name)) };
  };
  return locate(parseToml(marked, file), '');
}
