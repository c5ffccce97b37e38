// Ordinary things that people do between the runs of ship, or during one.
import { describe, expect, test } from 'vitest';
import { prepare, tag } from '../../src/index.js';
import { IS_WINDOWS } from '../support/project.js';
import { changelogOf } from '../support/samples.js';
import { addHook, hosting, hostingOne, PROPOSAL, WORKSPACE } from '../support/shipping.js';

const VERSION = { VERSION: '1.0.0\n' };
const tagsOf = ({ releases }) => releases.map(({ tag }) => tag);
const tipOf = ({ remote }, name = 'main') => remote.git('rev-parse', `${name}^{commit}`);
const fileOn = ({ remote }, branch, path) => `${remote.git('show', `${branch}:${path}`)}\n`;
const filesOn = ({ remote }, branch) => remote.git('ls-tree', '-r', '--name-only', branch).split('\n');
const titles = (host) => host.openPulls.map(({ title }) => title);
const uploads = ({ github }) => github.releases.flatMap(({ assets }) => assets.map(({ content }) => String(content)));

/** A job that checks out its commit, builds a file from it, and ships. */
function buildAndShip(host, commit, options) {
  const workspace = host.checkoutAt(commit).write({ 'build/from.txt': commit });
  return host.ship({ files: ['build/*'], ...options }, workspace);
}

async function proposed(files, options) {
  const host = await hostingOne(files);
  await host.ship(options);
  return host;
}

describe('a run acts for its own commit', () => {
  test.each(['--squash', '--rebase'])('the run before a merge with %s leaves the release to the next', async (flag) => {
    const host = await proposed(VERSION);
    const [before, merged] = [tipOf(host), host.merge(flag)];
    expect(tagsOf(await buildAndShip(host, before))).toEqual([]);
    expect(tagsOf(await buildAndShip(host, merged, { before }))).toEqual(['v1.0.1']);
    expect([uploads(host), host.openPulls]).toEqual([[merged], []]);
  });

  test('a later run does not give a release its own files, unless it was started for that', async () => {
    const host = await proposed();
    const merged = host.merge('--squash');
    const later = host.land({ 'code.js': 'later' });
    expect(tagsOf(await buildAndShip(host, later, { before: merged }))).toEqual([]);
    await expect(buildAndShip(host, later, { strict: true })).rejects.toThrow('on another commit than the checkout');
    expect(host.remote.git('tag')).toBe('v1.0.0');
    expect(tagsOf(await buildAndShip(host, later))).toEqual(['v1.0.1']);
    expect(host.report.warnings[0]).toContain(`left to the run of the push that brought ${merged.slice(0, 12)}`);
  });
});

describe('a branch that stays after its merge', () => {
  test.each(['--squash', '--rebase'])("does not make people's commits again after %s", async (flag) => {
    const host = await proposed();
    host.land({ 'TODO.md': 'Soon.', 'changelog.d/fixed/late.md': 'Late.' }, PROPOSAL);
    host.merge(flag);
    host.land({ 'TODO.md': null });
    host.land({ 'AFTER.md': 'Pushed after the merge.' }, PROPOSAL);
    await host.ship();
    expect(filesOn(host, PROPOSAL)).toEqual(['AFTER.md', 'CHANGELOG.md', 'changelog.d/.gitkeep']);
    expect(fileOn(host, PROPOSAL, 'CHANGELOG.md').match(/Late\./g)).toHaveLength(1);
  });

  test('is saved under another name when its work cannot be carried over', async () => {
    const host = await proposed();
    const edit = host.land(
      { 'CHANGELOG.md': fileOn(host, PROPOSAL, 'CHANGELOG.md').replace('Mended', 'Cured') },
      PROPOSAL,
    );
    host.openPulls[0].state = 'closed';
    host.land({ 'changelog.d/fixed/a.md': 'Put right.' });
    expect((await host.ship()).cut.result).toBe('created');
    const saved = `tidings/saved-${edit.slice(0, 12)}`;
    expect([tipOf(host, saved), host.report.warnings]).toEqual([edit, [expect.stringContaining(saved)]]);
  });
});

