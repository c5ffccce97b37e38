import semver from 'semver';
import { describe, expect, test } from 'vitest';
import { followedRange } from '../../src/manifests/ranges.js';
import { repository } from '../support/project.js';
import { changelogOf } from '../support/samples.js';
import { cut } from './releases.js';
import { expectCut, pending, pom } from './releasing.js';

describe('candidates narrow no range for good', () => {
  const YARN = { bare: 'exact', hidesPrereleases: true, starHidesPrereleases: true, candidateJoin: ' >=' };
  function through(range, dialect, versions) {
    const ranges = [range];
    for (const [index, to] of versions.entries())
      ranges.push(followedRange(ranges.at(-1), versions[index - 1] ?? '1.2.0', to, dialect));
    return ranges;
  }

  test.each(['*', '1', '1.x', '~1', '1.2.x', '~1.2', '^1.0.0', '^1.2.0', '>1.0.0', '>=1 <3', '^0.9.0 || ^1.0.0'])(
    '%s',
    (range) => {
      for (const final of ['1.2.1', '1.3.0', '2.0.0']) {
        const versions = [`${final}-rc.1`, `${final}-rc.2`, final];
        const ranges = through(range, YARN, versions).slice(1);
        expect(versions.filter((version, index) => !semver.satisfies(version, ranges[index]))).toEqual([]);
        expect(semver.subset(followedRange(range, '1.2.0', final, YARN), ranges[2])).toBe(true);
        expect(ranges[2]).not.toContain('rc');
      }
    },
  );

  test.each([
    ['~> 1.2', '1.3.0.rc1', '1.3.0', '~> 1.3'],
    ['~=1.2', '2.0.0rc1', '2.0.0', '~=2.0'],
    ['~> 1.2', '1.2.1.rc1', '1.2.1', '~> 1.2'],
  ])('%s through %s to %s ends as %s', (range, candidate, final, expected) => {
    expect(through(range, { bare: 'exact' }, [candidate, final]).at(-1)).toBe(expected);
  });
});

test.each([
  ['*', '1.2.1', true],
  ['~', '1.2.1', false],
  ['^', '1.3.0', false],
  ['^', '2.0.0', true],
])('workspace:%s after %s has its dependant released: %s', async (range, version, follows) => {
  const repo = repository({
    'package.json': '{"private":true,"workspaces":["a","b"]}',
    'a/package.json': '{"name":"a","version":"1.2.0"}',
    'b/package.json': `{"name":"b","version":"0.1.0","dependencies":{"a":"workspace:${range}"}}`,
    'b/CHANGELOG.md': changelogOf('0.1.0'),
    ...pending('a/', '1.2.0', { '1.2.1': 'fixed', '1.3.0': 'added', '2.0.0': 'breaking' }[version]),
  });
  await cut(repo, undefined, { all: true });
  expect(JSON.parse(repo.read('b/package.json'))).toMatchObject({
    version: follows ? '0.1.1' : '0.1.0',
    dependencies: { a: `workspace:${range}` },
  });
});

test.each([
  ['Chart.yaml', 'name: w\nappVersion: &v "«»"\nversion: *v\n'],
  ['Chart.yaml', '---\n{ dependencies: [{ name: x, version: 1.2.0 }], name: w, "version": «» }\n'],
  ['Chart.yaml', '# Ours\n  name: w\n  version: !!str «»\n'],
  ['pubspec.yaml', 'name: w\nversion: # Raised by a tool.\n  «»\n'],
  ['galaxy.yml', 'name: w\nversion: >-\n  «»\n'],
  ['pyproject.toml', '["project"]\nname = "w"\n\'version\' = """\n«»"""\n[tool.x]\nseed = -9223372036854775808\n'],
  ['Cargo.toml', 'package = { name = "w", "version" = "«»" }\n[[x]]\n[x.y]\n[["x"]]\n[x.y]\nz = [\n["a"],\n]\n'],
])('%s is edited as %j', async (file, text) => {
  expect(await expectCut({ [file]: text })).toEqual([]);
});

test('a YAML version that is merged in is named', async () => {
  const text = 'base: &base\n  version: 1.2.0\nname: w\n<<: *base\n';
  expect(await expectCut({ 'Chart.yaml': text })).toEqual([expect.stringMatching(/^Chart.yaml: .*not found/)]);
});

