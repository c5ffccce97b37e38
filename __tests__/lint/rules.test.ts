import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { lines, project } from '../support/project.js';
import { CHANGELOG } from '../support/samples.js';

async function found(text, options, files) {
  const { findings } = await lint({
    cwd: project({ 'CHANGELOG.md': text.replaceAll('|', '\n'), ...files }).cwd,
    ...options,
  });
  return findings.map(({ line, rule, severity }) => `${line} ${rule}${severity === 'warning' ? '?' : ''}`);
}

describe('the default preset', () => {
  test.each([
    ['## 1.0.0|a|## v1.0.0|b', ['3 version-repetition']],
    ['## 1.0.0|a|## 1.1.0|b|## 0.9.0|c', ['3 version-order']],
    ['## 1.1.1 - 2031-03-01|a|## 1.1.2 - 2031-02-01|b', ['3 version-order']],
    ['## 2.0|a|## 1.9|b|## 1.10|c|## 1.8|d', ['5 version-order']],
    ['## 1.9.4|_2031-01-01_|a|## 2.0.0|_2031-02-01_|b|## 1.9.3|c', ['4 version-order']],
    ['## 2.0.0-rc.1|a|## 2.0.0|b', ['3 version-order']],
    ['## 2.0.0-1 - 2031-01-01|a|## 2.0.0 - 2031-02-01|b', ['3 version-order']],
    ['## 1.1.1|a|## 1.1.2|b|## 1.1.0|c', ['3 version-order']],
    ['## 1.0.0|a|## Unreleased|b', ['3 version-order']],
    ['## Unreleased|## 1.1.0|a|## Unreleased|## 1.0.0|b', []],
    ['## Unreleased|a|## 1.1.0|a|## Unreleased|b|## 1.0.0|b', ['5 version-order', '5 version-repetition']],
    ['## 1.0.0|- a|=======|- b', ['3 conflict-marker']],
    ['## 1.0.0 - 2031-02-30|a', ['1 date-invalid']],
    ['## 1.0.0|<<<<<<< HEAD|- a|=======|- b|>>>>>>> other', ['2 conflict-marker', '6 conflict-marker']],
    ['## 1.1.0|```|a|## 1.0.0|b', ['2 unclosed-block']],
    ['## 1.1.0|a||<!-- b|## 1.0.0|c', ['4 unclosed-block']],
    [
      '## 1.1.0|## 1.0.0|### Added|### Fixed|- a|### Fixed|- b',
      ['1 version-empty?', '3 subsection-empty?', '6 subsection-repetition?'],
    ],
    ['## 1.0.0|- [a][b] `[c][d]` e[0][1]', ['2 undefined-link?']],
    ['## 1.2.0|a|## 1,1,0|b|## 1.0.0|c', ['3 missed-release?']],
    ['## 1.2|a||Release 1.1 (2031-01-02)||b|## 1.0|c', ['4 missed-release?']],
  ])('finds the faults of %j', async (text, expected) => {
    expect(await found(text)).toEqual(expected);
  });

  test.each([
    CHANGELOG,
    '## 1.9.4 - 2031-03-01|a|## 2.0.0 - 2031-02-01|b|## 1.9.3 - 2031-01-01|c',
    '## 1.9.4 (March 2031)|a|## 2.0.0 (January 2031)|b|## 1.9.3 (May 2030)|c',
    '## 1.9.0||Released 2031-Mar-01||a|## 2.0.0||_February 1, 2031_||b',
    '## 1.9.4|a|## 2.0.0|b|## 1.9.3|c',
    '## 2.0.0-rc9.1 - 2031-03-01|a|## 2.0.0-rc10 - 2031-02-01|b',
    '## 2.0.1-0 - 2031-03-01|a|## 2.0.2 - 2031-02-01|b',
    '## 1.1.1-next.0|a|## 1.1.3|b',
    '## 2.0.0 - TBD|a|## Unreleased|## 1.0.0|b',
    '## 2.0.0.fork.1|a|## 2.0.0|b',
    '## 1.1.0 to 1.1.2|a|## 1.1.2|b|## 1.1.0|c',
    '## 1.9.4|a|## 2.0.0-next.1|b|## 1.9.3|c',
    '## 1.7-1|a|## 1.7|b|## 1.6_01|c|## 1.6|d',
    '## 7.0.8.1 - 2031-05-01|a|## 7.0.8.post1 - 2031-05-01|a|## 7.0.9 - 2031-04-01|b',
    '## 0.5|a|## 0.45|b|## 0.4|c',
    '# 1.0.0|a|# 1.1.0|b|# 1.2.0|c|# 1.3.0|d',
    '2.0 (May 2031)|==============||Odd name|--------||Just prose.',
    '## cli 1.0.0|a|## core 2.0.0|b|## core 1.0.0|c|## cli 0.1.0|d',
  ])('does not nag about %j', async (text) => {
    expect(await found(text)).toEqual([]);
  });
});

