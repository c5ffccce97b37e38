import fc from 'fast-check';
import semver from 'semver';
import { describe, expect, test } from 'vitest';
import { admits, followedRange } from '../../src/manifests/ranges.js';
import { changelogOf } from '../support/samples.js';
import { expectCut, mavenDependency, pom } from './releasing.js';

const NPM = { bare: 'exact', hidesPrereleases: true };

describe('a range', () => {
  test.each([
    ['^1.2.0', '1.3.0', '^1.3.0'],
    ['^1.0.0', '1.3.0', '^1.0.0'],
    ['^1.0.0', '2.0.0', '^2.0.0'],
    ['~1.2', '1.3.1', '~1.3'],
    ['^1', '2.0.0-rc.1', '^2.0.0-rc.1'],
    ['1.x', '2.1.0', '2.x'],
    ['1.x', '2.0.0-rc.1', '^2.0.0-rc.1'],
    ['*', '2.0.0', '*'],
    ['>=1.2.0 <2.0.0', '2.1.0', '>=2.1.0 <3.0.0'],
    ['>=1.2,<1.3', '1.3.0', '>=1.3,<1.4'],
    ['1.0.0 - 1.2.0', '1.3.0', '1.3.0 - 1.3.0'],
    ['^0.9.0 || ^1.0.0', '2.0.0', '^0.9.0 || ^1.0.0 || ^2.0.0'],
    ['~> 1.2", ">= 1.2.0', '2.0.1', '~> 2.0", ">= 2.0.1'],
    ['==1.2.*', '1.3.0', '==1.3.*'],
    ['~=1.2.0', '1.3.0rc1', '~=1.3.0rc1'],
  ])('%s follows 1.2.0 to %s as %s', (range, version, expected) => {
    expect(followedRange(range, '1.2.0', version, NPM)).toBe(expected);
  });

  test("agrees with npm's own reading, before and after it follows", () => {
    const numbers = fc.array(fc.nat(2), { minLength: 3, maxLength: 3 });
    const version = fc
      .tuple(numbers, fc.constantFrom('', '', '-rc.1', '-rc.2'))
      .map(([own, pre]) => own.join('.') + pre);
    const partial = fc
      .tuple(numbers, fc.nat(1), fc.constantFrom('', '.x'))
      .map(([own, n, x]) => own.slice(0, n + 1).join('.') + x);
    const clause = fc
      .tuple(fc.constantFrom('', '^', '~', '>=', '>', '<', '<=', '='), fc.oneof(version, partial))
      .map((own) => own.join(''));
    const range = fc
      .tuple(fc.array(clause, { minLength: 1, maxLength: 2 }), fc.constantFrom(' ', ' || '))
      .map(([own, gap]) => own.join(gap));
    const holds = (text, from, to) => {
      // npm reduces a range that admits everything to `*`, and so forgets the prereleases that it names.
      if (semver.validRange(text) === '*') return;
      expect(admits(text, to, NPM)).toBe(semver.satisfies(to, text));
      if (semver.satisfies(from, text) && semver.gt(to, from))
        expect(semver.satisfies(to, followedRange(text, from, to, NPM))).toBe(true);
    };
    fc.assert(fc.property(range, version, version, holds), { seed: 13, numRuns: 3000 });
  });
});

