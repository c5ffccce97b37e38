import { describe, expect, test } from 'vitest';
import { feed, prepare } from '../../src/index.js';
import { entriesOf, HOME, origin, pretendItIs2032, written } from '../support/feeds.js';
import { LAYOUT_SAMPLES } from '../support/layouts.js';
import { lines, project, repository } from '../support/project.js';
import { CHANGELOG, changelogOf } from '../support/samples.js';

pretendItIs2032();

describe.each(['releases.atom', 'site/rss.xml', 'feed.json'])('%s', (path) => {
  test('has an entry for each release, dated by its heading, else its tag, else the release before', async () => {
    const text = lines(
      '## Unreleased',
      '- x',
      '## 1.2.0',
      '- c',
      '## 1.1.0',
      '- [b](b.md)',
      '## 1.0.0 - 2030-05-06 [YANKED]',
      '- a',
    );
    const repo = repository({ 'CHANGELOG.md': text });
    repo.git('tag', 'v1.1.0');
    expect(await written(repo, path)).toMatchObject([
      {
        id: 'urn:tidings:acme/widget:1.2.0',
        title: '1.2.0',
        date: '2031-01-02',
        link: `${HOME}/blob/HEAD/CHANGELOG.md`,
      },
      {
        date: '2031-01-02',
        link: `${HOME}/releases/tag/v1.1.0`,
        html: expect.stringContaining(`"${HOME}/blob/v1.1.0/b.md"`),
      },
      { title: '1.0.0 (yanked)', date: '2030-05-06' },
    ]);
  });

  test('is valid and harmless whatever the notes hold', async () => {
    const notes =
      '<script>a()</script>\n\n[b](javascript:b()) ]]> ]]> \u0001\u001b&#8; `]]>` עברית 日本語 🎉 <img src=x onerror=c()>';
    const repo = project({ 'CHANGELOG.md': `## 1.0.0\n${notes}\n\n## 0.9.0\n- a` });
    const [{ html }, older] = await written(repo, path);
    expect(html).toContain('עברית 日本語 🎉');
    expect(html).not.toMatch(/<script|javascript:|onerror|\]\]>/);
    expect(repo.read(path)).not.toMatch(/[^\P{Cc}\n]/u);
    expect(older.title).toBe('0.9.0');
  });

  test('gives the releases of one day times in their order, which a later release leaves alone', async () => {
    const repo = project({ 'CHANGELOG.md': changelogOf('1.0.1 - 2031-01-05', '1.0.0 - 2031-01-05') });
    const times = async () => (await written(repo, path, { limit: 2 })).map(({ time }) => time);
    expect(await times()).toEqual(['2031-01-05T00:00:01.000Z', '2031-01-05T00:00:00.000Z']);
    repo.write({ 'CHANGELOG.md': changelogOf('1.0.2 - 2031-01-05', '1.0.1 - 2031-01-05', '1.0.0 - 2031-01-05') });
    expect(await times()).toEqual(['2031-01-05T00:00:02.000Z', '2031-01-05T00:00:01.000Z']);
  });

  test('states its language, and leaves prereleases out before it counts', async () => {
    const repo = project({ 'CHANGELOG.md': changelogOf('2.0.0-rc.1', '1.1.0', '1.0.0') });
    const language = () => /(?:xml:lang="|<language>|"language": ")([\w-]+)/.exec(repo.read(path))[1];
    expect([(await written(repo, path)).length, language()]).toEqual([3, 'en']);
    const settings = lines('[[feeds]]', `path = "${path}"`, 'language = "pt-BR"', 'prereleases = false', 'limit = 1');
    repo.write({ 'tidings.toml': settings });
    expect([await written(repo, path), language()]).toMatchObject([[{ title: '1.1.0' }], 'pt-BR']);
  });

  test('keeps its ids when releases are added or corrected, and the repository is renamed', async () => {
    const repo = project({ 'CHANGELOG.md': changelogOf('1.0.0') });
    const [{ id }] = await written(repo, path);
    repo.write({ 'CHANGELOG.md': changelogOf('1.1.0', '[v1.0.0] - 2031-01-01') });
    expect((await written(repo, path, { sourceRepository: 'other/name' }))[1].id).toBe(id);
  });
});

