import { escapeRegExp } from './words.js';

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
