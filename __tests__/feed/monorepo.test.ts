import { describe, expect, test } from 'vitest';
import { feed } from '../../src/index.js';
import { HOME, origin, pretendItIs2032, written } from '../support/feeds.js';
import { lines, project, repository } from '../support/project.js';

const WORKSPACE = {
  'package.json': '{"private":true,"workspaces":["packages/*"]}',
  'packages/cli/package.json': '{"name":"@acme/cli"}',
  'packages/cli/CHANGELOG.md': lines('## 1.1.0 - 2031-03-01', '- [Flags][1]', '## 1.0.0 - 2030-01-01', '', '[1]: a.md'),
  'packages/core/package.json': '{"name":"core"}',
  'packages/core/CHANGELOG.md': lines('## 1.0.0', '- [Engine][1], see [1]', '', '[1]: b.md'),
  'packages/bare/package.json': '{"name":"bare"}',
};
const ROOT = { 'CHANGELOG.md': lines('## 5.0.0 - 2029-01-01', '- Root.') };
const field = (entries, name) => entries.map((entry) => entry[name]);

pretendItIs2032();

describe.each(['a.atom', 'a.rss', 'a.json'])('%s', (path) => {
  test("holds every package's releases by date, each with its name, tag and folder", async () => {
    const repo = repository(WORKSPACE);
    repo.git('tag', 'core@1.0.0');
    expect(await written(repo, path)).toMatchObject([
      { title: '@acme/cli 1.1.0', html: expect.stringContaining(`${HOME}/blob/HEAD/packages/cli/a.md`) },
      { title: 'core 1.0.0', date: '2031-01-02', link: `${HOME}/releases/tag/core%401.0.0` },
      { title: '@acme/cli 1.0.0' },
    ]);
  });

  test("keeps the root's ids under all, and gives a member the ids of its own feed", async () => {
    const repo = project({ ...WORKSPACE, ...ROOT });
    const [root, ...others] = await written(repo, path);
    const [core] = await written(repo, `own/${path}`, { package: 'core' });
    const all = await written(repo, path, { all: true });
    expect(others).toEqual([]);
    expect(all.slice(-2)).toMatchObject([
      { id: root.id, title: 'widget 5.0.0' },
      { id: core.id, title: 'core 1.0.0' },
    ]);
    expect(field(await written(repo, path), 'id')).toEqual([root.id]);
  });

  test('keeps its ids when the repository is renamed and its newest package goes', async () => {
    const repo = project(WORKSPACE);
    const before = field(await written(repo, path), 'id');
    repo.write({ 'packages/cli': null });
    expect(field(await written(repo, path, { sourceRepository: 'other/name' }), 'id')).toEqual(before.slice(-1));
  });
});

test('packages with no dates take turns, so that a limit leaves none out', async () => {
  const repo = project({ ...WORKSPACE, 'packages/cli/CHANGELOG.md': lines('## 3.0.0', '## 2.0.0', '## 1.0.0') });
  expect(field(await written(repo, 'a.atom', { limit: 2 }), 'title')).toEqual(['@acme/cli 3.0.0', 'core 1.0.0']);
});

test('a Markdown feed names the packages, and keeps apart the link labels that they share', async () => {
  const repo = project(WORKSPACE);
  const run = async () => (await feed({ cwd: repo.cwd, paths: ['docs/latest.md'], ...origin })).result;
  expect([await run(), await run()]).toEqual(['created', 'unchanged']);
  expect(repo.read('docs/latest.md').split(/\n+/)).toEqual([
    ...['## @acme/cli 1.1.0 - 2031-03-01', '- [Flags][1]', '## @acme/cli 1.0.0 - 2030-01-01'],
    ...['## core 1.0.0', '- [Engine][1-3], see [1][1-3]', '[1]: a.md', '[1-3]: b.md', ''],
  ]);
});

test("a member's changelog is never replaced by the feed", async () => {
  const paths = ['packages/core/CHANGELOG.md'];
  await expect(feed({ cwd: project(WORKSPACE).cwd, paths })).rejects.toThrow('the changelog itself');
});

test('a file for each version gives one feed, in any format', async () => {
  const repo = project({
    'docs/releases/1.9.0.md': lines('# Widget 1.9.0', '', '## Fixed', '', '- Old.'),
    'docs/releases/1.10.0.md': lines('## Added', '', '- [New](a.md).'),
  });
  expect(await written(repo, 'a.atom')).toMatchObject([
    { title: '1.10.0', html: expect.stringContaining(`${HOME}/blob/HEAD/docs/releases/a.md`) },
    { title: '1.9.0', html: expect.stringContaining('Old.') },
  ]);
  const run = async () => (await feed({ cwd: repo.cwd, paths: ['site/latest.md'] })).result;
  expect([await run(), await run()]).toEqual(['created', 'unchanged']);
  expect(repo.read('site/latest.md').match(/^## \d.*/gm)).toEqual(['## 1.10.0', '## 1.9.0']);
});
