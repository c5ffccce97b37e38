import { chmodSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fakeGitHub } from '../support/fake-github/server.js';
import { authorization, serveRepository } from '../support/git-server.js';
import { repository } from '../support/project.js';
import { runAction } from '../support/runner.js';
import { CHANGELOG } from '../support/samples.js';

const PUSH = { mode: 'prepare', deliver: 'push' };
const PROPOSE = { mode: 'prepare', deliver: 'pull-request' };

async function hosted(files = { 'changelog.d/fixed/a.md': 'Mended.' }, options = {}) {
  const repo = repository({ 'CHANGELOG.md': CHANGELOG, ...files });
  const remote = repo.withRemote();
  const github = await fakeGitHub({ repository: remote, ...options });
  const step = (inputs, workspace = remote.checkout()) =>
    runAction(workspace, { github, event: 'workflow_dispatch', inputs });
  const land = (more) => {
    repo.commit(more);
    repo.git('push');
  };
  return { repo, remote, github, step, land };
}

describe.concurrent('deliver: push', () => {
  test('commits its own files, tags and pushes, and its tag feeds a release step', async () => {
    const { remote, github, step } = await hosted();
    const workspace = remote.checkout().write({ 'build.log': 'not ours' });
    const { outputs } = await step(PUSH, workspace);
    expect(outputs).toMatchObject({ result: 'created', version: '1.2.1', tag: 'v1.2.1' });
    expect(remote.git('log', '-1', '--format=%an: %s%d', '--name-status', '--no-renames')).toBe(
      'github-actions[bot]: Release v1.2.1 (HEAD -> main, tag: v1.2.1)\n\nM\tCHANGELOG.md\nA\tchangelog.d/.gitkeep\nD\tchangelog.d/fixed/a.md',
    );
    await step({ mode: 'release', tag: outputs.tag }, workspace);
    expect(github.releases).toMatchObject([{ tag_name: 'v1.2.1', body: '### Fixed\n\n- Mended.' }]);
    const again = await step(PUSH);
    expect([again.code, again.outputs.result, again.outputs.tag]).toEqual([0, 'skipped', undefined]);
  });

  test("pushes with the token input, not with checkout's", async () => {
    const { remote, github } = await hosted();
    const server = await serveRepository(remote);
    const workspace = remote.checkout();
    workspace.git('remote', 'set-url', 'origin', `${server}/acme/widget`);
    workspace.git('config', `http.${server}/.extraheader`, `AUTHORIZATION: ${authorization('left-by-checkout')}`);
    const push = (inputs) =>
      runAction(workspace, { github, inputs: { ...PUSH, ...inputs }, env: { GITHUB_SERVER_URL: server } });
    expect((await push({ token: 'ghs_readonly' })).errors).toContain('"contents: write"');
    expect((await push()).outputs.result).toBe('created');
    expect(remote.git('tag')).toBe('v1.2.1');
  });

  test('pushes no tag to a protected branch, and names the way out', async () => {
    const { remote, step } = await hosted();
    remote.write({
      'hooks/update': '#!/bin/sh\n[ "$1" != refs/heads/main ] || { echo "GH006: Protected branch" >&2; exit 1; }',
    });
    chmodSync(remote.path('hooks/update'), 0o755);
    const workspace = remote.checkout();
    expect((await step(PUSH, workspace)).errors).toContain('with "deliver: pull-request"');
    expect(remote.git('tag') + workspace.git('tag') + workspace.git('status', '--porcelain')).toBe('');
  });

  test('pushes nothing when the branch has moved', async () => {
    const { remote, step, land } = await hosted();
    const workspace = remote.checkout();
    land({ 'changelog.d/added/late.md': 'Late.' });
    expect((await step(PUSH, workspace)).errors).toContain('The branch moved during the run');
    expect(remote.git('tag')).toBe('');
  });

  test('does not take a tagged section for pending work', async () => {
    const { remote, step } = await hosted({ 'CHANGELOG.md': '## 1.3.0-dev\n- Shipped.\n' });
    remote.git('tag', 'v1.3.0-dev');
    expect((await step({ ...PUSH, version: '1.4.0' })).outputs.reason).toContain('Nothing is pending');
  });

  test('sees a tag that only the remote has', async () => {
    const { remote, step } = await hosted();
    remote.git('tag', 'v1.2.1');
    expect((await step(PUSH)).outputs.tag).toBe('v1.2.2');
  });
});

