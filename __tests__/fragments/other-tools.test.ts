import { describe, expect, test, vi } from 'vitest';
import { LAYOUTS } from '../../src/fragments/layouts/index.js';
import { build, check, explain, newFragment, next, notes, preview, validate } from '../../src/index.js';
import { lines, project, repository } from '../support/project.js';
import { bumps, CHANGIE_CONFIG, TOOL_SAMPLES } from '../support/tool-layouts.js';

function released(name, files = {}) {
  const repo = repository({ ...TOOL_SAMPLES[name].setup, ...files });
  repo.git('tag', 'v1.2.0');
  return repo;
}
const sampled = (name, files) => project({ ...TOOL_SAMPLES[name].setup, ...files });
const messagesOf = async ({ cwd }) => (await validate({ cwd })).problems.map(({ message }) => message);
const layoutOf = async (files) => (await validate({ cwd: project(files).cwd })).layout;

describe.each(Object.entries(TOOL_SAMPLES))('%s', (name, { why, flags, path, content, broken }) => {
  test('is detected, read, written and counted', async () => {
    const repo = released(name);
    const { cwd } = repo;
    const [facts] = (await explain({ cwd })).packages;
    expect([facts.layout, facts.why.layout]).toEqual([name.split(':')[0], expect.stringContaining(why)]);
    repo.write({ [path]: content });
    const shown = await preview({ cwd });
    expect(shown).toEqual({ notes: expect.stringContaining('Mended this'), version: '1.2.1', fragments: [path] });
    expect(shown.notes).not.toMatch(/Old|Hint|Ignored|Not shown/);
    repo.write({ [path]: null });
    await newFragment({ cwd, ...flags, message: 'yes: "it" is #1 now' });
    expect((await preview({ cwd })).notes).toContain('yes: "it" is #1 now');
  });

  test('fails the check for what the tool would refuse, and passes it for the sample in the advice', async () => {
    const repo = released(name).write({ 'code.js': 'changed' });
    const verdict = () => check({ cwd: repo.cwd, base: 'main' });
    const [, sample, , text] = /such as `([^`]+)`.*\n\n(`{3,})\n([\s\S]*?)\n\2\n/.exec((await verdict()).advice);
    expect(sample + text).not.toMatch(/break|major/i);
    for (const fault of broken) {
      repo.write({ [path]: fault });
      expect([fault, (await verdict()).reason]).toEqual([fault, `Correct 1 broken fragment: ${path}.`]);
    }
    repo.write({ [path]: null }).write({ [sample]: text });
    expect((await verdict()).result).toBe('failed');
    repo.write({ [sample]: text.replace('Describe your change here', 'Mended') });
    expect((await verdict()).reason).toBe(`Added ${sample}.`);
  });
});

test.each([
  [{ 'CHANGELOG.md': '## 1.0.0', 'package.json': '{}', 'pyproject.toml': '', '.config/a.json': '' }, []],
  [TOOL_SAMPLES.chloggen.setup, ['chloggen']],
])("only a hinted layout's code is loaded", async (files, expected) => {
  const spies = LAYOUTS.map((layout) => [layout.name, vi.spyOn(layout, 'load')]);
  await layoutOf(files);
  expect(spies.flatMap(([name, spy]) => (spy.mock.calls.length > 0 ? name : []))).toEqual(expected);
  vi.restoreAllMocks();
});

