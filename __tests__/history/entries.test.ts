import fc from 'fast-check';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { describe, expect, it } from 'vitest';
import { renderCommitNotes } from '../../src/history/commits/body.js';
import { entriesOf } from '../../src/history/commits/entries.js';
import { isReleasable, parseMessage } from '../../src/history/commits/message.js';
import { notesInTagMessage } from '../../src/history/commits/tag-message.js';
import { literalText } from '../../src/notes/markups/literal.js';
import { commitsOf } from '../support/history.js';

const WIDGET = { version: '1.2.0', names: ['widget'] };
const entries = (...steps) => entriesOf(commitsOf(steps), WIDGET);
const shown = (...steps) => entries(...steps).map(({ text, pull }) => (pull ? `${text} #${pull}` : text));
const idOf = (position) => String(position).padStart(7, '0').padEnd(40, 'f');

describe('a message', () => {
  it.each([
    ['feat(export): save as CSV (#3)', { kind: 'added', scope: 'export', text: 'Save as CSV', pull: 3 }],
    ['Fix:parseInt gets a radix', { kind: 'fixed', type: 'fix', text: 'parseInt gets a radix' }],
    ['fix：修复崩溃', { kind: 'fixed', text: '修复崩溃' }],
    ['refactor!: drop the cache', { kind: 'breaking', text: 'Drop the cache' }],
    ['Drop Node 18\n\nBREAKING-CHANGE: use 20\nSigned-off-by: A', { kind: 'breaking', text: 'Drop Node 18. Use 20' }],
    ['fix: x y\n\nBREAKING CHANGE: none', { kind: 'fixed' }],
    ['fix: x y\n\nbreaking change was avoided', { kind: 'fixed' }],
    ['[Feature] dark colours [skip ci]', { kind: 'added', text: 'Dark colours' }],
    ['[parser] read tabs', { kind: 'other', text: '[parser] read tabs' }],
    ['gpg: sign the tags', { kind: 'other', text: 'gpg: sign the tags' }],
    [':bug: stop the flicker', { kind: 'fixed', text: 'Stop the flicker' }],
    ['✨ feat: sorting', { kind: 'added', type: 'feat', text: 'Sorting' }],
    ['Fixed-width columns', { kind: 'other' }],
    ['Address bar hides', { kind: 'other' }],
    ['Добавлен экспорт', { kind: 'added' }],
    ['文字化けを修正', { kind: 'fixed' }],
    ['Left\u202e to\x1b right\r\nSecond line', { text: 'Left to right' }],
  ])('%j', (message, expected) => expect(parseMessage(message)).toMatchObject(expected));

  it('asks for a release only by a conventional type', () => {
    const titles = ['feat: a', 'fix(ci): a', 'perf: a', 'chore!: a', 'chore: a', 'Fix a', '[feat] a'];
    expect(titles.filter((title) => isReleasable(parseMessage(title)))).toEqual(titles.slice(0, 4));
  });
});

