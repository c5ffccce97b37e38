import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import * as source from '../src/index.js';
import { ROOT, runNode } from './support/process.js';
import { IS_WINDOWS, lines, project, repository } from './support/project.js';
import { CHANGELOG } from './support/samples.js';

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

function npm({ cwd }, ...args) {
  const quiet = ['--offline', '--no-audit', '--no-fund', '--no-update-notifier', '--loglevel=error'];
  return execFileSync('npm', [...quiet, ...args], { cwd, encoding: 'utf8' }).trim();
}

const SOURCES = {
  'npm pack': () => {
    const { cwd } = project();
    return join(cwd, npm({ cwd: ROOT }, 'pack', '--pack-destination', cwd));
  },
  'a git URL': () => {
    const copy = repository();
    for (const name of ['package.json', 'package-lock.json', '.gitignore', '.gitattributes', 'dist']) {
      cpSync(join(ROOT, name), copy.path(name), { recursive: true });
    }
    copy.commit();
    return `git+${pathToFileURL(copy.cwd)}`;
  },
};

// On Windows npm is a batch file, which takes a shell to start.
describe.skipIf(IS_WINDOWS).each(Object.entries(SOURCES))('installed from %s', (_name, address) => {
  test('the CLI runs, and the library works with its types', async () => {
    const compilerOptions = { module: 'nodenext', target: 'es2022', lib: ['es2022', 'dom'], strict: true, types: [] };
    const user = project({
      'package.json': '{"type": "module"}',
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'CHANGELOG.md': CHANGELOG,
      'main.ts': lines(
        "import { feed, lint, parseChangelog, preview, renderHtml } from 'tidings';",
        "const { releases } = parseChangelog('## 1.0.0\\n*a*');",
        '// @ts-expect-error',
        'const count: number = releases[0].version;',
        'console.log(count, renderHtml(releases[0].notes), (await lint()).result, (await feed()).result, (await preview()).version);',
      ),
    });
    npm(user, 'install', address());
    expect(npm(user, 'exec', '--', 'tidings', '--version')).toBe(`tidings ${version}`);
    expect(await runNode([join(ROOT, 'node_modules/typescript/bin/tsc')], user)).toMatchObject({ code: 0, stdout: '' });
    expect(await runNode(['main.js'], user)).toMatchObject({ stdout: '1.0.0 <p><em>a</em></p> passed created null\n' });
  });
});

test('dist/ has licence notices and no path of the machine that built it', () => {
  const folder = join(ROOT, 'dist');
  expect(readFileSync(join(folder, 'core/licenses.txt'), 'utf8')).toMatch(/^remark-parse\nMIT$/m);
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'))) {
    expect(readFileSync(join(folder, file), 'utf8').includes(ROOT), file).toBe(false);
  }
});

test("the bundled library has the source's exports, and waits for nothing as it loads", async () => {
  const entry = pathToFileURL(join(ROOT, 'dist/library/index.js'));
  const user = project({
    'main.mjs': lines(
      `import * as library from '${entry}';`,
      "const texts = [library.renderGitHub, library.renderHtml, library.renderText].map((render) => render('*a*'));",
      'const refused = await library.notes().catch((error) => error instanceof library.TidingsError);',
      'console.log(JSON.stringify([Object.keys(library), texts, refused]));',
    ),
  });
  const { stdout } = await runNode(['main.mjs'], user);
  expect(JSON.parse(stdout)).toEqual([Object.keys(source).sort(), ['*a*', '<p><em>a</em></p>', 'a'], true]);
  // With `await` at its top, newer versions of Node could not `require` it.
  expect(readFileSync(entry, 'utf8')).not.toMatch(/\bawait\b/);
});

test('the packages that share one bundled undici ask for the same one', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter((path) => /^node_modules\/@actions\/.*\/undici$/.test(path))).toEqual([]);
});