describe('an old run that is repeated', () => {
  test('does not publish a release that was reverted, even once that version is cut again', async () => {
    const host = await proposed(VERSION);
    const [before, first] = [tipOf(host), host.merge('--squash')];
    host.revertTo(before);
    host.land({ 'code.js': 'mended' });
    expect(tagsOf(await host.ship({}, host.checkoutAt(first)))).toEqual([]);
    const tagging = tag({ ...host.options(host.checkoutAt(first)), push: true, unattended: true });
    await expect(tagging).rejects.toThrow('main has reverted or yanked it');
    const second = host.merge('--squash');
    expect(tagsOf(await host.ship({}, host.checkoutAt(first)))).toEqual([]);
    expect([tagsOf(await host.ship()), tipOf(host, 'v1.0.1')]).toEqual([['v1.0.1'], second]);
  });

  test('does not publish a release that was yanked and deleted', async () => {
    const host = await hosting({ 'CHANGELOG.md': changelogOf('1.0.0') }, ['v1.0.0']);
    const released = tipOf(host);
    host.land({ 'CHANGELOG.md': changelogOf('1.0.0').replace('1.0.0', '1.0.0 [YANKED]') });
    host.github.releases.length = 0;
    expect(tagsOf(await host.ship({}, host.checkoutAt(released)))).toEqual([]);
    host.remote.git('tag', '--delete', 'v1.0.0');
    expect([tagsOf(await host.ship({}, host.checkoutAt(released))), host.remote.git('tag')]).toEqual([[], '']);
  });

  test('does not apply its "major" to the release after the one that it chose', async () => {
    const host = await proposed({}, { version: 'major' });
    const chosenAt = tipOf(host);
    host.merge();
    host.land({ 'changelog.d/fixed/b.md': 'Small.' });
    await host.ship();
    const { reason } = await host.ship({ version: 'major' }, host.checkoutAt(chosenAt));
    expect([titles(host), reason]).toEqual([['Release v2.0.1'], expect.stringContaining('2.0.0 was cut after')]);
  });
});

describe('when one package of a workspace is released by hand', () => {
  const CORE = 'packages/core/CHANGELOG.md';

  async function releaseCliByHand(host, files) {
    host.land(files);
    await prepare({ cwd: host.repo.cwd, package: 'cli', push: true, date: '2031-05-05' });
  }

  test.each([
    ['amended', (repo) => [repo.git('reset', '--soft', 'HEAD^'), repo.git('commit', '--amend', '--no-edit')]],
    ['clashing', () => {}],
  ])('a commit about another package stays, though %s', async (_, rewrite) => {
    const host = await hosting(WORKSPACE, ['cli@1.0.0', 'core@1.0.0']);
    await host.ship();
    host.land({ [CORE]: fileOn(host, PROPOSAL, CORE).replace('Mended', 'Cured') }, PROPOSAL);
    rewrite(host.repo);
    host.repo.git('push', '--force', 'origin', PROPOSAL);
    const tip = tipOf(host, PROPOSAL);
    await releaseCliByHand(host, { 'packages/core/changelog.d/fixed/a.md': 'Repaired core.' });
    expect([(await host.ship()).reason, tipOf(host, PROPOSAL)]).toEqual([expect.stringContaining('left alone'), tip]);
  });

  test("another package's chosen version stays", async () => {
    const host = await hosting(WORKSPACE, ['cli@1.0.0', 'core@1.0.0']);
    await host.ship({ version: 'core@2.0.0' });
    expect(titles(host)).toEqual(['Release cli@1.0.1, core@2.0.0']);
    await releaseCliByHand(host, {});
    await host.ship();
    expect(titles(host)).toEqual(['Release core@2.0.0']);
  });
});

