import { markdown } from '../../changelog/markups/markdown.js';
import { dedent, expandTabs, indent, indentOf, isBlank, trimBlankLines } from '../../text/lines.js';
import { Includes } from '../includes.js';
import { admonition, alertOf } from '../markups/admonitions.js';
import { codeBlock, endOfIndented } from '../markups/markdown-syntax.js';
import { rstToMarkdown } from '../markups/rst.js';
import { includedLanguage, includeFolders, withIncludes } from '../markups/rst-includes.js';
import type { RenderOptions } from '../options.js';
import { foldersAbove } from '../repository-files.js';
import { sphinxConfig } from '../sphinx/config.js';
import { type Directive, directiveToMarkdown, readDirective } from '../sphinx/directives.js';

/** MkDocs: `!!! note "Title"`, and `=== "Tab"`. What belongs to them is indented. */
const INDENTED = /^(?:(?:!!!|\?\?\?\+?) ?(?<name>[\w-]+)(?: inline(?: end)?)?|===[+!]?(?= "))(?: +(?<title>.*))?$/;

/** Docusaurus and VitePress: `:::note[Title]`. MyST: `:::{note}`, also with backticks. MkDocs: `/// note | Title`. */
const FENCED =
  /^(?<fence>:{3,}|\/{3,}|(?:`{3,}|~{3,})(?=\{)) ?(?:\{(?<directive>[\w:-]+)\}|(?<name>[\w-]+)(?![\w.]))(?<title>.*)$/;

const SNIPPET = /^(?:-+8<-+ +"([^"]+)"|\{! ?(\S+) ?!\}|\{% +include(?:-markdown)? +["']([^"']+)["'] +%\})$/;
const MYST_TARGET = /^\([\w./: -]+\)=$/;
const MYST_COMMENT = /^%(?: |$)/;
const MDX_IMPORT = /^import .+ from ['"]@(?:theme|site|docusaurus)\/[^'"]*['"];?$/;
const MDX_COMMENT = /^\{\/\*(?:(?!\*\/).)*\*\/\}$/;
const MDX_TABS = /^<(Tabs|TabItem)( [^<>]*)?>$/;
const CODE_FENCE = /^(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})/;

/** Other names in braces after backticks are languages, as in R Markdown. */
const MYST_DIRECTIVE =
  /^(?:code(?:-block|-cell)?|sourcecode|version\w+|deprecated|image|figure|(?:literal)?include|eval-rst|toctree|contents|math|rubric|only|tab-\w+|dropdown|(?:list-)?table|currentmodule|towncrier.*)$/;

/** A quick look, which spares ordinary Markdown the work. */
export const BLOCK_SIGNS =
  /^[ \t]*(?:!!!|\?\?\?|===[+!]? "|:::|\/\/\/|(?:`{3,}|~{3,})\{|-+8<|\{!|\{% +include|import |% |<Tabs\b|\{\/\*|\(.*\)= *$)/m;

const DEEPEST = 10;

/** The converted lines, and the index of the next source line. */
type Block = [lines: string[], next: number];

/** MyST also takes a directive's options as YAML between two rules. */
function withFieldOptions(content: string[]): string[] {
  const end = content[0] === '---' ? content.indexOf('---', 1) : -1;
  const options = content.slice(1, Math.max(end, 1));
  if (end < 0 || !options.every((line) => /^(?:[\w-]+:(?: |$)|\s+\S)/.test(line))) return content;
  return [...options.map((line) => line.replace(/^(?=\S)/, ':')), ...content.slice(end + 1)];
}

/** GitHub drops tags that it does not know, and a tab's label with them. */
function mdxTabs(lines: string[], start: number, convert: (body: string[]) => string[]): Block | undefined {
  const [, tag, attributes = ''] = MDX_TABS.exec(lines[start]?.trim() ?? '') ?? [];
  const end = lines.indexOf(`${lines[start]?.split('<')[0]}</${tag}>`, start);
  if (end < 0) return undefined;
  const [, , label = ''] = / label=(["'])(.*?)\1/.exec(attributes) ?? / value=(["'])(.*?)\1/.exec(attributes) ?? [];
  return [admonition('tab', label, convert(dedent(lines.slice(start + 1, end))), false), end + 1];
}

/** `% text` is a comment only in MyST, so only on a page in Sphinx's folder. */
function isSphinxPage(options: RenderOptions): boolean {
  const config = sphinxConfig(options);
  return config !== undefined && options.file?.startsWith(`${config.folder}/`) === true;
}

class Converter {
  private readonly includes: Includes;

  constructor(private readonly options: RenderOptions) {
    this.includes = new Includes(options);
  }

  blocks(lines: string[], depth: number, isNested: boolean): string[] {
    if (depth > DEEPEST) return lines;
    const { hidden } = markdown.scan(lines);
    const unclosed = new Set<string>();
    const closerOf = (fence: string, start: number): number | undefined => {
      for (let index = start + 1; index < lines.length && !unclosed.has(fence); index++) {
        const text = lines[index]?.trim() ?? '';
        const isCode = hidden[index] && !hidden[start] && indentOf(lines[index] ?? '') <= indentOf(lines[start] ?? '');
        if (text.startsWith(fence) && /^(.)\1*$/.test(text) && !isCode) return index;
      }
      unclosed.add(fence);
      return undefined;
    };
    const converted: string[][] = [];
    for (let index = 0; index < lines.length; ) {
      const line = lines[index] ?? '';
      const margin = indentOf(expandTabs(line, 4));
      const fence = CODE_FENCE.exec(line.trim())?.[1];
      const mayOpen =
        !hidden[index] || (fence && margin < 4) || (fence && !hidden[index - 1] && !isBlank(lines[index - 1]));
      const block = mayOpen ? this.block(lines, index, closerOf, depth, isNested || margin > 0) : undefined;
      const next = block?.[1] ?? (fence ? (closerOf(fence, index) ?? index) : index) + 1;
      const gap = (beside?: string): string[] => (isBlank(beside) || block?.[0].length === 0 ? [] : ['']);
      converted.push(
        block
          ? [
              ...gap(converted.findLast((part) => part.length > 0)?.at(-1)),
              ...indent(block[0], margin),
              ...gap(lines[next]),
            ]
          : lines.slice(index, next),
      );
      index = next;
    }
    return converted.flat();
  }

  private block(
    lines: string[],
    index: number,
    closerOf: (fence: string, start: number) => number | undefined,
    depth: number,
    isNested: boolean,
  ): Block | undefined {
    const text = lines[index]?.trim() ?? '';
    const inner = (body: string[], nested = true): string[] => this.blocks(body, depth + 1, nested);
    if ([MYST_TARGET, MDX_IMPORT, MDX_COMMENT].some((unseen) => unseen.test(text))) return [[], index + 1];
    if (MYST_COMMENT.test(text) && isBlank(lines[index - 1]) && isSphinxPage(this.options)) {
      let end = index + 1;
      while (MYST_COMMENT.test(lines[end]?.trim() ?? '')) end++;
      return [[], end];
    }
    const snippet = SNIPPET.exec(text)?.slice(1).find(Boolean);
    if (snippet) {
      const folders = foldersAbove(this.includes.current);
      return [this.includes.read(snippet, folders, new Map(), (file) => inner(file, isNested)), index + 1];
    }
    if (MDX_TABS.test(text)) return mdxTabs(lines, index, (body) => inner(body, isNested));
    const indented = INDENTED.exec(text)?.groups;
    if (indented) {
      const { name = 'tab', title = '' } = indented;
      const end = endOfIndented(lines, index + 1, indentOf(lines[index] ?? ''));
      if (end === index + 1 && !alertOf(name.toLowerCase())) return undefined;
      const body = inner(dedent(lines.slice(index + 1, end).map((line) => expandTabs(line, 4))));
      return [admonition(name.toLowerCase(), title.replace(/^"(.*)"$/, '$1'), body, isNested), end];
    }
    const { fence, directive, name = '', title = '' } = FENCED.exec(text)?.groups ?? {};
    if (!fence || (/[`~]/.test(fence) && !alertOf(directive ?? '') && !MYST_DIRECTIVE.test(directive ?? '')))
      return undefined;
    const end = closerOf(fence, index);
    if (end === undefined) return undefined;
    const body = dedent(lines.slice(index + 1, end));
    if (directive)
      return [this.directive(readDirective(directive, title, withFieldOptions(body)), inner, isNested), end + 1];
    const label = title
      .trim()
      .replace(/^\| *|\{[.#][^{}]*\}$/g, '')
      .replace(/^\[(.*)\]$/, '$1');
    return [admonition(name.toLowerCase(), label, inner(body), isNested), end + 1];
  }

  private directive(
    directive: Directive,
    inner: (body: string[], nested?: boolean) => string[],
    isNested: boolean,
  ): string[] {
    const { name, argument, options, body } = directive;
    if (name === 'eval-rst')
      return rstToMarkdown(withIncludes(body, this.options, this.includes).join('\n'), this.options, isNested).split(
        '\n',
      );
    if (!name.endsWith('include')) return directiveToMarkdown(directive, inner, this.options, isNested);
    const language = includedLanguage(directive);
    return this.includes.read(argument, includeFolders(argument, this.includes, this.options), options, (file) =>
      language === undefined ? inner(file, isNested) : codeBlock(file, language),
    );
  }
}

/** Turns the blocks that MkDocs, Docusaurus and MyST add to Markdown into GitHub's own. */
export function withPlainBlocks(text: string, options: RenderOptions): string {
  if (!BLOCK_SIGNS.test(text)) return text;
  return trimBlankLines(new Converter(options).blocks(text.split('\n'), 0, false)).join('\n');
}
