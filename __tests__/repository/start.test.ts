import { expect, test } from 'vitest';
import { init, prepare } from '../../src/index.js';
import { repository } from '../support/project.js';
import { log } from './shapes.js';

const npm = (folder, name, version, more) => ({
  [`${folder}/package.json`]: JSON.stringify({ name, version, ...more }),
});
const fix = (folder) => ({ [`${folder}/changelog.d/fixed/a.md`]: 'Mended.\n' });
const pending = (name, version) => log(name, version).replace('## Unreleased\n', '$&\n- Mended.\n');
const ROOT = { ...npm('.', 'app', '5.0.0'), 'CHANGELOG.md': pending('app', '5.0.0') };

test.each([
  [
    'notes in its docs and no manifest',
    { 'sub/docs/CHANGELOG.md': pending('sub', '0.4.0') },
    ['sub-v0.4.0'],
    {},
    'sub-v0.4.1',
  ],
  [
    'settings of its own',
    {
      'tidings.toml': 'calendar = "YYYY.MM.MICRO"',
      'sub/tidings.toml': '',
      ...npm('sub', 'sub', '1.2.0'),
      ...fix('sub'),
    },
    ['sub-v1.2.0'],
    {},
    'sub-v1.2.1',
  ],
  [
    "a member named like one of the root's",
    {
      ...npm('core', 'core', '0.5.0'),
      ...fix('core'),
      ...npm('sub', 'sub', '3.0.0', { workspaces: ['core'] }),
      ...fix('sub'),
      ...npm('sub/core', '@sub/core', '2.0.0'),
      ...fix('sub/core'),
    },
    ['core@0.5.0', 'sub@3.0.0', '@sub/core@2.0.0'],
    { package: 'core' },
    '@sub/core@2.0.1',
  ],
])('a chosen folder with %s is a project of its own', async (_name, files, tags, options, tag) => {
  const repo = repository({ ...ROOT, ...files });
  for (const name of ['v5.0.0', ...tags]) repo.git('tag', name);
  expect((await prepare({ cwd: repo.path('sub'), ...options })).tag).toBe(tag);
});

test("a project in a subfolder does not count on from another product's tags", async () => {
  const repo = repository({ ...npm('web', 'web', '0.2.0'), 'web/CHANGELOG.md': pending('web', '0.2.0') });
  repo.git('tag', 'v1.4.0');
  expect((await prepare({ cwd: repo.path('web') })).version).toBe('0.2.1');
});

test('init sets up the folder that it is given, and from a plain subfolder the project', async () => {
  const repo = repository({ ...ROOT, 'tools/run.sh': '' });
  const { changes } = await init({ cwd: repo.path('tools'), workflows: ['none'], dryRun: true });
  expect(changes.map(({ path }) => path)).toContain('tools/CHANGELOG.md');
  await repo.output('init --workflows none', { cwd: repo.path('tools') });
  expect([repo.has('changelog.d'), repo.list('tools')]).toEqual([true, ['tools/run.sh']]);
});

test("in a member's folder, --all says that it covers only that one", async () => {
  const members = ['a', 'b'].map((name) => ({ ...npm(name, name, '1.0.0'), ...fix(name) }));
  const repo = repository(Object.assign({ 'package.json': '{ "workspaces": ["a", "b"] }' }, ...members));
  const { stdout, stderr } = await repo.cli('next --all', { cwd: repo.path('a') });
  expect([stdout, stderr]).toEqual(['a@1.0.1\n', expect.stringContaining('--all covers only that package')]);
});
