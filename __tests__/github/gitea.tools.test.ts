// The action and the CLI against a real server with this API.
import { afterAll, expect, test } from 'vitest';
import { eventually, startGitea } from '../support/gitea.js';
import { CHANGELOG, changelogOf, NOTES } from '../support/samples.js';

const gitea = await startGitea();
afterAll(() => gitea.stop());

async function hosted(files, tags) {
  const host = await gitea.host({ 'CHANGELOG.md': CHANGELOG, ...files }, tags);
  const step = (tag, inputs) => host.run(host.local, { ref: `refs/tags/${tag}`, inputs });
  const release = async (tag, inputs) => {
    const { outputs } = await step(tag, inputs);
    return outputs.result === 'failed' ? outputs.reason : outputs.result;
  };
  return { host, step, release };
}

test('a tag is released, left alone and corrected, and its moving tag is skipped', async () => {
  const { host, release } = await hosted({}, ['v1.2.0', 'v1']);
  expect([await release('v1.2.0'), await release('v1.2.0')]).toEqual(['created', 'unchanged']);
  expect(await host.releases()).toMatchObject([{ tag_name: 'v1.2.0', body: NOTES, draft: false }]);
  host.local.write({ 'CHANGELOG.md': CHANGELOG.replace('CSV', 'TSV') });
  expect(await release('v1.2.0', { latest: true })).toBe('updated');
  expect((await host.run(host.checkout('v1'), { ref: 'refs/tags/v1' })).outputs.result).toBe('skipped');
  expect(await host.releases()).toMatchObject([{ body: expect.stringContaining('TSV') }]);
});

