import { describe, expect, test } from 'vitest';
import { fakeGitHub } from '../support/fake-github/server.js';
import { bumps } from '../support/tool-layouts.js';
import { branched, gist, viaGit, viaGitHub } from './pull-request.js';

const LOG = '# Changelog\n\n## 1.0.0 - 2031-01-01\n\n- First.\n';
const PLAIN = { 'CHANGELOG.md': LOG };
const FRAGMENTS = { ...PLAIN, 'changelog.d/.gitkeep': '' };
const FROM_COMMITS = { ...FRAGMENTS, 'tidings.toml': 'from-commits = true' };
const RELEASE_PLEASE = { ...PLAIN, 'release-please-config.json': '{ "packages": { ".": {} } }' };
const CODE = { 'map.js': 'changed' };

async function pullRequest(base, changes, fields) {
  const repo = branched(base, changes, ['v1.0.0']);
  return viaGitHub(repo, await fakeGitHub({ repository: repo }), true, fields);
}

describe('a conventional title', () => {
  test.each([
    [FROM_COMMITS, 'feat(print): add a scale bar', 'passed', '### Added\n\n- **print:** Add a scale bar'],
    [FROM_COMMITS, 'chore: tidy up', 'passed', ''],
    [FROM_COMMITS, 'Add a scale bar', 'failed', ''],
    [FROM_COMMITS, 'printing: add a scale bar', 'failed', ''],
    [RELEASE_PLEASE, 'fix: keep the zoom', 'passed', '### Fixed\n\n- Keep the zoom'],
    [{ ...RELEASE_PLEASE, 'tidings.toml': 'from-commits = false' }, 'fix: keep the zoom', 'failed', ''],
    [{ ...RELEASE_PLEASE, ...FRAGMENTS }, 'fix: keep the zoom', 'failed', ''],
    [FRAGMENTS, 'fix: keep the zoom', 'failed', ''],
  ])('%#: is judged as a commit with that message is', async (base, title, result, notes) => {
    const repo = branched(base, CODE, ['v1.0.0'], title);
    const github = await fakeGitHub({ repository: repo });
    expect(await viaGit(repo)).toMatchObject({ result, notes });
    expect(await viaGitHub(repo, github, true, { title })).toMatchObject({ result, notes });
  });

  test.each([
    ['perf: draw less', '1.0.1'],
    ['feat!: drop the old maps', '2.0.0'],
  ])('%s leads to %s', async (title, version) => {
    expect((await pullRequest(FROM_COMMITS, CODE, { title })).nextVersion).toBe(version);
  });

  test('is no entry where another tool cuts the fragments', async () => {
    const base = { ...PLAIN, '.changeset/config.json': '{}', 'tidings.toml': 'from-commits = true' };
    expect((await pullRequest(base, CODE, { title: 'fix: zoom' })).result).toBe('failed');
  });

  test('is read afresh', async () => {
    const repo = branched(FROM_COMMITS, CODE);
    const github = await fakeGitHub({ repository: repo });
    expect((await viaGitHub(repo, github, true, { title: 'Zoom' })).result).toBe('failed');
    expect((await viaGitHub(repo, github, true, { title: 'fix: zoom' })).result).toBe('passed');
  });

  test('gives way to a fragment', async () => {
    const { notes } = await pullRequest(FROM_COMMITS, { 'changelog.d/fixed/a.md': 'Mine.' }, { title: 'feat: more' });
    expect(notes).toBe('### Fixed\n\n- Mine.');
  });

  test('is what a generated changelog asks for, and never an edit', async () => {
    const { advice } = await pullRequest(RELEASE_PLEASE, CODE, { title: 'Add a scale bar' });
    expect(advice).toContain('feat: Add a scale bar');
    expect(advice).not.toContain('CHANGELOG.md');
  });
});