describe('a merge', () => {
  const merges = ['Draw the axes', 'Label the axes'];

  it.each([
    'Merge pull request #5 from kim/charts\n\nShow a chart',
    "Merge pull request 'Show a chart' (#5) from charts into main",
    'Merged in charts (pull request #5)\n\nShow a chart',
    'Merge #5\n\n5: Show a chart r=kim a=lee',
    'Show a chart (#5)',
    'Merge pull request #5 from kim/main\n\nShow a chart',
    'Merge pull request #5 from kim/show-a-chart\n\nShow a chart',
  ])('is one entry: %j', (message) => expect(shown({ message, merges })).toEqual(['Show a chart #5']));

  it.each([
    "Merge branch 'main' of example.com:acme/widget",
    "Merge remote-tracking branch 'origin/main'\n\n# Conflicts:\n#\ta.c",
    'Merge develop into main',
    'Merge pull request #5 from acme/develop\n\nThe spring sprint',
    'Merge pull request #5 from acme/develop\n\nDevelop',
    'Merge pull request #5 from acme/feature/nice-new-charts\n\nFeature/nice new charts',
    'Merge pull request #5 from acme/charts\n\nCharts',
    'Merge pull request #5 from acme/next-up\n\nRelease 1.2.0',
    'Merge pull request #5 from acme/charts',
    'Merge pull request 5 from hotfix/1.2.0 into main',
  ])('is opened up: %j', (message) => expect(shown({ message, merges })).toEqual(merges));

  it('is opened up where it gathers pull requests, whatever its title', () => {
    const inner = { message: 'Merge pull request #5 from kim/charts\n\nShow a chart', merges };
    const message = 'Merge pull request #9 from acme/develop\n\nThe spring sprint';
    expect(shown({ message, merges: [inner, 'Sort by date'] })).toEqual(['Show a chart #5', 'Sort by date']);
  });

  it('keeps a poor title over poorer commits, and a breaking commit below it', () => {
    const message = 'Merge pull request #5 from kim/charts\n\nCharts';
    expect(shown({ message, merges: ['wip', 'Address review'] })).toEqual(['Charts #5']);
    expect(entries({ message: `${message} for all`, merges: ['feat!: drop tables'] })[0].kind).toBe('breaking');
  });

  it('stays one entry where its commits name issues', () => {
    const message = 'Merge pull request #5 from kim/charts\n\nShow a chart';
    expect(shown({ message, merges: ['Draw the axes (#1)', 'Label the axes (#2)'] })).toEqual(['Show a chart #5']);
  });

  it('may lie thousands of pulls deep', () => {
    const commit = (id, parents, message) => ({ id, parents, message, author: 'Test', files: [] });
    const rounds = Array.from({ length: 5000 }, (_, n) => [
      commit(`work${n}`, [`pull${n - 1}`], `Draw line ${n}`),
      commit(`pull${n}`, ['base', `work${n}`], "Merge branch 'main' of example.com:acme/widget"),
    ]);
    expect(entriesOf(rounds.flat().reverse())).toHaveLength(5000);
  });

  it('is opened up when it was squashed, too', () => {
    const body = "\n\n* Show a chart (#5)\n\n* Merge branch 'main'\n\n* Sort by date\n\nIt reads better.";
    expect(shown(`Develop (#9)${body}`)).toEqual(['Show a chart #5', 'Sort by date']);
    expect(shown(`Add a dashboard (#9)${body}`)).toEqual(['Add a dashboard #9']);
  });

  it('gets back the end of a title that GitHub cut off', () => {
    const message = 'Merge pull request #5 from kim/charts\n\nDraw the a…';
    expect(shown({ message, merges }, 'Show a ch… (#6)\n\n…art')).toEqual(['Draw the axes #5', 'Show a chart #6']);
  });

  it('is not a subject that only starts with the word', () => {
    expect(shown('Merge adjacent cells', 'Merge tables', "Merge branch 'x'")).toEqual([
      'Merge adjacent cells',
      'Merge tables',
    ]);
  });
});

describe('left out', () => {
  it.each([
    'v1.2.0',
    'Bump version',
    'chore(main): release widget 1.2.0 (#9)',
    'chore(release): 1.2.0 [skip ci]',
    '[maven-release-plugin] prepare for next development iteration',
    'Version Packages',
    'fixup! Sort by date',
    { message: 'Выпуск 1.2.0', files: ['package.json', 'package-lock.json'] },
  ])('%j', (step) => expect(shown(step)).toEqual([]));

  it.each([
    'Add --version',
    'Add a version flag',
    'Release the lock on exit',
    'Upgrade to React 18.2',
    'Fix the crash of 1.2.0',
  ])('is not %j', (text) => expect(shown(text)).toEqual([text]));

  it('is only the version, where the subject says more', () => {
    expect(entries('Release 1.2.0: fix the crash')).toMatchObject([{ kind: 'fixed', text: 'Fix the crash' }]);
  });

  it('is a change with its revert, until that is reverted too', () => {
    const revert = `Revert "Sort by date"\n\nThis reverts commit ${idOf(1)}.`;
    expect(shown('Sort by date', revert)).toEqual([]);
    expect(shown('feat: sort (#1)', 'Revert "feat: sort" (#2)\n\nReverts acme/widget#1')).toEqual([]);
    expect(shown('Sort by date', revert, `Reapply "Sort by date"\n\nThis reverts commit ${idOf(2)}.`)).toEqual([
      'Sort by date',
    ]);
    expect(shown('Revert "Something released"')).toEqual(['Revert "Something released"']);
  });

  it('is a repeat of the same words', () => {
    expect(shown('sort by date.', 'Sort by date (#4)', 'Use C++', 'Use C#')).toEqual([
      'Sort by date #4',
      'Use C++',
      'Use C#',
    ]);
  });
});