test('the same input gives the same bytes, and check says when a file is stale', async () => {
  const paths = ['a.atom', 'a.rss', 'a.json', 'a.html', 'a.md'];
  const [first, second] = [0, 1].map(() => project({ 'CHANGELOG.md': changelogOf('1.0.0 - 2031-01-01') }));
  const run = async ({ cwd }, check) => (await feed({ cwd, paths, check })).result;
  expect([await run(first), await run(second, true), await run(second), await run(second)]).toEqual([
    'created',
    'failed',
    'created',
    'unchanged',
  ]);
  expect(first.snapshot()).toEqual(second.snapshot());
  expect(await run(first, true)).toBe('passed');
});

test('settings give the paths and limits, and entries link to the page', async () => {
  const settings = lines('[[feeds]]', 'path = "a.atom"', 'limit = 1', '[[feeds]]', 'path = "index.html"');
  const repo = project({ 'CHANGELOG.md': CHANGELOG, 'tidings.toml': settings });
  await feed({ cwd: repo.cwd, url: 'https://example.com/news' });
  expect(entriesOf(repo.read('a.atom'))).toMatchObject([{ link: 'https://example.com/news/index.html#1.2.0' }]);
});

test('each language of a history gets a feed', async () => {
  const repo = project(LAYOUT_SAMPLES.multilingual.setup);
  const [english] = await written(repo, 'releases.atom');
  const [german] = entriesOf(repo.read('releases.de.atom'));
  expect([english.html, german.html]).toEqual([expect.stringContaining('Old.'), expect.stringContaining('Alt.')]);
  expect(german.id).not.toBe(english.id);
});

test('hew fragments give a feed', async () => {
  const repo = repository({ 'changelogs.d/fixes/a.md': 'Mended.' });
  repo.git('tag', 'v1.0.0');
  expect(await written(repo, 'a.atom')).toMatchObject([{ title: '1.0.0', html: expect.stringContaining('Mended.') }]);
});

test.each(['CHANGELOG.md', 'README.md', 'HISTORY.md', 'package.json', 'index.html', 'page.md'])(
  '%s is never replaced by a feed',
  async (path) => {
    const files = {
      'CHANGELOG.md': CHANGELOG,
      'README.md': '# Widget 2.0',
      'package.json': '{"name":"a"}',
      'index.html': '<h1>Mine</h1>',
      'HISTORY.md': CHANGELOG,
      'page.md': '---\ntitle: Releases\n---\n\nMine.',
    };
    await expect(feed({ cwd: project(files).cwd, paths: [path] })).rejects.toThrow('would be replaced');
  },
);

test('a feed is never emptied, nor taken for the changelog', async () => {
  const settings = lines('[[feeds]]', 'path = "RELEASES.md"', 'limit = 1');
  const { cwd } = project({ 'docs/CHANGELOG.md': CHANGELOG, 'tidings.toml': settings });
  expect([(await feed({ cwd })).result, (await feed({ cwd })).result]).toEqual(['created', 'unchanged']);
  await expect(feed({ cwd, changelog: 'docs/CHANGELOG.md', versionFormat: '^x$' })).rejects.toThrow(
    'No release was found',
  );
});

test('addresses keep subfolders, pictures are absolute, and an unfinished section is left out', async () => {
  const text = lines('## 1.1.0-SNAPSHOT', '## 1.0.0', '<picture><source srcset="dark.png"><img src="a.png"></picture>');
  const repo = project({ 'CHANGELOG.md': text });
  await feed({ cwd: repo.cwd, paths: ['site/index.html', 'site/f/a.atom'], url: 'https://example.com/w', ...origin });
  expect(repo.read('site/index.html')).toContain('href="https://example.com/w/f/a.atom"');
  expect(entriesOf(repo.read('site/f/a.atom'))).toMatchObject([
    { html: expect.stringContaining(`srcset="${HOME}/raw/HEAD/dark.png"`) },
  ]);
});

test.each(['##1.0.0', '<h2>1.0.0</h2>'])('a Markdown feed that opens with %s is known as ours', async (heading) => {
  const { cwd } = project({ 'CHANGELOG.md': `${heading}\n\n### Added\n\n- a\n` });
  await feed({ cwd, paths: ['a.md'] });
  expect((await feed({ cwd, paths: ['a.md'] })).result).toBe('unchanged');
});

