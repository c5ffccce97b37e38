import { describe, expect, test } from 'vitest';
import { renderHtml } from '../../src/index.js';
import { HOME, written } from '../support/feeds.js';
import { project } from '../support/project.js';

const SERVER = new URL(HOME).origin;
const COMMIT = '0123abc'.padEnd(40, 'e');
const html = (notes, options) => renderHtml(notes, { repositoryUrl: HOME, ...options });
const links = (notes, options) =>
  [...html(notes, options).matchAll(/<a href="([^"]*)">(.*?)<\/a>/g)].map(([, href, text]) => [text, href]);

describe('references', () => {
  test.each([
    ['Mended (#12).', '#12', `${HOME}/issues/12`],
    ['See GH-12', 'GH-12', `${HOME}/issues/12`],
    ['修复#12的问题', '#12', `${HOME}/issues/12`],
    ['From other/lib.js#7, too', 'other/lib.js#7', `${SERVER}/other/lib.js/issues/7`],
    ['Thanks, **@mona-lisa**!', '@mona-lisa', `${SERVER}/mona-lisa`],
    ['- 0123abc: A change', '0123abc', `${HOME}/commit/0123abc`],
    [`In ${COMMIT}.`, '0123abc', `${HOME}/commit/${COMMIT}`],
    [`other/lib@${COMMIT}`, 'other/lib@0123abc', `${SERVER}/other/lib/commit/${COMMIT}`],
    ['[#12, by @mona](https://example.com/)', '#12, by @mona', 'https://example.com/'],
    ['At https://example.com/a#12.', 'https://example.com/a#12', 'https://example.com/a#12'],
    ['At www.example.com/a.', 'www.example.com/a', 'http://www.example.com/a'],
    ['Write to a.b@example.com.', 'a.b@example.com', 'mailto:a.b@example.com'],
  ])('%s', (notes, text, href) => {
    expect(links(notes)).toEqual([[text, href]]);
  });

  test.each([
    '`#12 @mona 0123abc` <kbd>#12</kbd>',
    '```\n#12 @mona 0123abc\n```',
    '@scope/pkg @my-scope/pkg @pytest.mark @cache(1) send@1.0.0 git@example.com:a/b',
    'C#7 page.html#12 #12px #012 #1.2 docs/a/b#12 setup.py //note',
    `20310102 defaced ed25519 #ff00aa11 0x0123abc 0123abcd-0123-4567-89ab-0123456789ab ${'a1'.repeat(32)}`,
  ])('none in %j', (notes) => {
    expect(links(notes)).toEqual([]);
  });

  test('need a repository, and leave quiet mentions alone', () => {
    expect(links('#12 @mona 0123abc', { repositoryUrl: undefined })).toEqual([]);
    expect(links('@mona', { quietMentions: true })).toEqual([]);
  });

  test("come from Sphinx's roles too", () => {
    expect(links('Mended. :issue:`4`', { markup: 'rst' })).toEqual([['#4', `${HOME}/issues/4`]]);
  });
});

test.each([
  ['> [!WARNING]\n> Back up.', '<blockquote class="alert warning"><p><strong>Warning</strong></p><p>Back up.</p>'],
  ['> [!tip]  \n> *Try* it.', '<blockquote class="alert tip"><p><strong>Tip</strong></p><p><em>Try</em> it.</p>'],
  ['> [!NOTE]\n>\n> - a', '<p><strong>Note</strong></p><ul>'],
  ['> [!NOTE] is a marker', '<blockquote><p>[!NOTE] is a marker'],
  ['- [x] ~~a~~', '<li><input type="checkbox" checked disabled aria-label="Done"> <del>a</del></li>'],
  ['~a~ [~b ~~c~~ d~](https://t.example)', '<del>a</del> <a href="https://t.example"><del>b <del>c</del> d</del></a>'],
  ['~/a and ~/b, ~5 to ~10\n\n~a~~ `~b~`', '<p>~/a and ~/b, ~5 to ~10</p><p>~a~~ <code>~b~</code></p>'],
  [':tada: `:tada:`', '🎉 <code>:tada:</code>'],
  ['| a |\n|--:|\n| b |', '<td align="right">b</td>'],
  ['3. ![a *b*](c.png "d")', `<ol start="3"><li><img src="${HOME}/raw/HEAD/c.png" alt="a b" title="d">`],
  ['```js title\n<b>\n```', '<pre><code class="language-js">&#x3C;b></code></pre>'],
  ['<details><summary>a</summary>\n\n*b*\n\n</details>', '<summary>a</summary><p><em>b</em></p></details>'],
  ['- A <script> no longer runs.\n- Next.', '<li>A &#x3C;script> no longer runs.</li><li>Next.</li>'],
  ['Text between <style> and </style> is kept.', '<p>Text between &#x3C;style> and &#x3C;/style> is kept.</p>'],
  ['<textarea> keeps its *size*.\n\n- Next.', '<p>&#x3C;textarea> keeps its <em>size</em>.</p><ul><li>Next.</li>'],
  ['- <table> is `wider`.', '&#x3C;table> is <code>wider</code>.'],
  ['Return Vec<String>,<br><b>not</b> a list.', '<p>Return Vec&#x3C;String>,<br><b>not</b> a list.</p>'],
  ['<div>\nA <iframe src=x> stays.\n</div>', '<div>A &#x3C;iframe src=x> stays.</div>'],
  ['Before.\n\n<style>\np { top: 0 }\n</style>\n\nAfter.', '<p>Before.</p><p>After.</p>'],
  ['<p class="alert" data-kind="breaking" style="color:red">a</p>', '<p>a</p>'],
])('%j', (notes, expected) => {
  expect(html(notes).replaceAll('\n', '')).toContain(expected);
});

test('a footnote and its mark link to each other', () => {
  const text = html('a[^n] b[^n]\n\n[^n]: Note.');
  const all = (pattern) => [...new Set(text.match(pattern))].sort();
  expect(all(/(?<=href="#)[^"]+/g)).toEqual(all(/(?<= id=")[^"]+/g));
  expect(all(/ id="[^"]+/g)).toHaveLength(3);
});

test('a feed shows emoji, but not in code, paths or times', async () => {
  const notes = ':tada::+1: `:tada:` std::x::y 1:100:2 :constructor: :no_such_name:';
  const [entry] = await written(project({ 'CHANGELOG.md': `## 1.0.0\n\n${notes}` }), 'a.atom');
  expect(entry.html).toBe('<p>🎉👍 <code>:tada:</code> std::x::y 1:100:2 :constructor: :no_such_name:</p>');
});

test("a link to a docs page leads to the page's file, or is dropped", async () => {
  const repo = project({ 'docs/changelog.md': '## 1.0.0\n\n[a](setup/#b) [c](gone/)', 'docs/setup.md': 'Set up.' });
  const [entry] = await written(repo, 'a.atom');
  expect(entry.html.match(/href="[^"]*"/g)).toEqual([`href="${HOME}/blob/HEAD/docs/setup.md#b"`]);
});
