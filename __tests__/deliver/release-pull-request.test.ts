import { describe, expect, test } from 'vitest';
import { prepare } from '../../src/index.js';
import { addHook, hosting, hostingOne, PROPOSAL, WORKSPACE } from '../support/shipping.js';

const propose = (host, options) => prepare({ ...host.options(), deliver: 'pull-request', ...options });
const titles = (host) => host.openPulls.map(({ title }) => title);
const changelog = (host) => host.remote.git('show', `${PROPOSAL}:CHANGELOG.md`);
const log = (host) => host.remote.git('log', '--format=%an: %s', `main..${PROPOSAL}`).split('\n');

async function proposed(files, options) {
  const host = await hostingOne(files);
  await propose(host, options);
  return host;
}

function reword(host, from, to) {
  return host.land({ 'CHANGELOG.md': `${changelog(host).replace(from, to)}\n` }, PROPOSAL);
}

describe("people's commits", () => {
  test('are kept through every rebuild, even beside a new entry', async () => {
    const host = await proposed();
    reword(host, 'Mended.', 'Repaired at last.');
    host.land({ 'UPGRADING.md': 'Read this.' }, PROPOSAL);
    const refs = host.remote.git('for-each-ref');
    await propose(host);
    expect(host.remote.git('for-each-ref')).toBe(refs);
    for (const name of ['b', 'c']) {
      host.land({ [`changelog.d/fixed/${name}.md`]: `Also ${name}.` });
      expect((await propose(host)).result).toBe('updated');
    }
    expect(changelog(host)).toContain('- Repaired at last.\n- Also b.\n- Also c.');
    expect(log(host)).toEqual(['Test: Commit 3', 'Test: Commit 2', 'github-actions[bot]: Release v1.0.1']);
  });

  test('are kept across an "Update branch" merge', async () => {
    const host = await proposed();
    host.land({ 'UPGRADING.md': 'Read this.' }, PROPOSAL);
    host.land({ 'changelog.d/added/b.md': 'More.' });
    host.repo.git('checkout', PROPOSAL);
    host.repo.git('merge', '--no-edit', 'main');
    host.repo.git('push', 'origin', PROPOSAL);
    await propose(host);
    expect(log(host)).toEqual(['Test: Commit 2', 'github-actions[bot]: Release v1.1.0']);
  });

  test('leave the branch alone when they conflict, and the pull request says so', async () => {
    const host = await proposed();
    const commit = reword(host, 'Mended.', 'Repaired.');
    host.land({ 'changelog.d/fixed/a.md': 'Put right.' });
    const before = host.remote.git('for-each-ref');
    expect(await propose(host)).toMatchObject({ result: 'skipped', pullRequest: { number: 1 } });
    expect(host.report.warnings).toEqual([expect.stringContaining(`${commit.slice(0, 12)} conflicts in CHANGELOG.md`)]);
    expect(host.remote.git('for-each-ref')).toBe(before);
    expect(host.openPulls[0].body).toMatch(/was left alone.*- Repaired\./s);
  });

  test('leave it alone when they were amended into the release commit', async () => {
    const host = await proposed();
    host.land({ 'UPGRADING.md': 'Read this.' }, PROPOSAL);
    host.repo.git('reset', '--soft', 'HEAD^');
    host.repo.git('commit', '--amend', '--no-edit');
    host.repo.git('push', '--force', 'origin', PROPOSAL);
    host.land({ 'changelog.d/added/b.md': 'More.' });
    expect((await propose(host)).reason).toContain('was amended');
    expect(host.remote.git('show', `${PROPOSAL}:UPGRADING.md`)).toBe('Read this.');
  });

  test('are kept when they arrive during the run', async () => {
    const host = await proposed();
    host.land({ 'changelog.d/added/b.md': 'More.' });
    host.github.fail(/^GET \/pulls$/, { before: () => host.land({ 'UPGRADING.md': 'Read this.' }, PROPOSAL) });
    await propose(host);
    expect(log(host)).toEqual(['Test: Commit 3', 'github-actions[bot]: Release v1.1.0']);
  });

  test('do not follow into the next release once they are merged', async () => {
    const host = await proposed();
    reword(host, 'Mended.', 'Repaired.');
    reword(host, 'Repaired.', 'Put right.');
    host.merge('--squash');
    host.land({ 'changelog.d/added/b.md': 'More.' });
    await propose(host);
    expect([log(host), host.report.warnings]).toEqual([['github-actions[bot]: Release v1.1.0'], []]);
  });

  test('are told from a release commit that has no marks yet', async () => {
    const host = await hostingOne();
    host.repo.git('checkout', '-b', PROPOSAL);
    await prepare({ cwd: host.repo.cwd, version: '2.0.0-rc.1', commit: true });
    host.repo.commit({ 'UPGRADING.md': 'Read this.' });
    host.repo.git('push', 'origin', PROPOSAL);
    host.github.pullOf(PROPOSAL);
    await propose(host);
    expect(log(host)).toEqual(['Test: Commit 2', 'github-actions[bot]: Release v2.0.0-rc.1']);
  });
});