describe('a shared folder name', () => {
  test.each([
    ['scriv', { 'changelog.d/fixed/a.md': 'a', 'pyproject.toml': '[tool.scriv]' }],
    ['scriv', { 'changelog.d/.gitkeep': '', 'CHANGELOG.rst': '.. scriv-insert-here' }],
    ['folders', { 'changelog.d/fixed/a.md': 'a', '.changie.yaml': 'not: [valid' }],
    ['folders', { 'changelog.d/.gitkeep': '', 'knope.toml': '' }],
    ['folders', { 'tidings.toml': 'fragments = "notes"', 'notes/fixed/a.md': 'a', 'knope.toml': '' }],
    ['changie', { '.changelog/unreleased/.gitkeep': '', '.changie.yaml': 'changesDir: .changelog' }],
    ['changesets', { '.changeset/config.json': '{}', 'package.json': '{}', 'knope.toml': '' }],
    ['knope', { '.changeset/a.md': bumps('default: patch'), 'package.json': '{}' }],
    ['changelogbuilder', { '.changes/1.0.0.json': '[{"type": "bugfix", "description": "a"}]' }],
    [null, { '.changes/config.json': '{"other": 1}', 'changelogs/config.yaml': 'a: 1', 'change/a.json': '{}' }],
  ])('gives %s for %j', async (layout, files) => {
    expect(await layoutOf(files)).toBe(layout);
  });

  test("two tools' configs are both named", async () => {
    await expect(layoutOf({ '.changie.yaml': '', 'knope.toml': '' })).rejects.toThrow(/changie .* and knope/);
  });

  test('a broken config stops every command, and new starts no second layout', async () => {
    const repo = project({ '.changie.yaml': 'kinds: [', 'CHANGELOG.md': '## 1.0.0\n' });
    await expect(next(repo)).rejects.toThrow('.changie.yaml:1: This is not valid YAML');
    await expect(newFragment({ cwd: repo.cwd, category: 'fixed', message: 'a' })).rejects.toThrow('.changie.yaml');
    expect(repo.has('changelog.d')).toBe(false);
  });
});

