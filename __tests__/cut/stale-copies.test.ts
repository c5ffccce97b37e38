import { expect, test } from 'vitest';
import { prepare } from '../../src/index.js';
import { repository } from '../support/project.js';
import { FIX } from './preparing.js';
import { changelogAt, fragment, npmWorkspace } from './workspaces.js';

const WIDGET = { 'CHANGELOG.md': changelogAt('1.2.0'), ...FIX, 'package.json': '{"name":"widget","version":"1.2.0"}' };

async function warningsOf(files, options = {}) {
  const warnings = [];
  const report = { info() {}, warn: (message, place) => warnings.push(`${place?.file}:${place?.line} ${message}`) };
  await prepare({ cwd: repository(files).cwd, report, ...options });
  return warnings;
}

test('one warning names the files that still hold the previous version', async () => {
  const copies = {
    '.bumpversion.cfg': '[bumpversion]\r\ncurrent_version = 1.2.0\r\n',
    'extension/manifest.json': '{\n  "version": "1.2.0"\n}\n',
    'src/Version.cs': 'class V {\n  public const string Current = "1.2.0";\n}\n',
    'src/about.ts': "export const VERSION: string = 'v1.2.0';\n",
    'src/engine.js': "class Engine {\n  constructor() {\n    this.version = '1.2.0';\n  }\n}\n",
  };
  expect(await warningsOf({ ...WIDGET, ...copies })).toEqual([
    expect.stringContaining(
      '.bumpversion.cfg:2 The previous version, 1.2.0, is still here, as in extension/manifest.json:2, src/Version.cs:2, src/about.ts:1, src/engine.js:3.',
    ),
  ]);
});

test.each([
  ['python/pyproject.toml', '[project]\nname = "widget"\nversion = "1.2.0"\n', 3],
  ['charts/widget/Chart.yaml', 'name: widget\nversion: 1.2.0\n', 2],
  ['native/CMakeLists.txt', 'project(widget\n  VERSION 1.2.0 LANGUAGES C)\n', 2],
  ['app/build.gradle', 'android {\n  versionName "1.2.0"\n}\n', 2],
  ['gen.properties', 'app_version\t= 1.2.0  # Shown in the footer.\n', 1],
  ['Makefile', 'VERSION ?= 1.2.0\n', 1],
])('%s is named', async (file, text, line) => {
  expect(await warningsOf({ ...WIDGET, [file]: text })).toEqual([
    expect.stringContaining(`${file}:${line} The previous`),
  ]);
});

test("other people's versions, old ones that are meant, and updated files get no warning", async () => {
  const others = {
    'src/limits.ts': "const MIN_VERSION = '1.2.0';\nconst version = '1.2.0.1';\n// version = '1.2.0'\n",
    'src/about.test.ts': "const version = '1.2.0';\n",
    'tests/about.py': '__version__ = "1.2.0"\n',
    'tools/other/package.json': '{"name":"other","version":"1.2.0"}',
    'tools/other/CHANGELOG.md': changelogAt('1.2.0'),
    'site/package.json': '{"name":"site","version":"1.2.0","private":true}',
    'tools/other/about.js': "const version = '1.2.0';\n",
    'tools.yml': 'linter:\n  version: 1.2.0\n',
    'tools.toml': '[linter]\nversion = "1.2.0"\n',
    'README.md': 'version = "1.2.0"\n',
    'version.go': 'package widget\n\nconst Version = "1.2.0"\n',
    'go.mod': 'module example.com/widget\n',
  };
  expect(await warningsOf({ ...WIDGET, ...others })).toEqual([]);
});

test('the warning stays where version-files is set', async () => {
  const files = { 'about.js': 'const VERSION = "1.2.0"', 'tidings.toml': 'version-files = ["package.json"]' };
  expect(await warningsOf({ ...WIDGET, ...files })).toEqual([
    expect.stringContaining('add "about.js" to version-files'),
  ]);
});

test('there is no warning where a command updates the copy', async () => {
  const settings = 'before-commit = ["node stamp.cjs"]';
  const stamp =
    "require('fs').writeFileSync('about.js', 'const VERSION = ' + JSON.stringify(process.env.TIDINGS_VERSION));";
  const files = { 'about.js': 'const VERSION = "1.2.0"', 'stamp.cjs': stamp, 'tidings.toml': settings };
  expect(await warningsOf({ ...WIDGET, ...files })).toEqual([]);
});

test('in a workspace only the released packages are searched', async () => {
  const copy = "export const version = '1.2.0';\n";
  const files = { 'packages/a/about.js': copy, 'packages/b/about.js': copy, ...fragment('a', 'fixed', 'Mended.') };
  expect(await warningsOf({ ...npmWorkspace({ a: {}, b: {} }), ...files })).toEqual([
    expect.stringContaining('packages/a/about.js:1 The previous version, 1.2.0, is still here. '),
  ]);
});
