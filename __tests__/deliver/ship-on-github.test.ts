// What GitHub refuses or limits, and what the release pull request says.
import { describe, expect, test } from 'vitest';
import { pullBody } from '../../src/deliver/proposal-text.js';
import { prepare } from '../../src/index.js';
import { changelogOf } from '../support/samples.js';
import { addHook, hosting, hostingOne, PROPOSAL } from '../support/shipping.js';

const tipOf = ({ remote }, name) => remote.git('rev-parse', name);
const numbered = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)).flat());

describe('a pull request in a merge queue is left alone', () => {
  const LOCKED = 'A pull request for this branch has been added to a merge queue. To modify it, dequeue it.';

  test.each([
    ['GraphQL tells', 'git', (host) => Object.assign(host.openPulls[0], { isQueued: true })],
    [
      'the push is refused',
      'git',
      (host) => addHook(host.remote, 'hooks/pre-receive', `echo "GH006: ${LOCKED}"; exit 1`),
    ],
    ['the API refuses', 'api', (host) => host.github.fail(/^PATCH \/git\/refs/, { status: 422, message: LOCKED })],
  ])('when %s', async (_, commitWith, enqueue) => {
    const host = await hostingOne();
    await host.ship();
    const before = [tipOf(host, PROPOSAL), host.openPulls[0].body];
    host.land({ 'changelog.d/added/b.md': 'More.' });
    enqueue(host);
    expect((await host.ship({ commitWith })).cut).toMatchObject({
      reason: expect.stringContaining('merge queue'),
      pullRequest: { number: 1 },
    });
    expect([tipOf(host, PROPOSAL), host.openPulls[0].body]).toEqual(before);
  });
});

test('a label that cannot be created is a warning, and the others are added', async () => {
  const host = await hostingOne(
    { 'tidings.toml': 'pull-request-labels = ["new", "release"]\n' },
    { labels: ['release'] },
  );
  await host.ship();
  expect([host.openPulls[0].labels, host.report.warnings]).toEqual([
    ['release'],
    [expect.stringContaining('issues: write')],
  ]);
});

test('a large tree goes to the API in parts', async () => {
  const host = await hostingOne(numbered(160, (index) => [[`changelog.d/fixed/${index}.md`, `Fix ${index}.`]]));
  await host.ship({ commitWith: 'api' });
  expect(host.remote.git('ls-tree', '-r', '--name-only', PROPOSAL)).toBe('CHANGELOG.md\nchangelog.d/.gitkeep');
});

test('an unsigned commit on Enterprise Server names the setting', async () => {
  const host = await hostingOne({}, { personalToken: true, apiPath: '/api/v3' });
  await expect(host.ship({ commitWith: 'api' })).rejects.toThrow('web commit signing');
});

test('a tag that is refused for a workflow edit is left to a person, and the pull request goes on', async () => {
  const host = await hostingOne();
  await host.ship();
  const cut = host.merge('--squash');
  host.land({ '.github/workflows/ship.yml': 'name: Mended', 'changelog.d/added/b.md': 'More.' });
  addHook(
    host.remote,
    'hooks/update',
    'case "$1" in refs/tags/*) echo "refusing without \'workflows\' permission"; exit 1; esac',
  );
  await expect(host.ship()).rejects.toThrow(`git push origin ${cut}:refs/tags/v1.0.1`);
  expect(host.openPulls).toMatchObject([{ title: 'Release v1.1.0' }]);
  host.remote.git('tag', 'v1.0.1', cut);
  expect((await host.ship()).releases).toMatchObject([{ tag: 'v1.0.1' }]);
});

