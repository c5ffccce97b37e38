// Prints each job's time as a ratio to a bare `node -e 0` from the same run. Usage: npm run bench [-- FILTER]
import '../support/standalone.js';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { fakeGitHub } from '../support/fake-github/server.js';
import { ACTION, CLI, runNode } from '../support/process.js';
import { project } from '../support/project.js';
import { stepEnvironment } from '../support/runner.js';
import { changelogOfSize, denseChangelog, fragments, MB, withAsset } from './inputs.js';

const PROBE = fileURLToPath(new URL('probe.cjs', import.meta.url));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function timed({ args, ...options }) {
  const start = performance.now();
  const { code, stdout, stderr } = await runNode(args, options);
  if (code !== 0) throw new Error(`${args.join(' ')} failed: ${stdout.slice(0, 500)}${stderr}`);
  return performance.now() - start;
}

const cli = ({ cwd }, ...args) => ({ cwd, args: [CLI, ...args] });
const action = (workspace, step) => ({
  cwd: workspace.cwd,
  args: [ACTION],
  env: stepEnvironment(workspace, project(), step),
});

async function release(workspace, inputs) {
  return action(workspace, { github: await fakeGitHub({ tags: ['v1.0.0'] }), ref: 'refs/tags/v1.0.0', inputs });
}

function once(make) {
  const made = new Map();
  return (size) => made.get(size) ?? made.set(size, make(size)).get(size);
}

const changelog = once((megabytes) => changelogOfSize(megabytes * MB));
const dense = once((megabytes) => denseChangelog(megabytes * MB));
const pending = once(fragments);

/** A name, the number of runs, and a function that sets up one run. */
const JOBS = [
  ...[1, 10, 50].map((size) => [`notes, ${size} MB`, size > 10 ? 3 : 21, () => cli(changelog(size), 'notes')]),
  ['notes, 10 MB of tiny releases', 11, () => cli(dense(10), 'notes')],
  ['action in notes mode, 1 MB', 21, () => action(changelog(1), { inputs: { mode: 'notes' } })],
  ...[1, 10].map((size) => [`lint, ${size} MB`, 11, () => cli(changelog(size), 'lint')]),
  ['feed of 20 entries, 10 MB', 11, () => cli(changelog(10), 'feed')],
  ...[1000, 10_000, 50_000].map((count) => [`preview, ${count} fragments`, 3, () => cli(pending(count), 'preview')]),
  ...[1000, 10_000].map((count) => [`prepare, ${count} fragments`, 3, () => cli(fragments(count), 'prepare')]),
  ['action, first release', 11, () => release(changelog(1))],
  [
    'action, release with a 1 GB asset',
    1,
    () => release(withAsset(changelog(1), 'big.bin', 1024), { files: 'big.bin' }),
  ],
];

const certificates = process.env.NODE_EXTRA_CA_CERTS ? ', NODE_EXTRA_CA_CERTS set (it slows every start of Node)' : '';
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}${certificates}\n`);
console.log('| Work | Time | Bare Node | Ratio | Peak memory | JavaScript loaded |\n|---|--:|--:|--:|--:|--:|');
for (const [name, runs, setUp] of JOBS.filter(([own]) => own.includes(process.argv[2] ?? ''))) {
  const [probed, report] = [await setUp(), project()];
  const env = { ...probed.env, PROBE_FILE: report.path('probe') };
  await timed({ ...probed, env, args: ['--require', PROBE, ...probed.args] });
  const { memory, bytes } = JSON.parse(report.read('probe'));
  const [own, bare] = [[], []];
  for (let run = 0; run < runs; run++) {
    own.push(await timed(await setUp()));
    for (let again = 0; again * runs < 15; again++) bare.push(await timed({ args: ['-e', '0'] }));
  }
  const figures = [
    `${Math.round(median(own))} ms`,
    `${Math.round(median(bare))} ms`,
    (median(own) / median(bare)).toFixed(1),
    `${Math.round(memory / MB)} MB`,
  ];
  console.log(`| ${[name, ...figures, `${(bytes / MB).toFixed(2)} MB`].join(' | ')} |`);
}
