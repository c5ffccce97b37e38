import type { Root } from 'hast';
import rehypeRaw from 'rehype-raw';
import rehypeSanitize, { defaultSchema } from 'rehype-sanitize';
import rehypeStringify from 'rehype-stringify';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { withoutControls } from '../text/words.js';
import { renderGitHub } from './github.js';
import { guarded } from './guard.js';
import type { RenderOptions } from './options.js';
import { parseMarkdown } from './remark.js';

const ID_PREFIX = 'user-content-';

const toTree = unified()
  .use(remarkRehype, { allowDangerousHtml: true, clobberPrefix: '' })
  .use(rehypeRaw)
  .use(rehypeSanitize, { ...defaultSchema, strip: ['script', 'style'] });
const printer = unified().use(rehypeStringify);

/** The sanitiser renames ids, so footnote links have to follow. */
function keepAnchorsWorking(tree: Root, scope: string): Root {
  visit(tree, 'element', ({ properties }) => {
    const { id, href } = properties;
    if (typeof id === 'string') properties.id = id.replace(ID_PREFIX, ID_PREFIX + scope);
    if (typeof href === 'string' && href.startsWith('#fn')) properties.href = `#${ID_PREFIX}${scope}${href.slice(1)}`;
  });
  return tree;
}

/** Notes as a sanitised tree. `scope` keeps the ids of several releases on one page apart. */
export function renderTree(notes: string, options: RenderOptions = {}, scope = ''): Root {
  const markdown = renderGitHub(withoutControls(notes), { ...options, warn: undefined });
  const tree = guarded(
    markdown,
    () => keepAnchorsWorking(toTree.runSync(parseMarkdown(markdown)), scope),
    options.warn,
  );
  const text = { type: 'text', value: markdown } as const;
  return tree ?? { type: 'root', children: [{ type: 'element', tagName: 'pre', properties: {}, children: [text] }] };
}

export function printHtml(tree: Root): string {
  // A character reference can spell a control character.
  return withoutControls(printer.stringify(tree));
}
