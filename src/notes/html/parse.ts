import type { Element, ElementContent, Properties, Root } from 'hast';
import { raw } from 'hast-util-raw';
import markdownIt, { type Env, type MarkdownIt, type Token } from 'markdown-it';
import footnotes from 'markdown-it-footnote';
// Adds the type of the nodes that hold embedded HTML.
import type {} from 'mdast-util-to-hast';
import { mentionedTags, startsWithMention, withoutSwallowingTags } from './bare-tags.js';
import { element, text } from './nodes.js';
import { singleTilde } from './single-tilde.js';

// remark tells where each node stands in the source, which HTML has no use for, and takes ten times as long.

const TASK_BOX = /^\[([ xX])\][ \t\n](?=.)/s;
const STARTS_WITH_NEWLINE = new Set(['blockquote', 'ol', 'ul', 'table', 'thead', 'tbody', 'tr']);

let shared: MarkdownIt | undefined;

function newParser(): MarkdownIt {
  const parser = markdownIt({ html: true, linkify: true }).use(footnotes).use(singleTilde).disable('footnote_inline');
  // These guesses would link `setup.py`, `send@1.0.0` and `//comment`.
  parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false }).add('//', null).add('ftp:', null);
  // The sanitiser judges addresses, those in embedded HTML included.
  parser.validateLink = (): boolean => true;
  parser.normalizeLinkText = (address: string): string => address;
  return parser;
}

function propertiesOf({ attrs }: Token): Properties {
  if (!attrs) return {};
  const { style, ...others } = Object.fromEntries(attrs);
  return style ? { align: String(style).replace('text-align:', '') } : others;
}

function plainText({ children, content, type }: Token): string {
  return children ? children.map(plainText).join('') : type.endsWith('break') ? '\n' : content;
}

function footnoteOf({ meta }: Token): { number: number; note: string; mark: string } {
  const number = Number(meta?.id) + 1;
  return { number, note: `fn-${number}`, mark: `fnref-${number}${meta?.subId ? `-${meta.subId}` : ''}` };
}

function opened(token: Token): Element {
  if (token.type === 'footnote_block_open') return element('ol', { ariaLabel: 'Footnotes' });
  if (token.type === 'footnote_open') return element('li', { id: footnoteOf(token).note });
  return element(token.tag === 's' ? 'del' : token.tag, propertiesOf(token));
}

/** The nodes for a token that holds no others. */
function leaves(token: Token): ElementContent[] {
  switch (token.type) {
    case 'softbreak':
      return [text('\n')];
    case 'hardbreak':
      return [element('br'), text('\n')];
    case 'hr':
      return [element('hr')];
    case 'code_inline':
      return [element('code', {}, [token.content])];
    case 'code_block':
    case 'fence': {
      const language = /\S+/.exec(token.info)?.[0];
      return [
        element('pre', {}, [element('code', language ? { className: [`language-${language}`] } : {}, [token.content])]),
      ];
    }
    case 'image':
      return [element('img', { ...propertiesOf(token), alt: plainText(token) })];
    case 'html_block':
    case 'html_inline':
      return [{ type: 'raw', value: token.content }];
    case 'footnote_ref': {
      const { number, note, mark } = footnoteOf(token);
      return [element('sup', {}, [element('a', { href: `#${note}`, id: mark }, [String(number)])])];
    }
    case 'footnote_anchor':
      return [text(' '), element('a', { href: `#${footnoteOf(token).mark}`, ariaLabel: 'Back to the text' }, ['↩'])];
    default:
      return token.content ? [text(token.content)] : [];
  }
}

/** Takes `[x]` off the start of a list item's text, and gives the box that stands for it. */
function takeTaskBox({ content, children }: Token): ElementContent[] {
  const [first] = children ?? [];
  const mark = TASK_BOX.exec(content)?.[1];
  if (!mark || first?.type !== 'text' || !first.content.startsWith(`[${mark}]`)) return [];
  first.content = first.content.slice('[x]'.length);
  const checked = mark !== ' ';
  return [element('input', { type: 'checkbox', checked, disabled: true, ariaLabel: checked ? 'Done' : 'To do' })];
}

function nodesOf(tokens: Token[]): ElementContent[] {
  const top: ElementContent[] = [];
  const outer: ElementContent[][] = [];
  let siblings = top;
  for (const [index, token] of tokens.entries()) {
    // The paragraphs of a tight list have no element.
    if (token.hidden) continue;
    if (token.type === 'inline') {
      if (tokens[index - 2]?.type === 'list_item_open') siblings.push(...takeTaskBox(token));
      for (const node of nodesOf(token.children ?? [])) siblings.push(node);
      continue;
    }
    if (token.block && token.nesting >= 0 && tokens[index - 1]?.hidden) siblings.push(text('\n'));
    if (token.nesting > 0) {
      const node = opened(token);
      if (token.type === 'footnote_block_open') siblings.push(element('hr'));
      if (STARTS_WITH_NEWLINE.has(node.tagName)) node.children.push(text('\n'));
      siblings.push(node);
      outer.push(siblings);
      siblings = node.children;
      continue;
    }
    if (token.nesting < 0) siblings = outer.pop() ?? top;
    else siblings.push(...leaves(token));
    if (token.block && index < tokens.length - 1) siblings.push(text('\n'));
  }
  return top;
}

function isHtml({ type, children }: Token): boolean {
  return type.startsWith('html_') || (children?.some(isHtml) ?? false);
}

/** Turns tags that the text only mentions into text. A block that opens with one is parsed again as Markdown. */
function withMentionsAsText(
  parser: MarkdownIt,
  tokens: Token[],
  env: Env,
  isMentioned: (tag: string) => boolean,
): Token[] {
  return tokens.flatMap((token) => {
    if (token.type === 'html_block' && startsWithMention(token.content, isMentioned)) {
      const escaped = token.content.replace('<', '\\<');
      return withMentionsAsText(parser, parser.parse(escaped, { references: env.references }), env, isMentioned);
    }
    if (token.type === 'html_block') token.content = withoutSwallowingTags(token.content);
    for (const child of token.children ?? [])
      if (child.type === 'html_inline' && isMentioned(child.content)) child.type = 'text';
    return token;
  });
}

/** GitHub's Markdown as an HTML tree, which is not yet sanitised. */
export function parseToHtml(markdown: string): Root {
  shared ??= newParser();
  const env: Env = {};
  const written = shared.parse(markdown, env);
  const tokens = written.some(isHtml) ? withMentionsAsText(shared, written, env, mentionedTags(markdown)) : written;
  const tree: Root = { type: 'root', children: nodesOf(tokens) };
  // Parsing embedded HTML is slow, and most notes have none.
  const parsed = tokens.some(isHtml) ? raw(tree) : tree;
  return parsed.type === 'root' ? parsed : { type: 'root', children: [parsed] };
}
