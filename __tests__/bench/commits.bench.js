// Notes from many commits. 2,000 should take no longer than with git-cliff, and 20,000 at most ten times as long.
import { execFileSync } from 'node:child_process';
import { repository } from '../support/project.js';
import { gitCliff } from './peers.bench.js';
import { cli, once } from './steps.js';

const SUBJECTS = [
  'feat(export): save table',
  'fix: guard the loop in step',
  'Rework the layout of page',
  'chore: tidy room',
];

/** v1.0.0, then so many commits, then v2.0.0. Each changes one of 500 files, and every tenth is a merged pull request. */
function longHistory(count) {
  const repo = repository();
  repo.git('tag', 'v1.0.0');
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const commits = Array.from({ length: count }, (_, index) => {
    const [mark, isMerge] = [index + 1, index % 10 === 9];
    const title = `${SUBJECTS[index % SUBJECTS.length]} ${mark}`;
    const message = isMerge ? `Merge pull request #${mark} from kim/topic\n\n${title}` : `${title}\n\nThis says why.`;
    const parents = isMerge ? `from :${mark - 3}\nmerge :${mark - 1}\n` : index === 0 ? 'from refs/tags/v1.0.0\n' : '';
    const file = `M 644 inline src/${index % 20}/${index % 500}.js\n${data(title)}`;
    return `commit refs/heads/main\nmark :${mark}\ncommitter Test <test@example.com> ${2e9 + mark} +0000\n${data(message)}${parents}${file}`;
  });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: repo.cwd, input: commits.join('') });
  repo.git('reset', '--quiet', '--hard');
  repo.git('tag', 'v2.0.0');
  return repo;
}

const history = once(longHistory);

export function jobs(peers) {
  return [2000, 20_000].map((count) => ({
    name: `Notes from ${count.toLocaleString('en')} commits`,
    runs: count > 2000 ? 3 : 11,
    setUp: () => cli(history(count), 'notes', 'v2.0.0', '--if-missing', 'commits'),
    beside: peers.cliff && { name: 'git-cliff', setUp: () => gitCliff(peers, history(count)) },
  }));
}