test("a package's release keeps its id when another package reaches that version", async () => {
  const repo = project({
    'CHANGELOG.md': lines('## cli 1.0.0 - 2031-01-01', '## cli 0.9.0', '## core 0.2.0', '## core 0.1.0'),
  });
  const ids = async () =>
    Object.fromEntries((await written(repo, 'a.atom')).map(({ id, title }) => [title, id.split(':').at(-1)]));
  const before = await ids();
  repo.write({ 'CHANGELOG.md': repo.read('CHANGELOG.md').replace('## core', '## core 1.0.0 - 2031-02-01\n$&') });
  expect(await ids()).toEqual({ ...before, 'core 1.0.0': 'core%401.0.0' });
});

test.each([
  ['Released on 2031-01-02 by the team.', '2031-01-02'],
  ['_January 2, 2031_', '2031-01-02'],
  [':Date: 2031-01-02 10:00 UTC', '2031-01-02'],
  ['The old API goes away on 2031-06-01.', '2030-01-01'],
])('notes that open with %j date their entry %s', async (line, date) => {
  const repo = project({ 'CHANGELOG.md': `## 1.0.0\n\n${line}\n\n## 0.9.0 - 2030-01-01\n` });
  expect((await written(repo, 'a.atom'))[0].date).toBe(date);
});

test('a heading with several versions keeps its id when another follows', async () => {
  const repo = project({ 'CHANGELOG.md': changelogOf('6.5.{13,14}', '6.5.{10,11,12}') });
  expect((await written(repo, 'a.atom')).map(({ id }) => id.split(':').at(-1))).toEqual(['6.5.14', '6.5']);
});

test('JSON Feed is version 1.1', async () => {
  const repo = project({ 'CHANGELOG.md': changelogOf('1.0.0') });
  await written(repo, 'a.json');
  expect(JSON.parse(repo.read('a.json'))).toMatchObject({
    version: 'https://jsonfeed.org/version/1.1',
    authors: [{ name: 'acme' }],
  });
});

test('an unfinished section stays out wherever it stands, unless it has a tag or lies in the past', async () => {
  const text = lines(
    ...['## 3.1.0', 'Unreleased', '## 3.0.1', '*Not yet released*', '## 3.0.0 - 2031-03-01', '- a'],
    ...['## 2.0.2 - 2031-xx-xx', '- b', '## 2.0.1', 'Unreleased', '## 2.0.0', 'Unreleased', '## 1.0.0 - 2029-??-??'],
  );
  const repo = repository({ 'CHANGELOG.md': text });
  repo.git('tag', 'v2.0.0');
  expect((await written(repo, 'a.atom')).map(({ title }) => title)).toEqual(['3.0.0', '2.0.0', '1.0.0']);
});

test.each([
  ['CHANGELOG.md', `## [1.0.0](${HOME}/compare/a...b) - 2031-01-01\n\n- a`],
  ['CHANGELOG.md', '## [1.0.0]\n\n- a\n\n[1.0.0]: ../../compare/a...b'],
  ['CHANGES.rst', `1.0.0_\n------\n\n- a\n\n.. _1.0.0: ${HOME}/compare/a...b`],
])("a heading's compare link is kept: %s %j", async (file, text) => {
  const [{ html }] = await written(project({ [file]: text }), 'a.atom');
  expect(html).toContain(`<a href="${HOME}/compare/a...b">`);
});

test("a Markdown feed keeps its line ends and its settings, and is up to date after a release's cut", async () => {
  const repo = project({
    'CHANGELOG.md': changelogOf('1.1.0-rc.1', '1.0.0'),
    'changelog.d/fixed/a.md': 'Mended.',
    'news.md': '## 1.0.0\r\n',
    'tidings.toml': lines('[[feeds]]', 'path = "news.md"', 'prereleases = false'),
  });
  const hasOnlyCrlf = () => !/(?<!\r)\n/.test(repo.read('news.md'));
  await feed({ cwd: repo.cwd });
  expect(hasOnlyCrlf()).toBe(true);
  await prepare({ cwd: repo.cwd, version: '1.1.0' });
  expect([
    hasOnlyCrlf(),
    repo
      .read('news.md')
      .match(/1\.\d\.0[-\w.]*/g)
      .includes('1.1.0'),
  ]).toEqual([true, true]);
  expect(repo.read('news.md')).not.toContain('## 1.1.0-rc.1');
  expect((await feed({ cwd: repo.cwd, check: true })).result).toBe('passed');
});
