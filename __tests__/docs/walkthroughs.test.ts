import { parseArgsStringToArgv } from 'string-argv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { escapeRegExp } from '../../src/text/words.js';
import { pageText, WALKTHROUGHS } from '../support/docs.js';
import { fakeGitHub } from '../support/fake-github/server.js';
import { repository } from '../support/project.js';
import { pushTag, runAction } from '../support/runner.js';

const log = (...versions) =>
  `# Changelog\n${versions.map((version) => `\n## ${version} - 2025-01-02\n\n### Added\n\n- A start.\n`).join('')}`;
const manifest = (name, version, more) => `${JSON.stringify({ name, version, ...more }, null, 2)}\n`;
const WIDGET = { 'package.json': manifest('widget', '1.2.0'), 'CHANGELOG.md': log('1.2.0') };
const FIX = { 'changelog.d/fixed/a.md': 'Empty input no longer crashes.\n' };

/** The repository that a page starts from: pairs of a commit's files and its tags. */
async function start(...commits) {
  const repo = repository();
  for (const [files, ...tags] of commits) {
    repo.commit(files);
    for (const tag of tags) repo.git('tag', tag);
  }
  const remote = repo.withRemote();
  return { repo, remote, github: await fakeGitHub({ repository: remote }) };
}

/** Runs a page's commands and writes its settings, in order. In the output that it shows, "..." stands for any text. */
async function follow(page, { repo, github }) {
  const run = (line) => {
    const [program, ...args] = parseArgsStringToArgv(line);
    if (program === 'git') return repo.git(...args);
    if (program === 'tidings') return repo.output(args, { env: github.env });
    // Installing has a test of its own.
    return expect(line).toMatch(/^npm install --global .*git\+/);
  };
  for (const [, language, text] of pageText(page).matchAll(/^```(\w+)\n([\s\S]*?)^```/gm)) {
    if (language === 'toml') repo.commit({ 'tidings.toml': text });
    if (language === 'sh') for (const line of text.trim().split('\n')) await run(line);
    for (const step of language === 'console' ? text.split(/^\$ /m).slice(1) : []) {
      const [line, ...shown] = step.trimEnd().split('\n');
      const pattern = shown
        .join('\n')
        .split(/\s*\.\.\.\s*/)
        .map(escapeRegExp)
        .join('[\\s\\S]*');
      expect(await run(line), line).toMatch(new RegExp(`^${pattern}$`));
    }
  }
}

/** The inputs of the Tidings step in each workflow of a page. */
function inputsIn(page) {
  return Array.from(pageText(page).matchAll(/^```yaml\n([\s\S]*?)^```/gm), ([, text]) => {
    const steps = Object.values(parse(text).jobs).flatMap((job) => job.steps);
    return steps.find(({ uses }) => uses?.includes('/tidings@')).with ?? {};
  });
}

const OUTCOMES = {
  'docs/tutorial.md': async (page) => {
    const world = await start([WIDGET, 'v1.2.0']);
    await follow(page, world);
    await pushTag(world.remote.checkout(), world.github, 'v1.2.1');
    expect(world.github.releases).toMatchObject([{ body: '### Fixed\n\n- Empty input no longer crashes.' }]);
    expect(world.repo.read('package.json')).toContain('"1.2.1"');
  },
  'docs/guides/monorepo.md': async (page) => {
    const files = {
      'package.json': manifest('acme', undefined, { private: true, workspaces: ['packages/*'] }),
      'packages/core/package.json': manifest('core', '1.0.0'),
      'packages/core/CHANGELOG.md': log('1.0.0'),
      'packages/cli/package.json': manifest('cli', '1.0.0', { dependencies: { core: '^1.0.0' } }),
      'packages/cli/CHANGELOG.md': log('1.0.0'),
    };
    const world = await start([files]);
    await follow(page, world);
    expect(world.remote.git('tag')).toBe('cli@1.0.1\ncore@2.0.0');
  },
  'docs/guides/prereleases.md': async (page) => {
    const world = await start([WIDGET, 'v1.2.0'], [{ 'changelog.d/added/a.md': 'Export as CSV.\n' }]);
    await follow(page, world);
    expect(world.remote.git('tag').split('\n')).toEqual(['v1.2.0', 'v1.3.0', 'v1.3.0-rc.1', 'v1.3.0-rc.2']);
  },
  'docs/guides/maintenance-branch.md': async (page) => {
    const second = { 'package.json': manifest('widget', '2.0.0'), 'CHANGELOG.md': log('2.0.0', '1.2.0') };
    const world = await start([WIDGET, 'v1.2.0'], [second, 'v2.0.0']);
    await follow(page, world);
    expect(world.remote.git('tag', '--points-at', '1.x')).toBe('v1.2.1');
  },
  'docs/guides/undo.md': async (page) => {
    const world = await start([WIDGET, 'v1.2.0'], [FIX]);
    await follow(page, world);
    expect(world.remote.git('tag')).toBe('v1.2.0\nv1.2.1\nv1.2.2');
    expect(world.github.releases.find(({ tag_name }) => tag_name === 'v1.2.1').body).toContain('Empty input');
  },
  'docs/guides/keep-your-tool.md': async (page) => {
    const config = '[tool.towncrier]\ndirectory = "news"\nfilename = "CHANGELOG.md"\n';
    const world = await start([
      { 'CHANGELOG.md': log('1.2.0'), 'towncrier.toml': config, 'news/.gitkeep': '' },
      'v1.2.0',
    ]);
    await follow(page, world);
    expect(world.repo.read('news/12.bugfix.md')).toBe('Empty input no longer crashes.\n');
  },
  'docs/guides/registry.md': async (page) => {
    // recipes.tools.test.ts runs the upload. This is what the page says of ship.
    const { remote, github } = await start([WIDGET]);
    const inputs = { ...inputsIn(page)[0], mode: 'ship' };
    const step = async () => (await runAction(remote.checkout(), { github, inputs })).outputs.releases;
    expect(JSON.parse(await step())).toMatchObject([{ tag: 'v1.2.0', path: '.', prerelease: false, latest: true }]);
    expect(await step()).toBe('[]');
  },
  'docs/guides/protected-branch.md': async (page) => {
    const { remote, github } = await start([WIDGET, 'v1.2.0'], [FIX]);
    const [inputs] = inputsIn(page);
    const before = remote.git('rev-parse', 'main');
    expect(await runAction(remote.checkout(), { github, inputs })).toMatchObject({
      code: 0,
      outputs: { 'pull-request': '1' },
    });
    expect(remote.git('rev-parse', 'main')).toBe(before);
  },
};

describe.concurrent('as it is written', () => {
  test.each(WALKTHROUGHS)('%s leads where it says', (page) => OUTCOMES[page](page));
});
