import { describe, expect, test } from 'vitest';
import { fakeGitHub, TOKEN } from './support/fake-github/server.js';
import { CLI, runNode } from './support/process.js';
import { project, repository } from './support/project.js';
import { runAction } from './support/runner.js';
import { CHANGELOG } from './support/samples.js';

/** Node's flags for a run in which reading the changelog does what `code` says. */
function whenReading(code) {
  const preload = project({
    'fault.cjs': `const fs = require('node:fs');
      const { readFileSync } = fs;
      fs.readFileSync = (path, ...rest) => {
        if (String(path).endsWith('CHANGELOG.md')) { ${code} }
        return readFileSync(path, ...rest);
      };
      require('node:module').syncBuiltinESMExports();`,
  });
  return ['--require', preload.path('fault.cjs')];
}

const BUG = "throw new TypeError('x is not a function')";
const STRAY_BUG = "Promise.reject(new TypeError('x is not a function'))";
const TOLD = /This is a bug in Tidings \(TypeError: x is not a function\)\. Run again with TIDINGS_DEBUG=1/;
const FRAME = /\n\s+at /;

describe.concurrent('a bug', () => {
  const notes = (code, env) =>
    runNode([...whenReading(code), CLI, 'notes'], { cwd: project({ 'CHANGELOG.md': CHANGELOG }).cwd, env });

  test.each([BUG, STRAY_BUG])('says so, and how to get the details: %s', async (fault) => {
    const { code, stderr } = await notes(fault);
    expect([code, stderr]).toEqual([1, expect.stringMatching(TOLD)]);
    expect(stderr).not.toMatch(FRAME);
  });

  test("shows a stack with the source's names on request", async () => {
    expect((await notes(BUG, { TIDINGS_DEBUG: '1' })).stderr).toMatch(/TypeError: x is not[\s\S]*\n\s+at readBytes /);
  });

  test('is not what a refusal of the system is called', async () => {
    const { stderr } = await notes("throw Object.assign(new Error('EACCES'), { code: 'EACCES', syscall: 'open' })");
    expect(stderr).toMatch(/^error: CHANGELOG\.md: Permission was denied\.[^\n]*\n$/);
  });

  test('is not what a mistyped address is called', async () => {
    const env = { GITHUB_REPOSITORY: 'acme/widget', GITHUB_SERVER_URL: 'example.com' };
    const said = await repository({ 'CHANGELOG.md': CHANGELOG }).error('feed a.atom', { env });
    expect(said).toMatch(/^error: "example\.com.*" is not a web address/m);
  });

  test.each([BUG, STRAY_BUG])('fails the action, with its outputs set: %s', async (fault) => {
    const step = { inputs: { mode: 'notes' }, nodeFlags: whenReading(fault) };
    const { code, errors, outputs } = await runAction(project({ 'CHANGELOG.md': CHANGELOG }), step);
    expect([code, errors, outputs.result]).toEqual([1, expect.stringMatching(TOLD), 'failed']);
  });
});

describe.concurrent('debugging', () => {
  test('in the action shows git calls and requests, and never the token', async () => {
    const repo = repository({ 'CHANGELOG.md': CHANGELOG });
    repo.git('tag', 'v1.2.0');
    const github = await fakeGitHub({ tags: ['v1.2.0'] });
    github.fail(/^POST \/releases$/, { status: 422, message: `Refused for ${TOKEN}` });
    const { log } = await runAction(repo, { github, ref: 'refs/tags/v1.2.0', env: { RUNNER_DEBUG: '1' } });
    expect(log).toMatch(/^debug git: git \w.* \(exit \d+, \d+ ms\)$/m);
    expect(log).toMatch(/^debug request: POST http:.*\/releases \(422, \d+ ms\)$/m);
    expect(log).toMatch(/^debug stack: TidingsError: .*Refused for \*\*\*/m);
    expect(log).not.toContain(TOKEN);
  });

  test.each([
    ['1', true],
    ['0', false],
    ['', false],
  ])('with TIDINGS_DEBUG=%j leaves the result of the CLI alone', async (TIDINGS_DEBUG, isOn) => {
    const repo = repository({ 'CHANGELOG.md': CHANGELOG, 'changelog.d/fixed/a.md': 'Mended.' });
    const { stdout, stderr } = await repo.cli('next', { env: { TIDINGS_DEBUG } });
    expect([stdout, stderr.includes('debug git: ')]).toEqual(['1.2.1\n', isOn]);
  });
});
