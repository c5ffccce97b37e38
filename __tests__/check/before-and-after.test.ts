import { describe, expect, test } from 'vitest';
import { prepare } from '../../src/index.js';
import { fakeGitHub } from '../support/fake-github/server.js';
import { lines } from '../support/project.js';
import { branched, everyWay, gist, viaGit, viaGitHub } from './pull-request.js';

const SECOND = lines('## 2.0.0 - 2031-02-01', '', '- Maps can be printed.', '- Routes avoid closed roads.', '');
const FIRST = lines('## 1.0.0 - 2031-01-01', '', '- Places can be searched.');
const LOG = `${lines('# Changelog', '', '## Unreleased', '', '- Pins recieve a colour.', '')}${SECOND}${FIRST}`;
const TAGS = ['v1.0.0', 'v2.0.0'];
const PLAIN = { 'CHANGELOG.md': LOG };
const FRAGMENTS = { ...PLAIN, 'changelog.d/fixed/waiting.md': 'Zoom stays where it was.' };
const CODE = { 'map.js': 'changed' };
const ENTRY = ['colour.\n', 'colour.\n- Tracks are saved offline.\n'];
const LATE = ['roads.\n', 'roads.\n- Compass follows true north.\n'];
const edited = (...edits) => ({ 'CHANGELOG.md': edits.reduce((text, [a, b]) => text.replace(a, b), LOG) });
const verdict = async (base, changes, message) => gist(await viaGit(branched(base, changes, TAGS, message)));

describe('beside a change of code', () => {
  test.each([
    ['a new line', [ENTRY], 'passed: Added text'],
    ['a new fact in an old line', [['a colour', 'a colour and an icon']], 'passed: Added text'],
    ['a line in Japanese', [['colour.\n', 'colour.\n- 地図を保存できます。\n']], 'passed: Added text'],
    ['a mended typo', [['recieve', 'receive']], 'failed: No new text'],
    ['mended grammar', [['a colour', 'the colour']], 'failed: No new text'],
    ['a rewrapped line', [['recieve a', 'recieve\n  a']], 'failed: No new text'],
    ['filler', [['colour.\n', 'colour.\n- TBD\n']], 'failed: No new text'],
    ['a new introduction', [['# Changelog\n', '$&\nWhat changed, and when.\n']], 'failed: No new text'],
    [
      'a line above the first section',
      [['# Changelog\n', '$&\n- Tracks are saved.\n']],
      'failed [error CHANGELOG.md:3]: The new text is above the first section, so no release will show it. Move it under the heading "Unreleased".',
    ],
    ['late text', [LATE], 'failed [error CHANGELOG.md:11]: The new text is under 2.0.0, which is already tagged'],
    ['late text and an entry', [LATE, ENTRY], 'passed [warning CHANGELOG.md:12]: Added text'],
    ['a lost line and an entry', [['- Maps can be printed.\n', ''], ENTRY], 'passed [warning CHANGELOG.md:8]'],
    ['a lost section and an entry', [[SECOND, ''], ENTRY], /^failed \[error CHANGELOG.md\].*tagged version: 2\.0\.0/],
    ['a lost heading', [['## 2.0.0 - 2031-02-01\n', '']], /^failed.*tagged version: 2\.0\.0/],
    ['a tagged heading given a new number', [['2.0.0', '2.0.1']], 'passed [warning CHANGELOG.md]'],
    ['the oldest section lost', [[FIRST, ''], ENTRY], /^failed.*tagged version: 1\.0\.0/],
    [
      'a new series that leaves a link to the old sections',
      [[SECOND + FIRST, 'See [the 2.x branch](https://example.com/2.x) for older changes.\n'], ENTRY],
      'passed [warning CHANGELOG.md]',
    ],
    ['a conflict', [['- Pins', '<<<<<<< HEAD\n- Mine.\n=======\n>>>>>>> main\n$&']], /^failed.*:5\].*conflict/],
    ['an open code fence', [['colour.\n', 'colour.\n- Try:\n\n```\nmap\n']], /^failed.*not closed/],
    ['an entry, and other bullets throughout', [ENTRY, [/^- /gm, '* ']], 'passed: Added text'],
  ])('%s', async (_name, edits, expected) => {
    expect(await verdict(PLAIN, { ...CODE, ...edited(...edits) })).toMatch(expected);
  });

  test("a section of a shared changelog goes by its own package's tags", async () => {
    const log = (text) => ({ 'CHANGELOG.md': `## cli 2.0.0\n\n- Flags.\n${text}\n## cli 1.0.0\n\n- First.\n` });
    const repo = branched(log(''), { ...CODE, ...log('- Tracks are saved.\n') }, [...TAGS, 'cli-v1.0.0']);
    expect(gist(await viaGit(repo))).toMatch('passed: Added text');
    repo.git('tag', 'cli-v2.0.0', 'main');
    expect(gist(await viaGit(repo))).toMatch('already tagged as cli-v2.0.0');
  });

  test('damage that the base has too is not held against it', async () => {
    const damage = ['- Places', '<<<<<<< HEAD\n=======\n>>>>>>> main\n$&'];
    expect(await verdict(edited(damage), { ...CODE, ...edited(damage, ENTRY) })).toMatch('passed: Added text');
  });

  test('a changelog with no pending heading may keep its entries at the top', async () => {
    const log = (top) => ({ 'CHANGELOG.md': `${top}\n${SECOND}${FIRST}` });
    expect(await verdict(log('- Waiting.\n'), { ...CODE, ...log('- Tracks are saved.\n- Waiting.\n') })).toMatch(
      'passed',
    );
  });

  test('a plain line may say that the text below it is pending', async () => {
    const news = (top) => ({
      NEWS: `In development:\n\n${top}\nMon, Jan 6, 2031: Released Map 2.0.0\n\n* Maps print.\n`,
    });
    expect(await verdict(news(''), { ...CODE, ...news('* Tracks are saved.\n') })).toMatch('passed: Added text');
  });

  test.each([
    ['late text and a fragment', { ...edited(LATE), 'changelog.d/fixed/a.md': 'Mine.' }, /^passed \[warning CH/],
    ['a line under Unreleased', edited(ENTRY), /^failed \[error CHANGELOG.md:6\].*"tidings migrate"/],
    ['a fragment of invisible characters', { 'changelog.d/fixed/a.md': '- \u200b\u2060&nbsp;' }, 'broken fragment'],
    [
      'the last fragment moved into a tagged section',
      { 'changelog.d/fixed/waiting.md': null, ...edited(['roads.\n', '$&- Zoom stays where it was.\n']) },
      /^failed.*already tagged/,
    ],
  ])('with fragments, %s', async (_name, changes, expected) => {
    expect(await verdict(FRAGMENTS, { ...CODE, ...changes })).toMatch(expected);
  });
});

