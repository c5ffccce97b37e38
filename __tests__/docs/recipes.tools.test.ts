import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { examples, PAGES, pageText } from '../support/docs.js';
import { fakeGitHub } from '../support/fake-github/server.js';
import { NPM_MAJORS, npmEnvironment, startRegistry } from '../support/npm.js';
import { ROOT } from '../support/process.js';
import { project, repository } from '../support/project.js';
import { checkPull } from '../support/runner.js';
import { filled, runSteps } from '../support/workflow.js';

const registry = await startRegistry();
afterAll(() => registry.stop());

const [, recipe] = examples('yaml').find(([page]) => page === 'docs/guides/registry.md');
const { release, upload } = parse(recipe).jobs;

/** The guide's first job, for a pushed tag. It gives the second job's matrix. */
async function releaseJob(repo, github, tag) {
  github.tags.add(tag);
  const steps = await runSteps(release, repo, { github, ref: `refs/tags/${tag}` });
  const needs = { release: { outputs: { releases: filled(release.outputs.releases, { steps }) } } };
  return filled(upload.if, { needs }) === 'true' ? JSON.parse(needs.release.outputs.releases) : [];
}

function uploadJob(repo, item, env) {
  return runSteps(upload, repo.checkout(['--branch', item.tag]), { matrix: { release: item }, env });
}

function packageFiles(name, version, folder = '') {
  return {
    [`${folder}package.json`]: JSON.stringify({ name, version }),
    [`${folder}CHANGELOG.md`]: `# Changelog\n\n## ${version} - 2031-01-02\n\n- Something.\n`,
  };
}

describe.concurrent.each(NPM_MAJORS)('with npm %d', (major) => {
  test('each install in the docs works', async () => {
    const source = repository();
    for (const name of ['package.json', 'dist']) cpSync(join(ROOT, name), source.path(name), { recursive: true });
    source.commit();
    const commands = new Set(
      PAGES.flatMap((page) => pageText(page).match(/npm install [^`\n]*git\+https:[^`\s]+/g) ?? []),
    );
    expect(commands.size).toBeGreaterThan(1);
    for (const command of commands) {
      const install = command.replace(/https:\S+/, pathToFileURL(source.cwd));
      const use = command.includes('--global') ? 'tidings --version' : `node -e 'import("tidings")'`;
      const job = { steps: [{ run: install }, { run: use }] };
      await runSteps(job, project({ 'package.json': '{}' }), { env: npmEnvironment(major) });
    }
  });

  test('the registry guide gives each kind of release its dist-tag, and is safe to repeat', async () => {
    const [name, env, github] = [`widget-${major}`, npmEnvironment(major, registry.url), await fakeGitHub()];
    const repo = repository({ 'package-lock.json': '{ "lockfileVersion": 3, "packages": {} }' });
    const cut = async (version) => {
      repo.commit(packageFiles(name, version));
      repo.git('tag', `v${version}`);
      return (await releaseJob(repo, github, `v${version}`))[0];
    };
    const delayed = await cut('1.2.0');
    const newest = await cut('2.0.0');
    await uploadJob(repo, newest, env);
    await uploadJob(repo, newest, env);
    await expect(uploadJob(repo, delayed, env)).rejects.toThrow(/Cannot implicitly apply the "latest" tag/);
    await uploadJob(repo, await cut('3.0.0-rc.1'), env);
    repo.git('switch', '--create', '1.x', 'v1.2.0');
    await uploadJob(repo, await cut('1.2.1'), env);
    expect(await registry.distTags(name)).toEqual({ latest: '2.0.0', next: '3.0.0-rc.1', backport: '1.2.1' });
    repo.git('tag', 'v1');
    expect(await releaseJob(repo, github, 'v1')).toEqual([]);
  }, 240_000);

  test("the registry guide uploads a workspace's member from its folder", async () => {
    const [name, env] = [`@acme/core-${major}`, npmEnvironment(major, registry.url)];
    const repo = repository({
      'package.json': '{ "private": true, "workspaces": ["packages/*"] }',
      ...packageFiles(name, '1.0.0', 'packages/core/'),
    });
    await runSteps({ steps: [{ run: 'npm install --package-lock-only' }] }, repo, { env });
    repo.commit();
    repo.git('tag', `${name}@1.0.0`);
    await uploadJob(repo, (await releaseJob(repo, await fakeGitHub(), `${name}@1.0.0`))[0], env);
    expect(await registry.distTags(name)).toEqual({ latest: '1.0.0' });
  });
});

test('the trial for a scratch repository passes against the stand-in for GitHub, and only once', async () => {
  const { modes, merged, 'by-event': byEvent } = parse(pageText('.github/trial.yml')).jobs;
  const remote = repository({ 'README.md': 'Scratch' }).withRemote();
  const facts = {
    github: await fakeGitHub({ repository: remote, tags: ['v0.1.0', 'v0.2.0'] }),
    event: 'workflow_dispatch',
  };
  await runSteps(modes, remote.checkout(), facts);
  expect(facts.github.releases.map(({ tag_name }) => tag_name).sort()).toEqual(['v0.1.0', 'v0.2.0', 'v0.2.1']);

  // What CONTRIBUTING.md then asks a person to do.
  const { github } = facts;
  const person = remote.checkout([]);
  const { with: inputs } = byEvent.steps.at(-1);
  person.git('merge', '--no-ff', 'origin/tidings/release-main');
  person.git('push');
  await runSteps(merged, remote.checkout(), { github });
  person.git('switch', '--create', 'my-fix');
  for (const [file, result] of Object.entries({ 'index.js': 'failed', 'changelog.d/fixed/c.md': 'passed' })) {
    person.commit({ [file]: 'Mended.' });
    person.git('push', 'origin', 'my-fix');
    expect((await checkPull(person, github, { inputs })).outputs.result).toBe(result);
  }
  person.git('tag', 'v0.3.1');
  person.git('push', 'origin', 'my-fix:main', 'v0.3.1');
  await runSteps(byEvent, remote.checkout(), { github, ref: 'refs/tags/v0.3.1' });
  expect(github.releases.slice(3)).toMatchObject([{ tag_name: 'v0.3.0' }, { body: expect.stringMatching(/\w/) }]);

  await expect(runSteps(modes, remote.checkout(), facts)).rejects.toHaveProperty(
    'stdout',
    expect.stringContaining('not empty'),
  );
});
