import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fakeGitHub } from '../support/fake-github/server.js';
import { lines, repository } from '../support/project.js';
import { pushTag, runAction } from '../support/runner.js';
import { CHANGELOG, changelogOf, NOTES, taggedProject } from '../support/samples.js';

describe.concurrent('a pushed tag', () => {
  test('becomes a release with no inputs, in at most 4 requests', async () => {
    const { github, release } = await taggedProject();
    for (let minor = 0; minor < 99; minor++) github.addRelease(`v0.${minor}.0`);
    const { code, outputs, summary } = await release();
    expect(code).toBe(0);
    expect(github.releases.at(-1)).toMatchObject({ name: 'v1.2.0', body: NOTES, draft: false, prerelease: false });
    expect(github.latest).toBe('v1.2.0');
    expect(github.requests.length).toBeLessThanOrEqual(4);
    expect(outputs).toMatchObject({
      result: 'created',
      version: '1.2.0',
      tag: 'v1.2.0',
      date: '2031-03-04',
      title: 'v1.2.0',
      prerelease: 'false',
      notes: NOTES,
      assets: '[]',
      'release-id': '100',
      'release-url': 'https://github.example/acme/widget/releases/tag/v1.2.0',
      'upload-url': expect.stringContaining('/releases/100/assets{?name,label}'),
    });
    expect(readFileSync(outputs['notes-file'], 'utf8')).toBe(`${NOTES}\n`);
    expect(summary).toContain('Export as CSV.');
  });

  test('writes nothing on a re-run, and updates the body after an edit', async () => {
    const { github, repo, release } = await taggedProject();
    await release();
    github.releases[0].body = NOTES.replaceAll('\n', '\r\n');
    expect((await release()).outputs.result).toBe('unchanged');
    expect(github.writes).toHaveLength(1);
    repo.write({ 'CHANGELOG.md': CHANGELOG.replace('CSV', 'TSV') });
    expect((await release()).outputs.result).toBe('updated');
    expect(github.releases).toMatchObject([{ body: expect.stringContaining('TSV') }]);
  });

  test('gets a body that reads well on the release page', async () => {
    const text = lines(
      '## 1.2.0',
      '- See [the guide](guide.md)',
      '  and [#7].',
      '',
      '## 1.1.0',
      '',
      '[#7]: https://example.com/7',
    );
    const { github, release } = await taggedProject({ 'CHANGELOG.md': '# See docs\n', 'docs/changelog.md': text });
    await release();
    expect(github.releases[0].body).toBe(
      '- See [the guide](https://github.example/acme/widget/blob/v1.2.0/docs/guide.md) and [#7].\n\n[#7]: https://example.com/7',
    );
  });

  test('has long notes cut to what GitHub takes', async () => {
    const { github, release } = await taggedProject({
      'CHANGELOG.md': `## 1.2.0\n${`- ${'word '.repeat(30)}end\n`.repeat(1000)}`,
    });
    expect((await release()).code).toBe(0);
    expect(github.releases[0].body).toMatch(/end\n\n_These notes are cut short.*blob\/v1\.2\.0\/CHANGELOG\.md\)\._$/);
  });

  test.each(['@acme/widget@1.2.0', 'widget/v1.2.0', 'R_1_2_0', 'a#b%c$(d)+e-v1.2.0'])(
    'may be spelt %s',
    async (tag) => {
      const { github, release } = await taggedProject({}, { tags: [tag] });
      await release({}, tag);
      expect(github.releases).toMatchObject([{ tag_name: tag, body: NOTES }]);
      expect((await release({}, tag)).outputs.result).toBe('unchanged');
    },
  );

  test("finds its package's changelog, and fills the title", async () => {
    const files = { 'crates/parser/CHANGELOG.md': '## 1.2.0 - 2031-05-06\n- Parser.\n' };
    const { github, release } = await taggedProject(files, { tags: ['parser-v1.2.0'] });
    await release({ title: '{package} {version} ({date}) {tag} {title}' }, 'parser-v1.2.0');
    const name = 'parser 1.2.0 (2031-05-06) parser-v1.2.0 1.2.0 - 2031-05-06';
    expect(github.releases).toMatchObject([{ name, body: '- Parser.' }]);
  });

  test('is a prerelease if its version is, unless told otherwise', async () => {
    const tags = ['v2.0.0-rc.1', 'v2.0.0b1'];
    const { github, release } = await taggedProject({ 'CHANGELOG.md': changelogOf('2.0.0-rc.1', '2.0.0b1') }, { tags });
    await release({}, tags[0]);
    expect(github.latest).toBeUndefined();
    await release({ prerelease: false }, tags[1]);
    expect(github.releases.map(({ prerelease }) => prerelease)).toEqual([true, false]);
  });

  test('does not take "Latest" as a backport, nor when it is edited', async () => {
    const { github, repo, release } = await taggedProject();
    github.addRelease('v2.0.0', { latest: true });
    await release();
    repo.write({ 'CHANGELOG.md': CHANGELOG.replace('CSV', 'TSV') });
    await release();
    expect(github.latest).toBe('v2.0.0');
    await release({ latest: true });
    expect(github.latest).toBe('v1.2.0');
  });

  test('keeps "not latest" by way of a draft', async () => {
    const { github, release } = await taggedProject({ 'app.zip': 'zip' });
    github.addRelease('v1.0.0', { latest: true });
    await release({ latest: false, files: 'app.zip' });
    expect([github.latest, github.releases[1].draft]).toEqual(['v1.0.0', false]);
  });

  test('has its own and the generated notes once, however often it runs', async () => {
    const { github, repo, release } = await taggedProject();
    await release({ 'generate-notes': true });
    expect((await release({ 'generate-notes': true })).outputs.result).toBe('unchanged');
    repo.write({ 'CHANGELOG.md': CHANGELOG.replace('CSV', 'TSV') });
    await release();
    expect(github.releases[0].body.match(/CSV|TSV|All of v1\.2\.0/g)).toEqual(['TSV', 'All of v1.2.0']);
  });

  test('starts its discussion in the request that publishes', async () => {
    const { github, release } = await taggedProject({ 'app.zip': 'zip' }, { discussions: ['News'] });
    expect((await release({ 'discussion-category': 'Nwes', files: 'app.zip' })).errors).toContain('discussions: write');
    await release({ 'discussion-category': 'News', files: 'app.zip' });
    expect(github.releases).toMatchObject([{ draft: false, discussion_url: expect.stringContaining('News') }]);
  });
});

