import { describe, expect, test } from 'vitest';
import { runAction } from '../support/runner.js';
import { changelogOf } from '../support/samples.js';
import { hosting, WORKSPACE } from '../support/shipping.js';

const step = ({ remote, github }, inputs, more) =>
  runAction(remote.checkout(), { github, inputs: { mode: 'ship', ...inputs }, ...more });

describe.concurrent('mode: ship', () => {
  test('lists several packages in "releases", and leaves "tag" and "version" empty', async () => {
    const host = await hosting(WORKSPACE, ['cli@1.0.0', 'core@1.0.0']);
    const { outputs, summary } = await step(host, {
      deliver: 'push',
      'commit-with': 'api',
      title: '{package} {version}',
    });
    expect(JSON.parse(outputs.releases)).toEqual(
      ['cli', 'core'].map((name) => ({
        package: name,
        version: '1.0.1',
        tag: `${name}@1.0.1`,
        url: expect.any(String),
        path: `packages/${name}`,
        prerelease: false,
        latest: true,
      })),
    );
    expect([outputs.result, outputs.tag, outputs.version]).toEqual(['created', undefined, undefined]);
    expect([host.github.releases.at(-1).name, summary]).toEqual(['core 1.0.1', expect.stringContaining('Published')]);
  });

  test('still says what it published when it then fails', async () => {
    const files = { 'CHANGELOG.md': changelogOf('1.0.0'), 'changelog.d/fixed/a.md': 'Mended.' };
    const { code, outputs, summary } = await step(await hosting(files, [], { pullsForbidden: true }));
    expect([code, outputs.result, outputs.tag]).toEqual([1, 'failed', 'v1.0.0']);
    expect(JSON.parse(outputs.releases)).toMatchObject([{ tag: 'v1.0.0' }]);
    expect(summary).toContain('[Published v1.0.0](');
  });

  test('refuses a pull request, and inputs that make no sense for it', async () => {
    const host = await hosting({ 'CHANGELOG.md': changelogOf('1.0.0') });
    expect((await step(host, {}, { event: 'pull_request_target' })).errors).toContain(
      'does not run for a pull request',
    );
    expect((await step(host, { deliver: 'files' })).errors).toContain('pull-request or push');
    expect((await step(host, { tag: 'v1.0.0' })).errors).toContain('finds its tags itself');
    expect(host.remote.git('tag')).toBe('');
  });
});
