// Both functions take a Map from a path in dist/ to its content.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

export function writeDist(files) {
  rmSync('dist', { recursive: true, force: true });
  for (const [file, content] of files) {
    mkdirSync(dirname(join('dist', file)), { recursive: true });
    writeFileSync(join('dist', file), content, { mode: file === 'cli/index.js' ? 0o755 : 0o644 });
  }
}

export function checkDist(files) {
  const entries = existsSync('dist') ? readdirSync('dist', { recursive: true, withFileTypes: true }) : [];
  const present = entries
    .filter((entry) => entry.isFile())
    .map((entry) => relative('dist', join(entry.parentPath, entry.name)).replaceAll(sep, '/'));
  const isCurrent = (file) =>
    present.includes(file) && files.has(file) && readFileSync(join('dist', file)).equals(Buffer.from(files.get(file)));
  const stale = [...new Set([...present, ...files.keys()])].filter((file) => !isCurrent(file));
  if (stale.length === 0) return;
  console.error(`dist/ does not match the source (${stale.slice(0, 5).join(', ')}). Run "npm run bundle".`);
  process.exitCode = 1;
}