test('a depth-1 checkout with no credentials releases a private repository that keeps no notes', async () => {
  const host = await gitea.host({ 'main.c': 'one' }, ['v1.0.0']);
  for (const subject of ['Add the export (#7)', 'Fix the crash on empty input']) {
    host.local.write({ 'main.c': subject }).git('commit', '--all', '--message', subject);
  }
  host.local.git('tag', 'v1.1.0');
  await host.push();
  const job = host.checkout('v1.1.0');
  await host.api('PATCH', '', { private: true });
  expect(() => job.git('-c', 'core.askPass=true', 'ls-remote')).toThrow();
  const head = job.git('rev-parse', 'HEAD');
  const release = () => host.run(job, { ref: 'refs/tags/v1.1.0', inputs: { footer: 'After {previous-tag}.' } });
  const { outputs, summary, warnings } = await release();
  expect([outputs.result, warnings, summary]).toEqual(['created', '', expect.stringContaining('commits since v1.0.0')]);
  expect(await host.releases()).toMatchObject([
    { body: expect.stringMatching(/Add the export \(#7\).*Fix the crash on empty input.*After v1\.0\.0\.$/s) },
  ]);
  expect([job.git('rev-parse', 'HEAD'), job.git('status', '--porcelain')]).toEqual([head, '']);
  expect((await release()).outputs.result).toBe('unchanged');
});

test('a draft gets its files, which are replaced only when they change, and is published', async () => {
  const { host, release } = await hosted({ 'out/my app.zip': 'one', 'out/app.deb': 'deb' }, ['v1.2.0']);
  expect(await release('v1.2.0', { draft: true, files: 'out/*' })).toBe('created');
  expect(await release('v1.2.0', { draft: true, files: 'out/*' })).toBe('unchanged');
  expect(await host.releases()).toMatchObject([{ draft: true }]);
  host.local.write({ 'out/my app.zip': 'two' });
  expect([await release('v1.2.0', { files: 'out/*' }), await release('v1.2.0', { files: 'out/*' })]).toEqual([
    'updated',
    'unchanged',
  ]);
  const [{ draft, assets }] = await host.releases();
  const held = assets.map(async ({ name, browser_download_url: url }) => `${name} ${await (await fetch(url)).text()}`);
  expect([draft, ...(await Promise.all(held)).sort()]).toEqual([false, 'app.deb deb', 'my app.zip two']);
});

test('parallel jobs end with one release that holds every file', async () => {
  const { host, release } = await hosted({ 'a.zip': 'a', 'b.zip': 'b' }, ['v1.2.0']);
  const results = await Promise.all(['a.zip', 'b.zip'].map((files) => release('v1.2.0', { files, draft: true })));
  expect(results.join(' ')).toMatch(/^(?:created|updated) (?:created|updated)$/);
  expect(await host.releases()).toMatchObject([{ assets: [{}, {}] }]);
});

test('a tag is told from one that starts alike, and is made only at a target', async () => {
  const { host, release } = await hosted({}, ['v1.2.0-rc.1']);
  expect(await release('v1.2.0')).toContain('The tag "v1.2.0" does not exist');
  expect(await release('v1.2.0', { target: 'main', 'generate-notes': true })).toContain('generates no notes');
  expect(await release('v1.2.0', { target: 'main', branch: 'main' })).toBe('created');
  expect((await host.api('GET', '/tags/v1.2.0')).commit.sha).toBe(host.local.git('rev-parse', 'HEAD'));
});

test('a scoped, annotated tag must be on the given branch, and is compared with the target', async () => {
  const { host, step, release } = await hosted({ 'packages/core/CHANGELOG.md': changelogOf('2.0.0') });
  const tag = '@acme/core@2.0.0';
  host.local.git('switch', '--create', 'stable/2.x');
  host.local.git('tag', '--annotate', '--message=Two', tag, host.local.commit());
  await host.push();
  expect(await release(tag, { branch: 'main' })).toContain('is not on the branch main');
  const { outputs, warnings } = await step(tag, { branch: 'main, stable/*', target: 'main' });
  expect([outputs.result, warnings]).toEqual(['created', expect.stringContaining('is not the target "main"')]);
  expect(await step(tag, { target: 'stable/2.x' })).toMatchObject({ outputs: { result: 'unchanged' }, warnings: '' });
  expect(await host.releases()).toMatchObject([{ tag_name: tag, body: '- Notes of 2.0.0.' }]);
});

test('sync reads lists of more than one page', async () => {
  const versions = Array.from({ length: 52 }, (_, minor) => `1.${51 - minor}.0`);
  const { host } = await hosted({ 'CHANGELOG.md': changelogOf(...versions) }, versions);
  await host.api('POST', '/releases', { tag_name: '1.0.0', name: 'First', body: 'Typo.' });
  const sync = async () => JSON.parse(await host.local.output('sync --json', { env: host.env }));
  expect((await sync()).changes.map(({ action }) => action)).toEqual(['update', ...Array(51).fill('create')]);
  expect((await sync()).result).toBe('unchanged');
  expect(await host.api('GET', '/releases/tags/1.0.0')).toMatchObject({ name: 'First', body: '- Notes of 1.0.0.' });
});

test('the check fails a pull request, keeps one comment, and passes once there is a fragment', async () => {
  const { host } = await hosted({ 'changelog.d/fixed/old.md': 'An older fix.\n' });
  host.local.git('switch', '--create', 'my-fix');
  host.local.commit({ 'code.js': 'fixed' });
  await host.push();
  const { number } = await host.api('POST', '/pulls', { base: 'main', head: 'my-fix', title: 'Fix the thing' });
  const check = async () => {
    const sha = host.local.git('rev-parse', 'HEAD');
    const tipOf = async () => (await host.api('GET', `/git/refs/pull/${number}/head`))?.[0].object.sha;
    await eventually("the pull request's tip", async () => (await tipOf()) === sha);
    const step = { event: 'pull_request_target', payload: { pull_request: { number, head: { sha } } } };
    return (await host.run(host.checkout(), { ...step, inputs: { comment: true } })).outputs;
  };
  const comments = async () => (await host.api('GET', `/issues/${number}/comments`)).map(({ body }) => body);
  expect((await check()).result).toBe('failed');
  const [advice] = await comments();
  expect(advice).toContain('tidings: changelog check');
  host.local.commit({ 'changelog.d/fixed/thing.md': 'The thing works.\n' });
  await host.push();
  expect(await check()).toMatchObject({ result: 'passed', fragments: '["changelog.d/fixed/thing.md"]' });
  expect(await comments()).toEqual([expect.not.stringContaining(advice)]);
});

test('a schedule pushes the feed once, with links that the server knows', async () => {
  const { host, release } = await hosted({}, ['v1.2.0']);
  await release('v1.2.0');
  const refresh = async () => (await host.run(host.checkout(), { event: 'schedule' })).outputs.result;
  expect([await refresh(), await refresh()]).toEqual(['created', 'unchanged']);
  const link = `${host.url}/releases/tag/v1.2.0`;
  expect(host.checkout().read('releases.atom')).toContain(link);
  expect((await fetch(link)).status).toBe(200);
});
