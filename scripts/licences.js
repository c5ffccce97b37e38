// ncc's own list of licences misses most packages of a module bundle, so the imports are traced here.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

function noticeOf(folder) {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  return [name, license, ...texts].join('\n');
}

/** The name, licence and notice of every package that an entry leads to. */
export function licenceNotices(entry) {
  const options = { bundle: true, write: false, metafile: true, platform: 'node', format: 'esm', logLevel: 'error' };
  const inputs = Object.keys(buildSync({ ...options, entryPoints: [entry] }).metafile.inputs);
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return `${[...new Set([...folders].map(noticeOf))].sort().join('\n\n\n')}\n`;
}
