import { chmodSync, statSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  build,
  findDuplicates,
  merge,
  newFragment,
  notes,
  parseChangelog,
  prepare,
  validate,
} from '../../src/index.js';
import { LAYOUT_SAMPLES, layoutName } from '../support/layouts.js';
import { IS_WINDOWS, lines, project, repository } from '../support/project.js';
import { CHANGELOG, changelogOf } from '../support/samples.js';

const date = '2031-04-05';
const FIX = { 'changelog.d/fixed/a.md': 'Mended.\n' };

async function prepared(files, options) {
  const repo = project({ 'CHANGELOG.md': CHANGELOG, ...FIX, ...files });
  return { repo, ...(await prepare({ cwd: repo.cwd, date, ...options })) };
}

function withFragment(name, files) {
  const { setup, path, content } = LAYOUT_SAMPLES[name];
  return repository({ 'CHANGELOG.md': CHANGELOG, ...setup, [path]: content, ...files });
}

describe('the changelog', () => {
  test('gains the fragments and the Unreleased text as one release, and its links move on', async () => {
    const { repo } = await prepared({
      'CHANGELOG.md': CHANGELOG.replace('## [Unreleased]\n', '$&\n### Fixed\n\n- By hand.\n'),
    });
    const compare = 'https://github.example/acme/widget/compare';
    expect(repo.read('CHANGELOG.md')).toBe(
      CHANGELOG.replace('## [1.2.0]', `## [1.2.1] - ${date}\n\n### Fixed\n\n- By hand.\n- Mended.\n\n$&`).replace(
        'v1.2.0...HEAD',
        `v1.2.1...HEAD\n[1.2.1]: ${compare}/v1.2.0...v1.2.1`,
      ),
    );
  });

  test.each([
    ['# v1.0.0 (March 3rd, 2031)\n## Added\n* a\n', '# v1.0.1 (April 5th, 2031)\n## Fixed\n* Mended.\n\n'],
    ['## [1.0.0/0.6.0] - 2031-01-02\n\n- a\n', '## [1.0.1] - 2031-04-05\n\n### Fixed\n\n- Mended.\n\n'],
    ['### Version 1.0.0\n\n+ a\n', '### Version 1.0.1\n\n#### Fixed\n\n+ Mended.\n\n'],
    [
      '## [1.0.0](https://x.example/compare/v0.9.0...v1.0.0) (31.01.2031)\n\n- a\n',
      '## [1.0.1](https://x.example/compare/v1.0.0...v1.0.1) (05.04.2031)\n\n### Fixed\n\n- Mended.\n\n',
    ],
    [
      '1.0.0 (2031-01-02)\n==================\n\nAdded\n~~~~~\n\n* ``a``\n',
      '1.0.1 (2031-04-05)\n==================\n\nFixed\n~~~~~\n\n* Mended.\n\n',
    ],
  ])('is extended in its own style: %j', async (old, added) => {
    expect((await prepared({ 'CHANGELOG.md': old })).repo.read('CHANGELOG.md')).toBe(added + old);
  });

  test.each([
    ['version', ['2.0.0', '1.9.4', '1.9.3']],
    ['date', ['1.9.4', '2.0.0', '1.9.3']],
  ])('takes a backport in order of %s', async (order, versions) => {
    const files = { 'CHANGELOG.md': changelogOf('2.0.0', '1.9.3'), 'tidings.toml': `order = "${order}"` };
    const { repo } = await prepared(files, { version: '1.9.4' });
    expect([...parseChangelog(repo.read('CHANGELOG.md')).byVersion.keys()]).toEqual(versions);
  });

  test.each([
    [
      'a marker and filler',
      '## Unreleased||- Nothing yet.||<!-- End -->||## 1.0.0||- a|',
      '## Unreleased||- Nothing yet.||<!-- End -->||NEW||## 1.0.0||- a|',
    ],
    [
      'a comparison of branches',
      '## Unreleased||## 1.0.0||- a||[Unreleased]: https://x.example/compare/main...dev|',
      '## Unreleased||NEW||## 1.0.0||- a||[Unreleased]: https://x.example/compare/main...dev|',
    ],
    [
      'the oldest first',
      '## 0.8.0||- a||## 0.9.0||- b||## 1.0.0||- c|',
      '## 0.8.0||- a||## 0.9.0||- b||## 1.0.0||- c||NEW|',
    ],
  ])('keeps %s', async (_name, old, expected) => {
    const { repo } = await prepared({ 'CHANGELOG.md': old.replaceAll('|', '\n') });
    expect(repo.read('CHANGELOG.md').replaceAll('\n', '|')).toBe(
      expected.replace('NEW', '## 1.0.1||### Fixed||- Mended.'),
    );
  });

  test.each([
    ['CHANGES.rst', '1.0.0\n=====\n\n* ``a``\n', '* One.\n\n  Two. (`#5 <https://github.com/a/b/issues/5>`__)'],
    [
      'CHANGES.adoc',
      '== 1.0.0\n=== Added\n* a\n=== Fixed\n* b\n',
      '* One.\n+\nTwo. (https://github.com/a/b/issues/5[#5])\n\n=== Fixed',
    ],
  ])('%s gets paragraphs and links in its own markup', async (file, old, expected) => {
    const { cwd } = project({ [file]: old, ...FIX });
    await newFragment({ cwd, category: 'added', message: 'One.\n\nTwo.', issue: 5, sourceRepository: 'a/b' });
    expect((await prepare({ cwd })).notes).toContain(expected);
  });

  test.skipIf(IS_WINDOWS)('keeps its mode', async () => {
    const repo = project({ 'CHANGELOG.md': CHANGELOG, ...FIX });
    chmodSync(repo.path('CHANGELOG.md'), 0o660);
    await prepare({ cwd: repo.cwd });
    expect(statSync(repo.path('CHANGELOG.md')).mode & 0o777).toBe(0o660);
  });

  test('is only described in a dry run', async () => {
    const { repo, changes } = await prepared({}, { dryRun: true });
    expect(changes.find(({ path }) => path === 'CHANGELOG.md').diff).toContain('+- Mended.');
    expect(repo.snapshot()).toEqual({ 'CHANGELOG.md': CHANGELOG, ...FIX });
  });

  test("holds every fragment's text afterwards, and older releases as they were", async () => {
    const words = fc.array(fc.constantFrom('a', 'Été', '日本', '`$&`', '*b*', '1.0.0', '[x]', '<T>', '#1', '\\'), {
      minLength: 1,
    });
    const sentence = words.map((parts) => `So ${parts.join(' ')}.`);
    const tail = fc.constantFrom(
      '',
      '\n\nMore.',
      '\n\n1. inner',
      '\n\n```\n## 9.0.0\n```',
      '\n\n#### 2.0.0 notes',
      '\n\n---\n\nEnd.',
    );
    const fragment = fc.tuple(
      fc.constantFrom('breaking', 'added', 'fixed'),
      fc.constantFrom('', '- ', '* '),
      sentence,
      tail,
    );
    const old = fc.constantFrom(
      CHANGELOG,
      CHANGELOG.replaceAll('\n', '\r\n'),
      changelogOf('v1.1', 'v1.0').trimEnd(),
      '1.0.0\n=====\n* a\n',
    );
    const property = fc.asyncProperty(old, fc.array(fragment, { minLength: 1 }), async (text, fragments) => {
      const files = fragments.map(([category, ...parts], index) => [
        `changelog.d/${category}/${index}.md`,
        parts.join(''),
      ]);
      const repo = project({ 'CHANGELOG.md': text, ...Object.fromEntries(files) });
      const { version } = await prepare({ cwd: repo.cwd, date });
      const written = (await notes({ cwd: repo.cwd, version })).notes.replace(/\s+/g, ' ');
      for (const [, , first, rest] of fragments) expect(written).toContain((first + rest).replace(/\s+/g, ' '));
      const releases = (content) => parseChangelog(content).releases.map(({ line, ...release }) => release);
      expect(releases(repo.read('CHANGELOG.md')).slice(1)).toEqual(releases(text));
    });
    await fc.assert(property, { seed: 77, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) / 10 });
  });
});

