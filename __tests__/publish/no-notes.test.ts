import { describe, expect, test } from 'vitest';
import { notes } from '../../src/index.js';
import { fakeGitHub } from '../support/fake-github/server.js';
import { history } from '../support/history.js';
import { publishing } from '../support/publishing.js';
import { pushTag } from '../support/runner.js';
import { changelogOf } from '../support/samples.js';
import { Hosting } from '../support/shipping.js';

/** Two releases, with one commit between them. */
async function tagged(files = {}, options = {}) {
  const made = await publishing(files, options, history);
  made.repo.tag('v1.0.0').change('Add the export').tag('v1.1.0');
  return made;
}

describe.concurrent('a repository that keeps no notes', () => {
  test('gets its commits from a depth-1 checkout, says so, and is left alone by a second run', async () => {
    const { repo, github } = await tagged();
    const job = repo.checkout(['--depth=1', '--no-tags', '--branch=v1.1.0']);
    const { outputs, summary, log, warnings } = await pushTag(job, github, 'v1.1.0');
    expect([outputs.result, warnings]).toEqual(['created', '']);
    expect(github.releases[0].body).toMatch(/Add the export[\s\S]*v1\.0\.0\.\.\.v1\.1\.0/);
    for (const text of [log, summary]) expect(text).toMatch(/commits since v1\.0\.0.*CHANGES, HISTORY.*init --import/);
    expect(JSON.parse(outputs.releases)).toMatchObject([{ tag: 'v1.1.0', path: '.', prerelease: false, latest: true }]);
    expect((await pushTag(job, github, 'v1.1.0')).outputs.result).toBe('unchanged');
  });

  test("keeps a release's text, and fills in one that has none", async () => {
    const { github, release } = await tagged();
    const existing = github.addRelease('v1.1.0', { body: 'By hand.' });
    expect(await release('v1.1.0')).toMatchObject({
      result: 'unchanged',
      notesNotice: expect.stringContaining('keeps the text'),
    });
    existing.body = ' \r\n';
    expect((await release('v1.1.0')).notes).toContain('Add the export');
  });

  test("prefers the tag's message, unless that is only the version", async () => {
    const { repo, release } = await tagged();
    repo.change('Fix the export').git('tag', '--message=Widget 1.2.0', '--message=Exports\nwork now.', 'v1.2.0');
    repo.change('Fix the import').git('tag', '--message=Release 1.3.0', 'v1.3.0');
    expect(await release('v1.2.0')).toMatchObject({
      notes: 'Exports work now.',
      notesNotice: expect.stringContaining("the tag's message"),
    });
    expect(await release(undefined)).toMatchObject({ tag: 'v1.3.0', notes: expect.stringContaining('Fix the import') });
  });

  test.each(['auto', 'commits'])('skips moving tags and those with no version under %s', async (ifMissing) => {
    const { repo, github, release } = await tagged();
    repo.tag('v1', 'v1.1', 'nightly');
    for (const tag of ['v1', 'v1.1', 'nightly'])
      expect((await release(tag, { ifMissing, skipUnversioned: true })).result).toBe('skipped');
    expect(github.writes).toEqual([]);
  });

  test('is judged at the tag, not on the disk', async () => {
    const { repo, release } = await tagged();
    repo.change('Start a changelog', { 'CHANGELOG.md': changelogOf('1.2.0') }).tag('v1.2.1');
    expect((await release('v1.1.0')).result).toBe('created');
    repo.write({ 'CHANGELOG.md': null });
    await expect(release('v1.2.1')).rejects.toThrow(/CHANGELOG\.md shows that.*if-missing: commits/);
  });

  test('still fails for a wrong path, a tag that is not there, no checkout, or on request', async () => {
    const { release } = await tagged();
    await expect(release('v1.1.0', { changelog: 'NWES.md' })).rejects.toThrow('no such file');
    await expect(release('v1.1.0', { changelog: 'notes/{version}.md' })).rejects.toThrow('No file fits');
    await expect(release('v1.1.0', { ifMissing: 'fail' })).rejects.toThrow('if-missing: commits');
    await expect(release('v1.9.0')).rejects.toThrow('There is no tag "v1.9.0"');
    const empty = await publishing({});
    await expect(empty.release('v1.1.0', { workspace: empty.repo.cwd })).rejects.toThrow('actions/checkout');
  });
});

