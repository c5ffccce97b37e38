// Someone else's reading of action.yml, the runner's environment and its commands, against our own in support/runner.js.
import { join } from 'node:path';
import { RunOptions, RunTarget } from 'github-action-ts-run-api';
import { expect, test } from 'vitest';
import { fakeGitHub, SLUG, TOKEN } from '../support/fake-github/server.js';
import { ROOT } from '../support/process.js';
import { repository } from '../support/project.js';
import { METADATA } from '../support/runner.js';
import { CHANGELOG, NOTES } from '../support/samples.js';

async function runStep(mode, { inputs, ...context }) {
  const repo = repository({ 'CHANGELOG.md': CHANGELOG });
  repo.git('tag', 'v1.1.0');
  const remote = repo.withRemote();
  repo.git('switch', '--create', 'my-fix');
  repo.commit({ 'changelog.d/fixed/a.md': 'Mended.' });
  repo.git('push', 'origin', 'my-fix');
  const github = await fakeGitHub({ repository: remote, tags: mode === 'release' ? ['v1.2.0'] : ['v1.1.0'] });
  if (mode === 'check') github.pullOf('my-fix');
  const options = RunOptions.create()
    .setInputs({ mode, token: TOKEN, ...inputs })
    // Its default addresses are GitHub's own.
    .setGithubContext({ serverUrl: github.origin, apiUrl: github.apiUrl, graphqlUrl: `${github.origin}/graphql` })
    .setGithubContext({ eventName: 'push', ref: 'refs/heads/my-fix', repository: SLUG, ...context })
    .setEnv({ GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: process.env.GIT_CONFIG_GLOBAL, PATH: process.env.PATH })
    .setShouldAddProcessEnv(false)
    .setWorkspaceDir(repo.cwd)
    .setWorkingDir(repo.cwd)
    .setOutputOptions({ printStdout: false, printStderr: false });
  expect(options.githubContext.data).toMatchObject({ serverUrl: github.origin, apiUrl: github.apiUrl });
  return RunTarget.mainJs(join(ROOT, 'action.yml')).run(options);
}

const STEPS = {
  notes: [{ ref: 'refs/tags/v1.2.0' }, { version: '1.2.0', notes: NOTES }],
  release: [{ ref: 'refs/tags/v1.2.0' }, { result: 'created', tag: 'v1.2.0', 'release-id': '1' }],
  check: [{ eventName: 'pull_request', payload: { pull_request: { number: 1 } } }, { result: 'passed' }],
  prepare: [{ inputs: { deliver: 'push' } }, { result: 'created', tag: 'v1.2.1' }],
  tag: [{}, { result: 'created', releases: expect.stringContaining('"version":"1.2.0","tag":"v1.2.0"') }],
  ship: [{}, { result: 'created', tag: 'v1.2.0', 'next-version': '1.2.1', 'pull-request': '1' }],
  feed: [{}, { result: 'created' }],
  lint: [{}, { result: 'passed' }],
  sync: [{}, { result: 'created' }],
};

test.each(Object.keys(STEPS))('mode %s runs under a third-party step runner', async (mode) => {
  const [step, outputs] = STEPS[mode];
  const { exitCode, commands, runnerWarnings } = await runStep(mode, step);
  expect([exitCode, commands.errors, runnerWarnings]).toEqual([0, [], []]);
  expect(commands.outputs).toMatchObject(outputs);
});

test('that is every mode', () => {
  const [list] = METADATA.inputs.mode.description.split('.');
  expect(list.split(/, | or /).sort()).toEqual(['auto', ...Object.keys(STEPS)].sort());
});
