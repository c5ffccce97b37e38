import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { prepare } from '../../src/index.js';
import { project, repository } from '../support/project.js';
import { changelogOf } from '../support/samples.js';
import { mavenDependency, pending, pom } from './releasing.js';

// Each ecosystem's own tool writes the lock file before a release, and judges the tagged commit after it, offline.

function run({ cwd }, command) {
  const [program, ...args] = command.split(' ');
  const env = {
    ...process.env,
    UV_CACHE_DIR: project().cwd,
    npm_config_update_notifier: 'false',
    GOPROXY: 'off',
    GOTOOLCHAIN: 'local',
  };
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} failed: ${error ?? ''}${stdout}${stderr}`);
  return stdout + stderr;
}

const node = (name, version, more) => JSON.stringify({ name, version, ...more }, null, 2);
const crate = (name, version, more = '') => ({
  [`${name}/Cargo.toml`]: `[package]\nname = "${name}"\nedition = "2021"\n${version}\n${more}`,
  [`${name}/src/lib.rs`]: '',
});
const python = (name, version, more = '') =>
  `[project]\nname = "${name}"\nversion = "${version}"\nrequires-python = ">=3.8"\n${more}`;
const gem = (folder, name, version, more = '') => ({
  [`${folder}${name}.gemspec`]: `require_relative "lib/${name}/version"\nGem::Specification.new do |s|\n  s.name = "${name}"\n  s.version = ${name.toUpperCase()}::VERSION\n  s.summary = "x"\n  s.authors = ["x"]\n  ${more}\nend\n`,
  [`${folder}lib/${name}/version.rb`]: `module ${name.toUpperCase()}\n  VERSION = "${version}"\nend\n`,
});

const TOOLS = {
  npm: {
    lock: 'npm install --offline --package-lock-only --no-audit',
    judge: ['npm ci --offline --no-audit'],
    single: { 'package.json': node('a', '1.2.0') },
    workspace: {
      'package.json': node('all', undefined, { workspaces: ['a', 'b'] }),
      'a/package.json': node('a', '1.2.0'),
      'b/package.json': node('b', '0.1.0', { dependencies: { a: '^1.2.0' } }),
    },
  },
  pnpm: {
    lock: 'pnpm install --offline --lockfile-only --no-frozen-lockfile',
    judge: ['pnpm install --offline --frozen-lockfile'],
    single: { 'package.json': node('a', '1.2.0') },
    workspace: {
      'package.json': node('all'),
      'pnpm-workspace.yaml': 'packages: [a, b]\n',
      'a/package.json': node('a', '1.2.0'),
      'b/package.json': node('b', '0.1.0', { dependencies: { a: 'workspace:^1.2.0' } }),
    },
  },
  Cargo: {
    lock: 'cargo generate-lockfile --offline',
    judge: ['cargo metadata --locked --offline --format-version 1'],
    single: { 'Cargo.toml': '[package]\nname = "a"\nversion = "1.2.0"\n', 'src/lib.rs': '' },
    workspace: {
      'Cargo.toml':
        '[workspace]\nmembers = ["a", "b"]\n[workspace.dependencies]\na = { path = "a", version = "1.2" }\n',
      ...crate('a', 'version = "1.2.0"'),
      ...crate('b', 'version = "0.1.0"', '[dependencies]\na.workspace = true\n'),
    },
  },
  uv: {
    lock: 'uv lock --offline',
    judge: ['uv lock --check --offline'],
    single: { 'pyproject.toml': python('a', '1.2.0') },
    workspace: {
      'pyproject.toml': '[tool.uv.workspace]\nmembers = ["a", "b"]\n[tool.uv.sources]\na = { workspace = true }\n',
      'a/pyproject.toml': python('a', '1.2.0'),
      'b/pyproject.toml': python('b', '0.1.0', 'dependencies = ["a>=1.2,<2"]\n'),
    },
  },
  Bundler: {
    lock: 'bundle lock --local',
    judge: ['bundle config set --local frozen true', 'bundle install --local'],
    single: { Gemfile: 'gemspec\n', ...gem('', 'a', '1.2.0') },
    workspace: {
      'tidings.toml': '[[packages]]\nname = "a"\npath = "a"\n[[packages]]\nname = "b"\npath = "b"\n',
      Gemfile: 'gem "a", "~> 1.2", path: "a"\ngem "b", path: "b"\n',
      ...gem('a/', 'a', '1.2.0'),
      ...gem('b/', 'b', '0.1.0', 's.add_dependency "a", ">= 1.2.0", "< 2"'),
    },
  },
  Maven: {
    judge: ['mvn --offline --batch-mode validate'],
    single: { 'pom.xml': pom('a', '<version>1.3.0-SNAPSHOT</version>') },
    workspace: {
      ...pending('', '1.2.0', 'breaking'),
      'pom.xml': pom(
        'all',
        '<version>1.2.0</version><packaging>pom</packaging><modules><module>b</module><module>a</module></modules>',
      ),
      'a/pom.xml': pom('a', '', '1.2.0'),
      'b/pom.xml': pom('b', mavenDependency('a', '1.2.0'), '1.2.0'),
    },
  },
};

describe.each(Object.entries(TOOLS))('%s accepts the tagged commit', (_tool, { lock, judge, single, workspace }) => {
  /** Returns what the tools printed, and what the release changed. */
  async function judged(files, options) {
    const repo = repository({ '.gitignore': 'node_modules\n.bundle\n.venv\n', ...files });
    if (lock) run(repo, lock);
    repo.commit();
    const { releases } = await prepare({ cwd: repo.cwd, tag: true, ...options });
    const tagged = repo.checkout([`--branch=${releases[0].tag}`]);
    // A lock file that the tool would write otherwise is out of date, even where its check passes.
    if (lock) run(tagged, lock);
    const printed = judge.map((command) => run(tagged, command)).join('');
    expect(tagged.git('status', '--porcelain')).toBe('');
    return {
      printed,
      versions: releases.map(({ version }) => version),
      changed: tagged.git('show', '--format=', '--', ':!*.md'),
    };
  }

  test('of a single package, as a prerelease', async () => {
    const { changed } = await judged({ ...pending('', '1.2.0'), ...single }, { version: '1.3.0-rc.1' });
    expect(changed).toMatch(/^\+.*1\.3\.0[-.]?rc\.?1/m);
  });

  test('of a workspace, after a breaking change', async () => {
    const isShared = 'CHANGELOG.md' in workspace;
    const notes = isShared ? {} : { ...pending('a/', '1.2.0', 'breaking'), 'b/CHANGELOG.md': changelogOf('0.1.0') };
    const { printed, versions, changed } = await judged({ ...notes, ...workspace }, { all: true });
    expect(versions).toEqual(isShared ? ['2.0.0'] : ['2.0.0', '0.1.1']);
    expect(changed).toMatch(/^\+.*2\.0\.0/m);
    // Maven builds a module first only if another's dependency matches its version.
    if (isShared) expect(printed).toMatch(/Building a 2\.0\.0.*Building b 2\.0\.0/s);
  });
});

/** Cuts each request in turn, and has the tool judge each tagged commit. */
async function judgedReleases(files, { lock, judge }, requests) {
  const repo = repository({ '.gitignore': 'node_modules\n.bundle\n.venv\n', ...files });
  for (const command of lock) run(repo, command);
  repo.commit();
  for (const request of requests) {
    await prepare({ cwd: repo.cwd, tag: true, report: { info() {}, warn() {} }, ...request });
    for (const command of judge) run(repo, command);
    expect(repo.git('status', '--porcelain')).toBe('');
  }
  return { repo };
}

const CANDIDATE_THEN_FINAL = [
  { package: 'a', version: '1.3.0-rc.1' },
  { package: 'a', version: '1.3.0' },
];
const NOTES = { ...pending('a/', '1.2.0'), 'b/CHANGELOG.md': changelogOf('0.1.0') };

describe('a range takes a candidate, and is as wide as before after the final release', () => {
  test.each([
    ['Yarn', '*', ['yarn install --offline'], ['yarn install --offline --frozen-lockfile']],
    ['npm', '1.x', [TOOLS.npm.lock], TOOLS.npm.judge],
  ])('in %s, %s', async (_, range, lock, judge) => {
    const files = {
      ...NOTES,
      'package.json': node('all', undefined, { private: true, workspaces: ['a', 'b'] }),
      'a/package.json': node('a', '1.2.0'),
      'b/package.json': node('b', '0.1.0', { dependencies: { a: range } }),
    };
    const { repo } = await judgedReleases(files, { lock, judge }, CANDIDATE_THEN_FINAL);
    expect(repo.read('b/package.json')).toBe(files['b/package.json']);
  });

  test('in Cargo, also in a second workspace with its own lock file', async () => {
    const files = {
      ...NOTES,
      'Cargo.toml': '[workspace]\nmembers = ["a", "b"]\n',
      ...crate('a', 'version = "1.2.0"'),
      ...crate('b', 'version = "0.1.0"', '[dependencies]\na = { path = "../a", version = "*" }\n'),
      'examples/Cargo.toml': '[workspace]\nmembers = ["c"]\n',
      'examples/c/Cargo.toml':
        '[package]\nname = "c"\nversion = "0.1.0"\n[dependencies]\na = { path = "../../a", version = "1" }\n',
      'examples/c/src/lib.rs': '',
    };
    const inBoth = (command) => [command, `${command} --manifest-path examples/Cargo.toml`];
    const tool = { lock: inBoth(TOOLS.Cargo.lock), judge: inBoth(TOOLS.Cargo.judge[0]) };
    const { repo } = await judgedReleases(files, tool, CANDIDATE_THEN_FINAL);
    for (const file of ['b/Cargo.toml', 'examples/c/Cargo.toml']) expect(repo.read(file)).toBe(files[file]);
  });

  test('in Bundler', async () => {
    const files = { ...NOTES, ...TOOLS.Bundler.workspace };
    const tool = { lock: [TOOLS.Bundler.lock], judge: [TOOLS.Bundler.lock] };
    const requests = ['2.0.0.rc1', '2.0.0'].map((version) => ({ package: 'a', version }));
    expect((await judgedReleases(files, tool, requests)).repo.read('Gemfile')).toContain('"~> 2.0"');
  });
});

test.each([
  ['1.3.0', 'v1.3.0'],
  ['2.0.0', 'v1.2.0'],
])('Go builds a module with vendored code after its sibling is tagged %s', async (version, required) => {
  const files = {
    ...NOTES,
    'a/go.mod': 'module example.com/a\n\ngo 1.19\n',
    'a/a.go': 'package a\n',
    'b/go.mod': 'module example.com/b\n\ngo 1.19\n\nrequire example.com/a v1.2.0\n\nreplace example.com/a => ../a\n',
    'b/b.go': 'package b\n\nimport _ "example.com/a"\n',
  };
  const tool = { lock: ['go -C b mod vendor'], judge: ['go -C b list -deps -mod=vendor ./...'] };
  const { repo } = await judgedReleases(files, tool, [{ package: 'a', version }]);
  expect(repo.read('b/go.mod')).toContain(`example.com/a ${required}`);
});

test('uv accepts its lock file where an extra requires the package itself', async () => {
  const extras = '[project.optional-dependencies]\nx = []\nall = ["a[x] == 1.2.0"]\n';
  const files = { ...pending('', '1.2.0'), 'pyproject.toml': python('a', '1.2.0', extras) };
  const { repo } = await judgedReleases(files, { lock: [TOOLS.uv.lock], judge: TOOLS.uv.judge }, [{}]);
  expect(repo.read('uv.lock')).not.toContain('1.2.0');
});

test("Maven builds a module first when a plugin's dependency names it", async () => {
  const plugin = `<groupId>acme</groupId><artifactId>style</artifactId><version>1</version>${mavenDependency('a', '1.2.0')}`;
  const files = {
    ...TOOLS.Maven.workspace,
    'b/pom.xml': pom('b', `<build><plugins><plugin>${plugin}</plugin></plugins></build>`, '1.2.0'),
  };
  const repo = repository(files);
  await prepare({ cwd: repo.cwd });
  expect(run(repo, TOOLS.Maven.judge[0])).toMatch(/Building a 2\.0\.0.*Building b 2\.0\.0/s);
});