describe('the version', () => {
  test.each([
    ['1.2.0', 'major', '2.0.0'],
    ['1.2.0', 'v2.0.0-rc.1', '2.0.0-rc.1'],
    ['2.0.0-rc.1', undefined, '2.0.0'],
    ['2031.03.1', '2031.04.0', '2031.04.0'],
  ])('after %s, given %s, is %s', async (last, version, expected) => {
    expect((await prepared({ 'CHANGELOG.md': changelogOf(last) }, { version })).version).toBe(expected);
  });

  test('is refused when it exists, or follows from no rule', async () => {
    await expect(prepared({}, { version: 'v1.1.0' })).rejects.toThrow('CHANGELOG.md:11: v1.1.0 already exists.');
    await expect(prepared({ 'CHANGELOG.md': changelogOf('2031.03.1') })).rejects.toThrow('Give the version itself.');
  });

  test.each([
    ['## 31.3.0 - 2031-03-01\n## 31.1.0 - 2031-01-09\n## 30.12.0 - 2030-12-01\n', 'Give the version itself.'],
    ['## 1.3.0\n\nUnreleased\n\n- a\n', '1.3.0 seems to be unreleased.'],
  ])('is not guessed after %j', async (text, message) => {
    await expect(prepared({ 'CHANGELOG.md': text })).rejects.toThrow(message);
  });

  test("follows this branch's tags where the changelog lags", async () => {
    const repo = withFragment('folders');
    repo.git('tag', 'v1.4.0');
    expect((await prepare({ cwd: repo.cwd })).version).toBe('1.4.1');
  });

  test('may make a prerelease final with no further change', async () => {
    const { cwd } = project({ 'CHANGELOG.md': changelogOf('2.0.0-rc.1') });
    expect((await prepare({ cwd })).result).toBe('skipped');
    expect((await prepare({ cwd, version: '2.0.0' })).notes).toBe('No changes since 2.0.0-rc.1.');
  });

  test.each([[''], ['version-files = ["VERSION"]']])('of a backport lowers no version file: %s', async (settings) => {
    const { repo } = await prepared({ VERSION: '1.2.0', 'tidings.toml': settings }, { version: '1.1.1' });
    expect(repo.read('VERSION')).toBe('1.2.0');
  });

  test('of a Cargo workspace reaches the members in the lock file', async () => {
    const { repo } = await prepared({
      'tidings.toml': 'version-files = ["Cargo.toml"]',
      'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\n[workspace.package]\nversion = "1.2.0"\n',
      'crates/a/Cargo.toml': '[package]\nname = "a"\nversion.workspace = true\n',
      'Cargo.lock': '[[package]]\nname = "a"\nversion = "1.2.0"\n',
    });
    expect(repo.read('Cargo.lock')).toContain('1.2.1');
  });

  test("inside a package's folder goes by the settings at the top", async () => {
    const settings = '[[packages]]\nname = "cli"\npath = "p"\nfragments = "notes"';
    const repo = repository({ 'tidings.toml': settings, 'p/CHANGELOG.md': CHANGELOG, 'p/notes/fixed/a.md': 'a' });
    await expect(prepare({ cwd: repo.cwd })).rejects.toThrow('Pass --package with one of: cli.');
    expect((await prepare({ cwd: repo.path('p') })).tag).toBe('cli@1.2.1');
  });

  test('is not made when nothing is pending, with or without the folder', async () => {
    for (const files of [{}, { 'changelog.d/.gitkeep': '' }]) {
      const { cwd } = project({ 'CHANGELOG.md': CHANGELOG, ...files });
      expect(await prepare({ cwd, version: '2.0.0' })).toMatchObject({ result: 'skipped', changes: [] });
    }
  });

  test('goes into the version files and their lock files, and no other byte changes', async () => {
    const at = (version) => ({
      VERSION: `${version}\r\n`,
      'packages/a/package.json': `{\n\t"dependencies": {"b": {"version": "1.2.0"}},\n\t"version" : "${version}"}`,
      'package-lock.json': `{"packages": {"packages/a": {"version": "${version}"}, "node_modules/b": {"version": "1.2.0"}}}`,
      'Cargo.toml': `[dependencies.b]\nversion = "1.2.0"\n[package]\nname = "a"\nversion='${version}' # ours\n`,
      'Cargo.lock': `[[package]]\nname = "a"\nversion = "${version}"\n\n[[package]]\nname = "b"\nversion = "1.2.0"\n`,
      'pyproject.toml': `[project]\nversion = "${version}"\n`,
    });
    const settings = 'version-files = ["VERSION", "packages/*/package.json", "Cargo.toml", "pyproject.toml"]';
    expect((await prepared({ ...at('1.2.0'), 'tidings.toml': settings })).repo.snapshot()).toMatchObject(at('1.2.1'));
  });

  test('by default goes only where the previous one is', async () => {
    const { repo } = await prepared({ VERSION: '1.2.0\n', 'package.json': '{"version": "0.0.0"}' });
    expect(repo.snapshot()).toMatchObject({ VERSION: '1.2.1\n', 'package.json': '{"version": "0.0.0"}' });
  });

  test('of one package leaves the others alone', async () => {
    const core = { 'core/CHANGELOG.md': changelogOf('0.1.0'), 'core/changelog.d/added/a.md': 'Own.' };
    const { repo, tag } = await prepared(
      { ...core, 'tidings.toml': '[[packages]]\nname = "core"\npath = "core"' },
      { package: 'core' },
    );
    expect(tag).toBe('core@0.2.0');
    expect(repo.snapshot()).toMatchObject({
      ...FIX,
      'CHANGELOG.md': CHANGELOG,
      'core/CHANGELOG.md': expect.stringContaining('Own.'),
    });
  });
});

