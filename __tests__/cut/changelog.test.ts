import { chmodSync, statSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { newFragment, notes, parseChangelog, prepare } from '../../src/index.js';
import { IS_WINDOWS, project } from '../support/project.js';
import { CHANGELOG, changelogOf } from '../support/samples.js';
import { date, FIX, prepared } from './preparing.js';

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
      '## 0.8.0||- a||## 0.9.0||- b||## 1.0.0||- c||## 1.0.1||- Mended.|',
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
