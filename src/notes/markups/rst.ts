import { type Heading, ruleCharacter } from '../../changelog/markups/markup.js';
import { rst } from '../../changelog/markups/rst.js';
import { dedent, indentOf, isBlank, trimBlankLines } from '../../text/lines.js';
import type { RenderOptions } from '../options.js';
import { directiveToMarkdown, readDirective } from '../sphinx/directives.js';
import { escapeLineStart } from './escape.js';
import { codeBlock, endOfIndented, listItem, literal, withSingleBlanks } from './markdown-syntax.js';
import { RstInline } from './rst-inline.js';
import { drawnRows, endOfTable, isTableRule, markdownTable } from './rst-tables.js';
import { Targets, withAnonymousTargets, withNamedFootnotes } from './rst-targets.js';

const ITEM = /^(?:[-*+•]|(\d{1,9}|#)[.)])(?: +|$)/;
const FIELD = /^:([^:`\s][^:`]{0,60}):(?: +|$)/;
const DIRECTIVE = /^\.\. +([\w:-]+) ?::\s*(.*)$/;
const FOOTNOTE = /^\.\. +\[(#?[\w.-]+)\](?: +(.*)|$)/;

/** Fields that tell Sphinx how to treat the page. */
const UNSEEN_FIELD = /^(?:orphan|tocdepth|nocomments|nosearch|no-search)$/;

/** A line shorter than this was not wrapped. */
const SHORT_LINE = 40;

const DEEPEST = 40;

/** The converted lines, and the index of the next source line. */
type Block = [lines: string[], next: number];

function markOf(item: string): string {
  return item.trimStart().charAt(0).replace(/\d/, '#');
}

/**
 * Where a list starts that has no blank line above it. To docutils that is running text, and so it is here when one
 * wrapped line happens to start with a dash.
 */
function startOfList(paragraph: string[]): number {
  const items = paragraph.flatMap((line, index) => (index > 0 && ITEM.test(line.trimStart()) ? index : []));
  const isMeant = (index: number, place: number): boolean => {
    const [above = '', line = ''] = [paragraph[index - 1], paragraph[index]];
    if (above.endsWith(':') || indentOf(line) > indentOf(above)) return true;
    const hasSibling = markOf(paragraph[items[place + 1] ?? -1] ?? '') === markOf(line);
    return hasSibling || (above.length < SHORT_LINE && !/^\s*\S+ +[a-z]/.test(line));
  };
  return items.find(isMeant) ?? paragraph.length;
}

/** A field, a lettered item, a line of a line block, and an option with its description. */
const LINE_STARTS = [/^:[\w -]+: /, /^\((?:[a-z]|[ivx]+)\) /, /^\|(?: |$)/, /^--?\w.{0,40}? {2,}\S/];

/** Whether the break below a paragraph's line was meant. A sentence that is wrapped just before `(a)` goes on. */
function keepsBreak(paragraph: string[], index: number): boolean {
  const [line = '', next = '', afterNext = ''] = paragraph.slice(index, index + 3);
  const isTerm = indentOf(line) === 0 && indentOf(next) > 1 && (line.length < 50 || line.endsWith(':'));
  const endsDefinition = indentOf(line) > 0 && /^\S/.test(next) && indentOf(afterNext) > 0;
  if (isTerm || endsDefinition) return true;
  const start = LINE_STARTS.find((pattern) => pattern.test(next));
  if (!start) return false;
  const hasSibling = paragraph.some((other, place) => place !== index + 1 && start.test(other));
  return hasSibling || line.length < SHORT_LINE || /[.:;]$/.test(line);
}

class Converter {
  private readonly inline: RstInline;
  private readonly targets: Targets;

  constructor(
    private readonly text: string,
    private readonly options: RenderOptions,
    /** How many blocks stand around the one that is being converted. The release counts as one. */
    private depth: number,
  ) {
    this.targets = new Targets(text, options);
    this.inline = new RstInline(this.targets, options);
  }

  release(): string[] {
    const lines = this.text.split('\n');
    const converted = this.blocks(lines, new Map(rst.scan(lines).headings.map((heading) => [heading.first, heading])));
    this.depth++;
    // A footnote may refer to another, which then joins the set.
    for (const label of this.inline.footnotes) {
      const note = trimBlankLines(this.blocks(this.targets.find(`[${label}]`) ?? []));
      const [first, ...rest] = listItem('[^]', note);
      converted.push('', `[^${label.replace('#', '')}]:${first?.slice(3)}`, ...rest);
    }
    return converted;
  }

  private blocks(lines: string[], headings = new Map<number, Heading>()): string[] {
    if (this.depth > DEEPEST) return codeBlock(lines);
    const converted: string[][] = [];
    this.depth++;
    for (let index = 0; index < lines.length; ) {
      const heading = headings.get(index);
      const [block, next] = heading ? this.heading(heading) : this.block(lines, index, headings);
      converted.push(block);
      index = next;
    }
    this.depth--;
    return converted.flat();
  }

  private heading({ text, level, last }: Heading): Block {
    return [['', `${'#'.repeat(Math.min(6, level + 2))} ${this.inline.convert(text)}`, ''], last + 1];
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
    const field = FIELD.exec(line);
    if (field) return [this.field(field[1] ?? '', [line.slice(field[0].length), ...dedent(indented)]), end];
    if (ruleCharacter(line) && line.length > 3) return [['', '---'], index + 1];
    let stop = index + 1;
    while (!isBlank(lines[stop]) && !headings.has(stop)) stop++;
    const run = lines.slice(index, stop);
    if (isTableRule(line)) return this.table(lines, index, endOfTable(lines, index, stop));
    if (line.startsWith('>>> ')) return [codeBlock(run), stop];
    const directive = run.findIndex((text) => DIRECTIVE.test(text.trimStart()) || /^ *\.\. _.*: /.test(text));
    return this.paragraph(lines, index, index + startOfList(directive > 0 ? run.slice(0, directive) : run));
  }

  private paragraph(lines: string[], start: number, stop: number): Block {
    const gap = this.options.keepLines ? '\n' : ' ';
    const text = lines
      .slice(start, stop)
      .map((line, index, all) => {
        const lineEnd = index + 1 < all.length && keepsBreak(all, index) ? '  \n' : gap;
        return line.trim().replace(/^\|(?: +|$)/, '') + lineEnd;
      })
      .join('')
      .trim();
    const end = text.endsWith('::') ? endOfIndented(lines, stop) : stop;
    const prose = end > stop ? text.replace(/(?:^|\s)::$/, '').replace(/::$/, ':') : text;
    const converted = this.inline.convert(prose).split('\n').map(escapeLineStart);
    return [end > stop ? [...converted, '', ...codeBlock(lines.slice(stop, end))] : converted, end];
  }

  private table(lines: string[], start: number, end: number): Block {
    const drawn = lines.slice(start, end);
    return [markdownTable(drawnRows(drawn), (cell) => this.blocks(cell)) ?? codeBlock(drawn), end];
  }

  private field(name: string, content: string[]): string[] {
    if (UNSEEN_FIELD.test(name)) return [];
    const label = `**${literal(name.trim())}:**`;
    const [first = '', ...rest] = this.blocks(content);
    const startsBlock = /^(?:$|- |\d+\. |```)/.test(first);
    return ['', ...(startsBlock ? [label, '', first] : [`${label} ${first}`]), ...rest, ''];
  }

  /** Directives, footnotes, link targets and comments. */
  private explicit(line: string, content: string[]): string[] {
    const [, note, noteText = ''] = FOOTNOTE.exec(line) ?? [];
    if (note !== undefined) {
      // GitHub shows only the footnotes that something refers to. Those are added at the end.
      if (this.text.includes(`[${note}]_`)) return [];
      return ['', ...this.blocks([`\\[${note.replace('#', '')}] ${noteText}`, ...content]), ''];
    }
    const [, name, argument = ''] = DIRECTIVE.exec(line) ?? [];
    if (name === undefined) return [];
    const directive = readDirective(name, argument, content);
    const converted = directiveToMarkdown(directive, (lines) => this.blocks(lines), this.options, this.depth > 1);
    return converted.length > 0 ? ['', ...converted, ''] : [];
  }
}

/** Takes text that has been through `withIncludes`. */
export function rstToMarkdown(text: string, options: RenderOptions, isNested = false): string {
  const named = withNamedFootnotes(withAnonymousTargets(text));
  return withSingleBlanks(new Converter(named, options, isNested ? 1 : 0).release());
}
