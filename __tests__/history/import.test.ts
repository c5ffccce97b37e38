import { expect, it } from 'vitest';
import { importedChangelogs } from '../../src/cut/first-changelog.js';
import { lint, list, notes } from '../../src/index.js';
import { openPackage } from '../../src/repository/open.js';
import { fakeGitHub, SLUG, TOKEN } from '../support/fake-github/server.js';
import { history } from '../support/history.js';

/** Writes what is planned, and returns the warnings. */
async function imported(repo, options) {
  const warnings = [];
  const report = { info() {}, warn: (message) => warnings.push(message) };
  for (const { path, text } of await importedChangelogs(await openPackage({ cwd: repo.cwd, report, ...options })))
    repo.write({ [path]: text });
  return warnings;
}

const notesOf = async ({ cwd }, version) => (await notes({ cwd, version })).notes;

it('gives each tag a section from its message or its commits, on any branch, also from a shallow clone', async () => {
  const repo = history().change('Parse dates').tag('v1.0.0', 'v1', 'v7', 'nightly');
  repo.git('switch', '--quiet', '--create', '1.0.x');
  repo.change('Fix leap years (#4)').tag('v1.0.1').git('switch', '--quiet', 'main');
  repo.change('Add time zones').tag('v1.1.0-rc.1').change('Name the months').tag('v1.1.0');
  repo.change('wip').git('tag', '-m', 'Release 1.2.0\n\nWeeks start on Monday.', 'v1.2.0');
  const clone = repo.checkout();
  for (const each of [repo, clone]) await imported(each, { sourceRepository: SLUG });
  expect(clone.read('CHANGELOG.md')).toBe(repo.read('CHANGELOG.md'));
  expect(
    repo
      .read('CHANGELOG.md')
      .match(/^## \S+/gm)
      .join(),
  ).toBe('## 1.2.0,## 1.1.0,## 1.1.0-rc.1,## 1.0.1,## 1.0.0');
  expect(await notesOf(repo, '1.2.0')).toBe('Weeks start on Monday.');
  expect(await notesOf(repo, '1.1.0')).toMatch(
    /^### Added\n\n- Add time zones .*\n\n### Other changes\n\n- Name the months .*\n\n\*\*Full/,
  );
  expect(await notesOf(repo, '1.0.1')).toContain(`- Fix leap years ([#4](https://github.com/${SLUG}/pull/4))`);
  expect((await lint({ cwd: repo.cwd })).findings).toEqual([]);
});

it("takes the releases' texts with one request, and reads them back whatever they hold", async () => {
  const bodies = [
    '# Widget 1.0.0\r\n\r\n# Highlights\r\n\r\nFirst.\r\n\r\n## Details\r\n\r\nSecond.',
    '## [1.1.0](https://example.com) (2031-01-05)\n\nThird.\n\n## 0.9.0\n\nFourth.\n\n## Unreleased\n\nFifth.',
    'Upgrade\n=======\n\n```sh\nnpm i\n## 3.0.0',
    'Sixth. <!-- tidings: end of the notes -->\n\n<!-- left open',
    'Version 7.0.0\n-------------\nSeventh.\n\n##2.0.0\n\n```\nopen\n```js\nagain',
  ];
  const repo = history();
  const github = await fakeGitHub();
  for (const [index, body] of bodies.entries()) {
    repo.change(`Step ${index}`).tag(`v1.${index}.0`);
    github.addRelease(`v1.${index}.0`, { body });
  }
  repo.change('Sort by date').tag('v1.5.0');
  github.addRelease('v1.5.0', { body: 'A draft.', draft: true });
  expect(await imported(repo, { apiUrl: github.apiUrl, sourceRepository: SLUG, token: TOKEN })).toEqual([]);
  expect(github.requests).toHaveLength(1);
  expect((await list({ cwd: repo.cwd })).map(({ version }) => version).join()).toBe(
    '1.5.0,1.4.0,1.3.0,1.2.0,1.1.0,1.0.0',
  );
  expect(await notesOf(repo, '1.0.0')).toBe('### Highlights\n\nFirst.\n\n#### Details\n\nSecond.');
  expect(await notesOf(repo, '1.1.0')).toBe('Third.\n\n**0.9.0**\n\nFourth.\n\n**Unreleased**\n\nFifth.');
  expect(await notesOf(repo, '1.2.0')).toBe('### Upgrade\n\n```sh\nnpm i\n## 3.0.0\n```');
  expect(await notesOf(repo, '1.4.0')).toMatch(/Seventh[\s\S]*again/);
  expect(await notesOf(repo, '1.5.0')).toContain('Sort by date');
  expect(repo.read('CHANGELOG.md')).not.toContain('tidings:');
});

it('gives each member its own file, and leaves one that exists', async () => {
  const repo = history({
    'package.json': '{"private":true,"workspaces":["libs/*"]}',
    'libs/io/package.json': '{"name":"io","version":"1.0.0"}',
    'libs/ui/package.json': '{"name":"ui","version":"1.0.0"}',
    'libs/ui/CHANGELOG.md': '# Mine\n',
  }).tag('io@1.0.0', 'ui@1.0.0');
  expect(await imported(repo)).toEqual([
    'The changelog exists, so nothing is imported into it. If it holds nothing, delete it and run again.',
  ]);
  expect(repo.git('status', '--porcelain')).toBe('?? libs/io/CHANGELOG.md');
});