describe('a chosen version', () => {
  const after = async (host, files, options) => {
    host.land(files);
    await propose(host, options);
    return titles(host);
  };

  test('stays until another is chosen, or a change needs a larger one', async () => {
    const host = await proposed({}, { version: '2.0.0-rc.1' });
    expect(await after(host, { 'changelog.d/breaking/b.md': 'Broken.' })).toEqual(['Release v2.0.0-rc.1']);
    expect(await after(host, { 'changelog.d/breaking/b.md': null }, { version: '1.5.0' })).toEqual(['Release v1.5.0']);
    expect(await after(host, { 'changelog.d/added/c.md': 'More.' })).toEqual(['Release v1.5.0']);
    expect(await after(host, { 'changelog.d/breaking/d.md': 'Broken.' })).toEqual(['Release v2.0.0']);
    expect(await after(host, { 'changelog.d/breaking/d.md': null })).toEqual(['Release v1.1.0']);
  });

  test('stays a prerelease when that was the request, until it is merged', async () => {
    const host = await proposed({}, { pre: 'rc' });
    expect(await after(host, { 'changelog.d/added/b.md': 'More.' })).toEqual(['Release v1.1.0-rc.1']);
    host.merge('--squash');
    expect(await after(host, { 'changelog.d/fixed/c.md': 'Again.' })).toEqual(['Release v1.1.0']);
  });

  test('keeps a prerelease that is made final up to date, with nothing pending', async () => {
    const host = await hosting({ 'CHANGELOG.md': '## 2.0.0-rc.1\n\n- Broken.\n' }, ['v2.0.0-rc.1']);
    await propose(host, { version: '2.0.0' });
    expect(await after(host, { 'code.js': 'new' })).toEqual(['Release v2.0.0']);
    expect(host.remote.git('show', `${PROPOSAL}:code.js`)).toBe('new');
  });

  test('is kept for each package of a workspace', async () => {
    const host = await hosting(WORKSPACE, ['cli@1.0.0', 'core@1.0.0']);
    host.land({ 'packages/cli/changelog.d/fixed/a.md': null });
    await propose(host, { version: '3.0.0' });
    expect(await after(host, { 'packages/cli/changelog.d/fixed/b.md': 'Mended.' })).toEqual([
      'Release cli@1.0.1, core@3.0.0',
    ]);
  });

  test('ends when the pull request is closed', async () => {
    const host = await proposed({}, { version: '3.0.0' });
    host.openPulls[0].state = 'closed';
    expect(await after(host, {})).toEqual(['Release v1.0.1']);
  });
});

test('commit-message titles it and pull-request-labels labels it', async () => {
  const settings = 'commit-message = "chore: {tag}\\n\\nMore."\npull-request-labels = ["release", "no review"]\n';
  const host = await proposed({ 'tidings.toml': settings });
  expect(host.openPulls).toMatchObject([{ title: 'chore: v1.0.1', labels: ['release', 'no review'] }]);
  expect((await propose(host)).result).toBe('unchanged');
});

describe('a refused push names its cause', () => {
  const refusing = (words) => (host) => addHook(host.remote, 'hooks/pre-receive', `echo "${words}" >&2; exit 1`);

  test.each([
    [(host) => host.remote.git('config', 'receive.denyNonFastForwards', 'true'), 'Force pushes are forbidden'],
    [refusing('GH013: Repository rule violations\n- Cannot force-push to this branch'), 'Allow them for "tidings/**"'],
    [refusing('GH006: Protected branch update failed\nCommits must have verified signatures.'), '"commit-with: api"'],
    [refusing('GH013: Repository rule violations\n- Cannot update this protected ref.'), 'exempt "tidings/**"'],
  ])('%#', async (forbid, advice) => {
    const host = await proposed();
    host.land({ 'changelog.d/added/b.md': 'More.' });
    forbid(host);
    const { message } = await propose(host).catch((error) => error);
    expect(message).toContain(advice);
    expect(message).not.toMatch(/deliver: pull-request|branch moved/);
  });

  test.each(['git', 'api'])('a branch named tidings, with %s', async (commitWith) => {
    const host = await hostingOne();
    host.remote.git('branch', 'tidings', 'main');
    await expect(propose(host, { commitWith })).rejects.toThrow('"tidings" is in the way');
  });
});

describe('when the branch has moved since the checkout', () => {
  const FILES = {
    '.gitignore': 'node_modules/\n',
    'tidings.toml': 'before-commit = ["node stamp.cjs"]\n',
    'stamp.cjs':
      "let text = 'bare'; try { text = require('helper'); } catch {} require('fs').writeFileSync('STAMP', text);",
    'code.js': 'old',
  };

  test.each([
    ['commands have what the job installed', {}, 'installed'],
    ['edits in the way are kept, and a second checkout is used', { 'code.js': 'edited' }, 'bare'],
  ])('%s', async (_, edits, stamp) => {
    const host = await hostingOne(FILES);
    const workspace = host.remote.checkout();
    workspace.write({ 'node_modules/helper/index.js': "module.exports = 'installed';", ...edits });
    const state = () => [
      workspace.snapshot(),
      workspace.git('status', '--porcelain'),
      workspace.git('branch', '--show-current'),
    ];
    const before = state();
    host.land({ 'code.js': 'new', 'changelog.d/added/b.md': 'More.' });
    await propose(host, host.options(workspace));
    expect([titles(host), host.remote.git('show', `${PROPOSAL}:STAMP`)]).toEqual([['Release v1.1.0'], stamp]);
    expect(state()).toEqual(before);
  });
});