describe('the fragments', () => {
  test.each([
    ['folders', []],
    ['.unreleased', []],
    ['tinychange', []],
    ['clog', []],
    ['multilingual', []],
    ['changelogbuilder', ['.changes/1.2.1']],
    ['unclog', ['.changelog/v1.2.1/bug-fixes/3-a.md']],
    ['clmerge', []],
    ['hew', []],
  ])('of %s are released once, and the layout is still known', async (name, created) => {
    const repo = withFragment(name);
    const { cwd } = repo;
    expect((await prepare({ cwd, date })).notes).toBe(LAYOUT_SAMPLES[name].notes);
    expect(repo.git('ls-files', '--others')).toBe(created.join('\n'));
    expect(repo.has(LAYOUT_SAMPLES[name].path)).toBe(name === 'clmerge' || name === 'hew');
    expect((await validate({ cwd })).layout).toBe(layoutName(name));
    expect((await prepare({ cwd })).result).toBe('skipped');
  });

  test.each(['changelogbuilder', 'unclog', 'clmerge', 'multilingual'])(
    'that %s stores rebuild the changelog',
    async (name) => {
      const repo = withFragment(name);
      await prepare({ cwd: repo.cwd, date });
      repo.write({ 'CHANGELOG.md': null });
      await build({ cwd: repo.cwd, write: true });
      expect(parseChangelog(repo.read('CHANGELOG.md')).releases).toMatchObject([
        { version: '1.2.1', notes: expect.stringContaining('Mended this') },
        { version: '1.2.0', notes: expect.stringContaining('Old.') },
      ]);
    },
  );

  test('of clmerge start a missing changelog with every stored release, and a late one is pointed out', async () => {
    const repo = withFragment('clmerge');
    const [{ cwd }, warnings] = [repo.write({ 'CHANGELOG.md': null }), []];
    await prepare({ cwd });
    expect([...parseChangelog(repo.read('CHANGELOG.md')).byVersion.keys()]).toEqual(['1.2.1', '1.2.0']);
    repo.write({ 'changelog/1.2.1/fixed/late.md': '* Late.' });
    const report = { info: () => {}, warn: (_message, { file }) => warnings.push(file) };
    expect([(await prepare({ cwd, report })).result, warnings]).toEqual(['skipped', ['changelog/1.2.1/fixed/late.md']]);
  });

  test('that are not stored never replace the changelog', async () => {
    await expect(build({ cwd: withFragment('folders').cwd, write: true })).rejects.toThrow('cannot be rebuilt');
  });

  test('keep every language, and refresh the Markdown feeds', async () => {
    const repo = withFragment('multilingual', {
      'tidings.toml': lines('[[feeds]]', 'path = "app/news.md"', 'limit = 1'),
    });
    await prepare({ cwd: repo.cwd, date });
    expect(JSON.parse(repo.read('app/changelog.json')).history[0].sections).toEqual([
      { type: 'fixed', items: [{ en: 'Mended this.', de: 'Behoben.' }] },
    ]);
    expect(repo.read('app/news.md')).toMatch(
      /^## \[1\.2\.1\] - 2031-04-05\n\n### Fixed\n\n- Mended this\.\n\n\[1\.2\.1\]: \S+\n$/,
    );
  });

  test("take ChangelogBuilder's prefix, clog's metadata and unclog's summary", async () => {
    const run = (repo, options) => prepare({ cwd: repo.cwd, date, ...options });
    const prefixed = withFragment('changelogbuilder', { 'CHANGELOG.md': '## 1.2.0\n\n* `Sdk\\` - Old.\n' });
    expect((await run(prefixed)).notes).toBe('* `Sdk\\Api` - Mended this.');
    expect((await run(withFragment('clog'), { metadata: '(Dev)' })).title).toBe(`[1.2.1] - ${date} (Dev)`);
    const summed = withFragment('unclog', { '.changelog/unreleased/summary.md': 'By hand.\n' });
    expect((await run(summed, { summary: 'In short.' })).notes).toMatch(/^In short\.\n\nBy hand\.\n\n### BUG/);
    expect(summed.read('.changelog/v1.2.1/summary.md')).toBe('In short.\n\nBy hand.\n');
  });

  test('are merged into Unreleased, and never doubled', async () => {
    const repo = project({ 'CHANGELOG.md': CHANGELOG, ...FIX });
    await merge({ cwd: repo.cwd, keep: true });
    await merge({ cwd: repo.cwd });
    expect(repo.read('CHANGELOG.md')).toBe(CHANGELOG.replace('## [Unreleased]\n', '$&\n### Fixed\n\n- Mended.\n'));
    expect(repo.has('changelog.d/fixed/a.md')).toBe(false);
  });

  test('are found when already released', async () => {
    const { cwd } = project({ 'CHANGELOG.md': CHANGELOG, 'changelog.d/added/a.md': 'Export\nas CSV.' });
    const places = [
      { version: 'Unreleased', file: 'changelog.d/added/a.md', line: 1 },
      { version: '1.2.0', file: 'CHANGELOG.md', line: 9 },
    ];
    expect(await findDuplicates({ cwd })).toEqual([{ text: 'Export as CSV.', places }]);
  });
});
