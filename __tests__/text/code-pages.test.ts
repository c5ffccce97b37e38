import { expect, test } from 'vitest';
import { notes, prepare } from '../../src/index.js';
import { project } from '../support/project.js';

const saved = (hex) =>
  Buffer.concat([Buffer.from('## 1.0.0\n\n- The '), Buffer.from(hex, 'hex'), Buffer.from(' page.\n')]);
const read = async (hex) => (await notes({ cwd: project({ 'CHANGELOG.md': saved(hex) }).cwd })).notes;

test.each([
  ['Shift-JIS', '8c9f8df5', '検索'],
  ['Shift-JIS kana', '836f834f', 'バグ'],
  ['ISO-2022-JP', '1b244238213a771b2842', '検索'],
  ['Windows-1252', '48e96ce86e65', 'Hélène'],
  ['Windows-1252 that is valid Shift-JIS too', '697492739761', 'it’s—a'],
])('one word in %s is read', async (_name, hex, word) => expect(await read(hex)).toBe(`- The ${word} page.`));

test.each([
  ['Big5', 'b35da977'],
  ['GBK', 'd0deb8b4'],
  ['Windows-1251', 'e1e0e3'],
])('one word in %s is refused', async (_name, hex) => {
  await expect(read(hex)).rejects.toThrow('CHANGELOG.md:3: This line is in an unknown encoding');
});

test('a Shift-JIS changelog takes new text in ASCII, and refuses any other', async () => {
  const repo = project({ 'CHANGELOG.md': saved('8c9f8df5'), 'changelog.d/fixed/a.md': 'Café.' });
  await expect(prepare({ cwd: repo.cwd })).rejects.toThrow('Save it as UTF-8.');
  await prepare({ cwd: repo.write({ 'changelog.d/fixed/a.md': 'Mended.' }).cwd });
  expect([
    repo.read('CHANGELOG.md').includes('Mended.'),
    repo.bytes('CHANGELOG.md').includes(saved('8c9f8df5')),
  ]).toEqual([true, true]);
});
