import type { Nodes, Paragraph } from 'mdast';
import { labelKey } from '../changelog/definitions.js';
import { addressSplices, htmlAddressSplices, unlinked } from './addresses.js';
import { inlineSplices } from './docs-sites/inline.js';
import { pageAddress } from './docs-sites/pages.js';
import { PACKAGE_NAME } from './markups/escape.js';
import { codeSpan } from './markups/markdown-syntax.js';
import type { Definitions, RenderOptions } from './options.js';
import { parseMarkdown } from './remark.js';
import type { Splice } from './splices.js';
import { descend, replacing, spanOf, spliced } from './splices.js';

/** Converted Markdown, and the link definitions that still have to be appended to it. */
export interface Adapted {
  text: string;
  /** The source of each definition in use, by `labelKey`. */
  definitions: Map<string, string>;
}

export function labelsIn(text: string): Set<string> {
  return new Set(Array.from(text.matchAll(/\[((?:[^[\]\\]|\\.){1,999})\]/g), (match) => labelKey(match[1] ?? '')));
}

/** The file's definitions that the text may use and does not hold itself. */
export function borrowedDefinitions(text: string, definitions: Definitions = new Map()): Map<string, string> {
  const borrowed = new Map<string, string>();
  if (definitions.size === 0) return borrowed;
  const labels = labelsIn(text);
  for (const label of labels) {
    const source = definitions.get(label)?.source;
    if (source === undefined) continue;
    borrowed.set(label, source);
    for (const inner of labelsIn(source)) labels.add(inner);
  }
  return borrowed;
}

/** Blocks of other dialects, which remark takes for running text: a container's fence, or a list that is indented too far. */
const OWN_LINE_AFTER = /^[ \t>]*(?::{3}|!{3} |\?{3}\+? )/;
const OWN_LINE_BEFORE = /^(?::{3}|\*+ \S)/;

/** A release page shows every newline in a paragraph as a line break. */
function joinLines(paragraph: Paragraph, source: string, quoteDepth: number): Splice[] {
  const [start, end] = spanOf(paragraph);
  const text = source.slice(start, end);
  if (!text.includes('\n') || text.startsWith('$$')) return [];
  const kept = [...descend(paragraph)].flatMap(([node]) =>
    /^(?:break|html|inlineCode)$/.test(node.type) ? [spanOf(node)] : [],
  );
  const alert = quoteDepth > 0 ? /^\[!\w+\][ \t]*\n/.exec(text)?.[0].length : undefined;
  if (alert) kept.push([start, start + alert]);
  const lineEnds = new RegExp(`(?<![ \\t])[ \\t]*\\n(?:[ \\t]*>){0,${quoteDepth}}[ \\t]*`, 'g');
  return Array.from(text.matchAll(lineEnds)).flatMap((match) => {
    const from = start + match.index;
    const newline = from + match[0].indexOf('\n');
    const to = from + match[0].length;
    const above = source.slice(Math.max(start, source.lastIndexOf('\n', newline - 1) + 1), from);
    const isMeant = OWN_LINE_AFTER.test(above) || OWN_LINE_BEFORE.test(source.slice(to, to + 8));
    return isMeant || kept.some(([a, b]) => a <= newline && newline < b) ? [] : { start: from, end: to, text: ' ' };
  });
}

const ANY_NAME = /(?<![\w`\\/])@[\w-]+(?:\/[\w-]+)?/g;
const PACKAGE = new RegExp(`(?<![\\w\`\\\\/])${PACKAGE_NAME}(?!\`)`, 'gi');

/** Puts `@scope/pkg` in code, since GitHub would read it as a team and notify its members. */
function mentionSplices(node: Nodes, source: string, { quietMentions }: RenderOptions): Splice[] {
  const patterns = quietMentions ? [PACKAGE, ANY_NAME] : [PACKAGE];
  return patterns.flatMap((pattern) =>
    replacing(source, spanOf(node), pattern, ([name]) => codeSpan(name.replaceAll('\\', ''))),
  );
}

function splicesFor(
  node: Nodes,
  parents: Nodes[],
  source: string,
  images: Set<string>,
  options: RenderOptions,
): Splice[] {
  if (node.type === 'paragraph' && !options.keepLines) {
    return joinLines(node, source, parents.filter(({ type }) => type === 'blockquote').length);
  }
  if (node.type === 'html') return htmlAddressSplices(node, source, options);
  if (node.type === 'text' && node.value.includes('@') && !parents.some(({ type }) => type.startsWith('link'))) {
    return mentionSplices(node, source, options);
  }
  if (!('url' in node)) return [];
  return addressSplices(
    node,
    node.type === 'image' || ('identifier' in node && images.has(node.identifier)),
    source,
    options,
  );
}

const PREAMBLE_END = '\n\n<!-- end of the definitions -->\n\n';

/** A docs site's roles and links come first, since they may turn into links that need further edits. */
function parsed(text: string, options: RenderOptions): { source: string; nodes: [Nodes, Nodes[]][] } {
  const nodes = [...descend(parseMarkdown(text))];
  const isMarkdown = (options.markup ?? 'markdown') === 'markdown';
  const splices = isMarkdown ? nodes.flatMap(([node]) => inlineSplices(node, text, options)) : [];
  if (splices.length === 0) return { source: text, nodes };
  const source = spliced(
    text,
    splices.sort((a, b) => a.start - b.start),
    [0, text.length],
  );
  return { source, nodes: [...descend(parseMarkdown(source))] };
}

/** Edits the source only where the parser says to, so that everything else stays as the author wrote it. */
export function adaptMarkdown(notes: string, options: RenderOptions): Adapted {
  const borrowed = [...borrowedDefinitions(notes, options.definitions).values()];
  const preamble = borrowed.length > 0 ? borrowed.join('\n\n') + PREAMBLE_END : '';
  const { source, nodes } = parsed(preamble + notes, options);
  const used = new Set<string>();
  const images = new Set<string>();
  const addresses = new Map<string, string>();
  for (const [node] of nodes) {
    if (node.type === 'imageReference') images.add(node.identifier);
    if (node.type === 'definition') addresses.set(node.identifier, node.url);
  }
  const splices = nodes.flatMap(([node, parents]) => splicesFor(node, parents, source, images, options));
  for (const [node] of nodes) {
    const url = node.type === 'linkReference' ? addresses.get(node.identifier) : undefined;
    if (url && pageAddress(url, options) === null) splices.push(...unlinked(node, url, options));
    else if (node.type === 'imageReference' || node.type === 'linkReference') used.add(node.identifier);
    else if (node.type === 'footnoteReference') used.add(`^${node.identifier}`);
  }
  splices.sort((a, b) => a.start - b.start);
  const definitions = new Map<string, string>();
  // The release's own definition comes later, and so replaces a borrowed one.
  for (const [node] of nodes) {
    if (node.type !== 'definition' && node.type !== 'footnoteDefinition') continue;
    const label = node.type === 'definition' ? node.identifier : `^${node.identifier}`;
    if (used.has(label)) definitions.set(labelKey(label), spliced(source, splices, spanOf(node)));
  }
  const start = preamble === '' ? 0 : source.indexOf(PREAMBLE_END) + PREAMBLE_END.length;
  return { text: spliced(source, splices, [start, source.length]), definitions };
}
