import { describe, expect, test } from 'vitest';
import { next, prepare } from '../../src/index.js';
import { project, repository } from '../support/project.js';

const log = (version, pending = '') => `# Changelog\n\n${pending}## ${version} - 2031-01-02\n\n- Earlier.\n`;
const member = (name, dependencies = {}) => ({
  [`packages/${name}/package.json`]: JSON.stringify({ name, version: '1.2.0', dependencies }),
  [`packages/${name}/CHANGELOG.md`]: log('1.2.0'),
});
const change = (name, category) => ({
  [`packages/${name}/changelog.d/${category}/${category}.md`]: `A ${category}.\n`,
});
const WORKSPACE = {
  'package.json': '{ "private": true, "workspaces": ["packages/*"] }',
  ...member('core'),
  ...member('cli', { core: '^1.2.0' }),
};

async function cut({ cwd }, options) {
  const warnings = [];
  const report = { info: () => {}, warn: (message) => warnings.push(message) };
  const { releases = [] } = await prepare({ cwd, report, ...options });
  return { tags: releases.map(({ tag }) => tag).sort(), warnings: warnings.join('\n') };
}

test.each([
  ['- **Breaking:** Ports are numbers.', '2.0.0'],
  ['### Fixed\n\n- Parser\n  - [BREAKING] Tabs are refused.', '2.0.0'],
  ['### Fixed\n\n- Tabs are read.\n\n**Breaking changes:** none', '1.2.1'],
  ['- **Breaking:** No longer reads tabs.', '2.0.0'],
  ['### Fixed\n\n- Line breaking is right again.', '1.2.1'],
  ['### Fixed\n\n- The sample prints:\n\n  ```\n\n  BREAKING: x\n  ```', '1.2.1'],
])('%j leads to %s', async (entry, version) => {
  const { cwd } = project({ 'CHANGELOG.md': log('1.2.0', `## Unreleased\n\n${entry}\n\n`) });
  expect((await next({ cwd })).version).toBe(version);
});

test('a fragment that is labelled as breaking counts so, and a heading that is too small for it gets a warning', async () => {
  const files = { 'changelog.d/changed/a.md': '**Breaking:** Ports are numbers.\n', 'CHANGELOG.md': log('1.2.0') };
  expect((await cut(project(files))).tags).toEqual(['v2.0.0']);
  const setAside = await cut(project({ ...files, 'CHANGELOG.md': log('1.2.0', '## 1.3.0 (unreleased)\n\n') }));
  expect(setAside).toEqual({ tags: ['v1.3.0'], warnings: expect.stringContaining('1.3.0 is too small') });
});

test('a named version with a summary needs nothing else pending', async () => {
  const folder = project({ 'CHANGELOG.md': log('0.9.0') });
  expect((await cut(folder, { version: '1.0.0' })).tags).toEqual([]);
  expect((await cut(folder, { version: '1.0.0', summary: 'Stable at last.' })).tags).toEqual(['v1.0.0']);
  expect(folder.read('CHANGELOG.md')).toMatch(/## 1\.0\.0.*\n\nStable at last\.\n\n## 0\.9\.0/);
});

describe('in a workspace', () => {
  test('a version is for the package that it names', async () => {
    const folder = project({ ...WORKSPACE, ...change('core', 'fixed'), ...change('cli', 'added') });
    expect((await cut(folder, { version: 'core@1.5.0' })).tags).toEqual(['cli@1.3.0', 'core@1.5.0']);
  });

  test('a named package with nothing pending is not dropped in silence', async () => {
    const files = { ...WORKSPACE, ...change('core', 'fixed') };
    for (const options of [{ version: 'cli@2.0.0' }, { packages: ['core', 'cli'] }])
      expect(await cut(project(files), options)).toEqual({
        tags: ['core@1.2.1'],
        warnings: expect.stringContaining('cli is not released'),
      });
  });

  test('the follower of a candidate is a candidate, and final ends both', async () => {
    const repo = repository({ ...WORKSPACE, ...change('core', 'breaking'), ...change('cli', 'fixed') });
    expect((await cut(repo, { version: 'core@2.0.0-beta.1', tag: true })).tags).toEqual([
      'cli@1.2.1-beta.1',
      'core@2.0.0-beta.1',
    ]);
    expect((await cut(repo, { version: 'final', tag: true })).tags).toEqual(['cli@1.2.1', 'core@2.0.0']);
    expect((await cut(repo, { version: 'final' })).tags).toEqual([]);
  });

  test('a package that becomes stable takes the candidate that it requires along, or says that it cannot', async () => {
    const repo = repository({ ...WORKSPACE, ...change('core', 'breaking'), ...change('cli', 'added') });
    await cut(repo, { pre: 'rc', tag: true });
    repo.commit(change('cli', 'fixed'));
    const alone = await cut(repo, { package: 'cli', dryRun: true });
    expect(alone.warnings).toContain('cli 1.3.0 is stable, but requires the prerelease core 2.0.0-rc.1');
    expect(await cut(repo)).toEqual({ tags: ['cli@1.3.0', 'core@2.0.0'], warnings: '' });
    expect(repo.read('packages/cli/package.json')).not.toContain('rc');
    expect(repo.read('packages/cli/CHANGELOG.md').split('## 1.3.0-rc.1')[0]).toContain('Requires core 2.0.0.\n');
  });

  test.each([
    [{}, ['cli@1.2.1-beta.1']],
    [{ private: true }, ['cli@1.2.1']],
  ])("a sibling's beta is not made final for a package with %j that never was a candidate", async (more, tags) => {
    const folder = project({
      ...WORKSPACE,
      ...change('cli', 'fixed'),
      'packages/core/package.json': '{ "name": "core", "version": "2.0.0-beta.1" }',
      'packages/core/CHANGELOG.md': log('2.0.0-beta.1'),
      'packages/cli/package.json': JSON.stringify({
        name: 'cli',
        version: '1.2.0',
        dependencies: { core: '2.0.0-beta.1' },
        ...more,
      }),
    });
    expect(await cut(folder)).toEqual({ tags, warnings: '' });
  });
});
