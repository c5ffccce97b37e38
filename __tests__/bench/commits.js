// Times notes from commits beside git-cliff, and counts the git processes. It fails if a target is missed.
// Usage: node __tests__/bench/commits.js [PATH-TO-GIT-CLIFF]
import '../support/standalone.js';
import { execFileSync } from 'node:child_process';
import { CLI } from '../support/process.js';
import { project, repository } from '../support/project.js';

const RUNS = 9;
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

function run({ cwd }, [program, ...args], env = {}) {
  const start = performance.now();
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 28, stdio: 'pipe' };
  if (!execFileSync(program, args, options).includes('ave table')) throw new Error(`${program} printed no notes.`);
  return performance.now() - start;
}

function gitProcesses(repo, command) {
  const trace = project();
  run(repo, command, { GIT_TRACE: trace.path('log') });
  return trace.read('log').match(/built-in: git /g).length;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

// It slows every start of Node.
delete process.env.NODE_EXTRA_CA_CERTS;
const tidings = [process.execPath, CLI, 'notes', 'v2.0.0', '--if-missing', 'commits'];
const cliff = process.argv[2] && [process.argv[2], '--offline', 'v1.0.0..v2.0.0'];
if (!cliff) console.log('No git-cliff was named, so only the growth is judged.\n');
console.log('| Commits | Tidings | git-cliff | git processes |\n|--:|--:|--:|--:|');
const [small, large] = [2000, 20_000].map((count) => {
  const repo = longHistory(count);
  const times = Array.from({ length: RUNS }, () => [run(repo, tidings), cliff ? run(repo, cliff) : Infinity]);
  const [ours, theirs] = [0, 1].map((column) => Math.round(median(times.map((row) => row[column]))));
  const processes = gitProcesses(repo, tidings);
  console.log(`| ${count} | ${ours} ms | ${cliff ? `${theirs} ms` : ''} | ${processes} |`);
  return { ours, theirs, processes };
});
const missed = [
  small.ours > small.theirs && '2,000 commits take longer than with git-cliff.',
  large.ours > 10 * small.ours && '20,000 commits take more than ten times as long as 2,000.',
  large.processes > small.processes && 'The number of git processes grows with the commits.',
].filter(Boolean);
for (const target of missed) console.log(`\nMissed: ${target}`);
process.exitCode = Number(missed.length > 0);
