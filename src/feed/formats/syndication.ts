import { Feed } from 'feed';
import { printHtml } from '../../notes/html-tree.js';
import { withoutControls } from '../../text/words.js';
import type { FeedContent, FeedEntry, FeedFormat } from '../feed.js';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

const asHtml = (text: string): string => text.replace(/[&<>]/g, (mark) => ESCAPES[mark] ?? mark);
const asText = (text: string): string => text;
const midnight = (date: string): Date => new Date(`${date}T00:00:00Z`);

function titleOf({ name, yanked }: FeedEntry): string {
  return withoutControls(yanked ? `${name} (yanked)` : name);
}

function feedOf(
  { id, title, owner, language, self, repositoryUrl, siblings, entries }: FeedContent,
  spell: (title: string) => string,
  field: 'content' | 'description',
): Feed {
  const page = siblings.find(({ format, href }) => format.name === 'HTML' && URL.canParse(href))?.href;
  // Atom and RSS need a link. With no address known, the id stands in.
  const link = page ?? (repositoryUrl && `${repositoryUrl}/releases`) ?? (self && new URL('.', self).href) ?? id;
  const updated = new Date(entries.reduce((newest, { date }) => Math.max(newest, midnight(date).getTime()), 0));
  const feedLinks = self ? { atom: self, rss: self, json: self } : {};
  const name = withoutControls(title);
  const feed = new Feed({
    id,
    title: name,
    description: name,
    link,
    language,
    updated,
    feedLinks,
    generator: 'Tidings',
    author: { name: withoutControls(owner) },
  });
  for (const entry of entries) {
    feed.addItem({
      id: entry.id,
      title: spell(titleOf(entry)),
      link: page ? `${page}#${entry.anchor}` : (entry.link ?? (self ? link : entry.id)),
      date: midnight(entry.date),
      published: midnight(entry.date),
      // The library ends its CDATA section at a second "]]>".
      [field]: printHtml(entry.notes()).replaceAll(']]>', ']]&gt;') || '<p></p>',
    });
  }
  return feed;
}

export const atom: FeedFormat = {
  name: 'Atom',
  names: /(?:\.atom|\batom\.xml)$/i,
  mediaType: 'application/atom+xml',
  limit: 20,
  write: (content) => `${feedOf(content, asHtml, 'content').atom1()}\n`,
};

export const rss: FeedFormat = {
  name: 'RSS',
  names: /(?:\.rss|\brss\.xml)$/i,
  mediaType: 'application/rss+xml',
  limit: 20,
  write: (content) => `${feedOf(content, asHtml, 'description').rss2()}\n`,
};

export const jsonFeed: FeedFormat = {
  name: 'JSON Feed',
  names: /\.json$/i,
  mediaType: 'application/feed+json',
  limit: 20,
  isForeign: (text) => /^\s*(?:\/\/|\[|\{\s*"(?!items"))/.test(text) && !text.includes('jsonfeed.org'),
  write: (content) => `${feedOf(content, asText, 'content').json1()}\n`,
};