test('keep-a-changelog adds names, order and ISO dates', async () => {
  const text = '## 1.0.0 - 3 May 2031|### Fixed|- a|### Removed|- b|### Misc|- c';
  expect(await found(text, { preset: 'keep-a-changelog' })).toEqual([
    '1 date-format',
    '4 subsection-order',
    '6 subsection-naming',
  ]);
});

describe('changelog-lint', () => {
  const preset = 'changelog-lint';

  test('orders by the alphabet, and takes ordinary Markdown', async () => {
    const text =
      '\ufeff# Log|- intro|## Unreleased|## [v1.0.0-rc.1](x)|Summary.|### Removed|+ a|  - b||```|# c|```|### Fixed|- d';
    expect(await found(text, { preset })).toEqual(['13 subsection-order']);
  });

  test('reports breaches of its grammar, and then no rule', async () => {
    expect(await found('# Log|## 1.0.0|- a|## [0.9.0 junk|### Odd|- b', { preset })).toEqual(['3 syntax', '4 syntax']);
  });

  test.each([
    ['#Log|## 1.0.1|### Added|- a|## 2.0.0-rc.1|### Added|- b', {}, '', ['5 version-order']],
    ['# Log|## 1.5|### Added|- a|## 1.45|### Added|- b', {}, '^## (.+)', ['5 version-order']],
    ['# Log|## 1.0.0|### Added|- a', {}, '^## .+', ['2 syntax']],
    ['# Log|## [1.0.0](v1.0.0)|### Added|- a', { release: 'v1.0.0' }, '', ['2 release']],
  ])('is as strict as that tool about %j', async (text, options, pattern, expected) => {
    const files = { 'lint.toml': `[parser.patterns]\nversion = '${pattern}'` };
    expect(await found(text, { ...options, config: 'lint.toml' }, files)).toEqual(expected);
  });

  test('is implied by its config, misspelt rule names included', async () => {
    const config = lines(
      '[rule.subsection-namming]',
      'Arguments = ["Odd"]',
      '[rule.version-retpetition]',
      'Disabled = true',
    );
    const text = '# Log|## 1.0.0|### Odd|- a|## 1.0.0|### Added|- b';
    expect(await found(text, { config: 'lint.toml' }, { 'lint.toml': config })).toEqual(['6 subsection-naming']);
  });
});

test('rules are switched and tuned in the settings, and an unknown one is an error', async () => {
  const settings = (...rules) => ({ 'tidings.toml': lines('[lint]', ...rules) });
  const tuned = settings(
    'version-order = false',
    'subsection-naming = ["Odd"]',
    'version-empty = { severity = "error" }',
  );
  expect(await found('## 1.0.0|## 2.0.0|### Added|- a', {}, tuned)).toEqual(['1 version-empty', '3 subsection-naming']);
  await expect(found(CHANGELOG, {}, settings('version-ordr = false'))).rejects.toThrow(
    'tidings.toml:2: Unknown rule "version-ordr"',
  );
});

