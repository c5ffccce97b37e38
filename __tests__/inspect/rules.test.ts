import { describe, expect, test } from 'vitest';
import { prepare, tag } from '../../src/index.js';
import { repository } from '../support/project.js';
import { changelog, dryRelease } from './inspecting.js';

const manifest = (version) => ({ 'package.json': `{\n  "name": "quill",\n  "version": "${version}"\n}\n` });
const LOG = changelog('1.3.0', '1.2.0');
const CONFLICT = '<<<<<<< HEAD\n- Ours.\n=======\n- Theirs.\n>>>>>>> topic\n';

/** v1.2.0, and then v1.3.0 with these files. */
function tagged(files, before = {}) {
  const repo = repository({ 'CHANGELOG.md': changelog('1.2.0'), ...before });
  repo.git('tag', 'v1.2.0');
  repo.commit({ 'CHANGELOG.md': LOG, ...files });
  repo.git('tag', 'v1.3.0');
  return repo;
}

const said = async (repo, name = 'v1.3.0') => (await dryRelease(repo, name)).said;
const one = (start) => [expect.stringMatching(new RegExp(`^${start}`))];

describe('damage', () => {
  test('stops the release that it is in, and only warns for another', async () => {
    const repo = tagged({ 'CHANGELOG.md': LOG + CONFLICT });
    const found = one('CHANGELOG.md:10 This is a merge conflict');
    expect(await dryRelease(repo, 'v1.2.0')).toEqual({ stopped: true, said: found });
    expect(await dryRelease(repo, 'v1.3.0')).toMatchObject({ stopped: false, said: found });
  });

  test('stops a section that lies wholly inside a conflict', async () => {
    const text = `<<<<<<< HEAD\n## 1.3.0\n\n- a\n\n## 1.2.1\n\n- b\n=======\n>>>>>>> topic\n\n## 1.2.0\n\n- c\n`;
    expect((await dryRelease(tagged({ 'CHANGELOG.md': text }), 'v1.3.0')).stopped).toBe(true);
  });

  test('keeps a tag from being made', async () => {
    const repo = repository({ 'CHANGELOG.md': `## 1.0.0\n\n${CONFLICT}` });
    await expect(tag({ cwd: repo.cwd })).rejects.toThrow('CHANGELOG.md:3: This is a merge conflict');
    expect(repo.git('tag')).toBe('');
  });
});

test('strict, as an option or a setting, stops for a warning and names every finding', async () => {
  const repo = tagged({ ...manifest('1.2.0'), 'changelog.d/fixed/a.md': 'Ink dries.\n' });
  const outcome = async (options) => {
    const run = await dryRelease(repo, 'v1.3.0', options);
    return [run.stopped, run.said.length];
  };
  expect([await outcome(), await outcome({ strict: true })]).toEqual([
    [false, 2],
    [true, 2],
  ]);
  repo.write({ 'tidings.toml': 'strict = true\n' });
  expect([await outcome(), await outcome({ strict: false })]).toEqual([
    [true, 2],
    [false, 2],
  ]);
});

describe('the manifest', () => {
  test.each(['1.2.0', '1.2.1', '1.3.0-rc.2', '1.4.0'])('is reported when it holds %s', async (version) => {
    expect(await said(tagged(manifest(version)))).toEqual(one(`package.json:3 At v1.3.0 .* ${version},`));
  });

  test.each([
    ['the same version', manifest('1.3.0+7')],
    ['a placeholder', manifest('0.0.0-development')],
    ['a snapshot', { 'gradle.properties': 'version=1.3.0-SNAPSHOT\n', 'build.gradle': '' }],
    ['what npm init wrote', manifest('1.0.0')],
    ['a private file with a number of its own', { 'package.json': '{ "private": true, "version": "1.2.5" }' }],
    ["another product's version", manifest('9.4.0')],
    ['a version that a workflow sets', { ...manifest('1.2.0'), '.github/workflows/a.yml': 'run: npm version "$TAG"' }],
    ['a file that version-files leaves out', { ...manifest('1.2.0'), 'tidings.toml': 'version-files = []\n' }],
  ])('is not reported for %s', async (_, files) => {
    expect(await said(tagged(files))).toEqual([]);
  });

  test('is read at the tag, wherever the checkout is', async () => {
    const [late, sound] = [tagged(manifest('1.2.0')), tagged(manifest('1.3.0'))];
    late.commit(manifest('1.3.0'));
    sound.commit(manifest('1.4.0'));
    expect([await said(late), await said(sound)]).toEqual([one('package.json:3 '), []]);
  });

  test('may be filled in by an earlier step', async () => {
    expect(await said(tagged(manifest('1.2.0')).write(manifest('1.3.0')))).toEqual([]);
  });
});

