import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { HOME, written } from '../support/feeds.js';
import { lines, project } from '../support/project.js';

const READ = `
import feedparser, json, sys, time
read = feedparser.parse(sys.stdin.buffer.read())
day = lambda parsed: time.strftime('%Y-%m-%d', parsed)
print(json.dumps({
  'fault': str(read.get('bozo_exception', '')), 'version': read.version, 'title': read.feed.title,
  'updated': day(read.feed.updated_parsed),
  'entries': [{'id': e.id, 'title': e.title, 'link': e.link, 'date': day(e.published_parsed), 'html': e.summary} for e in read.entries],
}))`;

const CHANGELOG = lines(
  ...[
    '## 2.0.0 - 2021-01-01 [YANKED]',
    '- A <script> no longer runs. Upgrade.',
    '- `]]>` & `]]>` \u0001 עברית 日本語 🎉',
  ],
  ...['## 1.9.1 - 2021-03-01', '- See [the guide](docs/guide.md).', '## 1.9.0 - 2020-06-01'],
);

test.each([
  ['a.atom', 'atom10'],
  ['a.rss', 'rss20'],
])("Python's feedparser reads %s as the other parser does", async (path, version) => {
  const repo = project({ 'CHANGELOG.md': CHANGELOG });
  const entries = await written(repo, path);
  const read = JSON.parse(
    execFileSync('feedparser-python', ['-c', READ], { input: repo.bytes(path), encoding: 'utf8' }),
  );
  expect(read).toMatchObject({ fault: '', version, title: 'widget releases', updated: '2021-03-01' });
  expect(read.entries).toMatchObject(entries.map(({ id, title, link, date }) => ({ id, title, link, date })));
  expect(read.entries.map(({ title }) => title)).toEqual(['1.9.1', '2.0.0 (yanked)', '1.9.0']);
  expect(read.entries[0].html).toContain(`href="${HOME}/blob/HEAD/docs/guide.md"`);
  expect(read.entries[1].html).toMatch(/script(?:>|&gt;) no longer runs\. Upgrade\..*עברית 日本語 🎉/s);
});
