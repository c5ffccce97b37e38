import { describe, expect, test } from 'vitest';
import { explain, lint } from '../../src/index.js';
import { project, repository } from '../support/project.js';

const log = (...versions) => versions.map((version) => `## ${version}\n\n- A change.\n`).join('\n');
const crate = (folder, name, ...versions) => ({
  [`${folder}/Cargo.toml`]: `[package]\nname = "${name}"\nversion = "${versions[0]}"\n`,
  [`${folder}/CHANGELOG.md`]: log(...versions),
});
const ROOT_LOG = { 'CHANGELOG.md': log('1.0.0') };
const fileOf = async (files, tag) => (await explain({ cwd: project(files).cwd, tag })).file;

describe('a tag with a name', () => {
  test.each([
    ['nib.gemspec', 'Gem::Specification.new do |s|\n  s.name = "nib"\nend\n'],
    ['pom.xml', '<project><groupId>g</groupId><artifactId>nib</artifactId></project>'],
    ['pubspec.yaml', 'name: nib\n'],
    ['Chart.yaml', 'apiVersion: v2\nname: nib\nversion: 1.0.0\n'],
    ['composer.json', '{ "name": "acme/nib" }'],
    ['Nib.csproj', '<Project Sdk="Microsoft.NET.Sdk"></Project>'],
    ['setup.cfg', '[metadata]\nname = nib\n'],
    ['go.mod', 'module example.com/acme/nib\n'],
  ])('finds the folder whose %s has it', async (name, text) => {
    const files = { ...ROOT_LOG, [`a/b/c/d/${name}`]: text, 'a/b/c/d/CHANGELOG.md': log('1.0.0') };
    expect(await fileOf(files, 'nib-v1.0.0')).toBe('a/b/c/d/CHANGELOG.md');
  });

  test.each([
    ['release-please-config.json', '{ "packages": { "x": { "component": "nib", "changelog-path": "LOG.md" } } }'],
    ['knope.toml', '[packages.nib]\nchangelog = "x/LOG.md"\n'],
  ])('finds the package that %s lists', async (name, text) => {
    expect(await fileOf({ ...ROOT_LOG, [name]: text, 'x/LOG.md': log('1.0.0') }, 'nib/v1.0.0')).toBe('x/LOG.md');
  });

  test('may leave out a prefix that the packages share, unless a package has the short name', async () => {
    const files = { ...crate('a', 'quill-ink', '1.0.0'), ...crate('b', 'quill-nib', '1.0.0') };
    expect(await fileOf(files, 'nib-v1.0.0')).toBe('b/CHANGELOG.md');
    expect(await fileOf({ ...files, ...crate('c', 'nib', '1.0.0') }, 'nib-v1.0.0')).toBe('c/CHANGELOG.md');
  });

  test('may spell out a path', async () => {
    const files = { 'tests/kit/CHANGELOG.md': log('1.0.0'), 'tools/kit/CHANGELOG.md': log('1.0.0') };
    expect(await fileOf(files, 'tests/kit/v1.0.0')).toBe('tests/kit/CHANGELOG.md');
    expect(await fileOf(files, 'tools-kit-v1.0.0')).toBe('tools/kit/CHANGELOG.md');
  });

  test('that fits two packages is decided by the version, or else refused', async () => {
    const files = { ...crate('old', 'nib', '1.0.0'), ...crate('new', 'nib', '2.0.0', '1.0.0') };
    expect(await fileOf(files, 'nib-v2.0.0')).toBe('new/CHANGELOG.md');
    await expect(fileOf(files, 'nib-v1.0.0')).rejects.toThrow('could be new and old');
  });

  test("never gets the root's notes when a package has the name, and does when none has", async () => {
    const files = { ...ROOT_LOG, 'tools/x/package.json': '{ "name": "nib" }' };
    await expect(fileOf(files, 'nib-v1.0.0')).rejects.toThrow('tools/x/');
    expect(await fileOf(files, 'stable-1.0.0')).toBe('CHANGELOG.md');
  });

  test('finds the file that is named after the package', async () => {
    const files = {
      'package.json': '{ "name": "quill" }',
      'docs/history/quill.md': log('1.0.0'),
      'docs/history/nib.md': log('1.0.0'),
      'CHANGELOG-ink.md': log('1.0.0'),
    };
    expect(await fileOf(files, 'v1.0.0')).toBe('docs/history/quill.md');
    expect(await fileOf(files, 'nib@1.0.0')).toBe('docs/history/nib.md');
    expect(await fileOf(files, 'ink@1.0.0')).toBe('CHANGELOG-ink.md');
  });
});

