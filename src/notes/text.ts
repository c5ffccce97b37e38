import type { List, Nodes } from 'mdast';
import { indent } from '../text/lines.js';
import { capitalise } from '../text/words.js';
import { renderForParsing } from './github.js';
import { guarded } from './guard.js';
import { ALERT_MARKER } from './html/alerts.js';
import { mentionedTags } from './html/bare-tags.js';
import type { RenderOptions } from './options.js';
import { parseMarkdown } from './remark.js';

function toText(markdown: string): string {
  const tree = parseMarkdown(markdown);
  const addresses = new Map(
    tree.children.flatMap((node) => (node.type === 'definition' ? [[node.identifier, node.url]] : [])),
  );
  const isMentioned = mentionedTags(markdown);
  const joined = (nodes: Nodes[], gap: string): string => nodes.map(print).filter(Boolean).join(gap);
  const linked = (text: string, url = ''): string =>
    url === '' || url.endsWith(text) ? text || url : `${text} (${url})`;
  const list = ({ children, ordered, start }: List): string =>
    children
      .map((item, index) => {
        const marker = ordered ? `${(start ?? 1) + index}. ` : '- ';
        return marker + indent(joined(item.children, '\n').split('\n'), marker.length).join('\n').trimStart();
      })
      .join('\n');

  function print(node: Nodes): string {
    switch (node.type) {
      case 'root':
        return joined(node.children, '\n\n');
      case 'blockquote':
        return joined(node.children, '\n\n').replace(
          ALERT_MARKER,
          (_, kind: string) => `${capitalise(kind.toLowerCase())}\n\n`,
        );
      case 'list':
        return list(node);
      case 'table':
        return joined(node.children, '\n');
      case 'tableRow':
        return node.children.map(print).join(' | ');
      case 'code':
        return indent(node.value.split('\n'), 4).join('\n');
      case 'html':
        return node.value.replace(/<!--.*?-->|<[^>]*>/gs, (tag) => (isMentioned(tag) ? tag : '')).trim();
      case 'break':
        return '\n';
      case 'link':
        return linked(joined(node.children, ''), /^(?:http|mailto)/.test(node.url) ? node.url : '');
      case 'linkReference':
        return linked(joined(node.children, ''), addresses.get(node.identifier));
      case 'footnoteReference':
        return `[${node.identifier}]`;
      case 'footnoteDefinition':
        return `[${node.identifier}] ${joined(node.children, '\n')}`;
      default:
        if ('children' in node) return joined(node.children, '');
        return 'value' in node ? node.value : ('alt' in node && node.alt) || '';
    }
  }
  return print(tree);
}

/** Notes in any markup as plain text, for mail, chat or an app store. */
export function renderText(notes: string, options: RenderOptions = {}): string {
  const markdown = renderForParsing(notes, { limit: Infinity, ...options });
  return guarded(markdown, () => toText(markdown), options.warn) ?? markdown;
}
