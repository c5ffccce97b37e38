import { describe, expect, test } from 'vitest';
import { explain, next, notes, prepare } from '../../src/index.js';
import { project, repository } from '../support/project.js';

const FIX = { 'changelog.d/fixed/a.md': 'Mended.\n' };
const log = (...headings) =>
  `# Changelog\n${headings.map((heading) => `\n## ${heading}\n\n- In ${heading}.\n`).join('')}`;
const manifest = (version) => version && { 'package.json': `{ "name": "app", "version": "${version}" }` };

/** A tag that starts with `~` is made on a side branch. */
function released(files, tags) {
  const repo = repository(files);
  for (const tag of tags) {
    if (tag.startsWith('~'))
      repo.git('tag', tag.slice(1), repo.git('commit-tree', 'HEAD^{tree}', '-p', 'HEAD', '-m', tag));
    else repo.git('tag', tag, repo.commit());
  }
  return repo;
}

test.each([
  ['a backport that was tagged last', ['1.9.1', '2.0.0', '1.9.0'], undefined, ['v1.9.0', 'v2.0.0', 'v1.9.1'], '2.0.0'],
  ['a mistyped number further down', ['1.3.0', '12.0.0', '1.1.0'], '1.3.0', [], '1.3.0'],
  ['a nightly build', ['1.2.0'], undefined, ['v1.2.0', 'v1.3.0-nightly.4', '20310104'], '1.2.0'],
  ['a candidate that has no section', ['1.2.0'], undefined, ['v1.2.0', 'v2.0.0-rc.1'], '2.0.0-rc.1'],
  ['a trial tag on the branch itself', [], '3.1.0', ['v3.1.0', 'v77.0.0'], '3.1.0'],
  ['a manifest that nobody raises', [], '1.0.0', ['v1.0.0', 'v2.0.0', 'v3.0.0'], '3.0.0'],
  ['a release that was tagged on its own branch', ['1.2.0'], '1.3.0', ['v1.2.0', '~v1.3.0'], '1.3.0'],
  ["main's changelog on a maintenance branch", ['2.0.0', '1.9.1'], '1.9.1', ['v1.9.1', '~v2.0.0'], '1.9.1'],
  ['the tags of a project that this one forked', ['0.1.0'], '0.1.0', ['v4.0.0'], '0.1.0'],
  ['a manifest that was raised ahead', ['1.2.0'], '1.3.0', ['v1.2.0'], '1.2.0'],
])('the last release is known beside %s', async (_name, sections, version, tags, last) => {
  const { cwd } = released({ 'CHANGELOG.md': log(...sections), ...manifest(version) }, tags);
  expect((await explain({ cwd })).packages[0].version).toBe(last);
});

test('a release that was tagged on a build commit is still the last, beside a manifest that nobody raises', async () => {
  const repo = released({ 'CHANGELOG.md': log('1.0.0'), ...manifest('1.0.0') }, ['v1.0.0']);
  repo.commit({ 'CHANGELOG.md': log('1.2.0', '1.0.0'), ...FIX });
  repo.git('tag', 'v1.2.0', repo.git('commit-tree', 'HEAD^{tree}', '-p', 'HEAD', '-m', 'Build'));
  expect((await next({ cwd: repo.cwd })).version).toBe('1.2.1');
});

test('a manifest that missed the last tag, as the changelog did, gets the new version', async () => {
  const repo = released({ 'CHANGELOG.md': log('1.2.0'), ...manifest('1.2.0'), ...FIX }, ['v1.2.0', 'v1.2.1']);
  await prepare({ cwd: repo.cwd });
  expect(repo.read('package.json')).toContain('1.2.2');
});

test('next does not name a version that another branch has tagged', async () => {
  const { cwd } = released({ 'CHANGELOG.md': log('1.2.0'), ...FIX }, ['v1.2.0', '~v1.2.1']);
  await expect(next({ cwd })).rejects.toThrow('"v1.2.1" already exists');
});

test('a clone that was deepened to its first commit still knows the tags', async () => {
  const repo = released({ 'CHANGELOG.md': log('1.2.0'), ...FIX }, ['v1.2.0', 'v1.2.1']);
  repo.commit();
  const clone = repo.checkout();
  clone.git('config', '--unset', 'remote.origin.tagOpt');
  const ask = async () => (await next({ cwd: clone.cwd })).version;
  expect([await ask(), await ask()]).toEqual(['1.2.2', '1.2.2']);
});

