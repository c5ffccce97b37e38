import { describe, expect, test } from 'vitest';
import { parseChangelog } from '../../src/index.js';
import { lines } from '../support/project.js';

const versionsIn = (text, options) => parseChangelog(text, options).releases.map(({ version }) => version);
const notesIn = (text, options) => parseChangelog(text, options).releases.map(({ notes }) => notes);

describe('a release heading', () => {
  test.each([
    ['## [v2.1.0]', '2.1.0', null],
    ['## [3.0.0-rc.2+b17] - 2031-04-05', '3.0.0-rc.2+b17', '2031-04-05'],
    ['# [Version 1.4.0]', '1.4.0', null],
    ['## [1.2.0](https://example.com/v1.1.0...v1.2.0) (2031-01-02)', '1.2.0', '2031-01-02'],
    ['### **6.0.0** – March 3rd, 2031', '6.0.0', '2031-03-03'],
    ['## 🎉 V5.0.0: the big one', '5.0.0', null],
    ['## <a name="x"></a><small>0.9.0 (5 Jan 2031)</small>', '0.9.0', '2031-01-05'],
    ['## Widget 4.0 ##', '4.0', null],
    ['## 2031-02-03, Version 1.2.3.4', '1.2.3.4', '2031-02-03'],
    ['## 2031.04.1', '2031.04.1', null],
    ['## 1.0.0.post1 (31/01/2031)', '1.0.0.post1', '2031-01-31'],
    ['## 1.0.0 (01/02/2031)', '1.0.0', null],
    ['## v.1.3.0 (2031-03-14)', '1.3.0', '2031-03-14'],
    ['## Widget SDK for Java 2.1.0', '2.1.0', null],
    ['widget 30\n=========', '30', null],
    ['# Release (2031-03-14.2)', '2031-03-14.2', null],
    ['Changes between Widget version 6.2.0 and 6.2.1', '6.2.1', null],
    ['Version 2.5.0 to 2.5.1 (30-NOV-2031)', '2.5.1', '2031-11-30'],
    ['## Overview of Changes in Widget 3.14.0 to 3.14.1', '3.14.1', null],
    ['## 2.0.0 -> 2031-03-04', '2.0.0', '2031-03-04'],
    ['## Important changes from 1.1 to 1.2', '1.2', null],
    ['## Changes in widget from 1.1 to 1.2', '1.2', null],
    ['## 1.3 -> 1.4', '1.4', null],
    ['*** Changes in Widget 13', '13', null],
    ['## 2.21 Tue 20 May 16:26:30 CEST 2031', '2.21', '2031-05-20'],
    ['Overview of changes leading to 8.3.0\nSaturday, November 15, 2031\n==========', '8.3.0', '2031-11-15'],
    ['= Widget 3.5.1 branch released 2031-11-06', '3.5.1', '2031-11-06'],
    ['##1.2.0', '1.2.0', null],
    ['##\u00a01.2.0\u00a0–\u00a02031–01–02', '1.2.0', '2031-01-02'],
    ['##\tVERSION 1.2.0\t2031/01/02', '1.2.0', '2031-01-02'],
    ['1.2.0 (2031-01-02)\n~~~~~~~~~~~~~~~~~~', '1.2.0', '2031-01-02'],
    ['=== 1.2.0 / 2031-01-02', '1.2.0', '2031-01-02'],
    ['Changes in version 1.2.0 (2 January 2031)', '1.2.0', '2031-01-02'],
  ])('%j', (heading, version, date) => {
    expect(parseChangelog(`${heading}\n\n- Text.\n`).releases).toMatchObject([
      { version, date, notes: '- Text.', line: 1 },
    ]);
  });

  test('says whether the release is a prerelease or yanked', () => {
    const { releases } = parseChangelog(
      lines('## 2.0.0a1', '## 1.1.0 [YANKED]', '## 1.0.0+build', '## 0.9.0.v20310102'),
    );
    expect(releases.map(({ prerelease, yanked }) => [prerelease, yanked])).toEqual([
      [true, false],
      [false, true],
      [false, false],
      [false, false],
    ]);
  });

  test.each([
    '## Unreleased',
    '## [unreleased]',
    'Next Release (TBD)\n---',
    '## 1.1.0 (unreleased)',
    '## 1.1.0 (under development)',
  ])('%j is pending', (top) => {
    const { releases, unreleased } = parseChangelog(lines(top, '', '- New.', '', '## 1.0.0', '', '- Old.'));
    expect([releases.length, unreleased.notes]).toEqual([1, '- New.']);
  });
});

