import { parse, TomlError } from 'smol-toml';
import { TidingsError } from '../errors.js';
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
