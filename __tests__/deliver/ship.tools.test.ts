import { afterAll, expect, test } from 'vitest';
import { eventually, startGitea } from '../support/gitea.js';
import { changelogOf } from '../support/samples.js';
import { hosting, WORKSPACE } from '../support/shipping.js';

const gitea = await startGitea();
afterAll(() => gitea.stop());

async function ship(host, inputs) {
  const { errors, outputs } = await host.run(host.checkout(), { inputs: { mode: 'ship', ...inputs } });
  expect(errors).toBe('');
  return { ...outputs, releases: JSON.parse(outputs.releases) };
}

test('ship proposes a release, and tags and publishes it once the pull request is merged', async () => {
  const host = await gitea.host({
    'CHANGELOG.md': changelogOf('1.0.0'),
    'changelog.d/fixed/a.md': 'Mended.',
    'tidings.toml': 'pull-request-labels = ["release"]\n',
  });
  expect(await ship(host)).toMatchObject({
    releases: [{ tag: 'v1.0.0' }],
    'next-version': '1.0.1',
    'pull-request': '1',
  });
  host.local.commit({ 'changelog.d/added/b.md': 'More.' });
  await host.push();
  expect(await ship(host)).toMatchObject({ result: 'updated', releases: [], 'pull-request': '1' });
  expect(await host.api('GET', '/pulls/1')).toMatchObject({ title: 'Release v1.1.0', labels: [{ name: 'release' }] });

  await eventually('merged', () =>
    host.api('POST', '/pulls/1/merge', { Do: 'merge' }).then(
      () => true,
      () => false,
    ),
  );
  const { releases } = await ship(host);
  expect(releases).toMatchObject([
    { package: null, path: '.', latest: true, version: '1.1.0', tag: 'v1.1.0', url: `${host.url}/releases/tag/v1.1.0` },
  ]);
  expect((await host.api('GET', '/releases/tags/v1.1.0')).body).toMatch(/More\.[\s\S]*Mended\./);
  expect((await host.api('GET', '/tags/v1.1.0')).commit.sha).toBe((await host.api('GET', '/pulls/1')).merge_commit_sha);
  expect(await ship(host)).toMatchObject({ result: 'unchanged', releases: [] });
});

test('deliver: push cuts and publishes a workspace at once', async () => {
  const host = await gitea.host(WORKSPACE, ['cli@1.0.0', 'core@1.0.0']);
  const tags = (await ship(host, { deliver: 'push' })).releases.map(({ tag }) => tag);
  expect(tags).toEqual(['cli@1.0.0', 'core@1.0.0', 'cli@1.0.1', 'core@1.0.1']);
  expect((await host.releases()).map(({ tag_name }) => tag_name).sort()).toEqual(tags.toSorted());
  expect(await ship(host, { deliver: 'push' })).toMatchObject({ result: 'unchanged', releases: [] });
});

test('ship lets changesets cut a workspace, and publishes each package that it raised', async () => {
  const files = Object.entries(WORKSPACE).filter(([path]) => !path.includes('changelog.d'));
  const changesets = { '.changeset/config.json': '{}', '.changeset/a.md': '---\n"core": minor\n---\n\nExports.\n' };
  const host = await hosting({ ...Object.fromEntries(files), ...changesets }, ['cli@1.0.0', 'core@1.0.0']);
  await host.ship();
  host.merge();
  expect((await host.ship()).releases).toMatchObject([
    { tag: 'core@1.1.0', notes: expect.stringContaining('Exports.') },
  ]);
  expect([host.report.warnings, host.openPulls]).toEqual([[], []]);
});

test.each([
  [{ enable_push: false }, {}, 'The branch is protected.'],
  [{ enable_push: true, require_signed_commits: true }, {}, 'requires signed commits'],
  [{ enable_push: true }, { 'commit-with': 'api' }, 'Only GitHub has these calls.'],
])('a push under the rule %j with %j names its cause', async (rule, inputs, cause) => {
  const host = await gitea.host({ 'changelog.d/added/a.md': 'First.' });
  await host.api('POST', '/branch_protections', { rule_name: 'main', ...rule });
  const { errors } = await host.run(host.checkout(), { inputs: { mode: 'ship', deliver: 'push', ...inputs } });
  expect(errors).toContain(cause);
});
