import { expect, test } from 'vitest';
import { openPackage } from '../../src/repository/open.js';
import { releasesOnLine } from '../../src/repository/tags/line.js';
import { repository } from '../support/project.js';

const tagged = (repo, name) => {
  repo.commit();
  repo.git('tag', name);
};
const namesIn = async ({ cwd }, pick) =>
  (await releasesOnLine(await openPackage({ cwd }), 'HEAD', pick)).tags.map(({ name }) => name);

test('a merged maintenance release is older than the higher one, and a side branch does not count', async () => {
  const repo = repository();
  tagged(repo, 'v9.0.0');
  tagged(repo, 'v1.0.0');
  repo.git('branch', 'old');
  repo.git('branch', 'trial');
  tagged(repo, 'v1.1.0');
  repo.git('switch', '--quiet', 'trial');
  tagged(repo, 'v50.0.0');
  repo.git('switch', '--quiet', 'old');
  tagged(repo, 'v1.0.1');
  repo.git('switch', '--quiet', 'main');
  repo.git('merge', '--quiet', '--no-edit', 'old');
  const expected = ['v1.1.0', 'v1.0.1', 'v1.0.0', 'v9.0.0'];
  expect(await namesIn(repo)).toEqual(expected);
  expect(await namesIn(repo.checkout())).toEqual(expected);
});

test('a shallow clone is deepened as far as the release that is needed', async () => {
  const repo = repository();
  tagged(repo, 'v1.0.0');
  for (let count = 0; count < 70; count++) repo.git('commit', '--quiet', '--allow-empty', '--message', 'Work');
  tagged(repo, 'v1.1.0');
  repo.commit();
  const clone = repo.checkout();
  expect(await namesIn(clone)).toEqual(['v1.1.0']);
  expect(clone.git('rev-parse', '--is-shallow-repository')).toBe('true');
  expect(await namesIn(clone, (tags) => tags[1])).toEqual(['v1.1.0', 'v1.0.0']);
  expect(clone.git('rev-parse', 'HEAD')).toBe(repo.git('rev-parse', 'HEAD'));
});