describe('what is no release', () => {
  test.each([
    ['a heading in a fence', '~~~\n## 9.0.0\n~~~'],
    ['a heading in a comment', '<!--\n## 9.0.0\n-->\n\n- More.'],
    ['a heading in indented code', 'Code:\n\n    ## 9.0.0'],
    ['a subsection that mentions a version', '### Upgrading from 1.9\n\nSteps.'],
    ['a guide from one version to another', '### Upgrading from 1.9 to 2.0\n\nSteps.\n\n### 1.9 -> 2.1\n\nMore.'],
    ["the release's own version again", "### v2.0\n\n- a\n\n## What's new in 2.0\n\n- b"],
    ['a supported version', '### Python 3.12 support\n\nYes.'],
    ['a rule', '- One.\n\n---\n\n- Two.'],
    ['a heading of the same level', '- a\n\n## Thanks\n\n- b'],
  ])('%s stays in the notes', (_name, notes) => {
    expect(notesIn(`## 2.0.0\n\n${notes}\n\n## 1.0.0\n\n- Old.\n`)).toEqual([notes, '- Old.']);
  });

  test('series headings, among releases of mixed levels', () => {
    const text = lines('# 2.x', '## 2.0.1', '- a', '# 2.0.0', '- b', '# 1.x', '### 1.0.1', '- c', '## 1.0.0', '- d');
    expect(notesIn(text)).toEqual(['- a', '- b', '- c', '- d']);
  });

  test.each(['## Widget 1.0 Changes', '## Widget 1.0 maintenance branch'])('the series %j', (series) => {
    expect(notesIn(lines('### 2.0.0', '- a', series, '### 1.0.1', '- b'))).toEqual(['- a', '- b']);
  });

  test("a dependency's new version under Unreleased", () => {
    expect(versionsIn(lines('## Unreleased', '### Updated widget from 4.1.0 to 4.2.0', '## 1.0.0'))).toEqual(['1.0.0']);
  });

  test('a summary of a version, above that release', () => {
    expect(notesIn(lines('## 2.0.1', '- a', '## 2.0.0 in one place', 'All.', '## 2.0.0', '- b'))).toEqual([
      '- a',
      '- b',
    ]);
  });

  test('a sentence that starts with a name and a version', () => {
    const prose = 'Widget 3.9 and onwards needs a newer runtime, and makes use of what came with it.';
    expect(versionsIn(lines('Version 3.12', '', prose, '', 'Version 3.11', '', prose))).toEqual(['3.12', '3.11']);
  });

  test("the next release's anchor, and the footer", () => {
    const text = lines(
      '## 2.0.0',
      '- a',
      '',
      '<a name="1.0.0"></a>',
      '## 1.0.0',
      '- b',
      '',
      '[1.0.0]: https://example.com',
    );
    expect(notesIn(text)).toEqual(['- a', '- b']);
  });

  test.each(['<hr>', '### Previous changelogs', 'Please check [1.x](a) for previous changes.', '-----\nvim:tw=80'])(
    'the ending %j',
    (foot) => {
      expect(notesIn(`## 1.0.0\n- a\n\n${foot}\n`)).toEqual(['- a']);
    },
  );

  test("the file's title", () => {
    expect(versionsIn(lines('# Widget 7.2 release notes', '# Widget 7.2.1', '- a'))).toEqual(['7.2.1']);
  });

  test('front matter', () => {
    expect(versionsIn(lines('---', 'title: x', 'version: 9.0.0', '---', '## 1.0.0', '- a'))).toEqual(['1.0.0']);
  });
});