describe.each([
  ['a plain changelog', PLAIN],
  ['fragments', FRAGMENTS],
])('a repair alone passes with %s', (_kind, base) => {
  test.each([
    ['a date', edited(['2031-02-01', '2031-02-02'])],
    ['a yank', edited(['2031-02-01\n', '2031-02-01 [YANKED]\n\nIt prints blank pages.\n'])],
    ['a moved entry', edited(['- Maps can be printed.\n', ''], ['colour.\n', '$&- Maps can be\n  printed.\n'])],
    ['a link definition', { 'CHANGELOG.md': `${LOG}\n[1.0.0]: https://example.com/1\n` }],
    ['an archive of old sections', { ...edited([FIRST, '']), 'archive/changes.md': FIRST }],
  ])('%s', async (_name, changes) => {
    expect(await verdict(base, changes)).toMatch('passed: This only corrects');
  });
});

test('rewriting a tagged section is a repair, and what it loses is named', async () => {
  const rewritten = edited([/- Maps.*\n.*\n/, '_An accidental copy of an earlier release._\n']);
  expect(await verdict(PLAIN, rewritten)).toMatch('passed [warning CHANGELOG.md:7]: This only corrects');
});

test('a resolved conflict is a repair', async () => {
  const damaged = edited(['- Maps can be printed.\n', '<<<<<<< HEAD\n$&=======\n>>>>>>> main\n']);
  expect(await verdict(damaged, PLAIN)).toMatch('passed: This only corrects');
});

describe('a revert', () => {
  const undone = { 'map.js': 'as before', 'changelog.d/fixed/waiting.md': null };

  test.each([
    ['takes its fragment along', FRAGMENTS, undone, 'Revert "Keep the zoom"', 'passed: This reverts'],
    ['takes its line along', PLAIN, { ...CODE, ...edited([/- Pins.*\n/, '']) }, 'revert: pins', 'passed: This reverts'],
    ['leaves its fragment', FRAGMENTS, CODE, 'Revert "Keep the zoom"', 'failed'],
    ['is none, and only loses a fragment', { ...FRAGMENTS, 'changelog.d/.gitkeep': '' }, undone, 'Tidy up', 'failed'],
  ])('that %s', async (_name, base, changes, title, expected) => {
    const results = await everyWay(branched(base, changes, TAGS, title), TAGS, { title });
    expect([...new Set(results.map(gist))]).toEqual([expect.stringContaining(expected)]);
  });
});