test('if-missing: commits gives release and notes the same text, and a section outranks it', async () => {
  const { repo, release } = await tagged({ 'CHANGELOG.md': changelogOf('1.0.0') });
  const options = { cwd: repo.cwd, sourceRepository: 'acme/widget', ifMissing: 'commits' };
  await expect(release('v1.1.0')).rejects.toThrow(/no section.*if-missing: commits/);
  await expect(notes({ cwd: repo.cwd, version: '1.1.0' })).rejects.toThrow('no section');
  const published = await release('v1.1.0', { ifMissing: 'commits' });
  expect(await notes({ ...options, version: '1.1.0' })).toMatchObject({ version: '1.1.0', notes: published.notes });
  expect((await notes({ ...options, version: 'v1.1.0', format: 'html' })).notes).toContain('<li>Add the export');
  expect((await notes({ ...options, version: 'v1.1.0', section: 'Fixed' })).empty).toBe(true);
  expect((await notes({ ...options, version: '1.0.0' })).notes).toBe('- Notes of 1.0.0.');
});

describe.concurrent('an empty section', () => {
  const empty = (pending = '') => ({
    'CHANGELOG.md': `## Unreleased\n${pending}\n## 1.1.0\n\n### Added\n\n## 1.0.0\n\n- A.\n`,
  });

  test.each([undefined, 'fail', 'skip', 'empty', 'unreleased', 'commits'])(
    'neither fails nor wipes a text under if-missing: %s',
    async (ifMissing) => {
      const { github, release, sync } = await tagged(empty(), { tags: ['v1.1.0'] });
      github.addRelease('v1.1.0', { body: 'By hand.' });
      expect([(await release('v1.1.0', { ifMissing })).result, (await sync()).result]).toEqual([
        'unchanged',
        'unchanged',
      ]);
    },
  );

  test.each([
    ['unreleased', '- Coming.'],
    ['generate', 'All of v1.1.0'],
    ['commits', 'Add the export'],
  ])('is filled by if-missing: %s, also in a strict run', async (ifMissing, words) => {
    const { release, warnings } = await tagged(empty('\n- Coming.\n'));
    expect((await release('v1.1.0', { ifMissing, strict: true })).notes).toContain(words);
    expect([(await release('v1.1.0', { ifMissing })).result, warnings]).toEqual(['unchanged', []]);
  });

  test('is otherwise released with a warning, which stops a strict run', async () => {
    const { github, release, warnings } = await tagged(empty());
    await expect(release('v1.1.0', { strict: true })).rejects.toThrow('"strict" is set');
    expect(github.requests).toEqual([]);
    expect([(await release('v1.1.0')).result, warnings]).toEqual(['created', [expect.stringContaining('no entry')]]);
  });
});

describe.concurrent('if-missing: unreleased', () => {
  const FRAGMENT = { 'changelog.d/fixed/a.md': 'Empty files are read.\n' };

  test.each([
    [{ 'CHANGELOG.md': '## Unreleased\n\n### Added\n\n- Sorting.\n' }, /Sorting\.\n\n### Fixed\n\n- Empty files/],
    [{ 'CHANGELOG.md': changelogOf('1.0.0') }, /Empty files/],
    [{}, /Empty files/],
  ])('includes fragments beside %j', async (files, body) => {
    const { release } = await publishing({ ...files, ...FRAGMENT }, { tags: ['v1.1.0'] });
    expect((await release('v1.1.0', { ifMissing: 'unreleased' })).notes).toMatch(body);
  });

  test('takes the version and the stage from the tag', async () => {
    const files = { 'CHANGELOG.md': '## 2.0.0 (unreleased)\n\n- Sorting.\n' };
    const { github, release } = await publishing(files, { tags: ['v2.0.0-beta.1'] });
    expect(await release('v2.0.0-beta.1', { ifMissing: 'unreleased' })).toMatchObject({
      version: '2.0.0-beta.1',
      prerelease: true,
      latest: false,
    });
    expect(github.latest).toBeUndefined();
  });
});

test('ship fills an empty section from the commits, before there is a tag', async () => {
  const repo = history({ 'CHANGELOG.md': changelogOf('1.0.0') }).tag('v1.0.0');
  repo.change('Add the export').change('Release 1.1.0', { 'CHANGELOG.md': '## 1.1.0\n\n## 1.0.0\n\n- First.\n' });
  const remote = repo.withRemote();
  const host = new Hosting(repo, remote, await fakeGitHub({ repository: remote }));
  const { releases } = await host.ship({ ifMissing: 'commits', header: 'After {previous-tag}.' });
  expect(releases).toMatchObject([
    { tag: 'v1.1.0', latest: true, notes: expect.stringMatching(/^After v1\.0\.0\..*Add the export/s) },
  ]);
});
