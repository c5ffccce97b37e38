import { describe, expect, test } from 'vitest';
import { prepare } from '../../src/index.js';
import { changelogOf } from '../support/samples.js';
import { addHook, hosting, hostingOne, PROPOSAL, WORKSPACE } from '../support/shipping.js';

const PUSH = { deliver: 'push' };
const FEEDS = { 'tidings.toml': '[[feeds]]\npath = "releases.atom"\n' };
const tagsOf = ({ releases }) => releases.map(({ tag }) => tag);
const commitOf = ({ remote }, name) => remote.git('rev-parse', `${name}^{commit}`);

describe('with a release pull request', () => {
  test('proposes, publishes after the merge, and writes nothing in between or afterwards', async () => {
    const host = await hostingOne();
    expect(await host.ship()).toMatchObject({ result: 'created', releases: [], cut: { version: '1.0.1' } });
    const proposed = host.state;
    expect([(await host.ship()).result, host.state]).toEqual(['unchanged', proposed]);

    const merge = host.merge();
    host.land({ 'changelog.d/added/b.md': 'More.' });
    expect(await host.ship()).toMatchObject({
      releases: [{ package: null, version: '1.0.1', tag: 'v1.0.1', url: expect.stringContaining('v1.0.1') }],
      cut: { version: '1.1.0', pullRequest: { number: 2 } },
    });
    expect([commitOf(host, 'v1.0.1'), host.report.warnings]).toEqual([merge, []]);
    expect(host.remote.git('tag', '--list', '--format=%(contents)', 'v1.0.1')).toBe('### Fixed\n\n- Mended.');
    const shipped = host.state;
    expect([await host.ship(), host.state]).toMatchObject([{ result: 'unchanged', releases: [] }, shipped]);
  });

  test('tags the commit that cut the version, whatever has landed since', async () => {
    const host = await hostingOne();
    await host.ship();
    const cut = host.merge('--squash');
    for (let more = 0; more < 4; more++) host.land({ 'code.js': `${more}` });
    await host.ship();
    expect(commitOf(host, 'v1.0.1')).toBe(cut);
  });

  test('keeps a change that landed beside the pull request out of the tag', async () => {
    const host = await hostingOne();
    await host.ship();
    const fix = host.land({ 'README.md': 'For the release.' }, PROPOSAL);
    host.land({ 'changelog.d/breaking/late.md': 'Late.' });
    host.merge();
    expect(await host.ship()).toMatchObject({ releases: [{ tag: 'v1.0.1' }], cut: { version: '2.0.0' } });
    expect([commitOf(host, 'v1.0.1'), host.report.warnings]).toEqual([fix, []]);
  });

  test('warns when a squash has put such a change into the very commit', async () => {
    const host = await hostingOne();
    await host.ship();
    host.land({ 'changelog.d/breaking/late.md': 'Late.' });
    host.merge('--squash');
    await host.ship();
    expect(host.report.warnings).toEqual([expect.stringContaining('This fragment is still pending at v1.0.1')]);
  });

  test('ships every package of a workspace from one pull request', async () => {
    const host = await hosting(WORKSPACE, ['cli@1.0.0', 'core@1.0.0']);
    await host.ship();
    expect(host.openPulls).toMatchObject([{ title: 'Release cli@1.0.1, core@1.0.1' }]);
    host.merge();
    expect((await host.ship()).releases).toMatchObject([
      { package: 'cli', tag: 'cli@1.0.1', notes: expect.stringContaining('Mended cli.') },
      { package: 'core', tag: 'core@1.0.1', notes: expect.stringContaining('Mended core.') },
    ]);
  });

  test('ships a layout that another tool cuts', async () => {
    const tool =
      "const fs = require('fs'); fs.rmSync('news/1.bugfix'); fs.writeFileSync('CHANGELOG.md', '## ' + process.argv[2] + '\\n\\n- Mended.\\n\\n## 1.0.0\\n\\n- First.\\n');";
    const files = {
      'CHANGELOG.md': '## 1.0.0\n\n- First.\n',
      'towncrier.toml': '[tool.towncrier]\ndirectory = "news"\nfilename = "CHANGELOG.md"\n',
      'tidings.toml': 'cut-with = ["node cut.cjs {version}"]\n',
      'cut.cjs': tool,
      'news/1.bugfix': 'Mended.',
    };
    const host = await hosting(files, ['v1.0.0']);
    await host.ship();
    host.merge();
    expect((await host.ship()).releases).toMatchObject([{ tag: 'v1.0.1', notes: '- Mended.' }]);
    expect(host.remote.git('ls-tree', '-r', '--name-only', 'v1.0.1')).not.toContain('1.bugfix');
  });

  test('proposes a first release before there is a changelog to make the feeds from', async () => {
    const host = await hosting({ ...FEEDS, 'changelog.d/added/a.md': 'First.' });
    expect(await host.ship()).toMatchObject({ feeds: [], cut: { version: '0.1.0' } });
    host.merge();
    expect(await host.ship()).toMatchObject({ releases: [{ tag: 'v0.1.0' }], feeds: [{ path: 'releases.atom' }] });
  });

  test('goes on to the pull request when the branch takes no feed', async () => {
    const host = await hostingOne(FEEDS);
    addHook(
      host.remote,
      'hooks/update',
      '[ "$1" != refs/heads/main ] || { echo "GH006: Protected branch" >&2; exit 1; }',
    );
    expect(await host.ship()).toMatchObject({ result: 'created', feeds: [] });
    expect(host.report.warnings).toEqual([expect.stringContaining('The feeds were not refreshed.')]);
  });
});

