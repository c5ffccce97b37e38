import { describe, expect, test } from 'vitest';
import { explain, prepare } from '../../src/index.js';
import { project, repository } from '../support/project.js';
import { expectCut, mavenDependency, pending, pom } from './releasing.js';

const props = (body) =>
  `\ufeff<Project>\r\n<!-- é 😀 -->\r\n<PropertyGroup>\r\n${body}\r\n</PropertyGroup>\r\n</Project>`;
const dynamic = (table) => `[project]\nname = "my-widget"\ndynamic = ["version"]\n${table}`;
const gemspec = (version) =>
  `Gem::Specification.new do |s|\n  s.name = "widget"\n  s.required_ruby_version = "1.2.0"\n  s.version = ${version}\nend\n`;

describe('with no settings, the own version changes and nothing else', () => {
  test.each(
    Object.entries({
      npm: {
        'package.json': '{"engines": {"version": "1.2.0"}, "version": "«»"}',
        'npm-shrinkwrap.json':
          '{"version": "«»", "packages": {"": {"version": "«»"}, "node_modules/b": {"version": "1.2.0"}}}',
        'deno.jsonc': '{\n// "version": "1.2.0"\n"version": "«»",\n}',
        'jsr.json': '{"version": "«»"}',
      },
      Cargo: {
        'Cargo.toml': `# it's "1.2.0"\n[package]\ndescription = """\nversion = "1.2.0" \\"""""\nname = "a"\n"version" = '«»+zlib.1.2'\n`,
        'Cargo.lock':
          '[[package]]\nname = "a"\nversion = "1.0.0"\nsource = "registry"\n\n[[package]]\nname = "a"\nversion = "«»+zlib.1.2"\n\n[[package]]\nname = "b"\ndependencies = ["a 1.0.0", "a «»+zlib.1.2"]\n',
      },
      'PEP 621': {
        'pyproject.toml':
          '[project]\nname = "My.Widget"\nversion = "«1.3.0.dev0→1.3.0»"\n[tool.x]\nversion = "1.2.0"\n',
        'src/my_widget/__init__.py':
          '"""\n__version__ = "1.2.0"\n"""\n__version__: str = "«»"\n__version_info__ = (1, «2→3», 0)\n',
        'uv.lock': '[[package]]\nname = "my-widget"\nversion = "«1.3.0.dev0→1.3.0»"\nsource = { editable = "." }\n',
      },
      Poetry: { 'pyproject.toml': '[tool.poetry]\nname = "w"\nversion = "«»"\n' },
      hatch: { 'pyproject.toml': dynamic('[tool.hatch.version]\npath = "x/v.py"'), 'x/v.py': 'VERSION = "«»"\n' },
      flit: {
        'pyproject.toml': dynamic('[build-system]\nbuild-backend = "flit_core.buildapi"'),
        'my_widget.py': "__version__ = '«»'",
      },
      setuptools: {
        'pyproject.toml': dynamic('[tool.setuptools.dynamic]\nversion = { attr = "other.RELEASE" }'),
        'other/__init__.py': 'from ._version import RELEASE',
        'other/_version.py': 'RELEASE = "«»"',
      },
      'setup.cfg': { 'setup.cfg': '[bumpversion]\nversion = 1.2.0\n[metadata]\nname = w\nversion = «»\n' },
      'setup.py': {
        'setup.py': 'setup(\n  name="w",\n  # version="1.2.0",\n  version="«»",\n  install_requires=["b==1.2.0"])',
      },
      'a setup.py that reads the package': {
        'setup.py': 'setup(name="w", version=read_it())',
        'w/__init__.py': 'version = "«»"\nversion_info = (1, «2→3», 0, 0)',
      },
      'a gemspec': { 'widget.gemspec': gemspec('"«»"') },
      'version.rb': {
        'widget.gemspec': gemspec('Widget::VERSION'),
        'lib/widget/version.rb': 'module Widget\n  MIN_VERSION = "1.2.0"\n  VERSION = "«»".freeze\nend',
        'Gemfile.lock':
          'PATH\n  remote: .\n  specs:\n    widget («»)\n      b (= 1.2.0)\n\nGEM\n  specs:\n    b (1.2.0)\n      widget (>= 1.2.0)\n\nCHECKSUMS\n  widget («»)\n',
      },
      'Ruby constants': {
        'widget.gemspec': gemspec('Widget::STRING'),
        'lib/widget/version.rb': 'MAJOR = 1\nMINOR = 3\nTINY = 0\nPRE = «"dev"→nil»\n',
      },
      Maven: {
        'pom.xml': pom(
          'w',
          `${mavenDependency('b', '1.2.0')}<version>\n «1.3.0-SNAPSHOT→1.3.0» <!-- x --></version>`,
          '1.2.0',
        ),
      },
      'Maven properties': {
        'pom.xml': pom(
          'w',
          `<version>$\{revision}$\{changelist}</version><properties><revision>1.3.0</revision><changelist>«-SNAPSHOT→»</changelist></properties>`,
        ),
      },
      'gradle.properties': { 'gradle.properties': 'kotlinVersion=1.2.0\nversion = «1.3.0-SNAPSHOT→1.3.0»\n' },
      'build.gradle': {
        'build.gradle':
          "plugins {\n id 'x' version '1.2.0'\n}\ntool {\n version = '1.2.0'\n}\nallprojects {\n version '«»'\n}",
      },
      'build.gradle.kts': { 'build.gradle.kts': 'val ourVersion = "«»"\nversion = ourVersion\n' },
      csproj: {
        'w.csproj': props(
          '<Version>«»</Version><FileVersion>«».0</FileVersion><AssemblyVersion>1.0.0.0</AssemblyVersion>',
        ),
      },
      'a solution': {
        'w.slnx': '<Solution><Project Path="src/w/w.csproj"/></Solution>',
        'src/w/w.csproj':
          '<Project><ItemGroup><PackageReference Include="b"><Version>1.2.0</Version></PackageReference></ItemGroup></Project>',
        'src/Directory.Build.props': props('<VersionPrefix>1.3.0</VersionPrefix><VersionSuffix>«dev→»</VersionSuffix>'),
      },
      Dart: { 'pubspec.yaml': 'name: w\ndependencies:\n  b:\n    version: 1.2.0\nversion: «»+«9→10» # ours\n' },
      'a project in src': { 'src/w/w.csproj': props('<Version>«»</Version>') },
      'a gem with two copies': {
        'widget.gemspec': gemspec('File.read("VERSION")'),
        VERSION: '«»',
        'lib/widget/version.rb': 'VERSION = "«»"',
      },
      build_version: { 'pubspec.yaml': 'version: «»', 'lib/src/version.dart': "const packageVersion = '«»';" },
      Mix: { 'mix.exs': '@version "«»"\ndef project do\n[app: :w, version: @version, deps: [{:b, "1.2.0"}]]\nend' },
      Helm: { 'Chart.yaml': 'name: w\nappVersion: 1.2.0\nversion: "«»"\n' },
      R: { DESCRIPTION: 'Package: w\nVersion: «1.2.0.9000→1.3.0»\nImports: b (>= 1.2.0)\n' },
      Galaxy: { 'galaxy.yml': 'name: w\nversion: «»\n' },
      Composer: { 'composer.json': '{"version": "v«»"}' },
      Go: {
        'go.mod': 'module x.example/w\n',
        'internal/version/version.go': 'const APIVersion = "1.2.0"\nconst Version string = "v«»"\n',
      },
      VERSION: { VERSION: 'v«»\r\n' },
      'versions from git tags': {
        'package.json': '{"version": "0.0.0-development"}',
        'pyproject.toml': dynamic('[tool.setuptools_scm]'),
        'my_widget/_version.py': '__version__ = "1.2.0"',
        'w.csproj':
          '<Project><PropertyGroup><Version>1.0.0</Version></PropertyGroup><ItemGroup><PackageReference Include="MinVer"/></ItemGroup></Project>',
      },
    }),
  )('%s', async (_name, files) => {
    expect(await expectCut(files)).toEqual([]);
  });
});