describe('maintenance', () => {
  it.each([
    [{ message: 'Lock file upkeep', author: 'renovate[bot]' }, true],
    [{ message: 'Add dark colours', author: 'coding-agent[bot]' }, false],
    [{ message: 'Explain the flag', files: ['README.md', '.github/workflows/ci.yml', 'lib/a_test.go'] }, true],
    [{ message: 'Explain the flag', files: ['README.md', 'main.go'] }, false],
    ['fix(ci): pin the runner', true],
    ['Update dependencies', true],
    ['Add tests for the parser', true],
    ['Add test mode', false],
    ['Minor fixes', true],
  ])('%j: %s', (step, is) => expect(entries(step)[0].kind === 'maintenance').toBe(is));

  it('is folded only beside other entries, and goes first when the body is too long', () => {
    const body = (list, limit) => renderCommitNotes({ tag: 'v2', previous: 'v1', entries: list }, { limit });
    const chores = Array.from({ length: 40 }, (_, index) => `chore: tidy room ${index}`);
    expect(body(entries(...chores))).toMatch(/^### Maintenance/);
    const short = body(entries('Sort by date', ...chores), 400);
    expect(short).toMatch(/Sort by date[\s\S]*<\/details>\n\n_And \d+ more changes\._$/);
    expect(short.length).toBeLessThanOrEqual(400);
  });
});

describe('a subject as text', () => {
  it.each([
    ['Thank @kim for Task<T>', 'Thank `@kim` for Task\\<T>'],
    ['See https://example.com/a_b, or [here](x)', 'See `https://example.com/a_b`, or \\[here\\](x)'],
    ['Keep `a*b` and snake_case, closes #4', 'Keep `a*b` and snake_case, closes #4'],
    ['# $a or $b', '\\# \\$a or \\$b'],
  ])('%j', (text, markdown) => expect(literalText(text)).toBe(markdown));

  it('never makes markup, a link or a mention', () => {
    const pieces = [
      ...'*_`~\\<>[]()!#&;|$@.:-+=/1 a',
      '**',
      '@kim',
      'http://a.bc',
      'www.a.bc',
      'a@b.cd',
      '<b>',
      '&amp;',
      '---',
    ];
    const parser = remark().use(remarkGfm);
    const texts = fc
      .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 8 })
      .map((list) => list.join('').trim());
    const property = fc.property(texts.filter(Boolean), (text) => {
      const [paragraph, ...more] = parser.parse(`- ${literalText(text)} (#1)`).children[0].children[0].children;
      expect([paragraph.type, more]).toEqual(['paragraph', []]);
      for (const { type, value } of paragraph.children.filter((node) => node.type !== 'inlineCode'))
        expect([type, /(?<![a-z\d])@\w/i.test(value)]).toEqual(['text', false]);
    });
    fc.assert(property, { seed: 20, numRuns: Number(process.env.RUNS ?? 400) });
  });
});

it.each([
  ['Release v1.2.0', undefined],
  ['My Great Widget 1.2.0\n\nSigned-off-by: A <a@example.com>', undefined],
  ['[maven-release-plugin] copy for tag widget-1.2.0', undefined],
  ['Bug fixes', undefined],
  ['1.2.0: faster start', '1.2.0: faster start'],
  ['Widget 1.2.0\r\n\r\n- Faster.', '- Faster.'],
])("a tag's message %j gives %j", (message, notes) => expect(notesInTagMessage(message, WIDGET)).toBe(notes));
