import { describe, expect, test } from 'vitest';
import { parseChangelog, renderGitHub, renderHtml, renderText } from '../../src/index.js';
import { lines } from '../support/project.js';

const REPO = 'https://github.example/a/b';
const where = { repositoryUrl: REPO, ref: 'pkg/v1', file: 'docs/CHANGELOG.md' };

function converted(file, ...text) {
  const changelog = parseChangelog(lines(...text), { file });
  return renderGitHub(changelog.releases[0].notes, changelog);
}

describe('Markdown for the release page', () => {
  test.each([
    ['- One\n  two\n  three.\n  - Four\n    five.', '- One two three.\n  - Four five.'],
    ['###\u00a0Fixed\n-\u00a0One.', '### Fixed\n- One.'],
    ['> One\n> two.', '> One two.'],
    ['> [!NOTE]\n> One\n> two.', '> [!NOTE]\n> One two.'],
    [
      '[a](a.md#x "T") [b](/b.md) [c](../../../issues/1)',
      `[a](${REPO}/blob/pkg/v1/docs/a.md#x "T") [b](${REPO}/blob/pkg/v1/b.md) [c](${REPO}/issues/1)`,
    ],
    ['[![a](<a b.png>)](../c)', `[![a](${REPO}/raw/pkg/v1/docs/a%20b.png)](${REPO}/blob/pkg/v1/c)`],
    ['<img src="a.png">', `<img src="${REPO}/raw/pkg/v1/docs/a.png">`],
    ['[up](#100)', `[up](${REPO}/blob/pkg/v1/docs/CHANGELOG.md#100)`],
  ])('changes %j', (notes, expected) => {
    expect(renderGitHub(notes, where)).toBe(expected);
  });

  test.each([
    'Hard  \nbreak\\\nhere.',
    '```\n[a](a.md)\nb\n```',
    'Code:\n\n    a\n    b',
    '** Bug\n    * One\n    * Two',
    '```\n##INFO=1\n```',
    '| a | b |\n|---|---|\n| `[c](d)` | 2 |',
    '*   __Odd__ _style_ \\* &amp; <kbd>x</kbd> @name #12\n+ [a](https://example.com) <https://example.com>',
    '<details>\n<summary>a</summary>\n\nb\n\n</details>',
  ])('leaves %j as written', (notes) => {
    expect(renderGitHub(notes, where)).toBe(notes);
  });

  test('carries only the definitions and footnotes in use', () => {
    const foot = ['[#7]: https://example.com/7', '[code]: https://example.com/c', '[^1]: See [Doc].', '', '[doc]: /d'];
    expect(converted('a.md', '## 2.0.0', '- a ([#7]) `[code]`[^1]', '## 1.0.0', '- b', '', ...foot)).toBe(
      '- a ([#7]) `[code]`[^1]\n\n[#7]: https://example.com/7\n\n[^1]: See [Doc].\n\n[doc]: /d',
    );
  });

  test('is never cut inside a fence or after a heading', () => {
    const notes = `- Kept.\n\n### Next\n\n\`\`\`\n${'code\n\n'.repeat(100)}\`\`\``;
    expect(renderGitHub(notes, { limit: 300 })).toBe(
      '- Kept.\n\n_These notes are cut short. Read the rest in the changelog._',
    );
  });
});