test('each ecosystem spells a prerelease its own way, and knows it again', async () => {
  const spelt = { 'package.json': '1.3.0-beta.1', 'pyproject.toml': '1.3.0b1', 'widget.gemspec': '1.3.0.beta.1' };
  const files = (mark) => ({
    'package.json': `{"version": "${mark(spelt['package.json'])}"}`,
    'pyproject.toml': `[project]\nversion = "${mark(spelt['pyproject.toml'])}"`,
    'widget.gemspec': gemspec(`"${mark(spelt['widget.gemspec'])}"`),
  });
  await expectCut(
    files((own) => `«1.2.0→${own}»`),
    { version: '1.3.0-beta.1' },
  );
  expect(
    await expectCut(
      files((own) => `«${own}→1.3.0»`),
      { previous: '1.3.0-beta.1' },
    ),
  ).toEqual([]);
});

test.each([
  [{ 'Cargo.toml': '[package]\nversion = "1.2.0"' }, '1.3', 'Cargo.toml: Cargo cannot read the version 1.3.'],
  [{ 'package.json': '{"version": "1.2.0"}' }, '1.2.0.1', 'npm cannot read'],
  [{ 'pyproject.toml': '[project]\nversion = "1.2.0"' }, '1.3.0-next.1', 'Python cannot read'],
  [{ DESCRIPTION: 'Package: w\nVersion: 1.2.0' }, '1.3.0-rc.1', 'R cannot read'],
  [{ 'setup.py': 'setup(name="w")', 'w/__init__.py': 'VERSION = (1, 2, 0)' }, '1.3.0rc1', 'only the numbers'],
  [{ 'pom.xml': '<project>\n<version>1.2.0</project>' }, '1.3.0', 'pom.xml:2: This is not valid XML'],
])('%j refuses %s, and nothing changes', async (files, version, message) => {
  const repo = project({ ...pending('', '1.2.0'), ...files });
  const before = repo.snapshot();
  await expect(prepare({ cwd: repo.cwd, version })).rejects.toThrow(message);
  expect(repo.snapshot()).toEqual(before);
});

