import { describe, expect, test } from 'vitest';
import { publishing } from '../support/publishing.js';
import { changelogOf } from '../support/samples.js';

const FILES = { 'CHANGELOG.md': changelogOf('2.0.0'), 'core/CHANGELOG.md': changelogOf('1.9.1'), 'app.zip': 'zip' };

function addOld(github, count, prefix = 'v0.') {
  for (let minor = 0; minor < count; minor++) github.addRelease(`${prefix}${minor}.0`, { latest: true });
}

describe.concurrent('a release after thousands of others', () => {
  test.each([
    [{}, [], 7],
    [{ draftsFirst: true, window: 1000 }, [], 8],
    [{}, ['app.zip'], 14],
    [{ draftsFirst: true, window: 1000 }, ['app.zip'], 13],
  ])('takes few requests: %j %j', async (options, files, most) => {
    for (const count of [3000, 9000]) {
      const { github, release } = await publishing(FILES, { tags: ['v2.0.0'], ...options });
      addOld(github, count);
      await release('v2.0.0', { files });
      expect([github.latest, github.releases.length]).toEqual(['v2.0.0', count + 1]);
      expect(github.requests.length).toBeLessThanOrEqual(most);
    }
  });

  test.each([
    [true, 3000],
    [false, 3000],
    [false, 2999],
  ])('finds its draft (drafts first: %s, %d releases)', async (draftsFirst, count) => {
    const { github, release } = await publishing(FILES, { tags: ['v2.0.0'], draftsFirst });
    github.addRelease('v3.0.0', { draft: true });
    const { id } = github.addRelease('v2.0.0', { draft: true });
    addOld(github, count);
    expect(await release('v2.0.0')).toMatchObject({ id, draft: false });
  });

  test.each(['core@2.0.0', 'v2.0.0'])('leaves "Latest" alone for %s, far down the list', async (old) => {
    const { github, release } = await publishing(FILES, { tags: ['core@1.9.1'] });
    addOld(github, 500, 'cli@0.');
    github.addRelease(old);
    addOld(github, 500, 'cli@1.');
    await release('core@1.9.1');
    expect(github.latest).toBe('cli@1.499.0');
  });

  test('does not borrow notes that were released far down the list', async () => {
    const { github, release } = await publishing(FILES, { tags: ['docs-v2.0.0'] });
    addOld(github, 500);
    github.addRelease('v2.0.0');
    addOld(github, 500, 'v3.');
    await expect(release('docs-v2.0.0')).rejects.toThrow('are released as v2.0.0');
  });

  test.each([50, 10])('asks for smaller pages when those above %d time out, once', async (slowAbove) => {
    const { github, release, sync } = await publishing(FILES, { tags: ['v2.0.0'], slowAbove });
    addOld(github, 120);
    expect((await release('v2.0.0', { files: ['app.zip'] })).result).toBe('created');
    const large = github.requests.filter(
      ({ path, url }) => path === '/releases' && url.search.includes('per_page=100'),
    );
    expect(large).toHaveLength(1);
    expect((await sync()).result).toBe('unchanged');
  });
});

describe.concurrent('sync', () => {
  const versions = Array.from({ length: 150 }, (_, minor) => `1.${minor}.0`);

  async function history(options) {
    const made = await publishing({ 'CHANGELOG.md': changelogOf('2.0.0', ...versions.toReversed()) }, options);
    for (const version of versions) made.github.addRelease(`v${version}`, { body: `- Notes of ${version}.` });
    made.github.tags.add('v2.0.0');
    return made;
  }

  test('looks up by tag what a cut list leaves out', async () => {
    const { github, sync } = await history({ window: 100 });
    github.releases[0].body = '';
    expect((await sync()).changes).toEqual([
      { tag: 'v1.0.0', action: 'update' },
      { tag: 'v2.0.0', action: 'create' },
    ]);
    expect([github.writes.length, github.latest]).toEqual([2, 'v2.0.0']);
  });

  test('reaches the new versions when the hourly limit does not cover the old', async () => {
    const { github, sync, warnings } = await history({ window: 100, hourlyLimit: 120 });
    expect((await sync()).changes).toEqual([{ tag: 'v2.0.0', action: 'create' }]);
    expect(warnings).toEqual([expect.stringMatching(/left \d+ older versions unchecked/)]);
    expect(github.requests.length).toBeLessThan(30);
  });

  test('does not report as created a release that was there', async () => {
    const { github, sync } = await publishing(FILES);
    Object.assign(github.addRelease('v2.0.0', { body: '- Notes of 2.0.0.' }), { lag: 5 });
    expect(await sync()).toEqual({ result: 'unchanged', changes: [], remaining: 0 });
  });

  test('goes on past refusals, and fails at the end with their list', async () => {
    const tags = ['v1.0.0', 'v1.1.0', 'v1.2.0', 'v1.3.0'];
    const { github, sync } = await publishing(
      { 'CHANGELOG.md': changelogOf('1.3.0', '1.2.0', '1.1.0', '1.0.0') },
      { tags },
    );
    for (const tag of tags.slice(0, 2)) github.addRelease(tag);
    github.fail(/^POST/, { status: 422, message: 'tag_name was used by an immutable release' });
    github.fail(/^PATCH/, { status: 404 });
    await expect(sync()).rejects.toThrow(
      /refused 2 releases, and took 2\.\nv1\.2\.0: .*new version.*\nv1\.0\.0: .*Workflows/,
    );
    expect(github.releases.map(({ body }) => body)).toEqual(['', '- Notes of 1.1.0.', '- Notes of 1.3.0.']);
  });

  test('gives each tag to its package, also one with no name or with a file for each version', async () => {
    const files = {
      'package.json': '{ "private": true, "workspaces": ["packages/*"] }',
      'packages/app/package.json': '{ "name": "app", "version": "3.0.0" }',
      'packages/app/CHANGELOG.md': changelogOf('3.0.0'),
      'packages/core/package.json': '{ "name": "core", "version": "1.1.0" }',
      'packages/core/docs/releases/1.0.0.md': '# Core 1.0.0\n\n- First.\n',
      'packages/core/docs/releases/1.1.0.md': '# Core 1.1.0\n\n- Second.\n',
    };
    const tags = ['v3', 'v3.0.0', '3.0.0', 'v0.1.0', 'core@1.0.0', 'core@1.1.0'];
    const { github, sync, release } = await publishing(files, { tags });
    await sync();
    expect(github.releases.map(({ tag_name, body }) => `${tag_name} ${body}`)).toEqual([
      'core@1.0.0 - First.',
      'core@1.1.0 - Second.',
      'v3.0.0 - Notes of 3.0.0.',
    ]);
    expect((await release('v3')).result).toBe('skipped');
  });

  test('tells how far it is', async () => {
    const { sync } = await publishing(FILES, { tags: ['v2.0.0', 'core@1.9.1'] });
    const steps = [];
    await sync({ report: { info: () => {}, warn: () => {}, progress: (...step) => steps.push(step.join(' ')) } });
    expect(steps).toEqual(expect.arrayContaining(['1 2 Finding the notes of each tag', '2 2 Comparing the notes']));
  });
});