describe('other markups become Markdown', () => {
  test('reStructuredText, with Sphinx roles', () => {
    const text = [
      ...['1.0', '===', '', 'Fixes', '-----', ''],
      ...[
        '* Mend ``a_b`` in :func:`~pkg.run`, see',
        '  `the guide <https://example.com>`_ and Docs_ (:issue:`12`).',
        '',
      ],
      ...['* Like so::', '', '    run()', '', '.. warning:: Mind *this*.', '', '.. _Docs: https://example.com/docs'],
    ];
    expect(converted('a.rst', ...text)).toBe(
      lines(
        ...['### Fixes', ''],
        '- Mend `a_b` in `run()`, see [the guide](https://example.com) and [Docs](https://example.com/docs) (#12).',
        ...['', '- Like so:', '', '  ```', '  run()', '  ```', '', '> [!WARNING]', '> Mind *this*.'],
      ).trimEnd(),
    );
  });

  test.each([
    ['rst', '.. versionchanged:: 1.1\n   Text.', '> **Changed in version 1.1**\n>\n> Text.'],
    ['rst', 'term\n    Meaning.\n\n:a: 1\n:b: 2', 'term  \nMeaning.\n\n**a:** 1\n\n**b:** 2'],
    ['rst', ':class:`dict`\\s (:bpo:`12`, :case:`3`)', '`dict`s ([bpo-12](https://bugs.python.org/issue12), case 3)'],
    ['rst', '``-a``\n  One.\n``-b``\n  Two.', '`-a`  \nOne.  \n`-b`  \nTwo.'],
    [
      'rst',
      '.. list-table:: Names\n   :header-rows: 1\n\n   * - Old\n     - New\n   * - ``a|b``\n     - c\n       d',
      'Names\n\n| Old | New |\n| --- | --- |\n| `a\\|b` | c d |',
    ],
    ['text', '  *) One.\n\n  o two.', '- One.\n\n- two.'],
    ['asciidoc', '**un**bound https://example.com/a\\...b[diff]', '**un**bound [diff](https://example.com/a...b)'],
    ['text', "- Core:\n  . Use `a' or `b'.\n  . More.", '- Core:\n  - Use `a` or `b`.\n  - More.'],
  ])('%s: %j', (markup, notes, expected) => {
    expect(renderGitHub(notes, { markup })).toBe(expected);
  });

  test('AsciiDoc', () => {
    const text = [
      '= Log',
      ':site: https://example.com',
      ':diff: {site}/compare',
      '',
      '== 1.0',
      '',
      '=== Fixes',
      '',
      '* *Bold* {site}/a[link]',
      '** Inner {diff}/a\\...b[diff]',
    ];
    expect(converted('a.adoc', ...text)).toBe(
      '### Fixes\n\n* **Bold** [link](https://example.com/a)\n  * Inner [diff](https://example.com/compare/a...b)',
    );
  });

  test('RDoc', () => {
    const text = ['=== 1.0', '', '* Use +run+ and <tt>a b</tt>, see', '  {docs}[https://example.com] on <T>.'];
    expect(converted('a.rdoc', ...text)).toBe('- Use `run` and `a b`, see [docs](https://example.com) on \\<T>.');
  });

  test('plain text', () => {
    const text = ['1.1 2031-02-01', '\to Accept *.c and <stdin> as', '\t  input.', '', '1.0 2031-01-01', '\to First.'];
    expect(converted('NEWS', ...text)).toBe('- Accept \\*.c and \\<stdin> as input.');
  });
});

test('HTML is sanitised', () => {
  const notes =
    '<script>a()</script>\n\n[b](javascript:b()) <img src="https://example.com/c" onerror="c()"> <kbd>d</kbd>';
  expect(renderHtml(notes).trim()).toBe('<p><a>b</a> <img src="https://example.com/c"> <kbd>d</kbd></p>');
});

test('plain text keeps a tag that is only mentioned', () => {
  expect(renderText('- A <script> in <b>Vec<T></b>.')).toBe('- A <script> in Vec<T>.');
});

test('plain text keeps addresses and list shapes', () => {
  expect(renderText('### *A*\n\n1. [b](https://example.com)\n   - `c`')).toBe(
    'A\n\n1. b (https://example.com)\n   - c',
  );
});

describe('text that would make remark crawl or overflow', () => {
  test.each([
    ['nested quotes', `${'>'.repeat(20_000)} a`],
    ['nested lists', `${'- '.repeat(20_000)}a`],
    ['open brackets', '['.repeat(50_000)],
    ['emphasis runs', '*a _b '.repeat(15_000).trim()],
    ['many crowded paragraphs', `${'*a '.repeat(1000)}${'a* '.repeat(1000)}\n\n`.repeat(15).trim()],
    ['comments that never close', 'a <!--'.repeat(15_000)],
    ['words after an open bracket', `[${' word'.repeat(15_000)}`],
    ['an endless address', 'www.a_'.repeat(1500)],
    ['nested images', `${'!['.repeat(500)}a${'](b)'.repeat(500)}`],
    ['one huge release', '- a\n'.repeat(20_000).trim()],
  ])('is passed on with a warning: %s', (_name, notes) => {
    const warnings = [];
    const options = { warn: (message) => warnings.push(message) };
    expect(renderGitHub(notes, options)).toBe(notes);
    expect(renderHtml(notes, options)).toMatch(/^<pre>/);
    expect(warnings).toEqual([expect.stringContaining('unconverted'), expect.stringContaining('unconverted')]);
  });
});

test('long lists and tables of links are converted', () => {
  const rows = '| [a](https://example.com) `b` | *c* |\n'.repeat(600);
  const notes = `| a | b |\n|---|---|\n${rows}\n${'1. [a](https://example.com) `b` *c*\n'.repeat(600)}\nOne\ntwo.`;
  expect(renderGitHub(notes)).toMatch(/One two\.$/);
});
