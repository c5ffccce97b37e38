import { describe, expect, test } from 'vitest';
import { project, repository } from '../support/project.js';
import { runAction } from '../support/runner.js';
import { fragment, npmWorkspace } from './workspaces.js';

const TWO = {
  ...npmWorkspace({ a: {}, b: {} }),
  ...fragment('a', 'added', 'New.'),
  ...fragment('b', 'fixed', 'Mended.'),
};

describe.concurrent('a workspace', () => {
  test('gives a list as JSON, and one package its usual shape', async () => {
    const repo = project(TWO);
    expect(JSON.parse(await repo.output('next --all --json'))).toEqual([
      { package: 'a', version: '1.3.0' },
      { package: 'b', version: '1.2.1' },
    ]);
    expect(JSON.parse(await repo.output('next --package a --json'))).toEqual({ version: '1.3.0', bump: 'minor' });
    expect(await repo.output('prepare --package a --package b --pre rc')).toBe('a@1.3.0-rc.1\nb@1.2.1-rc.1');
  });

  test('refuses a second package where a command takes one', async () => {
    expect(await project(TWO).error('merge --package a --package b')).toContain('The package is given twice');
  });

  test('is pushed by the action, which lists the releases', async () => {
    const repo = repository(TWO);
    const remote = repo.withRemote();
    const { outputs } = await runAction(remote.checkout(), {
      inputs: { mode: 'prepare', package: 'a, b', deliver: 'push' },
    });
    expect(JSON.parse(outputs.releases)).toEqual([
      {
        package: 'a',
        path: 'packages/a',
        version: '1.3.0',
        tag: 'a@1.3.0',
        url: null,
        prerelease: false,
        latest: true,
      },
      {
        package: 'b',
        path: 'packages/b',
        version: '1.2.1',
        tag: 'b@1.2.1',
        url: null,
        prerelease: false,
        latest: true,
      },
    ]);
    expect([outputs.tag ?? '', outputs.version ?? '']).toEqual(['', '']);
    expect(remote.git('tag', '--points-at', 'main')).toBe('a@1.3.0\nb@1.2.1');
  });
});