describe('pending', () => {
  const OLD = '## 1.2.0 - 2031-01-02\n\n- Old.\n';
  async function cutOf(top, files = {}, below = '') {
    const repo = released({ 'CHANGELOG.md': `# Changelog\n\n${top}\n\n${OLD}${below}`, ...files }, ['v1.2.0']);
    const { version } = await prepare({ cwd: repo.cwd, date: '2031-02-03' });
    return {
      version,
      text: repo.read('CHANGELOG.md'),
      notes: version && (await notes({ cwd: repo.cwd, version })).notes,
    };
  }

  test.each([
    ['## Latest changes\n\n- New.', '1.2.1'],
    ['## 1.3.0 (NEXT)\n\n- New.', '1.3.0'],
    ['## 1.3.0\n\n- New.', '1.3.0'],
    ['## 1.3.0\n\n_Not yet released_\n\n- New.', '1.3.0'],
    ['## 1.3.0\n\nRelease date: TBD\n\n- New.', '1.3.0'],
    ['## Unreleased\n\n## 1.3.0 (unreleased)\n\n- New.', '1.3.0'],
    ['## Unreleased\n\n[Commits](https://example.com/a/b/compare/v1.2.0...main)\n\n- New.', '1.2.1'],
    ['## Unreleased\n\n- New.\n\n**Diff:** https://example.com/a/b/compare/v1.2.0...HEAD', '1.2.1'],
  ])('is only the entry in %j', async (top, version) => {
    expect(await cutOf(top)).toMatchObject({ version, notes: '- New.' });
  });

  test.each([
    '## Unreleased\n\n_No changes yet. The last release is 1.2.0._',
    '## Unreleased\n\n_Nothing yet; 1.2.0 is\nthe newest version._',
    '## Unreleased\n\n* Your contribution here.',
    '## 1.3.0 - 2031-02-01\n\n- Cut, and waiting for its tag.',
  ])('is nothing in %j', async (top) => {
    expect((await cutOf(top)).version).toBeUndefined();
  });

  test('is an entry that explains why nothing changed', async () => {
    const entry = '- No changes since 1.2.0; built again with a newer compiler.';
    expect((await cutOf(`## Unreleased\n\n${entry}`)).notes).toBe(entry);
  });

  test('is nothing in an undated section that the manifest has reached', async () => {
    expect((await cutOf('## 1.3.0\n\n- New.', manifest('1.3.0'))).version).toBeUndefined();
  });

  test('includes a second Unreleased, wherever a merge left it', async () => {
    const second = '## Unreleased\n\n### Fixed\n\n- Two.';
    const expected = `# Changelog\n\n## Unreleased\n\n## 1.2.1 - 2031-02-03\n\n### Fixed\n\n- One.\n- Two.\n\n${OLD}`;
    const first = '## Unreleased\n\n### Fixed\n\n- One.';
    expect((await cutOf(`${first}\n\n${second}`)).text).toBe(expected);
    const older = '## 1.1.0 - 2031-01-01\n\n- Older.\n';
    expect((await cutOf(first, {}, `\n${second}\n\n${older}`)).text).toBe(`${expected}\n${older}`);
  });

  test('is not the whole file under the title "Recent changes"', async () => {
    const { cwd } = project({ 'CHANGELOG.md': `# Recent changes\n\nAll that changed.\n\n${OLD}` });
    expect([(await next({ cwd })).version, (await notes({ cwd })).notes]).toEqual([null, '- Old.']);
  });
});

test.each([
  ['docs/releases.md', '# Releases\n\nEach merge makes a build.\n', null],
  ['docs/changelog.md', '# Writing entries\n\n## Style\n\nBe brief.\n', null],
  ['docs/changelog.md', '# Changelog\n', 'docs/changelog.md'],
  ['docs/Handbook/CHANGELOG.md', log('1.1.0', '1.0.0'), 'docs/Handbook/CHANGELOG.md'],
])('%s holding %j gives the changelog %s', async (path, text, changelog) => {
  expect((await explain({ cwd: project({ [path]: text }).cwd })).packages[0].changelog).toBe(changelog);
});
