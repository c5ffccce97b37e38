import { fakeGitHub } from './fake-github/server.js';
import { lines, project } from './project.js';
import { pushTag } from './runner.js';

export const CHANGELOG = lines(
  '# Changelog',
  '',
  '## [Unreleased]',
  '',
  '## [1.2.0] - 2031-03-04',
  '',
  '### Added',
  '',
  '- Export as CSV.',
  '',
  '## [1.1.0] - 2031-02-03',
  '',
  '### Fixed',
  '',
  '- No crash on empty input.',
  '',
  '[Unreleased]: https://github.example/acme/widget/compare/v1.2.0...HEAD',
  '[1.2.0]: https://github.example/acme/widget/compare/v1.1.0...v1.2.0',
  '[1.1.0]: https://github.example/acme/widget/releases/tag/v1.1.0',
);

export const NOTES = '### Added\n\n- Export as CSV.';

/** A changelog with one line of notes for each version. */
export function changelogOf(...versions) {
  return `# Changelog\n${versions.map((version) => `\n## ${version}\n\n- Notes of ${version}.\n`).join('')}`;
}

/** A checkout and a GitHub that has the tag v1.2.0, with a function that runs the action for that tag. */
export async function taggedProject(files = {}, options = {}) {
  const github = await fakeGitHub({ tags: ['v1.2.0'], ...options });
  const repo = project({ 'CHANGELOG.md': CHANGELOG, ...files });
  return { github, repo, release: (inputs, tag = 'v1.2.0') => pushTag(repo, github, tag, inputs) };
}
