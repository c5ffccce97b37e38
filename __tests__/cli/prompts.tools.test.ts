import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { CLI } from '../support/process.js';
import { repository } from '../support/project.js';
import { CHANGELOG } from '../support/samples.js';

/** Runs a command in a terminal of its own, on the oldest Node that we support, and answers each question in turn. */
async function converse({ cwd }, command, ...answers) {
  const line = `stty cols 100 rows 40; oldest-node "$CLI" ${command}`;
  const child = spawn('script', ['--quiet', '--return', '--command', line, '/dev/null'], {
    cwd,
    env: { ...process.env, CLI },
  });
  let screen = '';
  child.stdout.on('data', (chunk) => {
    screen += chunk;
    if (answers.length > 0 && screen.includes(answers[0][0])) child.stdin.write(answers.shift()[1]);
  });
  const [code] = await once(child, 'close');
  return { code, screen };
}

test('new asks for the kind and the text', async () => {
  const repo = repository({ 'CHANGELOG.md': CHANGELOG, 'changelog.d/fixed/.gitkeep': '' });
  const { code, screen } = await converse(repo, 'new', ['What kind', '\r'], ['What changed', 'Mended.\r']);
  expect(code, screen).toBe(0);
  expect(repo.list('changelog.d').map((file) => repo.read(file))).toContain('Mended.\n');
});

test('Escape stops it, and nothing is written', async () => {
  const repo = repository({ 'CHANGELOG.md': CHANGELOG, 'changelog.d/fixed/.gitkeep': '' });
  const { code, screen } = await converse(repo, 'new', ['What kind', '\x1b']);
  expect([code, screen, repo.git('status', '--short')]).toEqual([1, expect.stringContaining('Cancelled'), '']);
});

test('Enter at each question of init gives the three workflows of the tutorial', async () => {
  const repo = repository({ 'CHANGELOG.md': CHANGELOG });
  const { code, screen } = await converse(repo, 'init', ['should release', '\r'], ['other workflows', '\r']);
  expect(code, screen).toBe(0);
  expect(
    repo
      .list('.github')
      .join(' ')
      .match(/\w+(?=\.yml)/g),
  ).toEqual(['check', 'feed', 'release']);
});
