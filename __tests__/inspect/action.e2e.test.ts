import { expect, test } from 'vitest';
import { fakeGitHub } from '../support/fake-github/server.js';
import { repository } from '../support/project.js';
import { pushTag } from '../support/runner.js';
import { changelog } from './inspecting.js';

test('from a checkout of one commit, the action finds what the CLI finds in a full clone', async () => {
  const repo = repository({ 'CHANGELOG.md': changelog('1.1.0') });
  repo.git('tag', 'v1.1.0');
  repo.commit({
    'CHANGELOG.md': `${changelog('Unreleased', '1.3.0', '1.2.0', '1.1.0')}>>>>>>> topic\n`,
    'changelog.d/fixed/ink.md': 'Ink dries.\n',
    'package.json': '{ "name": "quill", "version": "1.2.0" }\n',
  });
  repo.git('tag', 'v1.3.0');
  const github = await fakeGitHub({ repository: repo });
  const checkout = repo.checkout();
  const { stderr } = await repo.cli('release v1.3.0 --dry-run');
  const places = (text) => text.match(/[\w./]+:\d+(?=: )/g).sort();
  expect(places(stderr)).toEqual([
    'CHANGELOG.md:11',
    'CHANGELOG.md:18',
    'CHANGELOG.md:3',
    'changelog.d/fixed/ink.md:1',
    'package.json:1',
  ]);

  const strict = await pushTag(checkout, github, 'v1.3.0', { strict: true });
  expect([strict.code, github.writes, places(strict.errors)]).toEqual([1, [], places(stderr)]);

  const run = await pushTag(checkout, github, 'v1.3.0');
  expect([run.outputs.result, places(run.warnings)]).toEqual(['created', places(stderr)]);
  for (const warning of run.warnings.split('\n')) expect(stderr).toContain(warning);
  for (const { summary } of [strict, run]) expect(places(summary.replaceAll('\\', ''))).toEqual(places(stderr));
});
