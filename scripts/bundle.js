// Builds dist/. With --check, it writes nothing there, and fails if dist/ is not what the source gives.
//
//   dist/core/                   Tidings' own code, from one call of ncc, with a chunk for each `import()`
//   dist/core/packages/          each dependency, from one call of ncc each. Node reads it when its importer runs
//   dist/{action,cli,library}/   the entry points, which only lead into core/
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ncc from '@vercel/ncc';
import { declarations } from './declarations.js';
import { filesNeededByMoreThan, importedPackages, licenceNotices } from './dependencies.js';
import { checkDist, writeDist } from './dist.js';
import { coreEntry, entryPoints } from './entry-points.js';
import { settingsJsonSchema } from './settings-schema.js';

const COMPILED = '.build/js';

function compile() {
  const tsc = (...flags) =>
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags], { stdio: 'inherit' });
  rmSync(COMPILED, { recursive: true, force: true });
  // The types keep their comments, which editors show. In the code they would only add to the download.
  tsc('--emitDeclarationOnly');
  tsc('--declaration', 'false', '--removeComments', '--noCheck');
}

/** One call of ncc. It gives the files as [path in dist/, text]. What `externals` names is left to `require`. */
async function bundle(entry, folder, filename, externals) {
  // CommonJS, since `require` loads on demand and is synchronous. ncc keeps the functions' names when it minifies.
  // The target concerns only ncc's own wrappers: V8 scans a `function` once, and an arrow function twice.
  const options = { filename, externals, esm: false, minify: true, target: 'es5', cache: false, quiet: true };
  const { code, assets } = await ncc(entry, options);
  const files = Object.entries({ ...assets, [filename]: { source: code } });
  return files.map(([file, { source }]) => [`${folder}/${file}`, source]);
}

/** `semver/functions/inc.js` is bundled as `semver-functions-inc.js`. */
function fileOf(name) {
  return `${name.replace(/^@|\.m?js$/g, '').replaceAll('/', '-')}.js`;
}

/**
 * `@actions/core` imports a whole HTTP client for OIDC tokens, which Tidings never asks for. ncc leaves out a package's
 * unused modules only if its package.json allows that, so it is given a copy that does. The code is not changed.
 */
function allowLeavingOutUnusedModules(name) {
  const copy = join(COMPILED, 'node_modules', name);
  cpSync(join('node_modules', name), copy, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, sideEffects: false }));
}

/**
 * ncc copies a small module into each chunk that needs it, unless the entry's own file has it. So the entry names
 * those that many chunks need, in a function that nothing calls. That takes about half a megabyte off the download.
 */
function keepCommonCodeInEntry(entry) {
  const paths = filesNeededByMoreThan(15, entry).map((file) => `require('./${posix.relative(COMPILED, file)}')`);
  appendFileSync(entry, `\nexports.commonCode = () => [${paths.join(', ')}];\n`);
}

function bundleCore(entry, packages) {
  // Under "type": "module", a default import would be all that the package's file exports, and not its default.
  writeFileSync(join(COMPILED, 'package.json'), '{}');
  const externals = Object.fromEntries(packages.map((name) => [name, `./packages/${fileOf(name)}`]));
  return bundle(entry, 'core', 'index.js', externals);
}

function bundlePackage(name) {
  // `@actions/github` imports undici too, and one copy serves both. A test checks that the lock file has only one.
  return bundle(fileURLToPath(import.meta.resolve(name)), 'core/packages', fileOf(name), { undici: './undici.js' });
}

compile();
const entry = resolve(COMPILED, 'core.cjs');
writeFileSync(entry, coreEntry(COMPILED));
keepCommonCodeInEntry(entry);
// `@actions/core` stays in the core, where ncc can see which of its parts are used.
allowLeavingOutUnusedModules('@actions/core');
const packages = importedPackages(entry).filter((name) => name !== '@actions/core');

const files = [
  ...entryPoints(COMPILED),
  ...declarations(COMPILED),
  ['tidings.schema.json', await settingsJsonSchema(COMPILED)],
  ['core/licenses.txt', licenceNotices(entry)],
  ...(await bundleCore(entry, packages)),
];
for (const name of packages) files.push(...(await bundlePackage(name)));

if (process.argv.includes('--check')) checkDist(new Map(files));
else writeDist(new Map(files));
