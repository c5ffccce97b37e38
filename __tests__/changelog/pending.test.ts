import { describe, expect, test } from 'vitest';
import { linkedTagPrefix } from '../../src/changelog/edit/footer-links.js';
import { readOutline } from '../../src/changelog/outline.js';
import { hasEntries } from '../../src/changelog/parts.js';
import { looksUnfinished } from '../../src/changelog/unfinished.js';
import { prepared } from '../cut/preparing.js';

const withLines = (text) => text.replaceAll('|', '\n');

function hasEntriesIn(notes) {
  const outline = readOutline(withLines(`## Unreleased||${notes}||## 1.0.0||- a|`));
  return hasEntries(outline, outline.sections[0]);
}

async function cut(text, file = 'CHANGELOG.md') {
  const { repo } = await prepared({ [file]: withLines(text), 'tidings.toml': `changelog = "${file}"` });
  return repo.read(file).replaceAll('\n', '|');
}

describe('under Unreleased', () => {
  test.each([
    '_Nothing here yet._',
    '- (none)',
    'Nothing\u00a0yet.',
    'Add\u00a0your  changes here.',
    'There are no unreleased changes at the moment.',
    '### Added||- TODO',
    '- Add your changes here',
    'Please do not edit this section.',
    'See the files in [changelog.d].||[changelog.d]: https://example.com',
    'For unreleased changes, see the commits.',
    '> **Note:** Changes for the next release can be found|> in the `news` folder.',
    'Changes that are not yet released will appear here.',
  ])('%j is no entry', (notes) => {
    expect(hasEntriesIn(notes)).toBe(false);
  });

  test.each([
    '- Pending changes are stored in `.cache/`.',
    'Pending changes are listed in the sidebar.',
    'Upcoming changes are now kept in `news/`.',
    '- Add release notes below the title when there is room.',
    '- See URL fragments in the history.',
    '- Do not write logs by hand.',
    'Nothing is cached any longer.',
    'Add your changes here:|- Tables.',
  ])('%j is an entry', (notes) => {
    expect(hasEntriesIn(notes)).toBe(true);
  });

  test.each([
    ['NOTE', ''],
    ['NOTE||- By hand.', '- By hand.||'],
    ['- By hand.||NOTE', '- By hand.||'],
  ])('the permanent note of %j stays through a cut', async (notes, moved) => {
    const fill = (text) => text.replace('NOTE', 'New entries go in `changelog.d/`.');
    expect(await cut(fill(`## Unreleased||${notes}||## 1.0.0||- a|`))).toBe(
      fill(`## Unreleased||NOTE||## 1.0.1||${moved}### Fixed||- Mended.||## 1.0.0||- a|`),
    );
  });

  test('a permanent note keeps its link target', async () => {
    const top = 'Unreleased|----------||See the `fragments`_.||.. _fragments: https://example.com||';
    expect(await cut(`${top}1.0.0|-----||- a|`, 'CHANGES.rst')).toContain(`${top}1.0.1|-----|`);
  });
});

describe.each([
  ['compare/OLD...NEW#files', 'main'],
  ['-/compare/OLD...NEW?straight=true', 'main'],
  ['branches/compare/NEW..OLD', 'HEAD'],
  ['branches/compare/NEW%0DOLD#diff', 'develop'],
  ['branches/compare/OLD..NEW', 'HEAD'],
  ['+log/OLD..NEW', 'main'],
  ['branchCompare?baseVersion=OLD&targetVersion=NEW&_a=commits', 'GBmain', 'GT'],
  ['compare/diff?sourceBranch=NEW&targetBranch=OLD', 'refs%2Fheads%2Fmain', 'refs%2Ftags%2F'],
  ['compare?from=OLD&to=NEW', 'main'],
  ['diff/?id=NEW&id2=OLD', 'main'],
])('links of the form %s', (form, branch, mark = '') => {
  const ref = (version) => (version ? `${mark}v${version}` : branch);
  const link = (older, newer) => `https://example.com/w/${form.replace('OLD', ref(older)).replace('NEW', ref(newer))}`;
  const own = `[1.0.0]: ${link('0.9.0', '1.0.0')}|`;
  const added = `[1.0.1]: ${link('1.0.0', '1.0.1')}|`;

  test('move on at the foot', async () => {
    expect(await cut(`## [Unreleased]||## [1.0.0]||- a||[Unreleased]: ${link('1.0.0')}|${own}`)).toContain(
      `|[Unreleased]: ${link('1.0.1')}|${added}${own}`,
    );
    expect(await cut(`## [1.0.0]||- a||${own}`)).toContain(added + own);
  });

  test('move on in headings', async () => {
    expect(await cut(`## [Unreleased](${link('1.0.0')})||## [1.0.0](${link('0.9.0', '1.0.0')})||- a|`)).toContain(
      `## [Unreleased](${link('1.0.1')})||## [1.0.1](${link('1.0.0', '1.0.1')})|`,
    );
  });

  test('show how tags are spelt', () => {
    expect(linkedTagPrefix(readOutline(withLines(`## [1.0.0]||- a||${own}`)))).toBe('v');
  });
});

test.each([
  ['https://example.com/w', '/compare/w%401.0.0...HEAD', '/compare/w%401.0.1...HEAD', '/compare/w%401.0.0...w%401.0.1'],
  ['https://example.com/w', '/-/commits/main', '/-/compare/v1.0.1...main', '/-/tags/v1.0.1'],
  ['https://example.com/w', '/commits/branch/main', '/compare/v1.0.1...main', '/releases/tag/v1.0.1'],
  ['https://bitbucket.org/a/w', '/commits/branch/main', '/branches/compare/main..v1.0.1', '/commits/tag/v1.0.1'],
])('the link %s%s is split in two', async (site, before, pending, own) => {
  expect(await cut(`## [Unreleased]||## [v1.0.0]||- a||[Unreleased]: ${site}${before}|`)).toContain(
    `[Unreleased]: ${site}${pending}|[1.0.1]: ${site}${own}|`,
  );
});

test.each([
  ['_Not yet released_', true],
  ['(in development)', true],
  ['**Release date:** TBA', true],
  ['Released: unreleased', true],
  ['Released 2031-XX-XX', true],
  ['Released 2031-01-02', false],
  ['Date pickers show pending days.', false],
])('a section that opens with %j looks unfinished: %s', (line, expected) => {
  const outline = readOutline(`## 1.0.0\n\n${line}\n\n- a\n`);
  expect(looksUnfinished(outline, outline.sections[0])).toBe(expected);
});