test('a commit that was brought to the base branch, and undone there, does not come back', async () => {
  const host = await proposed();
  host.land({ 'TODO.md': 'Soon.' }, PROPOSAL);
  host.land({ 'TODO.md': 'Soon.' });
  host.land({ 'TODO.md': null });
  await host.ship();
  expect(filesOn(host, PROPOSAL)).not.toContain('TODO.md');
});

test('a commit that someone put below the release commit is kept', async () => {
  const host = await proposed();
  const release = tipOf(host, PROPOSAL);
  host.repo.git('fetch', '--quiet', 'origin');
  host.repo.commit({ 'UPGRADING.md': 'Read this.' });
  host.repo.git('cherry-pick', release);
  host.repo.git('push', '--force', 'origin', `HEAD:${PROPOSAL}`);
  host.land({ 'changelog.d/added/b.md': 'More.' });
  await host.ship();
  expect([titles(host), filesOn(host, PROPOSAL)]).toEqual([
    ['Release v1.1.0'],
    expect.arrayContaining(['UPGRADING.md']),
  ]);
});

describe('a version that is not this commit’s to tag', () => {
  test('two branches that propose one version hear of it, and the second merge fails until it is renumbered', async () => {
    const host = await hostingOne(VERSION);
    host.remote.git('branch', '1.x', 'main');
    host.land({ 'changelog.d/fixed/a.md': 'Only on the old line.' }, '1.x');
    const shipOld = () => host.ship({}, host.checkoutAt(tipOf(host, '1.x'), '1.x'));
    await host.ship();
    await shipOld();
    expect(host.openPulls[1].body).toContain('pull/1 proposes v1.0.1 too');
    host.merge('--squash');
    await host.ship();
    host.merge('--no-ff', '1.x');
    await expect(shipOld()).rejects.toThrow(/CHANGELOG\.md:\d+: v1\.0\.1 is already tagged on another branch/);
    host.land(
      { 'CHANGELOG.md': fileOn(host, '1.x', 'CHANGELOG.md').replace('1.0.1', '1.0.2'), VERSION: '1.0.2\n' },
      '1.x',
    );
    expect((await shipOld()).releases).toMatchObject([{ tag: 'v1.0.2', notes: expect.stringContaining('old line') }]);
  });

  test.each([
    ['above a higher version', ['2.0.0', '1.2.0'], {}, 'this branch has released 2.0.0'],
    ['beside a manifest that has moved on', ['1.2.0'], { VERSION: '1.3.0-dev\n' }, 'VERSION is at 1.3.0-dev'],
    ['that the branch of its series has too', ['1.2.0'], {}, 'the branch release/1.2 has it too'],
  ])("a backport's section %s", async (_, versions, later, sign) => {
    const first = { 'CHANGELOG.md': changelogOf(...versions), ...(later.VERSION && { VERSION: '1.2.0\n' }) };
    const host = await hosting(
      first,
      versions.map((version) => `v${version}`),
    );
    host.remote.git('branch', 'release/1.2', 'main');
    host.land({ 'CHANGELOG.md': changelogOf('1.2.1', '1.2.0') }, 'release/1.2');
    host.land({ 'code.js': 'for the next minor', ...later });
    host.land({ 'CHANGELOG.md': changelogOf('1.2.1', ...versions) });
    expect([tagsOf(await host.ship()), host.report.warnings]).toEqual([[], [expect.stringContaining(sign)]]);
    expect(host.remote.git('tag', '--list', 'v1.2.1')).toBe('');
  });

  test('a heading that was edited alone is named in the pull request, and not tagged', async () => {
    const host = await proposed(VERSION);
    host.land({ 'CHANGELOG.md': fileOn(host, PROPOSAL, 'CHANGELOG.md').replace('1.0.1', '2.0.0') }, PROPOSAL);
    await host.ship();
    const fault = 'This heading says 2.0.0, but the release raises VERSION to 1.0.1';
    expect(host.openPulls[0].body).toContain(fault);
    host.merge('--squash');
    await expect(host.ship()).rejects.toThrow(fault);
    const mended = host.land({ VERSION: '2.0.0\n' });
    expect([tagsOf(await host.ship()), tipOf(host, 'v2.0.0')]).toEqual([['v2.0.0'], mended]);
  });
});

