import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { fakeGitHub } from '../support/fake-github/server.js';
import { bumps, TOOL_SAMPLES } from '../support/tool-layouts.js';
import { branched, everyWay, viaGitHub } from './pull-request.js';

const LOG = '# Changelog\n\n## Unreleased\n\n## 2.0.0\n\n- Second.\n\n## 1.0.0\n\n- First.\n';
const logWith = (before, text) => ({ 'CHANGELOG.md': LOG.replace(before, `${text}\n\n$&`) });
const PLAIN = { 'CHANGELOG.md': LOG };

async function reasons(base, changes, tags) {
  return [...new Set((await everyWay(branched(base, changes, tags), tags)).map(({ reason }) => reason))];
}

describe('git and both kinds of checkout agree', () => {
  const { changie, chloggen, knope } = TOOL_SAMPLES;
  const towncrier = (folder) => ({
    [`${folder}towncrier.toml`]: '[tool.towncrier]\ndirectory = "news"\nfilename = "CHANGELOG.md"',
  });
  const waiting = { ...PLAIN, 'changelog.d/fixed/a.md': 'Waiting.' };
  const typo = { 'CHANGELOG.md': LOG.replace('Second', 'Secund') };
  const pile = 'changelogs/unreleased/a.md';
  const piled = { [pile]: 'Waiting.', 'changelogs/unreleased/.gitkeep': '' };
  const ignoring = {
    'package.json': '{"workspaces": ["p/*"]}',
    'p/a/package.json': '{"name": "a"}',
    'p/b/package.json': '{"name": "b"}',
    '.changeset/config.json': '{"ignore": ["b"]}',
  };

  test.each(Object.entries(TOOL_SAMPLES))('on a fragment of %s', async (_name, { setup, path, content }) => {
    expect(await reasons(setup, { [path]: content })).toEqual([`Added ${path}.`]);
  });

  test.each([
    [
      'text in a tagged section',
      PLAIN,
      logWith('- Second.', '- Late.'),
      'under 2.0.0, which is already tagged as v2.0.0',
    ],
    ['text in a section that is not tagged', PLAIN, logWith('- First.', '- Mine.'), 'Added text'],
    ['a typo mended in a tagged section', typo, PLAIN, 'only corrects the wording'],
    ['the same beside a change of code', typo, { ...PLAIN, 'code.js': '' }, 'No new text'],
    [
      'a release into a file of its own',
      piled,
      { [pile]: null, 'changelogs/CHANGELOG-v2.1.0.md': 'Notes.' },
      'a release',
    ],
    ['such a file that uses no fragment', piled, { 'changelogs/2.1.0.md': 'Notes.' }, 'No changelog'],
    ['a fragment swapped for a stray file', piled, { [pile]: null, 'changelogs/go-1.22.md': 'Mine.' }, 'No changelog'],
    [
      "ChangelogBuilder's folder among boto's releases",
      TOOL_SAMPLES['pattern: jmeslog'].setup,
      { '.changes/nextrelease/a.json': '[{"type": "bugfix", "description": "Mine."}]' },
      'No changelog',
    ],
    ["an older line's release", waiting, logWith('## 1.0.0', '## 1.0.1\n\n- Mended.'), 'This is a release.'],
    [
      'a new top section that leaves fragments out',
      waiting,
      logWith('## 2.0.0', '## 2.0.1\n\n- Mine.'),
      'No changelog',
    ],
    [
      'a section typed into a generated changelog',
      { ...changie.setup, ...PLAIN },
      logWith('## 2.0.0', '## 2.0.1\n\n- Mine.'),
      'is written anew',
    ],
    [
      "changie's own release",
      { ...changie.setup, [changie.path]: changie.content },
      { [changie.path]: null, '.changes/v1.2.1.md': 'Notes.' },
      'This is a release.',
    ],
    [
      "another tool's prerelease",
      { ...knope.setup, ...PLAIN, [knope.path]: knope.content },
      logWith('## 2.0.0', '## 2.0.1-rc.0\n\n- Mended.'),
      'This is a release.',
    ],
    ['a fragment of a second layout', changie.setup, { 'changelog.d/fixed/a.md': 'Mine.' }, 'No changelog'],
    [
      'the same among typed names',
      TOOL_SAMPLES['pattern: typed names'].setup,
      { 'changelog.d/fixed/a.md': 'Mine.' },
      'No changelog',
    ],
    [
      'a component that the same pull request adds',
      chloggen.setup,
      { '.chloggen/config.yaml': 'components: [new]', [chloggen.path]: chloggen.content.replace('reader', 'new') },
      'Added .chloggen',
    ],
    [
      'a changeset that mixes ignored and other packages',
      ignoring,
      { '.changeset/a.md': bumps('a: patch\nb: patch') },
      'Correct 1',
    ],
    [
      "a subproject's own config",
      { ...towncrier(''), ...towncrier('x/y/') },
      { 'x/y/news/1.bugfix': 'Mine.' },
      'Added x/y',
    ],
    [
      'a subproject of a shared config',
      { ...towncrier(''), 'x/CHANGELOG.md': LOG },
      { 'x/news/1.bugfix': 'Mine.' },
      'Added x/',
    ],
    [
      "a test's fixture",
      { ...towncrier(''), ...towncrier('tests/y/') },
      { 'tests/y/news/1.bugfix': 'Mine.' },
      'No changelog',
    ],
  ])('on %s', async (_name, base, changes, reason) => {
    expect(await reasons(base, changes, ['v2.0.0'])).toEqual([expect.stringContaining(reason)]);
  });
});

test.each([
  ['leaves out the patch', { 'CHANGELOG.md': `${LOG}\n` }, {}],
  ['cuts the list', { 'code.js': '' }, { filler: 3000 }],
])('what the base gained is not credited when GitHub %s', async (_name, changes, fields) => {
  const repo = branched(PLAIN, changes);
  repo.git('switch', 'main');
  repo.commit(logWith('## 2.0.0', '- By somebody else.'));
  repo.git('switch', '--create', 'merged');
  repo.git('merge', '--no-edit', 'my-fix');
  const github = await fakeGitHub({ repository: repo, noPatches: true });
  expect((await viaGitHub(repo, github, true, fields)).reason).toContain('No new text was added');
});

test('a file beside the folder is named when the check fails', async () => {
  const { setup, content } = TOOL_SAMPLES.changie;
  const { cwd } = branched(setup, { '.changes/a.yaml': content, '.changes/waiting/b.yml': content });
  expect((await check({ cwd, base: 'main' })).problems.map(({ file }) => file)).toEqual([
    '.changes/a.yaml',
    '.changes/waiting/b.yml',
  ]);
});

test.each([
  ['src\\core', 'failed'],
  ['.\\src\\**\\*.js', 'failed'],
  ['src/core/\\[id\\].js', 'failed'],
  ['src\\other', 'skipped'],
])('the path %s gives %s', async (path, result) => {
  const { cwd } = branched(PLAIN, { 'src/core/[id].js': '' });
  expect((await check({ cwd, base: 'main', paths: [path] })).result).toBe(result);
});