describe('a config that is code or a command is not run', () => {
  test.each([
    ["module.exports = { /* changeDir: 'a', */ changeDir: 'bits' }", 'bits', []],
    ["module.exports = { groups: [{ changeDir: 'a' }] }", 'change', []],
    ["module.exports = { changeDir: process.exit(1) || 'a' }", 'change', [/assumed that the folder is change\//]],
    ["module.exports = { ...require('./base'), changeDir: 'a' }", 'a', [/assumed that every type is allowed/]],
  ])('%s', async (code, folder, messages) => {
    const repo = sampled('beachball', { 'beachball.config.js': code });
    expect((await explain({ cwd: repo.cwd })).packages[0].fragments).toBe(folder);
    expect(await messagesOf(repo)).toEqual(messages.map((message) => expect.stringMatching(message)));
  });

  test("scriv's", async () => {
    const repo = project({ 'pyproject.toml': '[tool.scriv]\nfragment_directory = "command: touch ran"' });
    expect(await messagesOf(repo)).toEqual([expect.stringContaining('"fragment_directory" is a "command:" value')]);
    expect(repo.has('ran')).toBe(false);
  });
});

test.each([
  ['antsibull', 'changelogs/bits/a.yml', 'trivial:\n  - Tests.'],
  ['beachball', 'change/a.json', '{"type": "none", "comment": "", "packageName": "widget"}'],
  ['covector', '.changes/a.md', bumps('widget: noop')],
  ['go-changelog', '.changelog/12.txt', '```release-note:none\n\n```'],
])("%s's way to say that no entry is needed passes, and raises no version", async (name, path, text) => {
  const { cwd } = released(name).write({ [path]: text });
  expect([(await check({ cwd, base: 'main' })).result, (await next({ cwd })).version]).toEqual(['passed', null]);
});

describe('packages', () => {
  const workspace = {
    'package.json': '{"workspaces": ["p/*"]}',
    'p/a/package.json': '{"name": "a", "version": "0.3.1"}',
    'p/b/package.json': '{"name": "b", "version": "1.0.0"}',
    'p/c/package.json': '{"name": "c", "version": "2.0.0"}',
  };
  const each = (entry) => Object.fromEntries(['a', 'b', 'c'].map((name) => [name, entry(name)]));
  const knope = Object.values(each((name) => `[packages.${name}]\nversioned_files = ["p/${name}/package.json"]\n`));

  test.each([
    [{ '.changeset/config.json': '{}' }, 'a@0.4.0'],
    [{ '.beachballrc.json': '{}' }, 'a@0.4.0'],
    [{ '.changes/config.json': JSON.stringify({ packages: each((name) => ({ path: `./p/${name}` })) }) }, 'a@0.4.0'],
    [{ 'knope.toml': knope.join('') }, 'a@0.3.2'],
  ])('the advice names the changed ones, and each is counted, with %j', async (config, first) => {
    const { cwd } = repository({ ...workspace, ...config }).write({ 'p/b/x.js': '', 'p/c/x.js': '' });
    expect((await check({ cwd, base: 'main' })).advice).toContain('"..." --component b --component c\n');
    await newFragment({ cwd, category: 'minor', message: 'New.', components: ['a', 'b'] });
    expect((await next({ cwd })).version).toBe(`${first}\nb@1.1.0`);
    expect((await next({ cwd, package: 'b' })).version).toBe('1.1.0');
  });

  test("changie's projects and custom fields", async () => {
    const more = lines(
      'projects: [{key: a, changelog: a/LOG.md}, {key: b, changelog: b/LOG.md}]',
      'custom: [{key: Issue, type: int}, {key: Team, enumOptions: [red]}]',
    );
    const repo = project({ '.changie.yaml': CHANGIE_CONFIG + more, '.changes/b/v3.0.0.md': '' });
    const request = { cwd: repo.cwd, category: 'fixed', message: 'Mended.', component: 'b', issue: 7 };
    await expect(newFragment({ ...request, fields: { Team: 'blue' } })).rejects.toThrow('Unknown Team "blue"');
    const { path } = await newFragment({ ...request, fields: { Team: 'red' } });
    expect(repo.read(path)).toMatch(
      /^project: b\nkind: fixed\nbody: Mended.\ncustom:\n {2}Issue: "7"\n {2}Team: red\n/,
    );
    expect((await next({ cwd: repo.cwd })).version).toBe('b@3.0.1');
  });

  test('at a root that releases nothing, new warns and names them', async () => {
    const warnings = [];
    const { cwd } = project({ ...workspace, 'p/b/CHANGELOG.md': '## 1.0.0\n' });
    const report = { info: () => {}, warn: (message) => warnings.push(message) };
    await newFragment({ cwd, report, category: 'fixed', message: 'a', package: 'b' });
    await newFragment({ cwd, report, category: 'fixed', message: 'a' });
    expect(warnings).toEqual(['No package will release a fragment at the root. Pass --package with one of: a, b, c.']);
  });
});

describe('fragments that stay', () => {
  const note = (name, digit) => `releasenotes/notes/${name}-${digit.repeat(16)}.yaml`;

  test("reno's history gives each tag its notes, through a rewrite and a prerelease", async () => {
    const repo = released('reno', { 'docs/release_notes.rst': 'Notes\n=====\n\n.. release-notes::\n' });
    const { cwd } = repo;
    repo.commit({ [note('a', '1')]: 'features: A first wording.' });
    repo.git('tag', 'v1.3.0rc1');
    repo.commit({ [note('b', '2')]: 'fixes: Mended ``load()``.' });
    repo.git('tag', 'v1.3.0');
    repo.commit({ [note('a', '1')]: null, [note('moved/z', '1')]: 'features:\n  - Reports as CSV.\n' });
    expect((await notes({ cwd, version: '1.3.0' })).notes).toBe(
      '### New Features\n\n- Reports as CSV.\n\n### Bug Fixes\n\n- Mended `load()`.',
    );
    expect((await preview({ cwd })).fragments).toEqual([]);
    repo.write({ [note('twin', '2')]: 'fixes: a' });
    expect((await check({ cwd, base: 'main' })).problems[0].message).toContain('the same note as');
  });

  test('go-changelog counts from a release that was tagged on its own branch', async () => {
    const repo = released('go-changelog');
    const entry = (text) => `\`\`\`release-note:bug\n${text}\n\`\`\`\n`;
    repo.commit({ '.changelog/8.txt': entry('Shipped.') });
    repo.git('switch', '--create', 'release/1.3');
    repo.commit({ VERSION: '1.3.0' });
    repo.git('tag', 'v1.3.0');
    repo.git('switch', 'main');
    repo.commit({ '.changelog/9.txt': entry('Waiting.') });
    expect((await preview({ cwd: repo.cwd })).fragments).toEqual(['.changelog/9.txt']);
    await expect(next({ cwd: repo.checkout().cwd })).rejects.toThrow('This clone is shallow');
    await expect(build({ cwd: repo.cwd, write: true })).rejects.toThrow('Leave out --write');
  });

  test("antsibull's kept fragments are pending until a release lists them", async () => {
    const { cwd } = sampled('antsibull', {
      'changelogs/config.yaml': 'keep_fragments: true\nchanges_file: changelog.yaml',
      'changelogs/changelog.yaml': 'releases:\n  1.2.0:\n    fragments: [old.yml]',
      'changelogs/fragments/old.yml': 'bugfixes: [a]',
      'changelogs/fragments/new.yml': 'bugfixes: [b]',
    });
    expect((await validate({ cwd })).fragments).toEqual(['changelogs/fragments/new.yml']);
  });
});
