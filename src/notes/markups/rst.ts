import type { Heading } from '../../changelog/markups/markup.js';
import { ruleCharacter } from '../../changelog/markups/markup.js';
import { rst } from '../../changelog/markups/rst.js';
import { dedent, expandTabs, indentOf, isBlank } from '../../text/lines.js';
import { capitalise } from '../../text/words.js';
import type { Definitions } from '../options.js';
import { codeBlock, endOfIndented, link, listItem, withSingleBlanks } from './markdown-syntax.js';
import { rstInline } from './rst-inline.js';

const ITEM = /^(?:[-*+•]|(\d+|#)[.)])(?: +|$)/;
const DIRECTIVE = /^\.\. +([\w:-]+)::\s*(.*)$/;
const TABLE_BORDER = /^(?:\+[-=+]+\+|=+(?: +=+)+)\s*$/;
const CODE_DIRECTIVE = /^(?:code|code-block|sourcecode|parsed-literal|doctest|math|csv-table)$/;
const UNSEEN_DIRECTIVE = /^(?:(?:py:)?(?:current)?module|contents|toctree|highlight|index|include|towncrier.*)$/;
const VERSION_DIRECTIVES: Record<string, string> = {
  versionadded: 'New in version',
  versionchanged: 'Changed in version',
  deprecated: 'Deprecated since version',
  seealso: 'See also',
};

/** The converted lines, and the index of the next source line. */
type Block = [lines: string[], next: number];

class Converter {
  constructor(private readonly targets: Definitions) {}

  blocks(lines: string[], headings = new Map<number, Heading>()): string[] {
    const converted: string[][] = [];
    for (let index = 0; index < lines.length; ) {
      const heading = headings.get(index);
      const [block, next] = heading ? this.heading(heading) : this.block(lines, index, headings);
      converted.push(block);
      index = next;
    }
    return converted.flat();
  }

  private heading({ text, level, last }: Heading): Block {
    return [['', `${'#'.repeat(Math.min(6, level + 2))} ${rstInline(text, this.targets)}`, ''], last + 1];
  }

  private block(lines: string[], index: number, headings: Map<number, Heading>): Block {
    const line = lines[index] ?? '';
    if (isBlank(line)) return [[''], index + 1];
    const end = Math.max(index + 1, endOfIndented(lines, index + 1));
    const indented = lines.slice(index + 1, end);
    if (indentOf(line) > 0) return [this.blocks(dedent([line, ...indented])), end];
    if (/^(?:\.\.|__)(?: |$)/.test(line)) return [this.explicit(line, dedent(indented)), end];
    const item = ITEM.exec(line);
    if (item) {
      const body = indented.map((next) => next.slice(Math.min(indentOf(next), item[0].length)));
      const marker = item[1] ? `${item[1].replace('#', '1')}.` : '-';
      return [listItem(marker, this.blocks([line.slice(item[0].length), ...body])), end];
    }
    if (ruleCharacter(line) && line.length > 3) return [['', '---'], index + 1];
    let stop = index + 1;
    const verbatim = TABLE_BORDER.test(line) || line.startsWith('>>> ');
    while (!isBlank(lines[stop]) && !headings.has(stop) && (verbatim || !ITEM.test(lines[stop]?.trimStart() ?? '')))
      stop++;
    return verbatim ? [codeBlock(lines.slice(index, stop)), stop] : this.paragraph(lines, index, stop);
  }

  private paragraph(lines: string[], start: number, stop: number): Block {
    // Line blocks, fields, lettered items and the term of a definition each keep their own line.
    const source = lines.slice(start, stop).map((line, index, all) => {
      const next = all[index + 1] ?? '';
      const isTerm = indentOf(line) === 0 && indentOf(next) > 1 && line.length < 50;
      const endsDefinition = indentOf(line) > 0 && /^\S/.test(next) && indentOf(all[index + 2] ?? '') > 0;
      const breaks = isTerm || endsDefinition || /^(?::[\w -]+: |\([a-z]\) )/.test(next);
      return line.trim().replace(/^\| (.*)/, '$1  ') + (breaks ? '  ' : '');
    });
    const text = source.join('\n');
    const end = text.endsWith('::') ? endOfIndented(lines, stop) : stop;
    const prose = end > stop ? text.replace(/(?:^|\s)::$/, '').replace(/::$/, ':') : text;
    const converted = rstInline(prose, this.targets)
      .replace(/^(?=[#>] )/gm, '\\')
      .split('\n');
    return [end > stop ? [...converted, '', ...codeBlock(lines.slice(stop, end))] : converted, end];
  }

  /** Markdown's tables always have a header, which the first row becomes. */
  private listTable(lines: string[]): string[] {
    const items = (text: string): string[] => text.split(/^[-*+](?: |$)/m).slice(1);
    const cell = (text: string): string =>
      this.blocks(text.split('\n').map((line) => line.trim()))
        .join(' ')
        .trim()
        .replaceAll('|', '\\|');
    const rows = items(lines.join('\n')).map((row) => items(row.replace(/^ {2}/gm, '')).map(cell));
    const [head, ...rest] = rows;
    if (!head || rows.some((cells) => cells.length !== head.length || cells.length === 0)) return codeBlock(lines);
    return [head, head.map(() => '---'), ...rest].map((cells) => `| ${cells.join(' | ')} |`);
  }

  /** Directives, footnotes, link targets and comments. */
  private explicit(line: string, content: string[]): string[] {
    const [, note, noteText = ''] = /^\.\. \[#?([\w*-]*)\] *(.*)/.exec(line) ?? [];
    if (note !== undefined)
      return [
        `[^${note || 'note'}]: ${this.blocks([noteText, ...content])
          .join(' ')
          .trim()}`,
      ];
    const [, name, argument = ''] = DIRECTIVE.exec(line) ?? [];
    if (name === undefined || UNSEEN_DIRECTIVE.test(name)) return [];
    const firstText = content.findIndex((text) => !/^:[\w-]+:(?: |$)/.test(text));
    const body = firstText < 0 ? [] : content.slice(firstText);
    if (CODE_DIRECTIVE.test(name)) return ['', ...codeBlock(body, /^[\w+-]+$/.test(argument) ? argument : ''), ''];
    if (name === 'image' || name === 'figure') return [`!${link('', argument)}`, ...this.blocks(body)];
    if (name === 'raw') return body;
    if (name === 'list-table') return ['', ...this.blocks([argument]), '', ...this.listTable(body), ''];
    if (name === 'rubric') return [`**${rstInline(argument, this.targets)}**`];
    const title = (Object.hasOwn(VERSION_DIRECTIVES, name) && VERSION_DIRECTIVES[name]) || capitalise(name);
    const [, version = '', text = argument] =
      (/^version|^deprecated/.test(name) && /^(\d\S*) *(.*)/.exec(argument)) || [];
    const label = `**${`${title} ${version}`.trim()}**`;
    const quoted = withSingleBlanks([label, '', ...this.blocks([text, ...body])]).split('\n');
    return ['', ...quoted.map((text) => `> ${text}`.trimEnd()), ''];
  }
}

/** Anonymous references take their addresses from the anonymous targets, in order. */
function withAnonymousTargets(text: string): string {
  const addresses = Array.from(text.matchAll(/^[ \t]*(?:\.\. __:|__) +(\S+)/gm), (match) => match[1]);
  return text.replace(/`([^`<]+)`__|\b([A-Za-z\d]+)__(?=[\s.,)])/g, (whole, phrase?: string, word?: string) =>
    addresses.length > 0 ? `\`${phrase ?? word} <${addresses.shift()}>\`__` : whole,
  );
}

export function rstToMarkdown(text: string, targets: Definitions): string {
  const lines = withAnonymousTargets(text)
    .split('\n')
    .map((line) => expandTabs(line, 8).trimEnd());
  const headings = new Map(rst.scan(lines).headings.map((heading) => [heading.first, heading]));
  return withSingleBlanks(new Converter(targets).blocks(lines, headings));
}
