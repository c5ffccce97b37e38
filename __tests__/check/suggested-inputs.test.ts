import { expect, test } from 'vitest';
import { suggestedCheckInputs } from '../../src/check/suggested-inputs.js';
import { openPackage } from '../../src/repository/open.js';
import { repository } from '../support/project.js';

const FILES = { 'README.md': '', 'docs/a.md': '', 'tests/a.js': '', 'src/a.js': '' };
const suggested = async ({ cwd }) => suggestedCheckInputs(await openPackage({ cwd }));

test('names the bots that are set up or active, and the folders that are there', async () => {
  const repo = repository({ ...FILES, 'renovate.json': '{}' });
  for (const bot of ['dependabot[bot]', 'coding-agent[bot]'])
    repo.git('commit', '--allow-empty', `--author=${bot} <bot@example.com>`, '--message=Change');
  expect(await suggested(repo)).toEqual([
    'skip-authors: dependabot[bot], renovate[bot]',
    'ignore-paths: .github/, README.md, docs/, tests/',
  ]);
});

test('leaves the docs in where they have a category', async () => {
  const repo = repository({ ...FILES, 'towncrier.toml': '[tool.towncrier]\ndirectory = "news"' });
  expect(await suggested(repo)).toEqual(['ignore-paths: .github/, tests/']);
});
