import type { Nodes, Paragraph } from 'mdast';
import { labelKey } from '../changelog/definitions.js';
import { absoluteUrl } from './links.js';
import type { Definitions, RenderOptions } from './options.js';
import { parseMarkdown } from './remark.js';

/** Markdown that stands on its own, but for the definitions that it uses. */
export interface Adapted {
  text: string;
  /** The source of each definition in use, by `labelKey`. */
  definitions: Map<string, string>;
}

interface Splice {
  start: number;
  end: number;
  text: string;
}

type Span = [start: number, end: number];

function spanOf(node: Nodes): Span {
  return [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
}

function* descend(node: Nodes, parents: Nodes[] = []): Generator<[Nodes, Nodes[]]> {
  yield [node, parents];
  if (!('children' in node)) return;
  const line = [...parents, node];
  for (const child of node.children) yield* descend(child, line);
}

export function labelsIn(text: string): Set<string> {
  return new Set(Array.from(text.matchAll(/\[((?:[^[\]\\]|\\.){1,999})\]/g), (match) => labelKey(match[1] ?? '')));
}

/** The file's definitions that the text may use and does not hold itself. */
export function borrowedDefinitions(text: string, definitions: Definitions = new Map()): Map<string, string> {
  const borrowed = new Map<string, string>();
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

/** Where the address stands in a link, image or definition. */
function addressSpan(node: Nodes, source: string): Span | undefined {
  const [start, end] = spanOf(node);
  const lastChild = 'children' in node ? node.children.at(-1) : undefined;
  const marker = source.indexOf(node.type === 'definition' ? ']:' : '](', lastChild ? spanOf(lastChild)[1] : start);
  if (marker < 0 || marker >= end) return undefined;
  const inner = source.slice(marker + 2, node.type === 'definition' ? end : end - 1);
  const [whole, address] = /^\s*(<[^>]*>|\S+)/.exec(inner) ?? [];
  return whole && address ? [marker + 2 + whole.length - address.length, marker + 2 + whole.length] : undefined;
}

function replacing(
  source: string,
  [start, end]: Span,
  pattern: RegExp,
  by: (match: RegExpExecArray) => string | undefined,
): Splice[] {
  return Array.from(source.slice(start, end).matchAll(pattern)).flatMap((match) => {
    const text = by(match);
    return text === undefined ? [] : { start: start + match.index, end: start + match.index + match[0].length, text };
  });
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
  if (node.type === 'html') {
    return replacing(source, spanOf(node), /(?<=\s(href|src|srcset)=(["']))[^"'<>]*(?=\2)/gi, ([url, attribute]) =>
      /[\s,]/.test(url) && attribute === 'srcset'
        ? undefined
        : absoluteUrl(url, attribute?.toLowerCase() !== 'href', options),
    );
  }
  if (node.type === 'text' && options.quietMentions && !parents.some(({ type }) => type.startsWith('link'))) {
    return replacing(source, spanOf(node), /(?<![\w`\\/])@[\w-]+(?:\/[\w-]+)?/g, ([name]) => `\`${name}\``);
  }
  if (!('url' in node)) return [];
  const url = absoluteUrl(
    node.url,
    node.type === 'image' || ('identifier' in node && images.has(node.identifier)),
    options,
  );
  const span = url && addressSpan(node, source);
  return url && span ? [{ start: span[0], end: span[1], text: url }] : [];
}

function spliced(source: string, splices: Splice[], [start, end]: Span): string {
  let [text, done] = ['', start];
  for (const splice of splices) {
    if (splice.start < done || splice.end > end) continue;
    text += source.slice(done, splice.start) + splice.text;
    done = splice.end;
  }
  return text + source.slice(done, end);
}

/** Edits the source only where the parser says to, so that everything else stays as the author wrote it. */
export function adaptMarkdown(notes: string, options: RenderOptions): Adapted {
  const borrowed = [...borrowedDefinitions(notes, options.definitions).values()];
  const preamble = borrowed.length > 0 ? `${borrowed.join('\n\n')}\n\n<!-- -->\n\n` : '';
  const source = preamble + notes;
  const nodes = [...descend(parseMarkdown(source))];
  const used = new Set<string>();
  const images = new Set<string>();
  for (const [node] of nodes) {
    if (node.type === 'imageReference') images.add(node.identifier);
    if (node.type === 'imageReference' || node.type === 'linkReference') used.add(node.identifier);
    if (node.type === 'footnoteReference') used.add(`^${node.identifier}`);
  }
  const splices = nodes.flatMap(([node, parents]) => splicesFor(node, parents, source, images, options));
  splices.sort((a, b) => a.start - b.start);
  const definitions = new Map<string, string>();
  // The release's own definition comes later, and so replaces a borrowed one.
  for (const [node] of nodes) {
    if (node.type !== 'definition' && node.type !== 'footnoteDefinition') continue;
    const label = node.type === 'definition' ? node.identifier : `^${node.identifier}`;
    if (used.has(label)) definitions.set(labelKey(label), spliced(source, splices, spanOf(node)));
  }
  return { text: spliced(source, splices, [preamble.length, source.length]), definitions };
}