test('an entry that a release overtakes is late, wherever the check runs', async () => {
  const repo = branched(edited(['- Pins', '- One.\n- Two.\n$&']), {
    ...CODE,
    ...edited(['- Pins', '- One.\n- Two.\n$&'], ENTRY),
  });
  repo.git('switch', 'main');
  repo.commit(edited(['- Pins', '## 2.1.0 - 2031-03-01\n\n- One.\n- Two.\n$&']));
  repo.git('tag', 'v2.1.0');
  const github = await fakeGitHub({ repository: repo, tags: ['v2.1.0'] });
  const results = [await viaGitHub(repo.checkout(), github, false)];
  repo.git('switch', '--create', 'merged');
  repo.git('merge', '--no-edit', 'my-fix');
  results.push(await viaGitHub(repo.checkout(), github, true));
  repo.git('switch', 'my-fix');
  results.push(await viaGit(repo));
  for (const result of results) expect(gist(result)).toMatch(/^failed.*already tagged as v2\.1\.0/);
});

test("in GitHub's own merge, no file is asked for", async () => {
  const repo = branched(PLAIN, { ...CODE, ...edited(['- Pins', '- Tracks are saved offline.\n$&']) }, TAGS);
  const github = await fakeGitHub({ repository: repo });
  expect(await viaGitHub(repo, github, true)).toMatchObject({
    notes: '- Tracks are saved offline.',
    nextVersion: '2.0.1',
  });
  expect(github.requests).toHaveLength(2);
});

describe('a release', () => {
  const manifest = { 'package.json': '{ "name": "map", "version": "2.0.0" }' };
  const topped = (heading) => ({ ...manifest, ...edited(['## Unreleased', heading]) });

  test.each([
    ['Unreleased', topped('## Unreleased')],
    ['an open date', topped('## 2.1.0 - 2031-XX-XX')],
    ['a version marked as unreleased', topped('## 2.1.0 (unreleased)')],
    ['a bare version', topped('## 2.1.0')],
    [
      'a bare version among others with no date',
      { ...manifest, ...edited(['Unreleased', '2.1.0'], [/ - 2031.*/g, '']) },
    ],
    ['a snapshot', topped('## 2.1.0-SNAPSHOT')],
    ['a line that says so', topped('## 2.1.0\n\n_Not yet released_')],
    ['fragments', { ...manifest, ...FRAGMENTS }],
  ])('that prepare cuts from %s passes', async (_name, base) => {
    const repo = branched(base, {}, TAGS);
    await prepare({ cwd: repo.cwd, date: '2031-03-04', commit: true });
    expect(gist(await viaGit(repo))).toBe('passed: This is a release.');
  });

  test('that was tagged on another branch may be copied in while a fragment waits', async () => {
    const repo = branched(FRAGMENTS, edited(['## 2.0.0', '## 2.0.1\n\n- Mended.\n\n$&']), [...TAGS, 'v2.0.1']);
    expect(gist(await viaGit(repo))).toBe('passed: This is a release.');
  });
});

describe('with a file for each version', () => {
  const pages = { 'changelogs/v1.0.0.md': '- Places can be searched.\n', 'changelogs/v2.0.0.md': '- Maps print.\n' };

  test.each([
    [
      'the next file',
      { 'changelogs/v2.1.0.md': '- Tracks are saved.\n' },
      'passed: Added text to changelogs/v2.1.0.md',
    ],
    ['a tagged file', { 'changelogs/v2.0.0.md': '- Maps print.\n- Tracks are saved.\n' }, 'already tagged'],
    ['a file elsewhere', { 'samples/v2.1.0.md': '- Tracks are saved.\n' }, 'failed: No new text'],
  ])('text in %s', async (_name, changes, expected) => {
    const results = await everyWay(branched(pages, { ...CODE, ...changes }, TAGS), TAGS);
    expect([...new Set(results.map(gist))]).toEqual([expect.stringContaining(expected)]);
  });
});