describe.concurrent('deliver: pull-request', () => {
  test('keeps one pull request up to date, whose merge is then tagged and released', async () => {
    const { remote, github, step, land } = await hosted();
    expect((await step(PROPOSE)).outputs).toMatchObject({ result: 'created', 'pull-request': '1' });
    const { branch } = github.pulls[0];
    const first = remote.git('rev-parse', branch);
    expect((await step(PROPOSE)).outputs.result).toBe('unchanged');
    expect(remote.git('rev-parse', branch)).toBe(first);
    land({ 'changelog.d/added/b.md': 'More, by @someone.' });
    expect((await step(PROPOSE)).outputs).toMatchObject({ result: 'updated', 'pull-request': '1' });
    expect(github.pulls).toMatchObject([{ title: 'Release v1.3.0', body: expect.stringContaining('`@someone`') }]);

    const proposal = remote.checkout(['--depth=1', '--branch', branch]);
    const check = await runAction(proposal, {
      github,
      event: 'pull_request',
      payload: { pull_request: { number: 1 } },
    });
    expect(check.outputs.reason).toBe('This is a release.');

    remote.git('update-ref', 'refs/heads/main', branch);
    const workspace = remote.checkout();
    const { outputs } = await step({ mode: 'tag' }, workspace);
    expect(outputs).toMatchObject({ result: 'created', tag: 'v1.3.0' });
    expect(remote.git('tag', '--list', '--format=%(contents)')).toContain('### Added');
    await step({ mode: 'release', tag: outputs.tag }, workspace);
    expect(github.releases).toMatchObject([{ tag_name: 'v1.3.0' }]);
    expect((await step({ mode: 'tag' })).outputs.result).toBe('unchanged');
  });

  test('shortens a body that GitHub would refuse, and leaves the checkout as it was', async () => {
    const { remote, github, step } = await hosted({
      'changelog.d/fixed/a.md': `- ${'word '.repeat(30)}\n`.repeat(500),
    });
    const workspace = remote.checkout();
    await step(PROPOSE, workspace);
    expect(github.pulls).toMatchObject([{ body: expect.stringContaining('cut short') }]);
    expect(workspace.git('status', '--porcelain')).toBe('');
  });

  test('is not held up by the tag step before the first release', async () => {
    const { step } = await hosted({ 'CHANGELOG.md': '# Changelog\n', 'changelog.d/added/a.md': 'First.' });
    expect(await step({ mode: 'tag' })).toMatchObject({ code: 0, outputs: { result: 'skipped' } });
    expect((await step(PROPOSE)).outputs).toMatchObject({ result: 'created', version: '0.1.0' });
  });

  test('closes the pull request when its changes are taken back', async () => {
    const { github, step, land } = await hosted();
    await step(PROPOSE);
    land({ 'changelog.d/fixed/a.md': null });
    expect((await step(PROPOSE)).outputs.result).toBe('skipped');
    expect(github.pulls).toMatchObject([{ state: 'closed' }]);
  });

  test('is neither taken back nor closed by the re-run of an older commit', async () => {
    const { remote, github, step, land } = await hosted({ 'changelog.d/.gitkeep': '' });
    const empty = remote.checkout();
    land({ 'changelog.d/fixed/a.md': 'Mended.' });
    const older = remote.checkout();
    land({ 'changelog.d/breaking/b.md': 'Broken.' });
    await step(PROPOSE);
    for (const workspace of [older, empty]) expect((await step(PROPOSE, workspace)).outputs.result).toBe('unchanged');
    expect(github.pulls.map(({ title, state = 'open' }) => [title, state])).toEqual([['Release v2.0.0', 'open']]);
  });

  test('holds what an earlier step committed', async () => {
    const { remote, step } = await hosted({});
    const workspace = remote.checkout();
    workspace.commit({ 'changelog.d/added/generated.md': 'Generated.' });
    expect((await step(PROPOSE, workspace)).outputs).toMatchObject({ result: 'created', version: '1.3.0' });
  });

  test('names the setting that allows it', async () => {
    const { step } = await hosted(undefined, { pullsForbidden: true });
    expect((await step(PROPOSE)).errors).toContain('Allow GitHub Actions to create and approve pull requests');
  });
});

describe.concurrent('mode: tag', () => {
  test('tags the commit of the release when other changes have landed since', async () => {
    const { repo, remote, step, land } = await hosted({ 'CHANGELOG.md': '## 1.2.0 - 2031-xx-xx\n' });
    land({ 'CHANGELOG.md': '## 1.2.0\n- Tpyo.\n' });
    const released = repo.git('rev-parse', 'HEAD');
    land({ 'changelog.d/breaking/late.md': 'Late.', 'CHANGELOG.md': CHANGELOG });
    await step({ mode: 'tag' });
    expect(remote.git('rev-parse', 'v1.2.0^{commit}')).toBe(released);
  });

  test('tags the last version of a file that runs oldest first', async () => {
    const { step } = await hosted({ 'CHANGELOG.md': '## 1.0.0\n- a\n## 1.1.0\n- b\n## 1.2.0\n- c\n' });
    expect((await step({ mode: 'tag' })).outputs).toMatchObject({ tag: 'v1.2.0', notes: '- c' });
  });

  test.each(['1.2.0', 'mylib-v1.2.0'])('knows the tag %s, in a dry run too', async (tag) => {
    const { remote, step } = await hosted({ 'package.json': '{"name": "mylib"}' });
    remote.git('tag', 'v0.1.0');
    remote.git('tag', tag);
    for (const dryRun of [true, false]) {
      expect((await step({ mode: 'tag', 'dry-run': dryRun })).outputs).toMatchObject({ result: 'unchanged', tag });
    }
  });

  test.each(['1.3.0-SNAPSHOT', '1.3.0 - 2031-XX-XX', '1.3.0 [YANKED]', '1.3.0\n\nUnreleased'])(
    'skips %j',
    async (heading) => {
      const { remote, step } = await hosted({ 'CHANGELOG.md': `## ${heading}\n\n- a\n` });
      expect([(await step({ mode: 'tag' })).outputs.result, remote.git('tag')]).toEqual(['skipped', '']);
    },
  );
});

test('by default prepare only changes the files', async () => {
  const { repo, remote, step } = await hosted();
  expect((await step({ mode: 'prepare', version: 'minor' }, repo)).outputs.version).toBe('1.3.0');
  expect(repo.read('CHANGELOG.md')).toContain('## [1.3.0]');
  expect(repo.git('rev-parse', 'HEAD')).toBe(remote.git('rev-parse', 'main'));
});
