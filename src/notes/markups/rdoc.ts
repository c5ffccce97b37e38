import { dedent, expandTabs, indentOf, isBlank } from '../../text/lines.js';
import { convertInline, escapeLineStart } from './escape.js';
import { codeBlock, codeSpan, endOfIndented, link, listItem, literal, withSingleBlanks } from './markdown-syntax.js';

const ITEM = /^(?:[-*]|(\d+\.)) +/;
const LABELLED = /^(?![-*=] |=)\S.{0,80}?::(?: |$)/;
const INLINE = new RegExp(
  [
    '<(tt|code)>(?<tagged>[^]*?)</\\1>',
    '(?<![\\w+])\\+(?<plus>[^\\s+]{1,200})\\+(?![\\w+])',
    "`(?<ticked>[^`'\\n]+)`",
    '(?:\\{(?<label>[^{}]+)\\}|(?<!\\S)(?<word>[\\w#.-]+))\\[(?:link:)?(?<url>(?<=link:)[^\\]\\s]+|\\w+:[^\\]\\s]+)\\]',
    '(?<![\\w*])\\*(?<bold>\\w[\\w:./-]{0,200})\\*(?![\\w*])',
    '(?<!\\w)_(?<italic>[A-Za-z\\d]+)_(?!\\w)',
    '</?(?:b|i|em)>',
    // A backslash keeps RDoc from linking a name or reading a mark. That of `\n` or `C:\Users` is meant to be seen.
    '\\\\(?<escaped>[_*+<\\\\#[{])|(?<![\\w:.])\\\\(?=[A-Z]|::|[a-z]\\w{2})',
  ].join('|'),
  'g',
);

function isInWord(text: string, backslash: number): boolean {
  return /^[a-z\d]\\_[a-z\d]/i.test(text.slice(backslash - 1, backslash + 3));
}

function inline(text: string): string {
  return convertInline(text, INLINE, ({ 0: whole, index, groups = {} }) => {
    const code = groups.tagged ?? groups.plus ?? groups.ticked;
    if (code !== undefined) return codeSpan(code.replace(/^\\(?=[A-Z#]\w)|\\(?=_)/g, ''));
    if (whole.startsWith('\\'))
      return groups.escaped === '_' && isInWord(text, index) ? '_' : literal(groups.escaped ?? '');
    if (groups.url) return link(literal(groups.label ?? groups.word ?? '').replace(/\s+/g, ' '), groups.url);
    return groups.bold ? `**${groups.bold}**` : whole;
  });
}

function blocks(lines: string[]): string[] {
  const converted: string[][] = [];
  for (let index = 0, next = 1; index < lines.length; index = next++) {
    const line = lines[index] ?? '';
    const heading = /^(={1,6})\s*([^=\s].*)/.exec(line);
    const item = ITEM.exec(line);
    if (item || (indentOf(line) > 0 && !isBlank(line))) next = endOfIndented(lines, index + 1);
    const below = lines.slice(index + 1, next);
    if (isBlank(line)) converted.push(['']);
    else if (/^-{3,}$/.test(line)) converted.push(['', '---']);
    else if (LABELLED.test(line)) converted.push(['', escapeLineStart(inline(line.replace(/::(?= |$)/, ':')))]);
    else if (heading) converted.push([`${'#'.repeat(heading[1]?.length ?? 1)} ${inline(heading[2] ?? '')}`]);
    else if (item) {
      const body = below.map((text) => text.slice(Math.min(indentOf(text), item[0].length)));
      converted.push(listItem(item[1] ?? '-', blocks([line.slice(item[0].length), ...body])));
    } else if (indentOf(line) === 0) converted.push([escapeLineStart(inline(line))]);
    else if (ITEM.test(line.trimStart()) || !isBlank(lines[index - 1]))
      converted.push(blocks(dedent([line, ...below])));
    else converted.push(codeBlock([line, ...below]));
  }
  return converted.flat();
}

export function rdocToMarkdown(text: string): string {
  return withSingleBlanks(blocks(dedent(text.split('\n').map((line) => expandTabs(line, 8).trimEnd()))));
}
