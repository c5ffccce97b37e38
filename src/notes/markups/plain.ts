import { ruleCharacter } from '../../changelog/markups/markup.js';
import { expandTabs, indentOf, isBlank } from '../../text/lines.js';
import { escapeText, withSingleBlanks } from './markdown-syntax.js';

/** A bullet, an outline's run of stars, or an issue number set off as a label. */
const MARKER = /^\s*(?:\*\)|(\*+)|[-+•.]|o(?= +[A-Z])|(?<=\s)o(?= +\S)|(?=#\d+(?: #\d+)* {2}))\s*(?<=\s|^)/;
const WRAP_WIDTH = 60;

/** Without bullets, only its shape says whether a line goes on from the one above. */
function continues(above: string, line: string, inItem: boolean): boolean {
  if (isBlank(above) || ruleCharacter(above.trim()) || /^\s*\$ /.test(line)) return false;
  const hanging = indentOf(line) > indentOf(above) && !/[:\]]$/.test(above);
  if (hanging || (inItem && indentOf(line) > 0 && indentOf(line) === indentOf(above) && !MARKER.test(above)))
    return true;
  return above.length >= WRAP_WIDTH && (/^\s*[a-z(]/.test(line) || /(?:,| (?:the|a|of|to|and|in|for|by))$/.test(above));
}

/** Turns bullets into a list and joins wrapped lines. Other line breaks stay, as they often separate changes. */
export function plainToMarkdown(text: string): string {
  const lines = text
    .replaceAll('\f', '')
    .replace(/``([^`'\n]+)''/g, '"$1"')
    .replace(/(?<![^\s(])`([^`'\n]+)'(?!\w)/g, '`$1`')
    .split('\n')
    .map((line) => expandTabs(line, 8).trimEnd());
  const converted: string[] = [];
  // How far in each open list item's marker stands.
  let open: number[] = [];
  lines.forEach((line, index) => {
    const marker = MARKER.exec(line);
    const above = lines[index - 1] ?? '';
    if (isBlank(line) || ruleCharacter(line.trim())) {
      converted.push('');
    } else if (marker) {
      const column = indentOf(line) + (marker[1]?.length ?? 1) / 10;
      open = [
        ...open.filter((outer) => outer < column && !(indentOf(line) > 0 && line.trimStart().startsWith('#'))),
        column,
      ];
      converted.push(`${'  '.repeat(open.length - 1)}- ${escapeText(line.slice(marker[0].length), true)}`);
    } else if (continues(above, line, open.length > 0)) {
      converted.push(`${converted.pop()} ${escapeText(line.trim(), true)}`);
    } else {
      const wasOpen = open.length;
      open = open.filter((outer) => outer < indentOf(line));
      if (open.length < wasOpen) converted.push('');
      else if (!isBlank(above)) converted.push(`${converted.pop()}  `);
      converted.push('  '.repeat(open.length) + escapeText(line.trim(), true).replace(/^(?=#+ |>)/, '\\'));
    }
  });
  return withSingleBlanks(converted);
}
