import { describe, expect, test } from 'vitest';
import { history } from '../support/history.js';
import { publishing } from '../support/publishing.js';
import { runAction } from '../support/runner.js';
import { changelogOf } from '../support/samples.js';

const CHANGELOG = changelogOf('1.1.0', '1.0.0');
const TAGS = { tags: ['v1.0.0', 'v1.1.0'] };
const shown = ({ body }) => body.replace(/<!-- tidings.*-->\n*/g, '').trim();

describe.concurrent('a header and a footer', () => {
  const FRAME = { header: 'Install {version}.', footer: 'Since {previous-tag}.' };

  test('that inputs gave outlive a run without them, sync and a correction', async () => {
    const { repo, github, release, sync } = await publishing({ 'CHANGELOG.md': CHANGELOG }, TAGS);
    await release('v1.1.0', { ...FRAME, generateNotes: true });
    for (const options of [FRAME, {}]) expect((await release('v1.1.0', options)).result).toBe('unchanged');
    repo.write({ 'CHANGELOG.md': CHANGELOG.replace('Notes', 'News'), 'tidings.toml': 'header = "Other."' });
    await sync();
    expect(github.releases.map(shown)).toEqual([
      "Install 1.1.0.\n\n- News of 1.1.0.\n\n## What's Changed\n* All of v1.1.0\n\nSince v1.0.0.",
      'Other.\n\n- Notes of 1.0.0.',
    ]);
    await release('v1.1.0', { header: '', footer: 'New.' });
    expect(shown(github.releases[0])).toMatch(/^- News.*All of v1\.1\.0\n\nNew\.$/s);
  });

  test('from the settings follow the settings, and a first release drops the line with the previous tag', async () => {
    const settings = 'footer = """\nFrom {tag}.\nSince {previous-tag}."""';
    const { repo, github, sync, warnings } = await publishing(
      { 'CHANGELOG.md': CHANGELOG, 'tidings.toml': settings },
      TAGS,
    );
    await sync();
    expect(github.releases.map(shown)).toEqual([
      '- Notes of 1.0.0.\n\nFrom v1.0.0.',
      '- Notes of 1.1.0.\n\nFrom v1.1.0.\nSince v1.0.0.',
    ]);
    expect([(await sync()).result, warnings]).toEqual(['unchanged', []]);
    repo.write({ 'tidings.toml': '' });
    await sync();
    expect(github.releases[1].body).toBe('- Notes of 1.1.0.');
  });

  test('count from the release before on this line, not from a backport', async () => {
    const { repo, github, release, sync } = await publishing({ 'CHANGELOG.md': CHANGELOG }, {}, history);
    repo.tag('v1.0.0').git('switch', '--create', 'old');
    repo.change('Fix it').tag('v1.0.1').git('switch', 'main');
    repo.change('Add it').tag('v1.1.0');
    expect((await release('v1.1.0', FRAME)).notes).toMatch(/Since v1\.0\.0\.$/);
    github.tags.add('v1.0.1');
    expect((await sync({ ...FRAME, cwd: repo.checkout().cwd })).result).toBe('unchanged');
  });

  test('frame a text that is kept, once', async () => {
    const { repo, github, release } = await publishing({}, {}, history);
    repo.tag('v1.1.0');
    github.addRelease('v1.1.0', { body: 'By hand.' });
    for (const result of ['updated', 'unchanged']) expect((await release('v1.1.0', FRAME)).result).toBe(result);
    expect(shown(github.releases[0])).toBe('Install 1.1.0.\n\nBy hand.');
  });

  test('stay whole and in sight when the notes are cut', async () => {
    const long = `## 1.1.0\n\n<details>\n\n\`<details>\`\n\n${'- A change, in a few words.\n'.repeat(5000)}\n</details>\n`;
    const { release } = await publishing({ 'CHANGELOG.md': long }, TAGS);
    const options = { header: 'Top. '.repeat(1000), footer: 'End.' };
    const { notes } = await release('v1.1.0', options);
    expect(notes.length).toBeLessThanOrEqual(125_000);
    expect(notes.slice(-400)).toMatch(/words\.\n\n<\/details>\n\n_These notes are cut short.*End\.$/s);
  });

  test('are not confused by notes that quote their marks', async () => {
    const quoting = '## 1.1.0\n\n```\n<!-- tidings: end of the header -->\n<!-- tidings: footer follows -->\n```\n';
    const { release } = await publishing({ 'CHANGELOG.md': quoting }, TAGS);
    await release('v1.1.0');
    expect((await release('v1.1.0')).result).toBe('unchanged');
  });

  test('may show code with braces, but no mistyped placeholder', async () => {
    const { release } = await publishing({ 'CHANGELOG.md': CHANGELOG });
    const header = ['$', '{VERSION} {os} {name} {{ tag }}'].join('');
    expect((await release('v1.1.0', { header, dryRun: true })).notes).toContain(header);
    await expect(release('v1.1.0', { footer: '{previous_tag}' })).rejects.toThrow('Did you mean "previous-tag"?');
    await expect(release('v1.1.0', { footer: 'x'.repeat(20_000) })).rejects.toThrow('is longer than');
  });
});

