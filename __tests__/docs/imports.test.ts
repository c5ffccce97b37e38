import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { codeIn, rowsUnder } from '../support/docs.js';
import { ROOT } from '../support/process.js';

const sources = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replaceAll('\\', '/'));

/** Static, dynamic and type imports alike. */
const imports = new Map(
  sources.map((file) => {
    const found = readFileSync(join(ROOT, 'src', file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)\.js'/g);
    return [file, Array.from(found, ([, path]) => posix.join(posix.dirname(file), `${path}.ts`))];
  }),
);

test('imports follow the layers of the architecture page', () => {
  const layers = rowsUnder('docs/architecture.md', 'Architecture').map(([cell]) => codeIn(cell));
  const layerOf = (file) => layers.findIndex((names) => names.some((name) => file.startsWith(name)));
  const isForAll = (file) => layerOf(file) === layers.length - 1;
  const topOf = (file) => file.split('/')[0];
  const upward = [...imports].flatMap(([file, targets]) =>
    targets
      .filter((target) => topOf(target) !== topOf(file) && layerOf(target) <= layerOf(file) && !isForAll(target))
      .map((target) => `${file} imports ${target}`),
  );
  expect(sources.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(upward).toEqual([]);
});

test('no file leads back to itself', () => {
  const [circles, done] = [[], new Set()];
  const walk = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (done.has(file)) return;
    done.add(file);
    for (const target of imports.get(file) ?? []) walk(target, [...trail, file]);
  };
  for (const file of sources) walk(file, []);
  expect(circles).toEqual([]);
});