describe('when one member is released, what requires it follows', () => {
  const [a, b] = ['{"name": "a", "version": "«»"}', (body) => `{"name": "b", "version": "1.2.0", ${body}}`];
  const npm = (body) => ({
    'package.json': '{"workspaces": ["a", "b"]}',
    'a/package.json': a,
    'b/package.json': b(body),
  });
  const lists = '"devDependencies": {"a": "«»"}, "peerDependencies": {"a": "^0.9.0 || ^1.0.0«→ || ^2.0.0»"}';

  test.each(
    Object.entries({
      npm: {
        ...npm(lists),
        'package-lock.json': `{"packages": {"a": {"version": "«»"}, "b": {${lists}}, "node_modules/a": {"link": true}}}`,
      },
      Bun: { ...npm(lists), 'bun.lock': `{"workspaces": {"a": {"version": "«»",}, "b": {${lists}},}}` },
      pnpm: {
        ...npm('"dependencies": {"a": "workspace:~«»", "alias": "workspace:a@^"}'),
        'pnpm-lock.yaml':
          'importers:\n  b:\n    dependencies:\n      a:\n        specifier: workspace:~«»\n        version: link:../a\n\npackages:\n  c@1.2.0: {}\n',
      },
      Yarn: {
        ...npm('"devDependencies": {"a": "^«»"}'),
        'yarn.lock':
          '"a@npm:^«», a@workspace:a":\n  resolution: "a@workspace:a"\n\n"b@workspace:b":\n  resolution: "b@workspace:b"\n  dependencies:\n    a: "npm:^«»"\n',
      },
      'but not an older published copy': npm('"dependencies": {"a": "^0.9.0"}'),
      'nor one that the lock file takes from the registry': {
        ...npm('"dependencies": {"a": "^1.2.0"}'),
        'pnpm-lock.yaml':
          'importers:\n  b:\n    dependencies:\n      a:\n        specifier: ^1.2.0\n        version: 1.2.0\n',
      },
      Deno: {
        'deno.json': '{"workspace": ["a", "b"]}',
        'a/deno.json': '{"name": "@x/a", "version": "«»"}',
        'b/deno.json': '{"imports": {"a": "jsr:@x/a@^«»"}}',
        'deno.lock': '{"workspace": {"members": {"b": {"dependencies": ["jsr:@x/a@«^1.2.0→2»"]}}}}',
      },
      Cargo: {
        'Cargo.toml':
          '[workspace]\nmembers = ["a", "b"]\n[workspace.dependencies]\na = { path = "a", version = "=«»" }\n',
        'a/Cargo.toml': '[package]\nname = "a"\nversion = "«»"\n',
        'b/Cargo.toml':
          '[dependencies]\na.workspace = true\nold = { package = "a", version = "1.2.0" }\n[target."cfg(unix)".dev-dependencies.x]\npackage = "a"\npath = "../a"\nversion = "«1→2»"\n',
        'fuzz/Cargo.toml': '[dependencies]\na.path = "../a"\n',
        'fuzz/Cargo.lock': '[[package]]\nname = "a"\nversion = "«»"\n',
      },
      uv: {
        'pyproject.toml': '[tool.uv.workspace]\nmembers = ["a", "b"]\n',
        'a/pyproject.toml': '[project]\nname = "a"\nversion = "«»"\noptional-dependencies.all = ["a[x]==«»"]\n',
        'b/pyproject.toml': `[project]\ndependencies = ["A[x] >=«1.2→2.0»,<«2→3» ; python_version > '1.2'", "ab==1.2.0"]\n`,
      },
      Bundler: {
        'tidings.toml': '[[packages]]\nname = "a"\npath = "a"\n[[packages]]\nname = "b"\npath = "b"',
        'a/a.gemspec': 's.version = "«»"',
        'b/b.gemspec': 's.version = "0.1.0"\ns.add_dependency "a", "~> «1.2→2.0»"',
        'b/Gemfile.lock': 'PATH\n  specs:\n    a («»)\n\nPATH\n  specs:\n    b (0.1.0)\n      a (~> «1.2→2.0»)\n',
      },
      Maven: {
        'pom.xml': pom('all', '<version>7</version><modules><module>a</module><module>b</module></modules>'),
        'a/pom.xml': pom('a', '<version>«»</version>', '7'),
        'b/pom.xml': pom(
          'b',
          `<properties><a.version>«»</a.version></properties>${mavenDependency('a', `$\{a.version}`)}`,
          '7',
        ),
      },
      Dart: {
        'pubspec.yaml': 'name: all\nworkspace: [a, b]\n',
        'a/pubspec.yaml': 'name: a\nversion: «»\n',
        'b/pubspec.yaml': 'name: b\ndependencies:\n  a: ">=«» <«2→3».0.0"\n',
      },
      'Helm, with no workspace': {
        'a/Chart.yaml': 'name: a\nversion: «»\n',
        'b/Chart.yaml': 'name: b\ndependencies:\n  - name: a\n    version: ~«»\n    repository: file://../a\n',
        'b/CHANGELOG.md': changelogOf('0.1.0'),
      },
      Mix: {
        'mix.exs': 'def project, do: [apps_path: "."]',
        'a/mix.exs': 'def project, do: [app: :a, version: "«»"]',
        'b/mix.exs': 'def deps, do: [{:a, "~> «1.2→2.0»", in_umbrella: true}]',
      },
    }),
  )('%s', async (_name, files) => {
    await expectCut(files, { folder: 'a/', package: 'a', version: '2.0.0' });
  });

  test('a sibling that cannot be read is named', async () => {
    const warnings = await expectCut({ ...npm(''), 'b/package.json': '{' }, { folder: 'a/', package: 'a' });
    expect(warnings).toContainEqual(expect.stringContaining('b/package.json: It cannot be read'));
  });

  test('the lock file too, where the manifests are done already', async () => {
    const files = {
      ...npm('"dependencies": {"a": "^2.0.0"}'),
      'a/package.json': '{"name": "a", "version": "2.0.0"}',
      'package-lock.json': '{"packages": {"a": {"version": "«»"}, "b": {"dependencies": {"a": "^«»"}}}}',
    };
    await expectCut(files, { folder: 'a/', package: 'a', version: '2.0.0' });
  });
});

describe("when a workspace's root is released", () => {
  test.each(
    Object.entries({
      'members at its version move, unless they have a changelog': {
        'package.json': '{"workspaces": ["p/*"]}',
        'p/a/package.json': '{"name": "a", "version": "«»"}',
        'p/b/package.json': '{"name": "b", "version": "1.2.0", "dependencies": {"a": "«»"}}',
        'p/b/CHANGELOG.md': changelogOf('1.2.0'),
        'p/c/package.json': '{"name": "c", "version": "0.1.0"}',
      },
      "lerna's members catch up": {
        'lerna.json': '{"version": "«»"}',
        'packages/a/package.json': '{"version": "«1.0.3→1.3.0»"}',
      },
      "Maven's modules name the new parent": {
        'pom.xml': pom('all', '<version>«»</version><modules><module>a</module></modules>'),
        'a/pom.xml': pom('a', mavenDependency('other', '1.2.0'), '«»'),
      },
    }),
  )('%s', async (_name, files) => {
    await expectCut(files);
  });
});
