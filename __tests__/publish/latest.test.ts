import { describe, expect, test } from 'vitest';
import { planReleases, publishReleases } from '../../src/publish/releases.js';
import { openPackage } from '../../src/repository/open.js';
import { history } from '../support/history.js';
import { publishing } from '../support/publishing.js';
import { changelogOf } from '../support/samples.js';

const FILES = { 'CHANGELOG.md': changelogOf('1.2.0', '1.1.0') };

function onBranch(repo, tag) {
  repo.git('switch', '--quiet', '--create', `for-${tag}`);
  repo.change(`Make ${tag}`).tag(tag).git('switch', '--quiet', 'main');
}

/** Releases v1.2.0 from a full clone or a shallow one. The first of `earlier` is "Latest". */
async function latestAfter(isShallow, earlier, build) {
  const { repo, github, release } = await publishing(FILES, {}, history);
  build(repo);
  for (const tag of earlier) github.addRelease(tag, { latest: tag === earlier[0] });
  const { cwd } = isShallow ? repo.checkout(['--depth=1', '--no-tags', '--branch=v1.2.0']) : repo;
  const { latest } = await release('v1.2.0', { cwd });
  expect(latest).toBe(github.latest === 'v1.2.0');
  return github.latest;
}

describe.concurrent.each([false, true])('"Latest", in a shallow clone: %s,', (isShallow) => {
  test.each(['20190114', 'v2.0.0'])('leaves %s, from before the numbering was restarted', async (old) => {
    const build = (repo) => repo.tag(old).change('Start anew').tag('v1.2.0');
    expect(await latestAfter(isShallow, [old], build)).toBe('v1.2.0');
  });

  test.each([[['v88.0.0', 'v1.1.0']], [['v1.1.0', 'v2.0.0']]])(
    'passes a trial on a side branch: %j',
    async (earlier) => {
      const build = (repo) => {
        onBranch(
          repo.tag('v1.1.0'),
          earlier.find((tag) => tag !== 'v1.1.0'),
        );
        repo.change('Go on').tag('v1.2.0');
      };
      expect(await latestAfter(isShallow, earlier, build)).toBe('v1.2.0');
    },
  );

  test.each([[['v2.0.0']], [['v15.0.0']], [['v1.1.0', 'v2.0.0']], [['v2.0.0', '20190114']]])(
    'does not go to a backport beside %j',
    async (earlier) => {
      const build = (repo) => {
        onBranch(repo.tag('20190114').change('Start anew').tag('v1.1.0'), 'v1.2.0');
        repo.change('Go on').tag('v2.0.0', 'v15.0.0');
      };
      expect(await latestAfter(isShallow, earlier, build)).toBe(earlier[0]);
    },
  );
});

test('sync gives "Latest" to the present line, and leaves it there', async () => {
  const files = { 'CHANGELOG.md': changelogOf('1.2.0', '2019.2', '2019.1') };
  const { repo, github, sync } = await publishing(files, { tags: ['2019.1', 'v1.2.0'] }, history);
  repo.tag('2019.1').change('Go on').tag('2019.2').change('Start anew').tag('v1.2.0');
  await sync();
  github.tags.add('2019.2');
  await sync();
  expect([github.releases.length, github.latest]).toEqual([3, 'v1.2.0']);
});

test('a first release sends all its reads before any is answered', async () => {
  const { github, release } = await publishing(FILES, { tags: ['v1.2.0'] });
  let open = () => {};
  const allCame = new Promise((resolve) => (open = resolve));
  github.fail(/^GET/, { times: 3, before: () => (github.requests.length === 3 ? open() : allCame) });
  await release('v1.2.0');
  expect(github.requests.map(({ method }) => method)).toEqual(['GET', 'GET', 'GET', 'POST']);
});

describe.concurrent('many releases at once', () => {
  async function workspace(names, requires = {}) {
    const files = names.flatMap((name) => [
      [`packages/${name}/package.json`, JSON.stringify({ name, version: '1.2.0', dependencies: requires[name] })],
      [`packages/${name}/CHANGELOG.md`, FILES['CHANGELOG.md']],
    ]);
    const tags = names.map((name) => `${name}@1.2.0`);
    const root = '{ "private": true, "workspaces": ["packages/*"] }';
    const made = await publishing({ ...Object.fromEntries(files), 'package.json': root }, { tags });
    const publishAll = async (more) => {
      const options = { ...made.options, ...more };
      const plans = await planReleases(
        await openPackage(options),
        tags.map((tag) => ({ tag })),
        options,
      );
      return publishReleases(plans, options);
    };
    return { ...made, publishAll };
  }

  test.each([
    [{}, 1],
    [{ generateNotes: true }, 2],
    [{ draft: true }, 2],
  ])('with %j take %d requests each, and three more', async (options, each) => {
    const { github, publishAll } = await workspace(Array.from({ length: 12 }, (_, index) => `part${index}`));
    await publishAll(options);
    expect([github.releases.length, github.requests.length]).toEqual([12, 12 * each + 3]);
    expect((await publishAll(options)).map(({ result }) => result)).toEqual(Array(12).fill('unchanged'));
  });

  test('give "Latest" to the package named like the repository, also later, while each knows its own newest', async () => {
    const { repo, github, release, publishAll } = await workspace(['addon', 'widget', 'zebra']);
    github.addRelease('addon@2.0.0', { latest: true });
    expect(await publishAll()).toMatchObject([
      { package: 'addon', path: 'packages/addon', latest: false },
      { latest: true },
      { latest: true },
    ]);
    repo.write({ 'packages/zebra/CHANGELOG.md': changelogOf('1.3.0') });
    github.tags.add('zebra@1.3.0');
    expect([(await release('zebra@1.3.0')).latest, github.latest]).toEqual([true, 'widget@1.2.0']);
  });

  test.each([undefined, true])('else give it to the most required one (latest: %s)', async (latest) => {
    const needsCore = { core: '^1.2.0' };
    const { github, publishAll } = await workspace(['addon', 'core', 'zebra'], { addon: needsCore, zebra: needsCore });
    await publishAll({ latest });
    expect(github.latest).toBe('core@1.2.0');
  });
});

test.concurrent.each([{}, { draft: true }])(
  'a release that the list does not show yet gets no twin: %j',
  async (options) => {
    const { github, release } = await publishing(FILES);
    Object.assign(github.addRelease('v1.2.0'), { lag: 1 });
    await release('v1.2.0', options);
    expect(github.releases).toMatchObject([{ draft: false, body: '- Notes of 1.2.0.' }]);
  },
);

test.concurrent.each([
  [['1.2.0', '2019.2', '2019.1'], 'v1.2.0'],
  [['1.2.0', '2019.2', '1.1.0'], '2019.2'],
])('with no history, the changelog %j leaves "Latest" at %s', async (versions, latest) => {
  const dated = versions.map((version, index) => `${version} - ${2031 - index}-01-05`);
  const { github, release } = await publishing({ 'CHANGELOG.md': changelogOf(...dated) }, { tags: ['v1.2.0'] });
  github.addRelease('2019.2', { latest: true });
  await release('v1.2.0');
  expect(github.latest).toBe(latest);
});
