import { symlinkSync, truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { feed, list, newFragment, parseChangelog, prepare, tag, validate } from '../src/index.js';
import { IS_WINDOWS, lines, project, repository } from './support/project.js';
import { CHANGELOG } from './support/samples.js';

const messagesOf = async ({ cwd }) =>
  (await validate({ cwd })).problems.map(({ file, message }) => `${file}: ${message}`);

describe('past the limits', () => {
  test('a changelog is refused by its size', async () => {
    const repo = project({ 'CHANGELOG.md': CHANGELOG });
    truncateSync(repo.path('CHANGELOG.md'), 65 * 1024 * 1024);
    await expect(list({ cwd: repo.cwd })).rejects.toThrow('CHANGELOG.md: The file is larger than the limit of 64 MB.');
    expect(() => parseChangelog('\n'.repeat(5_000_001))).toThrow('more than 5000000 lines');
  });

  test('fragments are refused when huge, binary or a YAML bomb', async () => {
    const bomb = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
    const repo = project({
      'changelog.d/sample.yaml': '',
      'changelog.d/a.yaml': 'x'.repeat(1_100_000),
      'changelog.d/b.yaml': Buffer.from([0x7f, 0x45, 0, 0, 0, 0]),
      'changelog.d/c.yaml': lines('a0: &a0 [x]', ...bomb),
      'changelog.d/d.yaml': `fixed: ${'['.repeat(100_000)}`,
    });
    expect(await messagesOf(repo)).toEqual(
      ['limit of 1 MB', 'binary file', 'aliases are not allowed', 'nested too deeply'].map((text) =>
        expect.stringContaining(text),
      ),
    );
  });
});

describe('names stay inside the repository, and never become options', () => {
  test.each([
    ['an id', (cwd) => newFragment({ cwd, category: 'fixed', message: 'a', id: '../../x' })],
    ['a category', (cwd) => newFragment({ cwd, layout: 'unclog', category: '../../../x', message: 'a' })],
    ['a fragment folder', (cwd) => newFragment({ cwd, fragments: '../x', category: 'fixed', message: 'a' })],
    ['a version', (cwd) => prepare({ cwd, version: '1/../../x' })],
    ['a feed', (cwd) => feed({ cwd, paths: ['../x.atom'] })],
    ["a feed in git's folder", (cwd) => feed({ cwd, paths: ['.git/x.atom'] })],
    ['a tag', (cwd) => tag({ cwd, version: '--delete-v1.2.0' })],
  ])('%s', async (_name, run) => {
    const repo = repository({ 'CHANGELOG.md': CHANGELOG, 'changelog.d/fixed/a.md': 'a' });
    await expect(run(repo.cwd)).rejects.toThrow(/cannot be|leads outside|is not a version/);
    expect(repo.git('status', '--porcelain') + repo.git('tag')).toBe('');
  });

  test('a base that looks like an option', async () => {
    const repo = repository({ 'CHANGELOG.md': CHANGELOG });
    expect(await repo.error(['check', '--base=--output=x'])).toContain('is not a branch or commit');
  });

  test('a fragment named like an option is released and committed', async () => {
    const repo = repository({ 'CHANGELOG.md': CHANGELOG, 'changelog.d/fixed/--force.md': '--amend' });
    expect((await prepare({ cwd: repo.cwd, tag: true })).notes).toContain('amend');
    expect(repo.git('status', '--porcelain')).toBe('');
  });

  test.skipIf(IS_WINDOWS)('a link that leads out is named and refused', async () => {
    const outside = project({ 'secret.md': '## 9.0.0\nSecret.' });
    const repo = project({ 'CHANGELOG.md': CHANGELOG, 'changelog.d/fixed/a.md': 'a' });
    symlinkSync(outside.path('secret.md'), repo.path('changelog.d/fixed/b.md'));
    symlinkSync(outside.cwd, repo.path('changelog.d/added'));
    symlinkSync(outside.path('secret.md'), repo.path('NEWS.md'));
    expect(await messagesOf(repo)).toEqual([
      expect.stringMatching(/^changelog.d\/added: .*leads outside/),
      expect.stringMatching(/^changelog.d\/fixed\/b.md: .*leads outside/),
    ]);
    await expect(list({ cwd: repo.cwd, changelog: 'NEWS.md' })).rejects.toThrow('NEWS.md: This path is a link');
  });
});
