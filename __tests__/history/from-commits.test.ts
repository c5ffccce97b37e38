import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { next, prepare, preview } from '../../src/index.js';
import { history } from '../support/history.js';
import { hosting } from '../support/shipping.js';

const LOG = '# Changelog\n\n## 1.2.0 - 2031-01-01\n\n### Added\n\n- First.\n';
const WITH_UNRELEASED = (text) => LOG.replace('## 1.2.0', `## Unreleased\n\n### Fixed\n\n${text}\n\n## 1.2.0`);
const ON = { 'tidings.toml': 'from-commits = true\n' };
const started = (files) => history({ 'CHANGELOG.md': LOG, ...ON, ...files }).tag('v1.2.0');
const pending = async ({ cwd }, more) => (await preview({ cwd, ...more })).notes.match(/^- .*/gm) ?? [];

describe('from-commits', () => {
  it('makes conventional commits pending under the fitting categories, and counts the version by them', async () => {
    const repo = started().change('perf: start sooner').change('chore: tidy').change('Sort by date');
    expect((await next(repo)).version).toBe('1.2.1');
    repo.change('fix(io): close @kim streams (#7)').change('feat!: drop tables');
    await prepare({ cwd: repo.cwd, date: '2031-02-01' });
    expect(repo.read('CHANGELOG.md')).toContain(
      '## 2.0.0 - 2031-02-01\n\n### Breaking\n\n- Drop tables\n\n### Changed\n\n- Start sooner\n\n### Fixed\n\n- **io:** Close `@kim` streams (#7)\n\n## 1.2.0',
    );
  });

  it('yields to an entry from the same commit or pull request, but not to a corrected typo', async () => {
    const repo = started();
    repo.change('fix: guard the loop', { 'CHANGELOG.md': WITH_UNRELEASED('- Loops end.'), 'a.c': '' });
    repo.change('fix: count from one', { 'CHANGELOG.md': WITH_UNRELEASED('- Loops end.').replace('First.', 'First!') });
    for (const title of ['feat: add charts', 'Charts'])
      repo.merge(`Merge pull request #${title.length} from kim/charts\n\n${title}`, () =>
        repo.change('feat: draw axes').change('Add the entry', { [`changelog.d/added/${title.length}.md`]: 'Charts.' }),
      );
    repo.merge('Merge pull request #8 from kim/zoom\n\nLet people zoom in', () =>
      repo.change('feat: zoom').change('wip'),
    );
    repo.change('feat: blink').change(`Revert "feat: blink"\n\nThis reverts commit ${repo.git('rev-parse', 'HEAD')}.`);
    expect((await pending(repo)).sort()).toEqual([
      '- Charts.',
      '- Charts.',
      '- Count from one',
      '- Loops end.',
      '- Zoom (#8)',
    ]);
  });

  it('releases a commit once: before the cut is committed, before it is tagged, and after a prerelease', async () => {
    const repo = started().change('feat: add charts');
    await prepare({ cwd: repo.cwd, pre: 'rc' });
    expect(await pending(repo)).toEqual([]);
    repo.change('Release', {}).change('fix: label the axes');
    expect(await pending(repo.checkout(), { pre: 'rc' })).toContain('- Label the axes');
    await prepare({ cwd: repo.cwd, pre: 'rc', commit: true, tag: true });
    await prepare({ cwd: repo.cwd, version: '1.3.0', commit: true, tag: true });
    const counts = ['Add charts', 'Label the axes'].map((text) => repo.read('CHANGELOG.md').split(text).length - 1);
    // Once in a candidate, and once in the final release that gathers them.
    expect(counts).toEqual([2, 2]);
    expect((await next(repo)).version).toBeNull();
  });

  it('keeps a commit that landed before an outdated release pull request was squashed', async () => {
    const repo = started().change('feat: add charts');
    const builtOn = repo.git('rev-parse', 'HEAD^{tree}');
    await prepare({ cwd: repo.cwd });
    const cut = { 'CHANGELOG.md': repo.read('CHANGELOG.md') };
    repo.change('fix: label the axes', { 'CHANGELOG.md': LOG, 'a.c': '' });
    repo.change(`Release 1.3.0 (#9)\n\nTidings-Built-On: ${builtOn}`, cut).tag('v1.3.0');
    expect(await pending(repo)).toEqual(['- Label the axes']);
  });

  it("loses nothing when a maintenance branch's section is copied over", async () => {
    const repo = started();
    const patched = { 'CHANGELOG.md': LOG.replace('## 1.2.0', '## 1.2.1 - 2031-01-09\n\n- Mended.\n\n## 1.2.0') };
    repo.git('switch', '--quiet', '--create', '1.2.x');
    repo.change('Release 1.2.1', patched).tag('v1.2.1').git('switch', '--quiet', 'main');
    repo.change('feat: add charts').change('Note the patch', patched);
    for (const each of [repo, repo.checkout()]) expect(await pending(each)).toEqual(['- Add charts']);
  });

  it('starts a changelog where there is none', async () => {
    const repo = history(ON).tag('v0.4.0');
    expect((await next(repo)).version).toBeNull();
    await prepare({ cwd: repo.change('fix: close streams').cwd, date: '2031-02-01' });
    expect(repo.read('CHANGELOG.md')).toBe('# Changelog\n\n## 0.4.1 - 2031-02-01\n\n### Fixed\n\n- Close streams\n');
  });

  it('releases the members that a commit touches, and no others', async () => {
    const member = (name) => ({ [`libs/${name}/package.json`]: `{"name":"${name}","version":"1.0.0"}` });
    const repo = history({
      ...ON,
      'package.json': '{"private":true,"workspaces":["libs/*"]}',
      ...member('io'),
      ...member('ui'),
      ...member('db'),
    }).tag('io@1.0.0', 'ui@1.0.0', 'db@1.0.0');
    repo.change('feat: stream', { 'libs/io/a.js': '' }).change('fix: build', { Makefile: '' });
    repo.change('fix: flush', { 'libs/io/b.js': '', 'libs/ui/b.js': '' });
    await prepare({ cwd: repo.cwd, all: true, commit: true, tag: true });
    expect(repo.git('tag', '--points-at=HEAD')).toBe('io@1.1.0\nui@1.0.1');
    expect(repo.read('libs/ui/CHANGELOG.md')).not.toContain('Stream');
  });

  it('ships each commit once through a release pull request', async () => {
    const host = await hosting({ 'CHANGELOG.md': LOG, ...ON }, ['v1.2.0']);
    const land = (message) => {
      host.repo.write({ 'a.c': message }).git('add', '--all');
      host.repo.git('commit', '--quiet', '--message', message);
      host.repo.git('push', '--quiet', 'origin', 'main');
    };
    land('feat: add charts');
    await host.ship();
    host.merge('--squash');
    land('fix: label the axes');
    await host.ship();
    expect(host.github.releases.find(({ tag_name }) => tag_name === 'v1.3.0').body).toBe('### Added\n\n- Add charts');
    await host.ship();
    expect(host.openPulls.map(({ body }) => body.match(/Add charts|Label the axes/g))).toEqual([['Label the axes']]);
  });

  it('fails in a shallow clone that cannot fetch, where entries would be lost', async () => {
    const clone = started().change('feat: add charts').change('fix: label the axes').checkout();
    clone.git('remote', 'remove', 'origin');
    await expect(next(clone)).rejects.toThrow('fetch-depth: 0');
  });
});