describe('what is pending', () => {
  const pending = (entry) => ({ 'CHANGELOG.md': LOG.replace('## 1.3.0', `## Unreleased\n\n${entry}\n\n$&`) });
  const fragment = { 'changelog.d/fixed/ink.md': 'Ink dries.\n' };

  test.each([
    [pending('- Ink dries.'), 'CHANGELOG.md:3 These entries'],
    [fragment, 'changelog.d/fixed/ink.md:1 This fragment'],
  ])('is reported at the tag, but not when it came later: %j', async (files, start) => {
    const [atTag, later] = [tagged(files), tagged({})];
    expect(await said(atTag)).toEqual(one(start));
    atTag.commit();
    later.commit(files);
    expect([await said(atTag), await said(later)]).toEqual([one(start), []]);
  });

  test('is not a placeholder, nor what the release takes for its notes', async () => {
    const template = '[Unreleased]: https://example.com\n\n> A bot fills this in.\n\n### Added\n\n- Nothing yet.';
    expect(await said(tagged(pending(template)))).toEqual([]);
    const borrowing = await dryRelease(tagged(pending('- Ink dries.')), 'v1.3.1', { ifMissing: 'unreleased' });
    expect(borrowing.said.join()).not.toContain('still pending');
  });
});

describe('the section below', () => {
  const skipping = (below) => ({ 'CHANGELOG.md': changelog('1.3.0', below, '1.2.0') });

  test('is reported when it has no tag', async () => {
    expect(await said(tagged(skipping('1.2.1')))).toEqual(one('CHANGELOG.md:7 1.2.1 was never tagged'));
  });

  test.each([
    ['was yanked', skipping('1.2.1 [YANKED]')],
    ['is a candidate', skipping('1.3.0-rc.1')],
    ['is mentioned', { 'CHANGELOG.md': skipping('1.2.1')['CHANGELOG.md'].replace('in 1_3_0', 'as in 1.2.1') }],
  ])('is not when it %s', async (_, files) => {
    expect(await said(tagged(files))).toEqual([]);
  });

  test('is not when the project has only begun to tag, or a shallow clone lacks the tag', async () => {
    const first = repository({ 'CHANGELOG.md': changelog('1.3.0', '1.2.0', '1.1.0') });
    const repo = tagged(skipping('1.2.1'));
    repo.git('tag', 'v1.2.1', 'HEAD^');
    const shallow = repo.checkout();
    shallow.git('tag', 'v1.2.0');
    expect([await said(first), await said(shallow)]).toEqual([[], []]);
  });

  test('is not missed when it is a backport of the same fixes', async () => {
    const repo = tagged({});
    repo.git('switch', '--quiet', '--detach', 'v1.2.0');
    repo.commit({ 'CHANGELOG.md': LOG.replace('## 1.3.0', '## 1.2.1') });
    repo.git('tag', 'v1.2.1');
    repo.git('switch', '--quiet', 'main');
    expect(await said(repo)).toEqual([]);
  });

  test('is reported when its heading was lost, also in a shallow clone', async () => {
    const repo = tagged({ 'CHANGELOG.md': LOG.replace('## 1.2.0\n\n', '') });
    const found = one('CHANGELOG.md:7 This was released with v1.2.0');
    expect([await said(repo), await said(repo.checkout())]).toEqual([found, found]);
  });
});

test.each([
  ['', 'are empty'],
  ['### Added\n\n### Fixed\n', 'hold no entry'],
])('the notes %j are reported', async (notes, words) => {
  const repo = tagged({ 'CHANGELOG.md': LOG.replace('- Change in 1_3_0.\n', notes) });
  expect(await said(repo)).toEqual(one(`CHANGELOG.md:3 The notes of 1.3.0 ${words}`));
});

test('an entry that is written as a heading counts', async () => {
  expect(
    await said(tagged({ 'CHANGELOG.md': LOG.replace('- Change in 1_3_0.', '### Let the ink dry first') })),
  ).toEqual([]);
});

test('a strict cut pushes nothing from a branch that the remote lacks', async () => {
  const repo = tagged({});
  const remote = repo.withRemote();
  repo.git('switch', '--quiet', '--create', 'trial');
  repo.commit({ 'changelog.d/fixed/ink.md': 'Ink dries.\n' });
  const cut = () => prepare({ cwd: repo.cwd, push: true, strict: true });
  await expect(cut()).rejects.toThrow('the branch "trial"');
  expect([remote.git('tag'), repo.git('status', '--short')]).toEqual(['v1.2.0\nv1.3.0', '']);
  repo.git('push', '--quiet', 'origin', 'trial');
  expect((await cut()).tag).toBe('v1.3.1');
});
