import { expect, test } from 'vitest';
import { prepared } from './preparing.js';

const cutAfter = async (old, files = {}) =>
  (await prepared({ 'CHANGELOG.md': old, ...files }, { version: '1.3.0' })).repo.read('CHANGELOG.md');

test.each([
  ['[1.2.0 "Otter"](https://x.example/t/1.2.0) - 2031-01-02', '[1.3.0](https://x.example/t/1.3.0) - 2031-04-05'],
  ['[1.2.0 Otter (2031-01-02)](https://x.example/t/1.2.0)', '[1.3.0](https://x.example/t/1.3.0) (2031-04-05)'],
  ['[v1.2.0: Otter] - 2031-01-02', '[v1.3.0] - 2031-04-05'],
  ['**1.2.0 Otter** (2031-01-02)', '**1.3.0** (2031-04-05)'],
  ['**1.2.0 - 2031-01-02**', '**1.3.0 - 2031-04-05**'],
  [
    '<a href="https://x.example/1.2.0">1.2.0 Otter</a> (2031-01-02)',
    '<a href="https://x.example/1.3.0">1.3.0</a> (2031-04-05)',
  ],
])('the heading after %s is whole', async (old, next) => {
  expect((await cutAfter(`## ${old}\n\n- a\n`)).split('\n')[0]).toBe(`## ${next}`);
});

test('stray white space and one wide gap are not copied', async () => {
  const section = (minor) => `## 1.${minor}.0 - 2030-01-02\n\n### Fixed\n\n- a\n`;
  const old = `##  1.2.0  - 2031-01-02\n\n### Fixed\n\n- a\n \n\n${section(1)}\t\n${section(0)}\n## 0.9.0\n\n- a\n`;
  expect(await cutAfter(old)).toBe(`## 1.3.0 - 2031-04-05\n\n### Fixed\n\n- Mended.\n\n${old}`);
});

test('a changelog of flat lists gets one, in which a breaking change says so', async () => {
  const old = '## 1.2.0\n\n* a\n\n## 1.1.0\n\n* b\n';
  const more = { 'changelog.d/breaking/b.md': 'Sizes are in bytes.\n', 'changelog.d/added/c.md': 'Tabs.\n' };
  expect(await cutAfter(`## Unreleased\n\n* By hand.\n\n${old}`, more)).toBe(
    `## Unreleased\n\n## 1.3.0\n\n* By hand.\n* **Breaking:** Sizes are in bytes.\n* Tabs.\n* Mended.\n\n${old}`,
  );
  expect(await cutAfter(old.replace('* b', '**Fixed**\n\n* b'))).toContain('### Fixed');
});

test('a link under Unreleased moves on, also after the numbering was restarted', async () => {
  const link = (version) => `## Unreleased\n\n[Commits](https://x.example/compare/v${version}...main)\n\n`;
  expect(await cutAfter(`${link('1.2.0')}## 1.2.0\n\n- a\n\n## 1.1.0\n\n- a\n\n## 2019.1\n\n- b\n`)).toContain(
    link('1.3.0'),
  );
});
