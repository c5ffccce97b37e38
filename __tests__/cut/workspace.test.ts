import { describe, expect, test } from 'vitest';
import { next, prepare, preview, validate } from '../../src/index.js';
import { lines, project, repository } from '../support/project.js';
import { date } from './preparing.js';
import { changelogAt, fragment, listener, npmWorkspace } from './workspaces.js';

const TWO = {
  ...npmWorkspace({ core: {}, cli: {}, idle: {} }),
  ...fragment('core', 'added', 'Exports.'),
  ...fragment('cli', 'fixed', 'Mended.'),
};
const CHAIN = {
  ...npmWorkspace({
    core: {},
    pinned: { dependencies: { core: '1.2.0' } },
    outer: { dependencies: { pinned: '1.2.0' } },
    loose: { dependencies: { core: '^1.0.0' } },
    tester: { devDependencies: { core: '1.2.0' } },
  }),
  ...fragment('core', 'added', 'Exports.'),
};
const tagsOf = ({ releases }) => releases.map(({ tag }) => tag).sort();
const manifest = (repo, name) => JSON.parse(repo.read(`packages/${name}/package.json`));

describe('many packages', () => {
  test.each([{}, { all: true }, { packages: ['core', 'cli'] }])(
    'get one commit and a tag each, with %j',
    async (choice) => {
      const repo = repository(TWO);
      const outcome = await prepare({ cwd: repo.cwd, date, tag: true, ...choice });
      expect(outcome.version).toBeUndefined();
      expect(repo.git('tag', '--points-at', 'HEAD')).toBe('cli@1.2.1\ncore@1.3.0');
      expect(repo.git('rev-list', '--count', 'HEAD')).toBe('2');
      expect(repo.git('status', '--porcelain')).toBe('');
      expect(repo.git('tag', '--list', '--format=%(contents)', 'cli@*')).toBe('### Fixed\n\n- Mended.');
      expect(manifest(repo, 'idle').version).toBe('1.2.0');
    },
  );

  test('get sound annotated tags by the dozen, each in its own spelling', async () => {
    const names = Array.from({ length: 12 }, (_, index) => `p${index}`);
    const pending = Object.assign({}, ...names.map((name) => fragment(name, 'fixed', `Mended ${name}.`)));
    const repo = repository({ ...npmWorkspace(Object.fromEntries(names.map((name) => [name, {}]))), ...pending });
    repo.git('tag', 'p1-v1.2.0');
    await prepare({ cwd: repo.cwd, tag: true });
    expect(repo.git('tag', '--points-at', 'HEAD').split('\n')).toHaveLength(12);
    expect(repo.git('tag', '--list', '--format=%(taggername) %(contents)', 'p1-v1.2.1')).toBe(
      'Test ### Fixed\n\n- Mended p1.',
    );
    expect(repo.git('fsck', '--strict', '--no-dangling')).toBe('');
    expect(repo.git('log', '-1', '--format=%s')).toBe('Release 12 packages');
  });

  test('wait for --all where the root has a changelog', async () => {
    const { cwd } = project({ ...TWO, 'CHANGELOG.md': changelogAt('3.0.0'), 'changelog.d/fixed/a.md': 'Top.' });
    expect(await next({ cwd })).toEqual({ version: '3.0.1', bump: 'patch' });
    expect((await next({ cwd, all: true })).releases).toEqual([
      { package: null, version: '3.0.1' },
      { package: 'cli', version: '1.2.1' },
      { package: 'core', version: '1.3.0' },
    ]);
  });

  test('are previewed and validated together', async () => {
    const repo = project(TWO);
    expect((await preview({ cwd: repo.cwd })).notes).toBe(
      '## cli@1.2.1\n\n### Fixed\n\n- Mended.\n\n## core@1.3.0\n\n### Added\n\n- Exports.',
    );
    repo.write(fragment('idle', 'fxied', 'Slip.'));
    expect((await validate({ cwd: repo.cwd })).problems).toMatchObject([
      { file: 'packages/idle/changelog.d/fxied/a.md' },
    ]);
    expect((await validate({ cwd: repo.cwd, packages: ['core', 'cli'] })).result).toBe('passed');
  });

  test('stay as they are when one of them cannot be cut', async () => {
    const repo = repository(TWO);
    repo.git('tag', 'core@1.3.0');
    await expect(prepare({ cwd: repo.cwd, tag: true, version: '1.3.0' })).rejects.toThrow(
      '"core@1.3.0" already exists',
    );
    expect(repo.snapshot()).toEqual(TWO);
  });

  test('fill the commit message with lists', async () => {
    const repo = repository({ ...TWO, 'tidings.toml': 'commit-message = "chore: {package} at {version} ({tag})"' });
    await prepare({ cwd: repo.cwd, commit: true });
    expect(repo.git('log', '-1', '--format=%B')).toBe('chore: cli, core at 1.2.1, 1.3.0 (cli@1.2.1, core@1.3.0)');
  });

  test('are pushed together, or nothing is left of the cut', async () => {
    const repo = repository(TWO);
    const remote = repo.withRemote();
    const other = remote.checkout([]);
    other.commit({ 'other.txt': '' });
    other.git('push', '--quiet');
    await expect(prepare({ cwd: repo.cwd, push: true })).rejects.toThrow('moved');
    expect([repo.git('tag'), remote.git('tag'), repo.git('status', '--porcelain')]).toEqual(['', '', '']);
    expect(repo.snapshot()).toEqual(TWO);
    repo.git('pull', '--quiet');
    await prepare({ cwd: repo.cwd, push: true });
    expect(remote.git('tag', '--points-at', 'main')).toBe('cli@1.2.1\ncore@1.3.0');
  });
});