describe.concurrent('among other tags', () => {
  test("one for something else does not borrow a release's notes", async () => {
    const { github, release } = await taggedProject({}, { tags: ['v1.2.0', 'docs-v1.2.0'] });
    await release();
    expect((await release({}, 'docs-v1.2.0')).errors).toContain('The notes of 1.2.0 are released as v1.2.0');
    expect(github.releases).toHaveLength(1);
  });

  test.each([[{ package: 'core' }], [{ 'working-directory': 'core' }]])(
    "%j refuses another package's",
    async (inputs) => {
      const files = { 'core/CHANGELOG.md': CHANGELOG, 'cli/CHANGELOG.md': CHANGELOG };
      const { release } = await taggedProject(files, { tags: ['cli-v1.2.0'] });
      expect((await release(inputs, 'cli-v1.2.0')).errors).toContain('belongs to cli/');
    },
  );

  test.each([
    ['widget@2.0.0', 'v1.2.0', ''],
    ['v2.0.0', 'widget-1.2.0', ''],
    ['2.0.0-core', '1.2.0-core', 'tag = "{version}-core"'],
  ])('%s keeps "Latest" from %s', async (higher, tag, settings) => {
    const { github, release } = await taggedProject({ 'tidings.toml': settings }, { tags: [tag] });
    github.addRelease(higher, { latest: true });
    await release({ title: '{version}' }, tag);
    expect([github.latest, github.releases[1].name]).toEqual([higher, '1.2.0']);
  });

  test('a staged release stays a prerelease until it is promoted, and then takes "Latest"', async () => {
    const { github, release } = await taggedProject();
    github.addRelease('v1.1.0', { latest: true });
    const staged = github.addRelease('v1.2.0', { draft: true, prerelease: true });
    await release();
    expect([staged.draft, staged.prerelease]).toEqual([false, true]);
    await release({ prerelease: false });
    expect(github.latest).toBe('v1.2.0');
  });
});

test('notes that look generated still follow the changelog', async () => {
  const { github, repo, release } = await taggedProject({ 'CHANGELOG.md': "# 1.2.0\n## What's Changed\n- Wrong.\n" });
  await release();
  expect((await release()).outputs.result).toBe('unchanged');
  repo.write({ 'CHANGELOG.md': CHANGELOG });
  await release();
  expect(github.releases[0].body).toBe(NOTES);
});

describe.concurrent('drafts', () => {
  test('are found on any page, and published under their tag', async () => {
    const { github, release } = await taggedProject();
    const draft = github.addRelease('v1.2.0', { draft: true });
    for (let minor = 0; minor < 230; minor++) github.addRelease(`v0.${minor}.0`);
    await release({ draft: true });
    expect(draft).toMatchObject({ tag_name: 'v1.2.0', body: NOTES, draft: true });
    await release();
    expect(draft).toMatchObject({ tag_name: 'v1.2.0', draft: false });
    expect(github.releases).toHaveLength(231);
  });

  test('never come back once published', async () => {
    const { github, release } = await taggedProject();
    github.addRelease('v1.2.0', { body: 'Old.' });
    await release({ draft: true });
    expect(github.releases).toMatchObject([{ draft: false, body: NOTES }]);
  });

  test('give way to a published release of the same tag', async () => {
    const { github, release } = await taggedProject();
    github.addRelease('v1.2.0', { draft: true });
    github.addRelease('v1.2.0');
    await release();
    expect(github.releases.map(({ body }) => body)).toEqual(['', NOTES]);
  });
});