test("a library user's own rule runs", async () => {
  const check = ({ releases }) =>
    releases.filter(({ date }) => !date).map(({ line }) => ({ line, message: 'Date it.' }));
  expect(await found('## 1.0.0|a', { rules: [{ name: 'dated', check }] })).toEqual(['1 dated']);
});

test("a library user's own rule can read the outline's entries", async () => {
  const check = ({ outline }) =>
    outline.entries.map(({ heading, label }) => ({ line: heading.line + 1, message: label.version }));
  expect(await found('## 1.0.0|a', { rules: [{ name: 'own', check }] })).toEqual(['1 own']);
});

test.each([
  ['## Unreleased|## 1.2.0|a', []],
  ['## Unreleased|### Added|- Nothing yet.|## 1.2.0|a', []],
  ['## 1.1.0|a', ['1 release']],
  ['## Unreleased|a|## 1.2.0|b', ['1 release']],
  ['## 1.2.0||Unreleased||a', ['1 release']],
  ['## 1.2.0 (unreleased)|a', ['1 release']],
])('release v1.2.0 in %j', async (text, expected) => {
  expect(await found(text, { release: 'v1.2.0' })).toEqual(expected);
});

test('fix orders, merges and drops subsections, and changes no other byte', async () => {
  const file = (...body) =>
    `\ufeff# Log  |## 1.1.0 - 2031-01-02||${body.join('||')}||## 1.0.0 - 2031-01-01|* é`.replaceAll('|', '\r\n');
  const repo = project({ 'CHANGELOG.md': file('### Fixed||- a', '### Changed', '### Added||- b', '### Fixed||- c') });
  expect(await lint({ cwd: repo.cwd, preset: 'keep-a-changelog', fix: true })).toMatchObject({
    result: 'passed',
    findings: [],
  });
  expect(repo.read('CHANGELOG.md')).toBe(file('### Added||- b', '### Fixed||- a|- c'));
});

test.each([
  [
    '## 1.0.0\n### Fixed\r\n- \xe9\r\n### Added\n- \xc3\xa0\n',
    '## 1.0.0\n### Added\n- \xc3\xa0\n### Fixed\r\n- \xe9\r\n',
  ],
  ['## 1.0.0\n### Fixed\r\n- a\r\n### Added\n- b', '## 1.0.0\n### Added\n- b\n### Fixed\r\n- a'],
])('fix moves each line of %j with its own line end and encoding', async (before, after) => {
  const repo = project({ 'CHANGELOG.md': Buffer.from(before, 'latin1') });
  await lint({ cwd: repo.cwd, preset: 'keep-a-changelog', fix: true });
  expect(repo.bytes('CHANGELOG.md').toString('latin1')).toBe(after);
});

test.each([
  ['### Fixed a crash on empty input (#12)||### Added CSV export', undefined],
  ['### Client||### Added||- a||### Server||### Added||- b', undefined],
  ['### Removed Python support', undefined],
  ['### No breaking changes||### Added||- a', undefined],
  ['### Server||Ours.||### Added||- a||### Client||Theirs.||### Added||- b', undefined],
  ['### Added||- a||**Client**||### Added||- b', undefined],
  ['### Fixed||<details>||### Added||- b||</details>', undefined],
  ['### Fixed||- a||### Added||```|b', undefined],
  ['### Fixed||- a||### Added||- b||**Full Changelog**: x', '### Added||- b||### Fixed||- a||**Full Changelog**: x'],
])('fix keeps the meaning of %j', async (notes, expected = notes) => {
  const repo = project({ 'CHANGELOG.md': `## 1.0.0||${notes}|`.replaceAll('|', '\n') });
  await lint({ cwd: repo.cwd, preset: 'keep-a-changelog', fix: true });
  expect(repo.read('CHANGELOG.md').replaceAll('\n', '|')).toBe(`## 1.0.0||${expected}|`);
});