describe('the advice', () => {
  test('takes the sample from the title', async () => {
    const { advice } = await pullRequest(FRAGMENTS, CODE, { title: 'feat(print): add a scale bar (#7)' });
    expect(advice).toMatch(/^Add a file such as `changelog\.d\/added\/.*\n\n```\nAdd a scale bar\n/);
  });

  test('tells how to let a bot through', async () => {
    const { advice } = await pullRequest(FRAGMENTS, CODE, { author: 'renovate[bot]' });
    expect(advice).toContain('`skip-authors: renovate[bot]`');
  });

  test.each([
    [{ 'CHANGELOG.md': LOG.replace('## 1', '## Next\n\n$&') }, 'under the heading `Next` on line 3'],
    [{ 'CHANGELOG.md': LOG.replace('## 1', '## 1.1.0\n\n- More.\n\n$&') }, 'under the heading `1.1.0` on line 3'],
    [{ 'CHANGES.rst': '1.0.0\n-----\n\n* First.\n' }, /new heading above line 1.*Unreleased\n-{10}\n\n\* Describe/s],
    [{ 'changelogs/v0.9.0.md': '- Early.', 'changelogs/v1.0.0.md': '- First.' }, '`changelogs/v1.0.1.md`'],
  ])('fits the file %#', async (base, expected) => {
    expect((await viaGit(branched(base, CODE, ['v1.0.0']))).advice).toMatch(expected);
  });
});

describe('each-package', () => {
  const member = (name) => ({
    [`p/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0' }),
    [`p/${name}/CHANGELOG.md`]: LOG,
  });
  const workspace = { 'package.json': '{"private":true,"workspaces":["p/*"]}', ...member('a'), ...member('b') };
  const changesets = { ...workspace, '.changeset/config.json': '{}' };
  const both = { 'p/a/x.js': '', 'p/b/x.js': '', 'tools/x.js': '' };
  const entry = (name) => ({ [`p/${name}/CHANGELOG.md`]: LOG.replace('## 1', '## Unreleased\n\n- Mine.\n\n$&') });

  test.each([
    [workspace, entry('a'), {}, 'failed: Each changed package needs an entry, and there is none for b.'],
    [workspace, entry('a'), { ignorePaths: ['p/b'] }, 'passed'],
    [workspace, { ...entry('a'), ...entry('b') }, {}, 'passed'],
    [changesets, { '.changeset/x.md': bumps('a: patch') }, {}, 'there is none for b.'],
    [changesets, { '.changeset/x.md': bumps('a: patch\nb: minor') }, {}, 'passed'],
  ])('%#', async (base, changes, options, expected) => {
    const repo = branched(base, { ...both, ...changes });
    expect(gist(await viaGit(repo, { eachPackage: true, ...options }))).toContain(expected);
  });
});

describe('the packages', () => {
  const pending = LOG.replace('## 1', '## Unreleased\n\n- Mine.\n\n$&');
  const library = (folder, manifest = {}) => ({
    [`${folder}/package.json`]: JSON.stringify({ name: 'queue', version: '1.0.0', ...manifest }),
    [`${folder}/CHANGELOG.md`]: LOG,
  });
  const root = {
    ...PLAIN,
    'package.json': '{"name":"map","version":"1.0.0","repository":"https://example.com/a/map"}',
  };

  test.each([
    ['has its own tag', library('lib/queue'), ['queue@1.0.0'], 'passed: Added text to lib/queue/CHANGELOG.md.'],
    ['looks copied', library('lib/queue'), [], 'passed [warning lib/queue/CHANGELOG.md]'],
    ['is of another repository', library('lib/queue', { repository: 'https://example.com/b/queue' }), [], 'failed'],
    ['is an example', library('examples/queue'), [], 'failed'],
  ])('an entry in a folder that nothing lists, and that %s', async (_name, files, tags, expected) => {
    const repo = branched({ ...root, ...files }, { [Object.keys(files)[1]]: pending }, tags);
    expect(gist(await viaGit(repo))).toContain(expected);
  });

  test("a member's broken config fails only the pull requests that touch it", async () => {
    const base = { ...root, ...library('lib/queue'), 'lib/queue/.changie.yaml': 'kinds: [' };
    const tags = ['queue@1.0.0'];
    expect(gist(await viaGit(branched(base, { 'CHANGELOG.md': pending }, tags)))).toMatch(/^passed/);
    await expect(viaGit(branched(base, { 'lib/queue/a.js': '' }, tags))).rejects.toThrow('.changie.yaml');
  });
});
