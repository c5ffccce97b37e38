// A release of 300 packages should take at most half the time of changesets, and learning from a long history under a second.
import { execFileSync } from 'node:child_process';
import { project } from '../support/project.js';
import { changesetsWorkspace, workspace } from './inputs.js';
import { cli, once } from './steps.js';

const RELEASES = 4;

/** 2,000 source files, of which each commit changes one. Four releases, evenly spread, raise a header and the README. */
function longHistory(count) {
  const data = (text) => `data ${text.length}\n${text}\n`;
  const file = (path, text) => `M 644 inline ${path}\n${data(text)}`;
  const release = (minor) =>
    file('w.h', `#define W_MAJOR 1\n#define W_MINOR ${minor}\n#define W_PATCH 0\n`) +
    file('README.md', `Get it with --at 1.${minor}.0\n`) +
    file('CHANGELOG.md', `## Unreleased\n\n- More.\n\n## 1.${minor}.0\n\n- Work.\n`);
  const commit = (n) => {
    const minor = (n * RELEASES) / count;
    const source = `int step${n}(int a) { return a * ${n} + 1; }\n`.repeat(
      n > count / 2 && n % 25_000 > 22_000 ? 100 : 1,
    );
    return (
      `commit refs/heads/main\nmark :${n}\ncommitter Test <test@example.com> ${1e9 + n} +0000\n${data(`Step ${n}`)}` +
      file(`src/${n % 40}/${n % 2000}.c`, source) +
      (Number.isInteger(minor) ? `${release(minor)}reset refs/tags/v1.${minor}.0\nfrom :${n}\n` : '')
    );
  };
  const made = project();
  made.git('init', '--quiet', '--initial-branch=main');
  const input = Array.from({ length: count }, (_, n) => commit(n + 1)).join('');
  execFileSync('git', ['fast-import', '--quiet'], { cwd: made.cwd, input });
  made.git('reset', '--quiet', '--hard');
  return made;
}

const history = once(longHistory);

/** The same files and commits with no tags, so that there is nothing to learn from. */
const withoutTags = once((count) => {
  const clone = project();
  clone.git('clone', '--quiet', '--shared', '--no-tags', history(count).cwd, '.');
  return clone;
});

export function jobs(peers) {
  return [
    {
      name: 'prepare --all, 300 packages',
      runs: 3,
      setUp: () => cli(workspace(300), 'prepare', '--all'),
      beside: peers.changesets && {
        name: 'changeset version',
        setUp: () => ({ cwd: changesetsWorkspace(300).cwd, args: [peers.changesets, 'version'] }),
      },
    },
    {
      name: 'prepare, learning from 100,000 commits',
      runs: 3,
      setUp: () => cli(history(100_000), 'prepare', '--dry-run'),
      beside: { name: 'the same with no tags', setUp: () => cli(withoutTags(100_000), 'prepare', '--dry-run') },
    },
  ];
}
