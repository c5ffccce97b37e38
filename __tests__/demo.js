// Runs the committed action against a GitHub on loopback. Usage: npm run demo [-- CHANGELOG TAG]
import './support/standalone.js';
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { fakeGitHub } from './support/fake-github/server.js';
import { lines, repository } from './support/project.js';
import { checkPull, pushTag } from './support/runner.js';

const SAMPLE = lines(
  '# Changelog',
  '',
  '## [1.2.0] - 2031-03-04',
  '',
  '### Added',
  '',
  '- Export as CSV, which [the guide](docs/export.md)',
  '  describes ([#7]).',
  '',
  '## [1.1.0] - 2031-02-03',
  '',
  '- No crash on empty input.',
  '',
  '[#7]: https://github.example/acme/widget/pull/7',
);

const [path, givenTag] = process.argv.slice(2);
const name = path ? basename(path) : 'CHANGELOG.md';

function readGiven() {
  try {
    return readFileSync(resolve(process.env.INIT_CWD ?? '.', path));
  } catch {
    console.error(`${path} cannot be read. Usage: npm run demo -- CHANGELOG TAG`);
    process.exit(1);
  }
}

const repo = repository({ [name]: path ? readGiven() : SAMPLE });
const tag = givenTag ?? `v${(await repo.cli(['latest', name])).stdout.trim() || '1.0.0'}`;
const github = await fakeGitHub({ tags: [tag], repository: repo });
const inputs = path ? { changelog: name } : {};

function quote(text) {
  const all = text.trimEnd().split('\n');
  console.log([...all.slice(0, 30), ...(all.length > 30 ? ['...'] : [])].map((line) => `   | ${line}`).join('\n'));
}

async function step(title, expected, run) {
  console.log(`\n${title}`);
  github.requests.length = 0;
  const { outputs, summary, errors } = await run();
  console.log(`   ${outputs.result} (API requests: ${github.requests.length}, writes: ${github.writes.length})`);
  if (outputs.result === expected) return summary;
  quote(errors || `Expected "${expected}".`);
  process.exit(1);
}

/** Marks the first word of the release's notes, in the file itself. */
async function editNotes() {
  const { line } = JSON.parse(await repo.output(['notes', name, tag, '--json', '--format', 'source']));
  const encoding = repo.bytes(name).includes(0) ? 'utf16le' : 'latin1';
  const all = repo
    .bytes(name)
    .toString(encoding)
    .split(/(?<=\n|\r(?!\n))/);
  const word = /^(?![#=]|\.\. |\[.*\]:|<!--|.*\n[-=~^]{3})(?:.*?\s)??(?=[A-Za-z]{2,}(?:[\s.,:]|$))/m;
  const below = all.slice(line).join('').replace(word, '$&(edited) ');
  repo.commit({ [name]: Buffer.from(all.slice(0, line).join('') + below, encoding) });
}

const release = () => pushTag(repo, github, tag, inputs);
await step(`1. The tag ${tag} is pushed.`, 'created', release);
quote(github.releases[0].body);
await step('2. The workflow runs again.', 'unchanged', release);
await editNotes();
await step('3. The notes are edited, and it runs again.', 'updated', release);
quote(github.releases[0].body.split('\n').find((line) => line.includes('(edited)')) ?? '');

repo.commit({ 'changelog.d/added/.gitkeep': '' });
repo.git('switch', '--quiet', '--create', 'my-fix');
repo.commit({ 'index.js': '// A fix.\n' });
const check = () => checkPull(repo, github, { inputs });
quote(await step('4. A pull request changes code, and adds no fragment.', 'failed', check));
repo.commit({ 'changelog.d/fixed/my-fix.md': 'Quotes in exported text are escaped.\n' });
quote(await step('5. It adds changelog.d/fixed/my-fix.md.', 'passed', check));