describe('with deliver: push', () => {
  test('cuts, publishes and refreshes the feeds, and leaves the checkout on the result', async () => {
    const host = await hostingOne({ ...FEEDS, VERSION: '1.0.0\n' });
    const workspace = host.remote.checkout();
    expect(tagsOf(await host.ship(PUSH, workspace))).toEqual(['v1.0.1']);
    expect(host.remote.git('log', '--format=%s', 'main')).toBe('Refresh the release feeds\nRelease v1.0.1\nCommit 1');
    expect(host.remote.git('show', 'main:releases.atom')).toContain('releases/tag/v1.0.1');
    expect([workspace.read('VERSION'), workspace.git('status', '--porcelain')]).toEqual(['1.0.1\n', '']);
    const shipped = host.state;
    expect([(await host.ship(PUSH)).result, host.state]).toEqual(['unchanged', shipped]);
  });

  test('a repeated run publishes the tag that the first one pushed, with that version in its checkout', async () => {
    const host = await hostingOne({ VERSION: '1.0.0\n' });
    const again = host.remote.checkout();
    host.github.fail(/^POST \/releases$/, { status: 403 });
    await expect(host.ship(PUSH)).rejects.toThrow('Could not write the release v1.0.1');
    host.land({ 'changelog.d/added/late.md': 'Late.' });
    const outcome = await host.ship(PUSH, again);
    expect([tagsOf(outcome), again.read('VERSION')]).toEqual([['v1.0.1'], '1.0.1\n']);
    expect(outcome.reason).toContain('left to their run');
    expect(tagsOf(await host.ship(PUSH))).toEqual(['v1.1.0']);
  });

  test('goes on in a checkout that was left between the push and its own update', async () => {
    const host = await hostingOne();
    const workspace = host.remote.checkout();
    await prepare({ ...host.options(workspace), ...PUSH });
    workspace.git('reset', '--quiet', 'HEAD^');
    expect([tagsOf(await host.ship(PUSH, workspace)), workspace.git('status', '--porcelain')]).toEqual([
      ['v1.0.1'],
      '',
    ]);
  });

  test('publishes a version that was cut by hand before it cuts the next', async () => {
    const host = await hosting({ 'CHANGELOG.md': changelogOf('1.0.0', '0.9.0') });
    host.land({ 'changelog.d/fixed/a.md': 'Mended.' });
    expect([tagsOf(await host.ship(PUSH)), host.remote.git('tag')]).toEqual([['v1.0.0', 'v1.0.1'], 'v1.0.0\nv1.0.1']);
  });

  test('ships a layout where a tag alone is the release', async () => {
    const host = await hosting({ 'changelogs.d/fixed/a.md': 'Mended.' });
    const outcome = await host.ship({ ...PUSH, version: '1.0.0' }, host.remote.checkout([]));
    expect(outcome.releases).toMatchObject([{ tag: 'v1.0.0', notes: expect.stringContaining('Mended.') }]);
  });

  test('takes one package by its name', async () => {
    const host = await hosting(WORKSPACE, ['core@1.0.0']);
    expect(tagsOf(await host.ship({ ...PUSH, package: 'core' }))).toEqual(['core@1.0.1']);
  });
});