describe('VersionPrefix', () => {
  const project = (body) => ({
    'W.csproj': `<Project>\r\n  <PropertyGroup>\r\n    ${body}\r\n  </PropertyGroup>\r\n</Project>\r\n`,
  });

  test('gets a suffix below it for a candidate', async () => {
    const repo = repository({ ...pending('', '1.2.0'), ...project('<VersionPrefix>1.2.0</VersionPrefix>') });
    await cut(repo, '1.3.0-rc.1');
    expect(repo.read('W.csproj')).toBe(
      project('<VersionPrefix>1.3.0</VersionPrefix>\r\n    <VersionSuffix>rc.1</VersionSuffix>')['W.csproj'],
    );
  });

  test('refuses a candidate where the build computes the suffix', async () => {
    const files = project('<VersionPrefix>1.2.0</VersionPrefix><VersionSuffix>$(Build)</VersionSuffix>');
    await expect(expectCut(files, { version: '1.3.0-rc.1' })).rejects.toThrow('only the numbers');
  });
});

test('the lock files of projects that take the package from a path follow, or are named', async () => {
  const pubspecLock = (version) =>
    `packages:\n  w:\n    description:\n      path: ".."\n    source: path\n    version: "${version}"\n  x:\n    source: hosted\n    version: "1.2.0"\n`;
  const repo = repository({
    ...pending('', '1.2.0'),
    'pubspec.yaml': 'name: w\nversion: 1.2.0\n',
    'example/pubspec.yaml': 'name: app\ndependencies:\n  w: { path: .. }\n',
    'example/pubspec.lock': pubspecLock('1.2.0'),
    'composer.json': '{"name": "acme/w", "version": "1.2.0"}',
    'demo/composer.json': '{"repositories": [{"type": "path", "url": ".."}]}',
    'demo/composer.lock': '{"packages": [{\n"name": "acme/w",\n"version": "1.2.0"\n}]}',
  });
  expect(await cut(repo, '1.3.0')).toEqual([
    expect.stringMatching(/^demo\/composer.lock.* acme\/w at 1.2.0.*before-commit/),
  ]);
  expect(repo.read('example/pubspec.lock')).toBe(pubspecLock('1.3.0'));
});

test("NuGet's lock file follows a project that is reached through another", async () => {
  const entries =
    '"w": {"type": "Project"}, "mid": {"type": "Project", "dependencies": {"W": "[«», )", "X": "[1.2.0, )"}}';
  await expectCut({
    'W.csproj': '<Project><PropertyGroup><Version>«»</Version></PropertyGroup></Project>',
    'All.sln': '"app\\App.csproj"',
    'app/App.csproj': '<Project></Project>',
    'app/packages.lock.json': `{"dependencies": {"net8.0": {${entries}}}}`,
  });
});

test.each([
  ['1.3.0-next.1', 1],
  ['1.3.0-M1', 0],
  ['1.3.0-rc.1', 0],
])('Maven and %s: %i warning', async (version, count) => {
  expect(await expectCut({ 'pom.xml': pom('w', '<version>«»</version>') }, { version })).toHaveLength(count);
});

describe('the inspection', () => {
  const workspace = (core, range) => ({
    'package.json': '{"private":true,"workspaces":["core","cli"]}',
    'core/package.json': `{"name":"core","version":"${core}"}`,
    'core/CHANGELOG.md': changelogOf('1.2.0'),
    'cli/package.json': `{"name":"cli","version":"0.1.0",\n"dependencies":{"core":"${range}"}}`,
    ...pending('cli/', '0.1.0'),
  });

  test('finds a requirement that a command broke', async () => {
    const script =
      "const fs = require('fs'), f = 'cli/package.json'; fs.writeFileSync(f, String(fs.readFileSync(f)).replace('^1', '^9'));";
    const repo = repository({
      ...workspace('1.2.0', '^1.2.0'),
      'x.cjs': script,
      'tidings.toml': 'before-commit = ["node x.cjs"]',
    });
    expect(await cut(repo, undefined, { all: true })).toEqual([
      expect.stringMatching(/^cli\/package.json:2 This requires core \^9/),
    ]);
  });

  test('finds one on a development version, and none on a published copy', async () => {
    expect(await cut(repository(workspace('1.3.0-dev', '1.3.0-dev')), undefined, { all: true })).toEqual([
      expect.stringContaining('development version'),
    ]);
    expect(await cut(repository(workspace('1.2.0', '^0.9.0')), undefined, { all: true })).toEqual([]);
  });

  test('stops a strict run whose version is below the last on this branch', async () => {
    const repo = repository(pending('', '2.0.0'));
    await expect(cut(repo, '1.9.1', { strict: true })).rejects.toThrow('1.9.1 is lower than 2.0.0');
  });
});
