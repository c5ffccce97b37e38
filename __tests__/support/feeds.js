import { parseFeed } from 'feedsmith';
import { afterAll, beforeAll, vi } from 'vitest';
import { feed } from '../../src/index.js';

export const HOME = 'https://github.example/acme/widget';
export const origin = { sourceRepository: 'acme/widget', serverUrl: 'https://github.example' };

/** The samples are dated up to 2031, which feeds would take for the future. */
export function pretendItIs2032() {
  beforeAll(() => vi.setSystemTime('2032-01-01T12:00:00Z'));
  afterAll(() => vi.useRealTimers());
}

/** The entries as a parser that Tidings does not use reads them. */
export function entriesOf(text) {
  const { format, feed: read } = parseFeed(text);
  const plain = (value) => value?.value ?? value;
  return ((format === 'atom' ? read.entries : read.items) ?? []).map((item) => {
    const time = new Date(item.published ?? item.pubDate ?? item.date_published).toISOString();
    return {
      id: item.id ?? item.guid.value,
      title: plain(item.title),
      link: item.url ?? item.link ?? item.links[0].href,
      time,
      date: time.slice(0, 10),
      html: item.content_html ?? item.description ?? plain(item.content),
    };
  });
}

export async function written(repo, path, options) {
  await feed({ cwd: repo.cwd, paths: [path], ...origin, ...options });
  return entriesOf(repo.read(path));
}
