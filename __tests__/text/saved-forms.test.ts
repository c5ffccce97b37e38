import { describe, expect, test } from 'vitest';
import { list, notes, prepare, preview } from '../../src/index.js';
import { lines, project } from '../support/project.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const FORMS = {
  'UTF-8': (text) => Buffer.from(text),
  'a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16 BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a BOM': utf16,
  'Windows-1252': (text) => Buffer.from(text.replaceAll('–', '\x96'), 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
};

const OLD = lines('## 1.0.0 – 2031-01-02', '', '### Réglé', '', '- Café', '- Thé');
const NEW = '### Réglé\n\n- Crème – brûlée\n\n  Suite.';

describe.each(Object.entries(FORMS))('saved with %s', (_name, save) => {
  test('the changelog, fragments and settings read alike, and the changelog keeps its form', async () => {
    const files = {
      'tidings.toml': lines(
        'changelog = "mes notes/journal é.md"',
        '[[categories]]',
        'name = "fixed"',
        'title = "Réglé"',
      ),
      'mes notes/journal é.md': OLD,
      'changelog.d/fixed/à faire.md': lines('Crème – brûlée', '', 'Suite.'),
    };
    const repo = project(
      Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text)])),
      'dépôt à part ',
    );
    const { cwd } = repo;
    expect(await notes({ cwd })).toMatchObject({ date: '2031-01-02', line: 1, notes: '### Réglé\n\n- Café\n- Thé' });
    expect((await preview({ cwd })).notes).toBe(NEW);
    await prepare({ cwd, date: '2031-02-03' });
    expect(repo.bytes('mes notes/journal é.md')).toEqual(save(`## 1.0.1 – 2031-02-03\n\n${NEW}\n\n${OLD}`));
  });
});

test.each([
  ['front matter', { 'changelog.d/fixed/a.md': '---\nissue: 3\n---\nMended.\n' }],
  ['a tab after the bullet', { 'changelog.d/fixed/a.md': '-\tMended.' }],
  ['a no-break space after the bullet', { 'changelog.d/fixed/a.md': '*\u00a0Mended.' }],
  ['another letter case', { 'changelog.d/Fixed/A.MD': 'Mended.', 'Tidings.TOML': 'layout\u00a0=\u00a0"Folders"' }],
  ['tabs in YAML', { 'changelog.d/a.YML': 'FIXED:\n\t-\u00a0Mended.\n' }],
])('a fragment with %s reads like any other', async (_name, files) => {
  expect((await preview({ cwd: project(files).cwd })).notes).toMatch(/^### Fixed\n+- Mended\.$/);
});

test.each([
  ['a binary file', Buffer.from([0x89, 0x50, 0, 0, 0, 0x0d, 0, 0]), 'CHANGELOG.md: This is a binary file'],
  [
    'another code page',
    Buffer.from('## 1.0.0\n- \xcf\xf0\xe8\xe2\xe5\xf2', 'latin1'),
    'CHANGELOG.md:2: This line is in an unknown',
  ],
])('%s is refused with its cause', async (_name, content, message) => {
  await expect(list({ cwd: project({ 'CHANGELOG.md': content }).cwd })).rejects.toThrow(message);
});

test('a CR file that an editor ended with LF reads like any other', async () => {
  const { cwd } = project({ 'CHANGELOG.md': '# Log\r## 1.1.0\r- b\r## 1.0.0\r- a\n' });
  expect((await notes({ cwd, version: '1.0.0' })).notes).toBe('- a');
});

test('a stray byte leaves the UTF-8 around it readable', async () => {
  const content = Buffer.concat([Buffer.from('## 1.0.0\n- Café '), Buffer.of(0x96), Buffer.from(' “thé”')]);
  expect((await notes({ cwd: project({ 'CHANGELOG.md': content }).cwd })).notes).toBe('- Café – “thé”');
});

test('text that the encoding cannot hold changes nothing', async () => {
  const repo = project({ 'CHANGELOG.md': FORMS['Windows-1252'](OLD), 'changelog.d/fixed/a.md': '日本語' });
  const before = repo.snapshot();
  await expect(prepare({ cwd: repo.cwd })).rejects.toThrow('Save it as UTF-8.');
  expect(repo.snapshot()).toEqual(before);
});