describe('a release pull request that is merged during the run', () => {
  test.skipIf(IS_WINDOWS)('and deleted before its branch is fetched', async () => {
    const host = await proposed();
    const [before, workspace] = [tipOf(host), host.remote.checkout()];
    const merged = host.merge('--squash');
    host.remote.git('update-ref', 'refs/heads/main', before);
    // The first call lists the branches. The merge comes before the second, and the branch's commit is gone for good.
    const merge = `git update-ref refs/heads/main ${merged}; git branch -D ${PROPOSAL} >&2; git prune`;
    addHook(workspace, '.git/serve', `cd "$1"; [ -e asked ] && { ${merge}; }; touch asked; exec git upload-pack .`);
    workspace.git('config', 'remote.origin.uploadpack', workspace.path('.git/serve'));
    const outcome = await prepare({ ...host.options(workspace), deliver: 'pull-request' });
    expect([outcome.reason, host.openPulls]).toEqual([expect.stringContaining('Nothing is pending'), []]);
  });

  test('is not proposed a second time', async () => {
    const host = await proposed();
    host.land({ 'code.js': 'new' });
    host.github.fail(/^GET \/pulls$/, { before: () => host.merge('--squash') });
    await host.ship();
    expect(host.github.pulls).toMatchObject([{ state: 'closed' }]);
  });
});

test('a fragment that quotes a mark of ours does not keep the pull request open', async () => {
  const host = await proposed({ 'changelog.d/fixed/a.md': 'Write `<!-- tidings: makes a prerelease final -->` once.' });
  host.land({ 'changelog.d/fixed/a.md': null });
  await host.ship();
  expect(host.openPulls).toEqual([]);
});

test('a pull request that the release before this one opened is carried on, with its chosen version', async () => {
  const released = '## 1.0.0 - 2031-01-02\n\n- First.\n';
  const host = await hostingOne({ ...VERSION, 'CHANGELOG.md': `# Changelog\n\n${released}` });
  // The files, the message and the description are as that build wrote them for `version: 3.0.0`.
  host.repo.commit({
    'CHANGELOG.md': `# Changelog\n\n## 3.0.0 - 2031-05-06\n\n### Fixed\n\n- Mended.\n\n${released}`,
    VERSION: '3.0.0\n',
    'changelog.d/.gitkeep': '',
    'changelog.d/fixed/a.md': null,
  });
  host.repo.git(
    'commit',
    '--amend',
    '-m',
    'Release v3.0.0\n\nTidings-Chosen: 3.0.0\nTidings-Changes: 934ab4ce313c8122',
  );
  host.repo.commit({ 'UPGRADING.md': 'Read this.' });
  host.repo.git('push', 'origin', `HEAD:refs/heads/${PROPOSAL}`);
  const body =
    'Merge this to release v3.0.0. It is rebuilt as changes land, and commits that you add to this branch are kept.\n\n---\n\n### Fixed\n\n- Mended.';
  host.github.pullOf(PROPOSAL, { title: 'Release v3.0.0', body });
  host.land({ 'changelog.d/added/b.md': 'More.' });
  expect((await host.ship()).cut).toMatchObject({ result: 'updated', version: '3.0.0', pullRequest: { number: 1 } });
  expect([filesOn(host, PROPOSAL), host.report.warnings]).toEqual([expect.arrayContaining(['UPGRADING.md']), []]);
  host.merge();
  expect((await host.ship()).releases).toMatchObject([{ tag: 'v3.0.0', notes: expect.stringContaining('More.') }]);
});