describe('the description', () => {
  const bodyOf = (...notes) =>
    pullBody(
      {
        head: PROPOSAL,
        findings: [],
        releases: notes.map((text, index) => ({
          name: `p${index}`,
          version: '1.0.0',
          tag: `p${index}@1.0.0`,
          why: 'So.',
          notes: text,
        })),
      },
      65_536,
    );

  test("has the versions, the reason, and the notes with people's edits", async () => {
    const host = await hostingOne();
    await host.ship();
    host.land(
      { 'CHANGELOG.md': `${host.remote.git('show', `${PROPOSAL}:CHANGELOG.md`).replace('Mended', 'Cured')}\n` },
      PROPOSAL,
    );
    await host.ship();
    const { body } = host.openPulls[0];
    expect(body).toMatch(/^\| 1\.0\.0 \| \*\*1\.0\.1\*\* \| A patch step, .*\|$/m);
    expect(body).toMatch(/How to change the version.*\n## `v1\.0\.1`\n\n### Fixed\n\n- Cured\.$/s);
  });

  test.each([
    ['Partly fixes #12.', 'Partly fixes issue #12.'],
    ['**Closes:** acme/widget#3', '**Closes:** issue acme/widget#3'],
    ['Resolved [#4](https://example.com/a/b/issues/4)', 'Resolved issue [#4](https://example.com/a/b/issues/4)'],
    ['FIX https://example.com/a/b/issues/5', 'FIX issue https://example.com/a/b/issues/5'],
    ['Write `fixes #6`, or prefixes #7.', 'Write `fixes #6`, or prefixes #7.'],
    ['# Top\n\n## Below\n\n```\n# code\n```', '### Top\n\n#### Below\n\n```\n# code\n```'],
    ['Top\n===\n\nText.', '### Top\n\nText.'],
    ['##### Deep\n\nText.', '### Deep\n\nText.'],
  ])('closes no issue, and ranks the headings of %j', async (notes, expected) => {
    expect((await bodyOf(notes)).split('## `p0@1.0.0`\n\n')[1]).toBe(expected);
  });

  test('stays within the limit, with the last package still in it', async () => {
    const body = await bodyOf(...Array(2).fill(`- ${'Long. '.repeat(100)}\n`.repeat(80)), '- Short.');
    expect([body.length <= 65_536, body.endsWith('- Short.')]).toEqual([true, true]);
  });
});

test('"final" ends a prerelease with nothing pending, and later pushes keep that', async () => {
  const host = await hosting({ 'CHANGELOG.md': changelogOf('2.0.0-rc.1') }, ['v2.0.0-rc.1']);
  await host.ship({ version: 'final' });
  host.land({ 'code.js': 'new' });
  await host.ship();
  expect([host.openPulls[0].title, host.remote.git('show', `${PROPOSAL}:code.js`)]).toEqual(['Release v2.0.0', 'new']);
});

test('a header, a footer and notes from commits reach the release', async () => {
  const host = await hosting({ 'CHANGELOG.md': changelogOf('1.0.0'), 'tidings.toml': 'from-commits = true\n' }, [
    'v1.0.0',
  ]);
  host.repo.write({ 'code.js': 'new' }).git('add', '--all');
  host.repo.git('commit', '--message', 'feat: export tables');
  host.repo.git('push', 'origin', 'main');
  await host.ship();
  host.merge('--squash');
  const { releases } = await host.ship({ header: 'Get {version}.', footer: 'Since {previous-tag}.' });
  expect([releases[0].notes, host.openPulls]).toEqual([
    expect.stringMatching(/^Get 1\.1\.0\..*xport tables.*Since v1\.0\.0\.$/s),
    [],
  ]);
});

describe('in a workspace', () => {
  const member = (name, fields) => [
    [`packages/${name}/package.json`, JSON.stringify({ name, version: '1.0.0', ...fields })],
    [`packages/${name}/CHANGELOG.md`, changelogOf('1.0.0')],
  ];
  const ROOT = { 'package.json': '{ "private": true, "workspaces": ["packages/*"] }' };

  test('releases come after what they require, and the main package is "Latest"', async () => {
    const requiring = (name) => ({ dependencies: { [name]: '^1.0.0' } });
    const members = [member('app', requiring('widget')), member('widget', requiring('zed')), member('zed')];
    const host = await hosting({ ...ROOT, ...Object.fromEntries(members.flat()) });
    expect((await host.ship()).releases.map(({ path }) => path)).toEqual([
      'packages/zed',
      'packages/widget',
      'packages/app',
    ]);
    expect(host.github.latest).toBe('widget@1.0.0');
    host.land(Object.fromEntries(['app', 'zed'].map((name) => [`packages/${name}/changelog.d/fixed/a.md`, 'Mended.'])));
    expect((await prepare({ cwd: host.repo.cwd, dryRun: true })).releases).toMatchObject([
      { package: 'zed', path: 'packages/zed', latest: true },
      { package: 'app', prerelease: false },
    ]);
  });

  test('publishing takes at most three requests a package, and a few more', async () => {
    const host = await hosting({ ...ROOT, ...numbered(12, (index) => member(`p${index}`)) });
    expect((await host.ship()).releases).toHaveLength(12);
    expect(host.github.requests.length).toBeLessThanOrEqual(3 * 12 + 5);
  });

  test('an idle run among 500 packages takes at most 20 requests', async () => {
    const host = await hosting({ ...ROOT, ...numbered(500, (index) => member(`p${index}`)) });
    const tags = Array.from({ length: 500 }, (_, index) => `p${index}@1.0.0`);
    host.remote.write({
      'packed-refs': tags
        .sort()
        .map((tag) => `COMMIT refs/tags/${tag}\n`)
        .join('')
        .replaceAll('COMMIT', tipOf(host, 'main')),
    });
    for (const tag of tags) host.github.addRelease(tag);
    for (const noGraphQL of [false, true]) {
      Object.assign(host.github, { requests: [], options: { noGraphQL } });
      expect((await host.ship()).result).toBe('unchanged');
      expect(host.github.requests.length).toBeLessThanOrEqual(20);
    }
  });
});