describe('a tag with no name', () => {
  const files = { ...crate('a', 'ink', '2.0.0', '1.0.0', '0.5.0'), ...crate('b', 'nib', '1.0.0', '0.5.0') };

  test('goes to the only member that has the version, or is at it', async () => {
    expect(await fileOf(files, 'v2.0.0')).toBe('a/CHANGELOG.md');
    expect(await fileOf(files, 'v1.0.0')).toBe('b/CHANGELOG.md');
  });

  test('is refused where several have it', async () => {
    await expect(fileOf(files, 'v0.5.0')).rejects.toThrow('several packages: a, b');
  });

  test('is not for a member that has its own tag for the version', async () => {
    const repo = repository(files);
    repo.git('tag', 'nib-v1.0.0');
    expect((await explain({ cwd: repo.cwd, tag: 'v1.0.0' })).package).toBe('ink');
  });

  test('stays with a root that has a changelog, or is published at that version', async () => {
    await expect(fileOf({ ...files, ...ROOT_LOG }, 'v2.0.0')).rejects.toThrow('no section');
    await expect(
      fileOf({ ...files, 'package.json': '{ "name": "quill", "version": "2.0.0" }' }, 'v2.0.0'),
    ).rejects.toThrow('Only the packages');
  });
});

describe('the members', () => {
  test("leave out other people's code, examples and the docs", async () => {
    const { cwd } = project({
      ...ROOT_LOG,
      ...crate('libs/nib', 'nib', '1.0.0'),
      ...crate('third_party/zip', 'zip', '1.0.0'),
      ...crate('examples/demo', 'demo', '1.0.0'),
      'docs/changelog.md': log('1.0.0'),
    });
    const roles = (await explain({ cwd })).packages.map(({ path, role }) => `${path} ${role}`);
    expect(roles.slice(1)).toEqual(['libs/nib copied', 'examples/demo sample']);
  });

  test("have their own settings, under the root's entry for them", async () => {
    const { cwd } = project({
      'tidings.toml': '[[packages]]\nname = "nib"\npath = "nib"\ntag = "n{version}"\n',
      'nib/tidings.toml': 'changelog = "LOG.md"\ntag = "x{version}"\n',
      'nib/LOG.md': log('1.0.0'),
    });
    expect((await explain({ cwd, package: 'nib' })).packages).toMatchObject([
      { changelog: 'nib/LOG.md', tag: 'n{version}' },
    ]);
  });

  test('are tagged as Go and their release tool expect', async () => {
    const { cwd } = project({
      'release-please-config.json': '{ "packages": { "web": { "package-name": "@acme/site" } } }',
      'web/CHANGELOG.md': log('1.0.0'),
      'sdk/go/go.mod': 'module example.com/acme/sdk/go\n',
      'sdk/go/CHANGELOG.md': log('1.0.0'),
    });
    expect((await explain({ cwd })).packages.slice(1).map(({ tag }) => tag)).toEqual([
      'site-v{version}',
      'sdk/go/v{version}',
    ]);
  });

  test('are all linted where the root has no changelog, or when asked', async () => {
    const files = { ...crate('a', 'ink', '1.0.0', '1.0.0'), ...crate('b', 'nib', '1.0.0') };
    const failed = { result: 'failed', findings: [{ file: 'a/CHANGELOG.md', line: 5 }] };
    expect(await lint({ cwd: project(files).cwd })).toMatchObject(failed);
    const { cwd } = project({ ...files, ...ROOT_LOG, 'Cargo.toml': '[workspace]\nmembers = ["a", "b"]\n' });
    expect(await lint({ cwd })).toMatchObject({ result: 'passed', files: ['CHANGELOG.md'] });
    expect(await lint({ cwd, all: true })).toMatchObject(failed);
  });
});
