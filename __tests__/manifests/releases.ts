import { prepare } from '../../src/index.js';
import { repository } from '../support/project.js';
import { changelogOf } from '../support/samples.js';

/** A repository in which each version was tagged with the files that `filesAt(version, numbers)` gives, and a fix waits. */
export function released(versions, filesAt, since = {}) {
  const repo = repository();
  for (const version of versions) {
    repo.commit({ 'CHANGELOG.md': changelogOf(version), ...filesAt(version, version.match(/\d+/g).map(Number)) });
    repo.git('tag', `v${version}`);
  }
  repo.commit({ 'changelog.d/fixed/a.md': 'Mended.\n', ...since });
  return repo;
}

/** Returns the warnings, each after its place. */
export async function cut(repo, version, options = {}) {
  const warnings = [];
  const report = { info() {}, warn: (message, place) => warnings.push(`${place?.file}:${place?.line} ${message}`) };
  await prepare({ cwd: repo.cwd, version, report, ...options });
  return warnings;
}

export function contentsOf(repo, files) {
  return Object.fromEntries(Object.keys(files).map((path) => [path, repo.read(path)]));
}
