// Follows an entry's imports, to learn what goes into dist/. esbuild only reads here, and writes nothing.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

function filesReachedFrom(entry, packages) {
  const options = { bundle: true, write: false, metafile: true, platform: 'node', format: 'esm', logLevel: 'error' };
  return buildSync({ ...options, packages, entryPoints: [entry] }).metafile.inputs;
}

/** What our own code imports from other packages, such as `yaml` and `semver/functions/inc.js`. */
export function importedPackages(entry) {
  const imports = Object.values(filesReachedFrom(entry, 'external')).flatMap((file) => file.imports);
  const names = imports.filter(({ external, path }) => external && !isBuiltin(path)).map(({ path }) => path);
  return [...new Set(names)].sort();
}

/** Our own files that more than `count` of the targets of `import()` need, directly or through other files. */
export function filesNeededByMoreThan(count, entry) {
  const files = filesReachedFrom(entry, 'external');
  const importsOf = (file, isDynamic) =>
    files[file].imports.flatMap(({ path, kind, external }) =>
      !external && (kind === 'dynamic-import') === isDynamic ? path : [],
    );
  const targets = new Set(Object.keys(files).flatMap((file) => importsOf(file, true)));
  const needs = [...targets].map((target) => {
    const needed = new Set([target]);
    for (const file of needed) for (const path of importsOf(file, false)) needed.add(path);
    return needed;
  });
  return Object.keys(files).filter((file) => needs.filter((needed) => needed.has(file)).length > count);
}

function noticeOf(folder) {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  return [name, license, ...texts].join('\n');
}

/** The name, licence and notice of every package that an entry leads to. ncc's own list misses most ES modules. */
export function licenceNotices(entry) {
  const files = Object.keys(filesReachedFrom(entry, 'bundle'));
  const folders = new Set(files.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return `${[...new Set([...folders].map(noticeOf))].sort().join('\n\n\n')}\n`;
}