describe.concurrent('a correction', () => {
  const WRONG = CHANGELOG.replace('- Notes of 1.1.0.', '- Sorts [rows](docs/rows.md)\n  and columns.\n- Flies.');

  async function released() {
    const made = await publishing({ 'CHANGELOG.md': WRONG }, {}, history);
    made.repo.tag('v1.0.0').change('Add sorting').tag('v1.1.0');
    await made.release('v1.0.0');
    await made.release('v1.1.0');
    return made;
  }

  test('from a manual run on the branch raises no alarm, the second time either', async () => {
    const { repo, github } = await released();
    for (const text of ['- Everything is new.', '- Tables can be ordered.']) {
      const corrected = CHANGELOG.replace('- Notes of 1.1.0.', text).replace('\n', '\n\n## Unreleased\n\n- Later.\n');
      repo.change('Correct the notes', { 'CHANGELOG.md': corrected });
      const step = { github, event: 'workflow_dispatch', inputs: { tag: 'v1.1.0', strict: true } };
      const { outputs, warnings } = await runAction(repo.checkout(), step);
      expect([outputs.result, warnings, github.releases[1].body]).toEqual(['updated', '', text]);
    }
  });

  test.each(['- Flies. Thanks, all!', '![](https://example.com/shot.png)'])('warns if it removes %s', async (added) => {
    const { repo, github, sync, warnings } = await released();
    github.releases[1].body += `\n${added}`;
    repo.write({ 'CHANGELOG.md': CHANGELOG });
    await sync();
    expect(warnings).toEqual([expect.stringContaining('v1.1.0 had text that is not in the changelog')]);
  });

  test('that yanks a version says so on the release, and gives "Latest" back', async () => {
    const { repo, github, release, warnings } = await released();
    repo.change('Yank it', { 'CHANGELOG.md': WRONG.replace('## 1.1.0', '$& [YANKED]') });
    expect(await release('v1.1.0')).toMatchObject({ latest: false, notes: expect.stringMatching(/^\*\*This.*yanked/) });
    expect([github.latest, warnings, (await release('v1.1.0')).result]).toEqual(['v1.0.0', [], 'unchanged']);
  });
});

test('sync passes over a damaged release, and release refuses it', async () => {
  const conflict = CHANGELOG.replace('- Notes of 1.1.0.', '<<<<<<< HEAD\n- A.\n=======\n- B.\n>>>>>>> main');
  const { github, release, sync, warnings } = await publishing({ 'CHANGELOG.md': conflict }, TAGS);
  await sync();
  expect(warnings).toEqual([expect.stringMatching(/conflict.*left out: 1\.1\.0/)]);
  await expect(release('v1.1.0')).rejects.toThrow('conflict');
  expect(github.releases).toMatchObject([{ tag_name: 'v1.0.0' }]);
});

test.each([
  [['../out/*', '!**/*.map'], 'a.js'],
  [['../out/*', '!../out/*.map'], 'a.js'],
  [['../out/a.js', '../out/a.js.map', '!**/*.map'], 'a.js'],
  [['**/*.zip', '!./old/'], 'b.zip'],
  [['**/*.zip', '!*.zip'], 'c.zip'],
])('the files %j are %s', async (files, name) => {
  const tree = ['out/a.js', 'out/a.js.map', 'app/b.zip', 'app/old/c.zip'].map((path) => [path, 'x']);
  const { repo, release } = await publishing({ ...Object.fromEntries(tree), 'app/CHANGELOG.md': CHANGELOG });
  expect((await release('v1.1.0', { cwd: repo.path('app'), files, dryRun: true })).assets).toMatchObject([{ name }]);
});