test.each([
  ['rst', lines('Changes', '=======', '', '.. _v1:', '', '1.0', '---', '', '* ``a``')],
  ['asciidoc', lines('= Changes', ':toc: left', '', '[[v1]]', '== 1.0', '', '* a')],
  ['rdoc', lines('=== 1.0', '', '* <tt>a</tt>')],
  ['text', lines('1.1 2031-02-01', '  - b', '', '1.0 2031-01-01', '  - a')],
])('%s is judged by its content', (markup, text) => {
  const changelog = parseChangelog(text, { file: 'HISTORY.txt' });
  expect([changelog.markup, changelog.releases.at(-1).version]).toEqual([markup, '1.0']);
});

test.each([
  ['plain text', '* Changes in release 3.0 (2031-03-01)||  c||Tool 2.0||* b||Tool 1.0||* a'],
  ['paragraphs above headings', '3.0 (2031-03-01)||* c||2.0 (2031-02-01)|---||* b||1.0|---||* a'],
  [
    'other words',
    '* Changes in release 3.0 (2031-03-01)||** c||* Changes in Tool 2.0||** b||* Changes in Tool 1.0||** a',
  ],
  ['a deeper heading', '# 3.0|c|## 2.0|b|# 1.0|a'],
  ['short tildes in Markdown', '# Log|## 3.0|c|## 2.0|b||1.0|~~~||a'],
  ['a forgotten underline', 'Version 3.0|===||- c||Version 2.0||- b||Version 1.0|===||- a'],
  ['tildes that underline', '3.0|---|| * Interface changes:| ~~~~~~~~~~~~~~~~~~~~| c||2.0|---||b||1.0|---||a'],
])('no release is lost to a change of style: %s', (_name, text) => {
  expect(versionsIn(text.replaceAll('|', '\n'), { file: 'NEWS' })).toEqual(['3.0', '2.0', '1.0']);
});

test('releases come in order and by version, the first of a repeated one winning', () => {
  const { releases, byVersion } = parseChangelog(
    lines('## Unreleased', '## 2.0.0', 'a', '## 1.0.0', 'b', '## 1.0.0', 'c'),
  );
  expect([releases.length, [...byVersion.keys()]]).toEqual([3, ['Unreleased', '2.0.0', '1.0.0']]);
  expect(byVersion.get('1.0.0').notes).toBe('b');
});

describe("users' patterns", () => {
  const text = lines('## Core 1.1.0', '- a', '## Tool 1.0.5', '- b', '## Core 1.0.0', '- c');

  test('choose among the headings', () => {
    expect(notesIn(text, { prefixFormat: '(?i)\\Acore ' })).toEqual(['- a', '- c']);
    expect(versionsIn('## alpha\n## beta\n', { versionFormat: '^[[:lower:]]{5}$' })).toEqual(['alpha']);
  });

  test('leave deeper headings in the notes', () => {
    const nested = lines('## 2.0', '### Python3.9 support', '## 1.0', '- a');
    expect(notesIn(nested, { versionFormat: '\\d\\.\\d' })).toEqual(['### Python3.9 support', '- a']);
  });

  test('find a prefix at any level', () => {
    const mixed = lines('## Unreleased', '### w_2.0', '#### w_1.9.1', '### w_1.9');
    expect(versionsIn(mixed, { prefixFormat: '^w_' })).toEqual(['2.0', '1.9.1', '1.9']);
  });

  test('cannot hang', () => {
    expect(versionsIn(`## ${'a'.repeat(900)}!\n`, { versionFormat: '^(a+)+$' })).toEqual([]);
  });

  test.each([
    ['(?=1)', 'lookaround'],
    ['(a)\\1', 'a backreference'],
    ['[a-z&&[^x]]', 'a class set operation'],
    ['(', 'does not compile'],
    [' ', 'is empty'],
  ])('%j is refused by name', (versionFormat, cause) => {
    expect(() => parseChangelog(text, { versionFormat })).toThrow(cause);
  });
});