describe.concurrent('the tag', () => {
  test('is never invented, unless a target is given', async () => {
    const { github, release } = await taggedProject({}, { tags: [] });
    expect((await release({ tag: 'v1.2.0' })).errors).toContain('The tag "v1.2.0" does not exist');
    expect(github.writes).toEqual([]);
    await release({ target: 'abc123' });
    expect(github.releases).toMatchObject([{ target: 'abc123' }]);
  });

  test("follows a new target while it is a draft's", async () => {
    const { github, release } = await taggedProject({}, { tags: [] });
    const results = [];
    for (const target of ['one', 'two', 'two']) results.push((await release({ draft: true, target })).outputs.result);
    expect([results, github.releases[0].target_commitish]).toEqual([['created', 'updated', 'unchanged'], 'two']);
  });

  test('gets no target once it exists', async () => {
    const { release } = await taggedProject({}, { workflowsDiffer: true });
    expect((await release({ target: 'abc123' })).outputs.result).toBe('created');
  });

  test('names the ruleset that forbids it', async () => {
    const { release } = await taggedProject({}, { tags: [], tagsForbidden: true });
    expect((await release({ target: 'main' })).errors).toContain('A ruleset forbids creating the tag');
  });

  test('comes from the input on a branch, or from a release event', async () => {
    const { github, repo } = await taggedProject({}, { tags: ['v1.1.0', 'v1.2.0'] });
    await runAction(repo, { github, inputs: { mode: 'release', tag: 'v1.1.0' } });
    await runAction(repo, {
      github,
      event: 'release',
      payload: { action: 'published', release: { tag_name: 'v1.2.0' } },
    });
    expect(github.releases.map(({ tag_name }) => tag_name)).toEqual(['v1.1.0', 'v1.2.0']);
  });

  test('is left alone when it was deleted', async () => {
    const { github, repo } = await taggedProject();
    const run = await runAction(repo, { github, ref: 'refs/tags/v1.2.0', payload: { deleted: true } });
    expect([run.outputs.result, github.requests]).toEqual(['skipped', []]);
  });

  test('must be on the given branch', async () => {
    const repo = repository({ 'CHANGELOG.md': CHANGELOG });
    repo.git('switch', '--create', 'stable/1.x');
    repo.git('tag', 'v1.2.0', repo.commit());
    const github = await fakeGitHub({ repository: repo });
    expect((await pushTag(repo, github, 'v1.2.0', { branch: 'main' })).errors).toContain('is not on the branch main');
    expect((await pushTag(repo, github, 'v1.2.0', { branch: 'main, stable/*' })).outputs.result).toBe('created');
  });
});

describe.concurrent('a version that the changelog lacks', () => {
  const pending = { 'CHANGELOG.md': CHANGELOG.replace('## [Unreleased]\n', '$&\n- Coming.\n') };

  test('fails before any request, and lists the nearest', async () => {
    const { github, release } = await taggedProject(pending, { tags: ['v1.2.1'] });
    const { code, errors, outputs } = await release({}, 'v1.2.1');
    expect([code, outputs.result, github.requests]).toEqual([1, 'failed', []]);
    expect(errors).toContain('CHANGELOG.md: There is no section for "v1.2.1". The nearest versions are 1.2.0, 1.1.0.');
  });

  test.each([
    ['unreleased', /^- Coming\.$/],
    ['generate', /All of v1\.2\.1$/],
    ['empty', /^$/],
  ])('is released anyway with if-missing: %s', async (way, body) => {
    const { github, release } = await taggedProject(pending, { tags: ['v1.2.1'] });
    await release({ 'if-missing': way }, 'v1.2.1');
    expect(github.releases[0].body).toMatch(body);
    expect((await release({ 'if-missing': way }, 'v1.2.1')).outputs.result).toBe('unchanged');
  });

  test('is not published from notes that swallow older releases', async () => {
    const { github, release } = await taggedProject({
      'CHANGELOG.md': '## 1.2.0\n\n```\ncode\n\n## 1.1.0\n\n- Old.\n',
    });
    expect((await release()).errors).toContain('CHANGELOG.md:3: This code fence is not closed');
    expect(github.requests).toEqual([]);
  });
});
