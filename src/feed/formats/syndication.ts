import { Feed } from 'feed';
import { notesOf } from '../../changelog/body.js';
import { element } from '../../notes/html/nodes.js';
import { printHtml } from '../../notes/html-tree.js';
import { withoutControls } from '../../text/words.js';
import type { FeedContent, FeedEntry, FeedFormat } from '../feed.js';
import { isComparison } from '../heading.js';

interface Item {
  id: string;
  title: string;
  link?: string;
  time: string;
  html: string;
}

/** What Atom, RSS and JSON Feed all say. */
interface Channel {
  title: string;
  author: string;
  link?: string;
  items: Item[];
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function htmlOf(entry: FeedEntry): string {
  const tree = entry.render(notesOf(entry.outline, entry.section));
  const href = entry.headingLink();
  if (href && isComparison(href))
    tree.children.push(element('p', {}, [element('a', { href }, ['Compare with the release before'])]));
  // The XML library ends its CDATA section at a second "]]>".
  return printHtml(tree).replaceAll(']]>', ']]&gt;') || '<p></p>';
}

function channelOf({ title, owner, self, repositoryUrl, siblings, entries }: FeedContent): Channel {
  const page = siblings.find(({ format, href }) => format.name === 'HTML' && URL.canParse(href))?.href;
  const link = page ?? (repositoryUrl && `${repositoryUrl}/releases`) ?? (self && new URL('.', self).href);
  const items = entries.map((entry) => ({
    id: entry.id,
    title: withoutControls(entry.yanked ? `${entry.name} (yanked)` : entry.name),
    link: page ? `${page}#${entry.anchor}` : (entry.link ?? link),
    time: new Date(entry.time).toISOString(),
    html: htmlOf(entry),
  }));
  return { title: withoutControls(title), author: withoutControls(owner), link, items };
}

function xmlFeed(content: FeedContent, field: 'content' | 'description'): Feed {
  const { id, language, self, updated } = content;
  // Atom and RSS need links. With no address known, the ids stand in.
  const { title, author, link = id, items } = channelOf(content);
  const feed = new Feed({
    id,
    title,
    description: title,
    link,
    language: withoutControls(language),
    updated: new Date(updated),
    feedLinks: self ? { atom: self, rss: self } : {},
    generator: 'Tidings',
    author: { name: author },
  });
  for (const item of items) {
    const date = new Date(item.time);
    const { id, link = id, html } = item;
    feed.addItem({ id, title: escaped(item.title), link, date, published: date, [field]: html });
  }
  return feed;
}

/** The library has no place for Atom's language. */
function writeAtom(content: FeedContent): string {
  const language = escaped(withoutControls(content.language)).replaceAll('"', '&quot;');
  const xml = xmlFeed(content, 'content').atom1();
  return `${xml.replace(/<feed [^>]*/, (start) => `${start} xml:lang="${language}"`)}\n`;
}

function writeJson(content: FeedContent): string {
  const { title, author, link, items } = channelOf(content);
  const feed = {
    version: 'https://jsonfeed.org/version/1.1',
    title,
    home_page_url: link,
    feed_url: content.self,
    description: title,
    language: content.language,
    authors: [{ name: author }],
    // Readers of version 1 know only this field.
    author: { name: author },
    items: items.map((item) => ({
      id: item.id,
      content_html: item.html,
      url: item.link,
      title: item.title,
      date_modified: item.time,
      date_published: item.time,
    })),
  };
  return `${JSON.stringify(feed, null, 4)}\n`;
}

export const atom: FeedFormat = {
  name: 'Atom',
  names: /(?:\.atom|\batom\.xml)$/i,
  mediaType: 'application/atom+xml',
  limit: 20,
  write: writeAtom,
};

export const rss: FeedFormat = {
  name: 'RSS',
  names: /(?:\.rss|\brss\.xml)$/i,
  mediaType: 'application/rss+xml',
  limit: 20,
  write: (content) => `${xmlFeed(content, 'description').rss2()}\n`,
};

export const jsonFeed: FeedFormat = {
  name: 'JSON Feed',
  names: /\.json$/i,
  mediaType: 'application/feed+json',
  limit: 20,
  isForeign: (text) => /^\s*(?:\/\/|\[|\{\s*"(?!items"))/.test(text) && !text.includes('jsonfeed.org'),
  write: writeJson,
};
