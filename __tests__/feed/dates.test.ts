import { execFileSync } from 'node:child_process';
import { utimesSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { feed, prepare } from '../../src/index.js';
import { origin, pretendItIs2032, written } from '../support/feeds.js';
import { lines, project, repository } from '../support/project.js';
import { changelogOf } from '../support/samples.js';

pretendItIs2032();

const listing = async (repo, options) =>
  (await written(repo, 'a.json', options)).map(
    ({ title, time }) => `${title} ${time.slice(0, 19).replace('T00:00:00', '')}`,
  );
const ofHeadings = (...headings) => listing(project({ 'CHANGELOG.md': changelogOf(...headings) }));
const tagAt = ({ cwd }, name, time) =>
  execFileSync('git', ['tag', '--message', name, name], { cwd, env: { ...process.env, GIT_COMMITTER_DATE: time } });

function listener() {
  const warnings = [];
  return { warnings, report: { info() {}, warn: (message, { line } = {}) => warnings.push(`${line}: ${message}`) } };
}

describe('a backport', () => {
  const HEADINGS = ['2.1.0 - 2031-02-01', '2.0.0 - 2031-01-01', '1.9.1 - 2031-03-01', '1.9.0 - 2030-06-01'];

  test('leads the feed, and keeps its place in the page and the Markdown', async () => {
    const repo = project({ 'CHANGELOG.md': changelogOf(...HEADINGS) });
    expect(await listing(repo, { limit: 2 })).toEqual(['1.9.1 2031-03-01', '2.1.0 2031-02-01']);
    await feed({ cwd: repo.cwd, paths: ['a.html', 'a.md'], limit: 2, ...origin });
    expect(repo.read('a.html').match(/(?<=<article id=")[^"]+/g)).toEqual(['2.1.0', '1.9.1']);
    expect(repo.read('a.md').match(/(?<=^## )\S+/gm)).toEqual(['2.1.0', '1.9.1']);
  });

  test('is in the Markdown feed that its cut refreshes', async () => {
    const repo = project({
      'CHANGELOG.md': changelogOf(...HEADINGS),
      'changelog.d/fixed/a.md': 'Mended.',
      'tidings.toml': lines('[[feeds]]', 'path = "news.md"', 'limit = 1'),
    });
    await prepare({ cwd: repo.cwd, version: '1.9.2', date: '2031-04-01' });
    expect(repo.read('news.md')).toContain('## 1.9.2');
    expect((await feed({ cwd: repo.cwd, check: true })).result).toBe('passed');
  });

  test("of the same day has its tag's time, in any zone", async () => {
    const repo = repository({ 'CHANGELOG.md': changelogOf('2.0.1 - 2031-03-01', '1.9.1 - 2031-03-01') });
    tagAt(repo, 'v2.0.1', '2031-03-01T09:00:00Z');
    tagAt(repo, 'v1.9.1', '2031-03-01T20:00:00-08:00');
    expect(await listing(repo)).toEqual(['1.9.1 2031-03-02T04:00:00', '2.0.1 2031-03-01T09:00:00']);
  });
});

test('a release with no tag follows the tagged one of its day, and two tags of one second keep their order', async () => {
  const repo = repository({ 'CHANGELOG.md': changelogOf('1.0.2 - 2031-01-02', '1.0.1', '1.0.0 - 2031-01-02') });
  for (const tag of ['v1.0.0', 'v1.0.1']) repo.git('tag', tag);
  expect(await listing(repo)).toEqual(['2', '1', '0'].map((n) => `1.0.${n} 2031-01-02T12:00:0${n}`));
});

describe('a mistyped year', () => {
  test.each([
    ['too early', '1.2.0 - 2029-01-05'],
    ['too late', '1.2.0 - 2031-01-05'],
  ])('that is %s leaves the order alone', async (_name, heading) => {
    expect(
      await ofHeadings('1.4.0 - 2030-03-01', '1.3.0 - 2030-02-01', heading, '1.1.1 - 2029-12-01', '1.1.0 - 2029-06-01'),
    ).toEqual([
      '1.4.0 2030-03-01',
      '1.3.0 2030-02-01',
      '1.2.0 2029-12-01T00:00:01',
      '1.1.1 2029-12-01',
      '1.1.0 2029-06-01',
    ]);
  });

  test("gives way to the tag's date", async () => {
    const repo = repository({
      'CHANGELOG.md': changelogOf('2.0.0 - 2030-01-02', '1.2.0 - 2030-12-01', '1.1.0 - 2030-06-01'),
    });
    repo.git('tag', 'v2.0.0');
    expect((await listing(repo))[0]).toBe('2.0.0 2031-01-02T12:00:00');
  });

  test("leaves a package's order on a monorepo's page alone", async () => {
    const repo = project({
      'package.json': '{"workspaces":["*"]}',
      'a/package.json': '{"name":"a"}',
      'a/CHANGELOG.md': changelogOf('2.0.0 - 2030-01-05', '1.2.0 - 2030-12-01', '1.1.0 - 2030-06-01'),
      'b/package.json': '{"name":"b"}',
      'b/CHANGELOG.md': changelogOf('1.0.0 - 2030-08-01'),
    });
    await feed({ cwd: repo.cwd, paths: ['a.html'], ...origin });
    expect(repo.read('a.html').match(/(?<=<article id=")[^"]+/g)).toEqual(['a@2.0.0', 'a@1.2.0', 'b@1.0.0', 'a@1.1.0']);
  });
});

test('a date in the future warns once, and dates neither its entry nor the feed', async () => {
  const repo = repository({ 'CHANGELOG.md': lines('## 1.1.0 - 2041-01-02', '- b', '## 1.0.0 - 2030-01-01', '- a') });
  const { warnings, report } = listener();
  await feed({ cwd: repo.cwd, paths: ['a.atom', 'a.rss'], report, ...origin });
  expect(warnings).toEqual([expect.stringMatching(/^1: 1\.1\.0 is dated 2041-01-02, which is in the future/)]);
  expect(repo.read('a.atom') + repo.read('a.rss')).not.toContain('2041');
  expect(/<updated>(.*?)</.exec(repo.read('a.atom'))[1]).toBe('2031-01-02T12:00:00.000Z');
});

describe('a release with no date and no tag', () => {
  test('has the time of the commit that first wrote it, through a yank and a rename', async () => {
    const repo = repository({ 'NEWS.md': changelogOf('1.1.0 (unreleased)', '1.0.0', '0.9.0') });
    repo.commit({ 'NEWS.md': changelogOf('1.1.0', '1.0.0', '0.9.0') });
    repo.commit({ 'NEWS.md': changelogOf('1.1.0', '1.0.0 [YANKED]', '0.9.0') });
    repo.commit({ 'NEWS.md': null, 'CHANGELOG.md': repo.read('NEWS.md') });
    expect(await listing(repo)).toEqual([
      '1.1.0 2031-01-03T12:00:00',
      '1.0.0 (yanked) 2031-01-02T12:00:00',
      '0.9.0 2031-01-02',
    ]);
  });

  test('stays below the dated ones when an old changelog is committed whole', async () => {
    const repo = repository({ 'CHANGELOG.md': changelogOf('2.0.0 - 2020-01-01', '1.2.0', '1.1.0') });
    expect(await listing(repo)).toEqual(['2.0.0 2020-01-01T00:00:02', '1.2.0 2020-01-01T00:00:01', '1.1.0 2020-01-01']);
  });

  test('has the day on which the file was saved, where there is no git', async () => {
    const repo = project({ 'CHANGELOG.md': changelogOf('1.0.0') });
    utimesSync(repo.path('CHANGELOG.md'), new Date(), new Date('2030-04-05T10:00:00Z'));
    expect(await listing(repo)).toEqual(['1.0.0 2030-04-05']);
  });
});

test('a feed with no entry is dated by the changelog', async () => {
  const repo = repository({ 'CHANGELOG.md': lines('## Unreleased', '- a') });
  repo.commit();
  await written(repo, 'a.atom');
  expect(repo.read('a.atom')).toContain('<updated>2031-01-02');
});

test('a shallow clone gives the same files as a full one', async () => {
  const changelogs = (...versions) => ({
    'a/CHANGELOG.md': changelogOf(...versions),
    'b b/CHANGELOG.md': changelogOf(...versions),
  });
  const repo = repository({
    'package.json': '{"workspaces":["*"]}',
    'a/package.json': '{"name":"a"}',
    'b b/package.json': '{"name":"b"}',
    ...changelogs('1.0.0'),
  });
  tagAt(repo, 'a@1.0.0', '2031-01-02T15:00:00Z');
  repo.commit(changelogs('1.1.0', '1.0.0'));
  repo.commit();
  const clone = repo.withRemote().checkout();
  const { warnings, report } = listener();
  for (const { cwd } of [repo, clone]) await feed({ cwd, paths: ['a.atom', 'a.html'], report, ...origin });
  expect([clone.snapshot(), warnings]).toEqual([repo.snapshot(), []]);
  expect(await listing(clone)).toEqual([
    'a 1.1.0 2031-01-03T12:00:00',
    'b 1.1.0 2031-01-03T12:00:00',
    'a 1.0.0 2031-01-02T15:00:00',
    'b 1.0.0 2031-01-02T12:00:00',
  ]);
});

describe('a damaged release', () => {
  const DAMAGED = lines('## 1.1.0 - 2031-02-01', '<<<<<<< HEAD', '- a', '=======', '- b', '>>>>>>> topic');

  test.each([true, false])('is left out with one warning (dry run: %s)', async (dryRun) => {
    const repo = project({ 'CHANGELOG.md': `${DAMAGED}\n## 1.0.0 - 2031-01-01\n\n- Sound.\n` });
    const { warnings, report } = listener();
    await feed({ cwd: repo.cwd, paths: ['a.atom', 'a.html', 'a.md'], dryRun, report, ...origin });
    expect(warnings).toEqual([expect.stringMatching(/^2: .*conflict.*1\.1\.0/)]);
    const texts = repo.list().flatMap((path) => (path.startsWith('a.') ? repo.read(path) : []));
    expect(texts.map((text) => text.includes('Sound.') && !text.includes('1.1.0'))).toEqual(
      dryRun ? [] : [true, true, true],
    );
  });

  test('never empties a feed', async () => {
    const repo = project({ 'CHANGELOG.md': changelogOf('1.1.0') });
    await written(repo, 'a.atom');
    await expect(written(repo.write({ 'CHANGELOG.md': DAMAGED }), 'a.atom')).rejects.toThrow('would be emptied');
  });
});

test.each([
  ['**Yanked.** It loses data.', true],
  ['YANKED: it loses data.', true],
  ['- Yanked because it loses data.', true],
  ['**YANKED** It loses data.', true],
  ['> [!WARNING]\n> This release was yanked.', true],
  ['Released 2031-01-01\n\n_Yanked from the registry._', true],
  ['- Yanked crates are skipped.', false],
  ['- Faster.\n- Yanked: a new filter.', false],
])('notes that open with %j mark the release as yanked: %s', async (notes, isYanked) => {
  const [{ title }] = await written(project({ 'CHANGELOG.md': `## 1.0.0\n\n${notes}\n` }), 'a.atom');
  expect(title).toBe(isYanked ? '1.0.0 (yanked)' : '1.0.0');
});