describe('siblings', () => {
  test('whose requirement no longer fits get a patch release, through the graph', async () => {
    const repo = project(CHAIN);
    const foretold = (await next({ cwd: repo.cwd })).version;
    expect(tagsOf(await prepare({ cwd: repo.cwd, date }))).toEqual(['core@1.3.0', 'outer@1.2.1', 'pinned@1.2.1']);
    expect(foretold.split('\n').sort()).toEqual(['core@1.3.0', 'outer@1.2.1', 'pinned@1.2.1']);
    expect(repo.read('packages/outer/CHANGELOG.md')).toContain(
      `## 1.2.1 - ${date}\n\n### Changed\n\n- Requires pinned 1.2.1.\n`,
    );
    expect(manifest(repo, 'outer')).toMatchObject({ version: '1.2.1', dependencies: { pinned: '1.2.1' } });
    expect(manifest(repo, 'tester')).toMatchObject({ version: '1.2.0', devDependencies: { core: '1.3.0' } });
  });

  test('follow a prerelease with one, and its final version with theirs', async () => {
    const { cwd } = project(CHAIN);
    expect(tagsOf(await prepare({ cwd, pre: 'rc' }))).toEqual([
      'core@1.3.0-rc.1',
      'loose@1.2.1-rc.1',
      'outer@1.2.1-rc.1',
      'pinned@1.2.1-rc.1',
    ]);
    expect((await prepare({ cwd, version: '1.3.0' })).releases).toMatchObject([
      { tag: 'core@1.3.0', notes: '### Added\n\n- Exports.' },
      { tag: 'loose@1.2.1' },
      { tag: 'pinned@1.2.1', notes: '### Changed\n\n- Requires core 1.3.0.' },
      { tag: 'outer@1.2.1' },
    ]);
  });

  test('stay in a series of prereleases of their own', async () => {
    const { cwd } = project({
      ...npmWorkspace({ core: {}, app: { version: '2.0.0-beta.3', dependencies: { core: '1.2.0' } } }),
      'packages/app/CHANGELOG.md': changelogAt('2.0.0-beta.3', '1.2.0'),
      ...fragment('core', 'fixed', 'Mended.'),
    });
    expect(tagsOf(await prepare({ cwd }))).toEqual(['app@2.0.0-beta.4', 'core@1.2.1']);
  });

  test('that require each other are cut once', async () => {
    const ring = npmWorkspace({ a: { dependencies: { b: '1.2.0' } }, b: { dependencies: { a: '1.2.0' } } });
    const { releases } = await prepare({ cwd: project({ ...ring, ...fragment('a', 'added', 'New.') }).cwd });
    expect(releases.map(({ notes }) => notes).sort()).toEqual([
      '### Added\n\n- New.\n\n### Changed\n\n- Requires b 1.2.1.',
      '### Changed\n\n- Requires a 1.3.0.',
    ]);
  });

  test('that are private and have no changelog only follow', async () => {
    const app = '{ "name": "app", "version": "1.0.0", "private": true, "dependencies": { "core": "1.2.0" } }';
    const repo = project({ ...TWO, 'packages/app/package.json': app });
    expect(tagsOf(await prepare({ cwd: repo.cwd }))).toEqual(['cli@1.2.1', 'core@1.3.0']);
    expect(repo.read('packages/app/package.json')).toBe(app.replace('1.2.0', '1.3.0'));
  });

  test('are named, and not released, with a single package', async () => {
    const [repo, { said, report }] = [project(CHAIN), listener()];
    expect(tagsOf(await prepare({ cwd: repo.cwd, package: 'core', report }))).toEqual(['core@1.3.0']);
    expect(said).toEqual([expect.stringMatching(/now need a release.*: pinned\./)]);
    expect(manifest(repo, 'pinned')).toMatchObject({ version: '1.2.0', dependencies: { core: '1.3.0' } });
  });

  test('that share one version move together, by the largest change', async () => {
    const crate = (name) => ({
      [`packages/${name}/Cargo.toml`]: lines('[package]', `name = "${name}"`, 'version.workspace = true'),
      [`packages/${name}/CHANGELOG.md`]: changelogAt('1.2.0'),
    });
    const repo = project({
      'Cargo.toml': lines('[workspace]', 'members = ["packages/*"]', '[workspace.package]', 'version = "1.2.0"'),
      ...crate('a'),
      ...crate('b'),
      ...crate('c'),
      ...fragment('a', 'fixed', 'Mended.'),
      ...fragment('b', 'added', 'New.'),
    });
    const outcome = await prepare({ cwd: repo.cwd });
    expect(outcome.releases.map(({ version }) => version)).toEqual(['1.3.0', '1.3.0', '1.3.0']);
    expect(repo.read('Cargo.toml')).toContain('version = "1.3.0"');
    expect(outcome.releases[2].notes).toBe('Released with the packages that share its version.');
  });
});
