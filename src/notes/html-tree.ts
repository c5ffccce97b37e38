import type { Element, ElementContent, Nodes, Properties, Root } from 'hast';
import { defaultSchema, sanitize } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import { remembered } from '../remember.js';
import { withoutControls } from '../text/words.js';
import { warnOfDeadLink } from './addresses.js';
import { pageAddress } from './docs-sites/pages.js';
import { standaloneMarkdown } from './github.js';
import { guarded } from './guard.js';
import { markAlert } from './html/alerts.js';
import { type Emoji, withEmoji } from './html/emoji.js';
import { eachElement, element, text } from './html/nodes.js';
import { parseToHtml } from './html/parse.js';
import { withReferences } from './html/references.js';
import { absoluteUrl } from './links.js';
import type { RenderOptions, RepositoryFiles } from './options.js';

export interface TreeOptions extends RenderOptions {
  /** Keeps the ids of several releases on one page apart. */
  scope?: string;
  /** Without it, `:tada:` stays as it is written. */
  emoji?: Emoji;
}

const ID_PREFIX = 'user-content-';
const CODE = new Set(['code', 'pre', 'kbd', 'samp', 'tt']);

const attributes = defaultSchema.attributes ?? {};
const SCHEMA = {
  ...defaultSchema,
  strip: ['script', 'style'],
  attributes: { ...attributes, input: [...(attributes.input ?? []), 'ariaLabel'] },
};

/** A long history links to the same pages again and again, and each answer takes a look at the disk. */
const knownPage = remembered((files: RepositoryFiles, href: string, file?: string, repositoryUrl?: string) =>
  pageAddress(href, { files, file, repositoryUrl }),
);

/** Makes links absolute. The sanitiser renames ids, so footnote links have to follow. */
function resolveLinks(properties: Properties, options: TreeOptions): void {
  const { scope = '', files, file, repositoryUrl } = options;
  const { id, href, src, srcSet, cite } = properties;
  const resolved = (url: string, image: boolean): string =>
    absoluteUrl(url, image, options) ?? url.replace(/^\/\//, 'https://');
  if (typeof id === 'string') properties.id = id.replace(ID_PREFIX, ID_PREFIX + scope);
  if (typeof src === 'string') properties.src = resolved(src, true);
  if (typeof cite === 'string') properties.cite = resolved(cite, false);
  if (srcSet) properties.srcSet = String(srcSet).replace(/(?<=^|,\s*)[^\s,]+/g, (url) => resolved(url, true));
  if (typeof href !== 'string' || /^https?:/.test(href)) return;
  const footnote = /^#fn(?:ref)?-/.test(href) ? `#${ID_PREFIX}${scope}${href.slice(1)}` : undefined;
  const page = files && knownPage(files, href, file, repositoryUrl);
  if (page === null) warnOfDeadLink(href, options);
  // A docs page that has no file leaves its words, without a link.
  properties.href = page === null ? undefined : (footnote ?? resolved(page ?? href, false));
}

/** Adds what GitHub adds to running text: emoji, and links to issues, people and commits. */
function decorateText(parent: Root | Element, options: TreeOptions, inLink = false): void {
  const children: ElementContent[] = [];
  for (const child of parent.children) {
    if (child.type === 'element') {
      if (!CODE.has(child.tagName)) decorateText(child, options, inLink || child.tagName === 'a');
      children.push(child);
    } else if (child.type === 'text') {
      const value = withEmoji(child.value, options.emoji);
      for (const node of inLink ? [text(value)] : withReferences(value, options)) children.push(node);
    }
  }
  parent.children = children;
}

function treeOf(markdown: string, options: TreeOptions): Root {
  const clean = sanitize(parseToHtml(markdown), SCHEMA);
  const tree: Root = clean.type === 'root' ? clean : { type: 'root', children: [clean] };
  eachElement(tree, (node) => {
    resolveLinks(node.properties, options);
    if (node.tagName === 'blockquote') markAlert(node);
  });
  decorateText(tree, options);
  return tree;
}

/** Notes as a sanitised tree. GitHub's limit on a release's length does not apply. */
export function renderTree(notes: string, options: TreeOptions = {}): Root {
  const markdown = standaloneMarkdown(withoutControls(notes), { limit: Infinity, ...options });
  const tree = guarded(markdown, () => treeOf(markdown, options), options.warn);
  return tree ?? { type: 'root', children: [element('pre', {}, [markdown])] };
}

export function printHtml(tree: Nodes): string {
  // A character reference can spell a control character.
  return withoutControls(toHtml(tree));
}
