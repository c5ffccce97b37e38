import { expect, test } from 'vitest';
import { feed } from '../../src/index.js';
import { HOME, origin } from '../support/feeds.js';
import { lines, project, repository } from '../support/project.js';
import { changelogOf } from '../support/samples.js';

async function pageOf(changelog, options) {
  const repo = project({ 'CHANGELOG.md': changelog });
  await feed({ cwd: repo.cwd, paths: ['index.html'], ...origin, ...options });
  return repo.read('index.html');
}

const articles = (page) => page.match(/<article.*?<\/article>/gs);
const words = (html) =>
  html
    .replace(/<[^>]*>|\s/g, ' ')
    .replace(/ +/g, ' ')
    .trim();

test.each([
  [['3.0.0-rc.1', '2.1.0 [YANKED]', '2.0.0', '1.0.0'], ['2.0.0']],
  [['1.9.1', '2.0.0', '1.9.0'], ['2.0.0']],
  [['1.0.0-rc.1'], []],
  [
    ['cli 1.1.0', 'core 2.0.0', 'cli 1.0.0'],
    ['1.1.0', '2.0.0'],
  ],
  [['Gadget 2.1.0', 'Gadget 2.0.0', 'Widget 1.1.0', 'Widget 1.0.0'], ['2.1.0']],
])('of %j, the latest is %j', async (headings, latest) => {
  const marked = articles(await pageOf(changelogOf(...headings))).filter((html) => html.includes('>Latest<'));
  expect(marked.map((html) => /data-version="(.*?)"/.exec(html)[1])).toEqual(latest);
});

test.each([
  ['after the numbering was restarted', ['1.1.0', '1.0.0', '2019.2', '2019.1'], 'v1.1.0', ['1.1.0']],
  ['before a candidate', ['1.2.0-rc.1', '1.1.0', '2019.1'], 'v1.2.0-rc.1', ['1.1.0']],
  ['of a heading with several versions', ['1.1.{0,1}', '1.0.0'], 'v1.1.1', ['1.1.1']],
  ['which was published again', ['1.1.0', '1.0.0'], 'v1.1.0.post1', ['1.1.0']],
  ['and none if the changelog lacks it', ['1.1.0', '1.0.0'], 'v1.2.0', []],
])('the latest is the last release on this line, %s', async (_name, headings, tag, latest) => {
  const repo = repository({ 'CHANGELOG.md': changelogOf(...headings) });
  repo.git('tag', tag);
  await feed({ cwd: repo.cwd, paths: ['index.html'], ...origin });
  const marked = articles(repo.read('index.html')).filter((html) => html.includes('>Latest<'));
  expect(marked.map((html) => /data-version="(.*?)"/.exec(html)[1])).toEqual(latest);
});

test.each([
  ['## 1.0.0\n\nReleased 2031-01-02\n\n- a', '2031-01-02 a'],
  ['## 1.0.0 - 2031-01-02\n\n_January 2, 2031_\n- a', '2031-01-02 a'],
  ['## 1.0.0\n\nReleased on 2031-01-02 by the team.', 'Released on 2031-01-02 by the team.'],
  ['## 1.0.0 - 2031-01-02\n\nBranched 2030-12-01', '2031-01-02 Branched 2030-12-01'],
  ['## 1.0.0\n\n<!-- widget-release: 2031-01-02 -->\n\n- a', '2031-01-02 a'],
  ['## 1.0.0\n\nJan 2, 2031\n```\na\n```', 'Jan 2, 2031 a'],
  ['## 1.0.0 "Otter" (2031-01-02)\n\n- a', '"Otter" 2031-01-02 a'],
])('%j shows each date once', async (changelog, shown) => {
  const page = await pageOf(changelog);
  expect(
    words(articles(page)[0])
      .replace(/1\.0\.0|Latest/g, '')
      .trim()
      .replace(/ +/g, ' '),
  ).toBe(shown);
  expect(/<nav.*<\/nav>/s.exec(page)[0]).not.toContain('2031');
});