test.each([
  [{ VERSION: '2.0.0' }, {}, 'VERSION: It holds 2.0.0, which is higher than 1.3.0'],
  [{ VERSION: '2.0.0', 'tidings.toml': 'version-files = ["VERSION"]' }, {}, 'which is higher'],
  [{ VERSION: '2.0.0-beta.1' }, {}, 'which is higher'],
  [{ VERSION: '1.0.0-SNAPSHOT' }, {}, 'not the previous version'],
  [{ VERSION: '«2.0.0-SNAPSHOT→1.3.0»' }, {}, 'It held 2.0.0-SNAPSHOT'],
  [{ VERSION: '1.3.0-SNAPSHOT' }, { version: '1.1.1' }, 'which is higher'],
  [{ 'widget.gemspec': gemspec('compute') }, {}, 'widget.gemspec: Its version is computed'],
  [
    { 'go.mod': 'module x.example/w' },
    { version: '2.0.0' },
    'go.mod: Go cannot fetch v2.0.0 of the module x.example/w. Change its path to x.example/w/v2',
  ],
  [{ 'composer.json': '{"version": "«»"}', 'composer.lock': '{}' }, {}, 'Run "composer update --lock"'],
])('%j with %j is warned of', async (files, options, warning) => {
  // The inspection has a warning of its own for a backport, on the changelog.
  const warnings = (await expectCut(files, options)).filter((said) => !said.startsWith('CHANGELOG.md'));
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

test('a project of two numbers gets the third that its manifest has', async () => {
  await expectCut({ 'package.json': '{"version": "«».0"}' }, { previous: '1.2', version: '1.3' });
});

test.each([
  ['', ''],
  ['publish_to: none', '+8'],
])('after 1.2.0+7 in the changelog, a pubspec with %j gets the build %j', async (line, build) => {
  await expectCut({ 'pubspec.yaml': `version: «1.2.0+7→1.3.0${build}»\n${line}` }, { previous: '1.2.0+7' });
});

test('a lock file that git ignores follows, and stays out of the commit', async () => {
  const repo = repository({
    ...pending('', '1.2.0'),
    '.gitignore': 'Cargo.lock',
    'Cargo.toml': '[package]\nname = "a"\nversion = "1.2.0"',
    'Cargo.lock': '[[package]]\nname = "a"\nversion = "1.2.0"',
  });
  await prepare({ cwd: repo.cwd, tag: true });
  expect(repo.read('Cargo.lock')).toContain('1.3.0');
  expect(repo.git('ls-files', 'Cargo.*')).toBe('Cargo.toml');
});

describe('version-files', () => {
  const listing = (entry, file, text) => ({
    'tidings.toml': `version-files = [${entry}]`,
    [file]: text,
    VERSION: '1.2.0',
  });

  test.each([
    ['key = "appVersion"', 'Chart.yaml', 'version: 1.2.0\nappVersion: "v«»"\n'],
    ['key = "images.0.tag"', 'values.yml', 'a: &a 1\nb: *a\nimages:\n  - { tag: «1.0→1.3.0» }\n'],
    ['key = "info.version"', 'api.json', '{"version": "1.2.0", "info": {"version": "«»"}}'],
    ['key = "tool.x.current"', 'x.toml', '[tool]\nx.current = "«»"\n'],
    [
      'key = "project.properties.our.version"',
      'a.xml',
      '<project><properties><our.version>«»</our.version></properties></project>',
    ],
    ['key = "@version"', 'plugin.xml', '<?xml version="1.0"?><plugin version="«»"><b version="1.2.0"/></plugin>'],
    ['pattern = "widget@{version}"', 'README.md', 'Get widget@«». Or widget@v«1.1.0-rc.1→1.3.0», not b@1.2.0.\n'],
    ['pattern = "/v{version}/w-{version}"', 'get.sh', 'get /v«»/w-«»-linux.tgz\n'],
  ])('with %s edits %s', async (extra, file, text) => {
    expect(await expectCut(listing(`{ path = "${file}", ${extra} }`, file, text))).toEqual([]);
  });

  test.each([
    '# Since 1.2.0\n__version__ = "«1.3.0.dev0→1.3.0»"\n',
    '# Since 1.2.0\nconst VERSION = "«»";\n',
    'build: «»+«7→8»\n',
  ])('finds the version in %j', async (text) => {
    expect(await expectCut(listing('"a.txt"', 'a.txt', text))).toEqual([]);
  });

  test.each([
    ['{ path = "a.json", key = "b" }', 'a.json', '{}', 'no text under the key "b"'],
    ['{ path = "a.md", pattern = "w@{version}" }', 'a.md', 'w@latest', 'Nothing here matches'],
    ['"pom.xml"', 'pom.xml', pom('w', '', '1.2.0'), 'No version was found here'],
  ])('refuses %s where it finds nothing', async (entry, file, text, message) => {
    await expect(expectCut(listing(entry, file, text))).rejects.toThrow(message);
  });

  test('edits the manifest that it lists, and no copy of the version', async () => {
    const files = listing('"pyproject.toml"', 'pyproject.toml', '[project]\nname = "w"\nversion = "«»"');
    await expectCut({ ...files, 'w/__init__.py': '__version__ = "1.2.0"' });
  });

  test('turns the detection off when empty', async () => {
    expect(await expectCut(listing('', 'package.json', '{"version": "1.2.0"}'))).toEqual([]);
  });
});

test('explain lists the files that were found', async () => {
  const { cwd } = project({
    ...pending('', '1.2.0'),
    'pyproject.toml': dynamic('[tool.hatch.version]\npath = "v.py"'),
    'v.py': '__version__ = "1.2.0"',
    'Cargo.toml': '[workspace]\nmembers = ["a"]',
    'a/Cargo.toml': '[package]\nversion = "1.2.0"',
  });
  expect((await explain({ cwd })).packages[0].versionFiles).toEqual(['v.py', 'a/Cargo.toml']);
});