describe('credit', () => {
  const SETTINGS = { 'tidings.toml': 'from-commits = true\ncredit = ["pull-request", "author"]\n' };
  const KIM = 'Kim <12+kim@users.noreply.github.com>';
  const link = (number) => `([#${number}](https://github.com/acme/widget/pull/${number}))`;
  const sourceRepository = 'acme/widget';

  it('names who added each entry, not who moved or corrected it', async () => {
    const repo = started(SETTINGS);
    repo.merge('Merge pull request #3 from kim/tabs\n\nRead the tabs', () =>
      repo.change('wip', { 'changelog.d/added/a.md': 'Tabs.' }, KIM),
    );
    repo.change('Recategorise (#4)', { 'changelog.d/added/a.md': null, 'changelog.d/fixed/a.md': 'Tabs are read.' });
    repo.change(
      'Guard (#5)',
      { 'CHANGELOG.md': WITH_UNRELEASED('- Lops end.\n  - All of them.') },
      'Lee *L* <lee@example.com>',
    );
    repo.change('Typo (#6)', { 'CHANGELOG.md': WITH_UNRELEASED('- Loops end.\n  - All of them.') });
    repo.change('Zone (#7)', { 'changelog.d/fixed/b.md': 'Zones stay (#7), thanks @kim.' }, KIM);
    repo.change('fix: bump padder (#8)', undefined, 'renovate[bot] <1+renovate[bot]@users.noreply.github.com>');
    expect(await pending(repo, { sourceRepository })).toEqual([
      `- Loops end. ${link(5)} by Lee \\*L\\*`,
      `- Tabs are read. ${link(3)} by @kim`,
      '- Zones stay (#7), thanks @kim.',
      `- Bump padder ${link(8)}`,
    ]);
  });

  it.each([
    [200, 2, [`- One ${link(40)} by @lee`, `- Two ${link(40)} by @lee`]],
    [500, 1, ['- One by Test', '- Two by Test']],
  ])('asks GitHub for what git lacks, and gets %i', async (status, requests, expected) => {
    const asked = [];
    const server = createServer((request, response) => {
      asked.push(request.url);
      response.writeHead(status, { 'content-type': 'application/json' });
      response.end(JSON.stringify([{ number: 39 }, { number: 40, merged_at: '2031-01-03', user: { login: 'lee' } }]));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close());
    const repo = started(SETTINGS).change('fix: one').change('fix: two');
    const apiUrl = `http://127.0.0.1:${server.address().port}`;
    expect(await pending(repo, { sourceRepository, apiUrl, token: 'token' })).toEqual(expected);
    expect(asked).toHaveLength(requests);
  });
});
