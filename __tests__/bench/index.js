// Times each job in turn with what it is compared to, and prints the ratio.
// Usage: npm run bench -- [--peers FOLDER] [PART OF A JOB'S OR FILE'S NAME]...
//
// Each *.bench.js file here exports `jobs(peers)`, a list of { name, runs, setUp, beside }. `setUp` is not timed. It
// gives one step (see steps.js), or several to run in a row. `beside` is a peer's { name, setUp }, or else bare Node.
import '../support/standalone.js';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { project } from '../support/project.js';
import { MB } from './inputs.js';
import { findPeers } from './peers.js';

const PROBE = fileURLToPath(new URL('probe.cjs', import.meta.url));
const BARE_NODE = { name: 'bare Node', setUp: () => ({ args: ['-e', '0'] }) };
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function run({ program = process.execPath, args, cwd, env }) {
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const [[code], stdout, stderr] = await Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
  if (code !== 0) throw new Error(`${args.join(' ')} failed: ${stdout.slice(0, 500)}${stderr}`);
}

async function timed(steps) {
  const start = performance.now();
  for (const step of [steps].flat()) await run(step);
  return performance.now() - start;
}

async function peakMemory(steps) {
  const report = project();
  const peaks = [];
  for (const step of [steps].flat()) {
    const env = { ...step.env, PROBE_FILE: report.path('probe') };
    await run({ ...step, env, args: ['--require', PROBE, ...step.args] });
    peaks.push(Number(report.read('probe')));
  }
  return Math.max(...peaks);
}

async function measure({ name, runs, setUp, beside = BARE_NODE }) {
  const memory = await peakMemory(await setUp());
  const [ourTimes, theirTimes] = [[], []];
  for (let done = 0; done < runs; done++) {
    ourTimes.push(await timed(await setUp()));
    // One start of Node varies too much, so it is timed at least 15 times in all.
    do theirTimes.push(await timed(await beside.setUp()));
    while (beside === BARE_NODE && theirTimes.length * runs < 15 * (done + 1));
  }
  const [ours, theirs] = [median(ourTimes), median(theirTimes)];
  const times = [`${Math.round(ours)} ms`, `${beside.name}, ${Math.round(theirs)} ms`];
  return [name, ...times, (ours / theirs).toFixed(2), `${Math.round(memory / MB)} MB`];
}

// It slows every start of Node, and so flatters every ratio.
delete process.env.NODE_EXTRA_CA_CERTS;
const { values, positionals } = parseArgs({ options: { peers: { type: 'string' } }, allowPositionals: true });
const peers = findPeers(values.peers);
const isChosen = (...names) => positionals.length === 0 || positionals.some((part) => names.join().includes(part));
const files = readdirSync(new URL('.', import.meta.url)).filter((file) => file.endsWith('.bench.js'));

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`);
console.log('| Job | Time | Beside | Ratio | Peak memory |\n|---|--:|---|--:|--:|');
for (const file of files.sort()) {
  for (const job of await (await import(`./${file}`)).jobs(peers)) {
    if (!isChosen(file, job.name)) continue;
    // One job that fails should not cost the figures of the others.
    const cells = await measure(job).catch((error) => {
      process.exitCode = 1;
      return [job.name, error.message.replace(/\s+/g, ' ')];
    });
    console.log(`| ${cells.join(' | ')} |`);
  }
}