describe('what it leaves alone', () => {
  const CUT = { 'CHANGELOG.md': changelogOf('1.0.0') };

  test.each(['1.1.0-SNAPSHOT', '1.1.0 [YANKED]'])('the version %s', async (heading) => {
    const host = await hosting({ 'CHANGELOG.md': changelogOf(heading, '1.0.0') });
    expect([tagsOf(await host.ship()), host.remote.git('tag')]).toEqual([[], '']);
  });

  test('a page that is drafted for the next version, until the version file has it', async () => {
    const page = (version) => ({ [`docs/releases/${version}.md`]: `# Widget ${version}\n\n- Notes of ${version}.\n` });
    const host = await hosting({ ...page('1.0.0'), ...page('1.1.0'), VERSION: '1.0.0\n' });
    expect(tagsOf(await host.ship())).toEqual(['v1.0.0']);
    host.land({ VERSION: '1.1.0.dev0\n' });
    expect(tagsOf(await host.ship())).toEqual([]);
    expect(host.report.said).toContainEqual(expect.stringContaining('docs/releases/1.1.0.md may be a draft'));
    const cut = host.land({ VERSION: '1.1.0\n' });
    host.land({ 'code.js': 'later' });
    expect([tagsOf(await host.ship()), commitOf(host, 'v1.1.0')]).toEqual([['v1.1.0'], cut]);
  });

  test('a section that is written ahead, until the version file is raised', async () => {
    const host = await hosting({ ...CUT, 'package.json': '{ "version": "1.0.0" }' }, ['v1.0.0']);
    host.land({ 'CHANGELOG.md': changelogOf('1.1.0', '1.0.0') });
    expect(tagsOf(await host.ship())).toEqual([]);
    expect(host.report.said).toContainEqual(expect.stringContaining('in package.json is still 1.0.0'));
    const cut = host.land({ 'package.json': '{ "version": "1.1.0" }' });
    host.land({ 'package.json': '{ "version": "1.1.0", "type": "module" }' });
    expect([tagsOf(await host.ship()), commitOf(host, 'v1.1.0')]).toEqual([['v1.1.0'], cut]);
  });

  test('the last version of a changelog that was given up', async () => {
    const host = await hosting({ ...CUT, VERSION: '1.2.0\n' }, ['v1.2.0']);
    expect([tagsOf(await host.ship()), host.remote.git('tag')]).toEqual([[], 'v1.2.0']);
  });

  test('a copied library, until it is listed', async () => {
    const copied = {
      'libs/zip/package.json': '{ "name": "zip", "version": "3.0.0" }',
      'libs/zip/CHANGELOG.md': changelogOf('Unreleased', '3.0.0'),
    };
    const host = await hosting({ ...CUT, ...copied });
    expect([tagsOf(await host.ship(PUSH)), host.remote.git('tag')]).toEqual([['v1.0.0'], 'v1.0.0']);
    expect(host.report.said).toContainEqual(expect.stringContaining('libs/zip/ has no tag'));
    host.land({ 'tidings.toml': '[[packages]]\nname = "zip"\npath = "libs/zip"\n' });
    expect(tagsOf(await host.ship())).toEqual(['zip@3.0.0']);
  });

  test('a version that is out under a tag with no name, but not a later one with the same number', async () => {
    const host = await hosting(WORKSPACE, ['v1.0.0']);
    host.land({
      'packages/new/package.json': '{ "name": "new", "version": "1.0.0" }',
      'packages/new/CHANGELOG.md': changelogOf('1.0.0'),
    });
    expect(tagsOf(await host.ship())).toEqual(['new@1.0.0']);
    expect(host.report.said).toContain('core@1.0.0 is not tagged, since that version is out as v1.0.0.');
  });

  test('a package that is neither named nor follows a named one', async () => {
    const more = (name, fields) => ({
      [`packages/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', ...fields }),
      [`packages/${name}/CHANGELOG.md`]: changelogOf('1.0.0'),
    });
    const files = { ...WORKSPACE, ...more('other'), ...more('app', { dependencies: { core: '1.0.0' } }) };
    const host = await hosting(files, ['app@1.0.0', 'cli@1.0.0', 'core@1.0.0']);
    const outcome = await host.ship({ ...PUSH, packages: ['core', 'cli'] });
    expect(tagsOf(outcome).sort()).toEqual(['app@1.0.1', 'cli@1.0.1', 'core@1.0.1']);
  });

  test('a draft that it was asked for, which someone may be editing', async () => {
    const host = await hosting(CUT);
    await host.ship({ draft: true });
    host.github.releases[0].body = 'Edited.';
    expect([(await host.ship({ draft: true })).result, host.github.releases[0].body]).toEqual(['unchanged', 'Edited.']);
  });

  test('everything, in a dry run', async () => {
    const host = await hosting({ ...CUT, ...FEEDS, 'changelog.d/fixed/a.md': 'Mended.' });
    const [before, workspace] = [host.state, host.remote.checkout()];
    const outcome = await host.ship({ dryRun: true }, workspace);
    expect(outcome).toMatchObject({ result: 'skipped', releases: [{ tag: 'v1.0.0' }], cut: { version: '1.0.1' } });
    expect([host.state, workspace.git('status', '--porcelain'), workspace.git('tag')]).toEqual([before, '', '']);
  });

  test('the tag, when a file to upload is missing', async () => {
    const host = await hosting(CUT);
    await expect(host.ship({ files: ['build/*.zip'] })).rejects.toThrow('matches no file');
    expect(host.remote.git('tag')).toBe('');
  });

  test('a version that only the checkout has', async () => {
    const host = await hosting(CUT, ['v1.0.0']);
    const workspace = host.remote.checkout();
    workspace.commit({ 'CHANGELOG.md': changelogOf('2.0.0', '1.0.0') });
    await expect(host.ship({}, workspace)).rejects.toThrow("is not on the remote's branch");
  });

  test("the pull request's own branch, and one that is not listed", async () => {
    const host = await hostingOne();
    await host.ship();
    const before = host.state;
    expect((await host.ship({}, host.remote.checkout(['--branch', PROPOSAL]))).result).toBe('skipped');
    expect([(await host.ship({ branch: ['release/*'] })).result, host.state]).toEqual(['skipped', before]);
  });
});