test('an underlined heading that is only the date moves to the header', async () => {
  const repo = project({ 'CHANGES.rst': '1.0.0\n=====\n\nJan 2, 2031\n-----------\n\n- a\n' });
  await feed({ cwd: repo.cwd, paths: ['index.html'], ...origin });
  expect(words(articles(repo.read('index.html'))[0])).toBe('1.0.0 Latest 2031-01-02 a');
});

test.each([
  [lines('### CVE-2031-1234: A crafted archive could write outside its folder', 'Text.'), ['section security']],
  [
    lines('### ⚠ BREAKING CHANGES', '- a', '### Features', '- Fix b', '### Thanks'),
    ['section breaking', 'section added'],
  ],
  [lines('**Security**', '', '- a', '', 'Bugfixes:', '', '- b'), ['section security', 'section fixed']],
  [lines('### Changed', '- **Breaking:** a', '- feat(api)!: b'), ['section changed', 'li breaking', 'li breaking']],
  [lines('- Add a', '- [Fix] b', '- Mend CVE-2031-1234', '- Address c'), ['li added', 'li fixed', 'li security']],
  [lines('### No breaking changes', '- A NON-BREAKING space', '- Breaking lines is quicker'), []],
  [lines('### Breaking changes', '(None)', '### Security', '- N/A'), []],
  ['BREAKING CHANGE: a', ['p breaking']],
  [
    lines('- **SECURITY** a', '- Dropped b', '- `c` has been removed', '- Read `BREAKING`'),
    ['li security', 'li removed', 'li removed'],
  ],
  [lines('### Security', '- Remove a', '### Docs', '- Remove b'), ['section security', 'section documentation']],
])('the kinds of change in %j are marked', async (notes, kinds) => {
  const [html] = articles(await pageOf(`## 1.0.0\n\n${notes}`));
  expect([...html.matchAll(/<(\w+) data-kind="(\w+)"/g)].map(([, tag, kind]) => `${tag} ${kind}`)).toEqual(kinds);
});

test.each([
  [
    ['1.9.1', '2.0.0', '1.9.0', '0.1.0'],
    ['2.x 1', '1.x 2', '0.x 1'],
  ],
  [
    ['2031.1.0', '2030.2.0', '2030.1.0'],
    ['2031 1', '2030 2'],
  ],
  [Array.from({ length: 15 }, (_, n) => `${24 - n}.0.0`), ['20–29 5', '10–19 10']],
  [
    ['cli 1.1.0', 'core 2.0.0', 'cli 1.0.0'],
    ['cli 2', 'core 1'],
  ],
])('the index of %j has the groups %j', async (headings, groups) => {
  expect((await pageOf(changelogOf(...headings))).match(/<summary>.*?<\/summary>/g).map(words)).toEqual(groups);
});

test("has a description, tags for a link's preview, and the heading's link", async () => {
  const page = await pageOf(`## [1.0.0](${HOME}/compare/a...b)\n\n- a`, { url: 'https://example.com/' });
  expect(page).toContain('<meta name="description" content="What changed in 1 release of widget, up to 1.0.0.">');
  expect(page).toContain('<meta property="og:title" content="widget releases">');
  expect(page).toContain('<meta property="og:url" content="https://example.com/index.html">');
  expect(page).toContain(`<a href="${HOME}/compare/a...b">Compare</a>`);
  expect(await pageOf('## [1.0.0](javascript:a)\n\n- a')).not.toContain('javascript:');
});

test('a release that is too long for GitHub is whole', async () => {
  const notes = Array.from({ length: 3000 }, (_, n) => `- Entry ${n} is one of very many in this release.`);
  expect(await pageOf(lines('## 1.0.0', ...notes))).toContain('<li>Entry 2999 ');
});

test('reports its progress', async () => {
  const steps = [];
  const report = { info() {}, warn() {}, progress: (...step) => steps.push(step.join(' ')) };
  await pageOf(changelogOf('1.1.0', '1.0.0'), { report });
  expect(steps).toEqual(['1 2 Writing index.html', '2 2 Writing index.html']);
});
