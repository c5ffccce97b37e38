import { describe, expect, test } from 'vitest';
import { list, notes } from '../../src/index.js';
import { project, repository } from '../support/project.js';

/** Each section's text is its number in the file. */
const log = (...titles) => ({
  'CHANGELOG.md': titles
    .map((title, index) => `${title.startsWith('#') ? '' : '## '}${title}\n\nNo. ${index}\n`)
    .join('\n'),
});
const QUILL = { 'package.json': '{ "name": "quill" }' };

/** The number of the section that a tag gets, or null. */
const found = ({ cwd }, version) =>
  notes({ cwd, version }).then(
    (result) => result.notes.replaceAll('No. ', ''),
    () => null,
  );

async function expectFound(repo, expected) {
  const actual = {};
  for (const tag of Object.keys(expected)) actual[tag] = await found(repo, tag);
  expect(actual).toEqual(expected);
}

describe('a heading that names several packages', () => {
  test.each([
    'Release quill 2.3.0 / quill-ink 1.6.0 (2031-03-02)',
    'quill 2.3.0, nib 0.2.0 and quill_ink v1.6.0',
    '`quill@2.3.0` & `quill-ink@1.6.0`',
    '2.3.0 (quill-ink 1.6.0) - 2031-03-02',
    'quill-ink 1.6.0 + quill 2.3.0',
  ])('serves each: %s', (title) =>
    expectFound(project({ ...QUILL, ...log(title, 'quill 1.6.0') }), {
      'v2.3.0': '0',
      'quill-ink-v1.6.0': '0',
      'ink-1.6.0': '0',
      'v1.6.0': '1',
      'quill-ink-v2.3.0': null,
    }),
  );

  test('may give them one version', () =>
    expectFound(project(log('quill, nib 2.3.0', 'quill and quill-ink 2.2.0')), {
      'nib@2.3.0': '0',
      'quill@2.3.0': '0',
      'quill-ink@2.2.0': '1',
      'nib@2.2.0': null,
    }));

  test("never lends the main package's old notes, and a repeated version means its first release", () =>
    expectFound(project(log('2.1.0, ink 0.4.0', '2.0.0, ink 0.4.0', '0.4.0', '0.3.0')), {
      'ink-v0.4.0': '1',
      'quill-ink-v0.4.0': '1',
      'v0.4.0': '2',
      'ink-v0.3.0': null,
    }));
});

test('a stage in a remark makes a prerelease', async () => {
  const repo = project(log('1.2.0', '1.2.0 (Release Candidate 2)', '[1.2.0] - 2031-01-02 - RC1', '1.2.0 (beta)'));
  await expectFound(repo, { 'v1.2.0': '0', 'v1.2.0-rc.2': '1', '1.2.0rc1': '2', 'v1.2.0-beta': '3' });
  expect((await list({ cwd: repo.cwd })).map(({ prerelease }) => prerelease)).toEqual([false, true, true, true]);
  await expectFound(project(log('1.2.0 (RC 1)', '1.1.0')), { 'v1.2.0-rc.1': '0', 'v1.2.0': null });
});

test('a stage that only says how mature a plain version is changes nothing', async () => {
  await expectFound(project(log('0.9.1 (Beta 2)', '0.9.0 (Beta 1)')), { 'v0.9.1': '0', 'v0.9.0': '1' });
  await expectFound(project(log('0.9.0 (beta)')), { 'v0.9.0': '0', 'v0.9.0-beta': '0' });
});

test('braces list patches', () =>
  expectFound(project(log('6.5.{10,11,12}', '6.5.{7..9} (2031-01-02)', '6.5.6')), {
    'v6.5.10': '0',
    'v6.5.12': '0',
    'v6.5.8': '1',
    'v6.5.0': null,
    'v6.5.13': null,
  }));

test('a word for "final" finds the plain version first', () =>
  expectFound(project(log('3.2.0-stable', '3.2.0')), { '3.2.0.Final': '1', '3.2.0-STABLE': '0' }));

test('a heading with a # too few ends at the next package, even at the top', () =>
  expectFound(project(log('# ink@1.5.2', 'quill@2.5.0', 'ink@1.5.1')), { 'ink@1.5.2': '0', 'quill@2.5.0': '1' }));

test("a tag with no name is the top package's", () =>
  expectFound(project({ ...QUILL, ...log('ink 1.4.0', 'quill 1.4.0') }), { 'v1.4.0': '1' }));

test("a short name finds the only package's headings, and a stranger's does not", async () => {
  const repo = repository(log('fine-quill-pen 0.5.0', 'fine-quill-pen 0.4.0'));
  await expectFound(repo, { 'fqp-0.5.0': '0', 'pen-0.5.0': null });
  for (const tag of ['pen-0.4.0', 'pen-0.5.0']) repo.git('tag', tag);
  await expectFound(repo, { 'pen-0.5.0': '0', 'docs-0.5.0': null });
});

test.each([
  [['v4.3', 'v4.3.1'], '0'],
  [['v4.4.0'], null],
  [['v4.4.1'], null],
  [['v4.3', 'v4.3.0'], null],
])('beside the tags %j, v4.4 finds %s', (tags, expected) => {
  const repo = repository(log('4.4.0', '4.3.1', '4.3.0'));
  for (const tag of [...tags, 'v4.4']) repo.git('tag', tag);
  return expectFound(repo.checkout(), { 'v4.4': expected });
});

test.each([
  ['docs/QUILL_V_RELEASE_AUDIT.md', '', null],
  ['docs/quill-V-release-blockers.md', '', null],
  ['docs/release-V-status.md', '', null],
  ['docs/releases/V.md', '# Quill V release readiness\n\n', null],
  ['docs/old-name-V-release-notes.md', '', 'Text'],
])('%s starting with %j gives %s', (path, title, expected) => {
  const pages = ['1.4.1', '1.4.2'].map((version) => [
    path.replace('V', version),
    `${title.replace('V', version)}Text\n`,
  ]);
  return expectFound(project({ ...QUILL, ...Object.fromEntries(pages) }), { 'v1.4.2': expected });
});

test('a .rst page with pasted Markdown links is converted as reST', async () => {
  const entries = [1, 2, 3, 4, 5].map((number) => `- Fix ([#${number}](https://example.com/${number}))\n`).join('');
  const { cwd } = project({ 'docs/changes/2.0.0.rst': `=====\n2.0.0\n=====\n\nFixes\n~~~~~\n\n${entries}` });
  expect((await notes({ cwd, version: '2.0.0', format: 'github' })).notes).toMatch(/^#+ Fixes\n\n- Fix/);
});
